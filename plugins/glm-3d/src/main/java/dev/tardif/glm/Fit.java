package dev.tardif.glm;

import dev.tardif.api.Refusal;
import dev.tardif.api.RunContext;
import dev.tardif.numerics.linear.Cholesky;
import java.util.Arrays;

/** The coefficients that solve a family's quasi-likelihood equations, found by Newton's method. */
final class Fit {
    private static final int MOST_STEPS = 100;
    private static final double TOLERANCE = 1e-9;

    /** Under the gamma family a zero has no curvature; this share of its expected one keeps the step finite. */
    private static final double LEAST_CURVATURE = 1e-3;

    private final Design design;
    private final Family family;
    private final double[] coefficients;
    private final double[] means;
    private final Cholesky information;

    private Fit(Design design, Family family, double[] start) {
        this.design = design;
        this.family = family;
        coefficients = start;
        means = new double[design.rows()];
        information = new Cholesky(design.parameters());
    }

    /**
     * Fits a family.
     *
     * @throws Refusal if the fit does not converge
     */
    static Fit of(Design design, Family family, RunContext context) {
        return new Fit(design, family, roughCoefficients(design)).solved(context);
    }

    /** Fits another family, starting from this fit. */
    Fit refit(Family other, RunContext context) {
        return other.equals(family) ? this : new Fit(design, other, coefficients.clone()).solved(context);
    }

    private static double[] roughCoefficients(Design design) {
        MarginScaling scaling = new MarginScaling(design, MarginScaling.knownRuns(design));
        scaling.solve(MarginScaling.observedMargins(design), 20);
        double[] start = new double[design.parameters()];
        double references = 1;
        for (int axis = Increments.AXES - 1; axis >= 0; axis--) {
            double scale = references;
            for (int level = 0; level < design.increments().size(axis); level++) {
                if (design.isLive(axis, level) && design.parameter(axis, level) == Design.REFERENCE) {
                    scale = 1 / scaling.factor(axis, level);
                } else if (design.isLive(axis, level)) {
                    start[design.parameter(axis, level)] = Math.log(scaling.factor(axis, level) * scale);
                }
            }
            references /= scale;
        }
        return start;
    }

    private Fit solved(RunContext context) {
        double[] step = new double[coefficients.length];
        for (int steps = 0; steps < MOST_STEPS && weigh(step, false); steps++) {
            context.checkCancelled();
            information.forward(step);
            information.backward(step);
            double longest = 0;
            for (int row = 0; row < means.length; row++) {
                longest = Math.max(longest, Math.abs(design.times(row, step)));
            }
            // In every family the third derivative is at most the second, so this share of the step always gains (Bach,
            // 2010, "Self-concordant analysis for logistic regression") and no line search is needed.
            double share = longest < TOLERANCE ? 1 : Math.log1p(longest) / longest;
            for (int parameter = 0; parameter < step.length; parameter++) {
                coefficients[parameter] += share * step[parameter];
            }
            if (longest < TOLERANCE && weigh(step, true)) {
                return this;
            }
        }
        throw new Refusal(
                "The fit does not converge ({0}), so there is no figure. The data does not determine every parameter:"
                        + " look for zeros, negative amounts or missing cells around {1}.",
                "L'ajustement ne converge pas ({0}) : il n'y a donc pas de résultat. Les données ne déterminent pas"
                        + " tous les paramètres : cherchez des zéros, des montants négatifs ou des cellules manquantes"
                        + " autour de : {1}.",
                family.name(),
                design.increments().place(design.cell(smallestMean())));
    }

    /** Updates the means, the score and the observed or expected information, and says whether that has an inverse. */
    private boolean weigh(double[] score, boolean expected) {
        Arrays.fill(score, 0);
        information.clear();
        for (int row = 0; row < means.length; row++) {
            double mean = Math.exp(design.times(row, coefficients));
            means[row] = mean;
            double amount = design.amount(row);
            double ratio = mean / family.variance(mean);
            double weight =
                    expected ? mean * ratio : Math.max(family.curvature(amount, mean), LEAST_CURVATURE * mean * ratio);
            for (int axis = 0; axis < Increments.AXES; axis++) {
                int parameter = design.one(axis, row);
                if (parameter != Design.REFERENCE) {
                    score[parameter] += (amount - mean) * ratio;
                    for (int later = axis; later < Increments.AXES; later++) {
                        if (design.one(later, row) != Design.REFERENCE) {
                            information.add(parameter, design.one(later, row), weight);
                        }
                    }
                }
            }
        }
        return information.decompose();
    }

    /** A fit that runs away does so by driving some mean to zero. */
    private int smallestMean() {
        int smallest = 0;
        for (int row = 1; row < means.length; row++) {
            smallest = means[row] < means[smallest] ? row : smallest;
        }
        return smallest;
    }

    Design design() {
        return design;
    }

    Family family() {
        return family;
    }

    double mean(int row) {
        return means[row];
    }

    /** Returns Pearson's residual, (y − μ)/√V(μ). */
    double residual(int row) {
        return (design.amount(row) - means[row]) / Math.sqrt(family.variance(means[row]));
    }

    /** Returns φ, which is NaN where there are no more cells than parameters. */
    double dispersion() {
        if (design.degreesOfFreedom() <= 0) {
            return Double.NaN;
        }
        if (family instanceof Family.NegativeBinomial) {
            return 1;
        }
        double squares = 0;
        for (int row = 0; row < means.length; row++) {
            double residual = residual(row);
            squares += residual * residual;
        }
        return squares / design.degreesOfFreedom();
    }

    /** Returns each level's factor, by axis: 0 for a structural zero. A cell's mean is the product of its three. */
    double[][] factors() {
        double[][] factors = new double[Increments.AXES][];
        for (int axis = 0; axis < Increments.AXES; axis++) {
            factors[axis] = new double[design.increments().size(axis)];
            for (int level = 0; level < factors[axis].length; level++) {
                if (design.isLive(axis, level)) {
                    int parameter = design.parameter(axis, level);
                    factors[axis][level] = parameter == Design.REFERENCE ? 1 : Math.exp(coefficients[parameter]);
                }
            }
        }
        return factors;
    }

    /** Returns gᵀ·Cov(β)·g, before the dispersion. */
    double variance(double[] gradient) {
        return information.inverseForm(gradient);
    }
}
