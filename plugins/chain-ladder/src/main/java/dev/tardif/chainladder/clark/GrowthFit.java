package dev.tardif.chainladder.clark;

import dev.tardif.api.Refusal;
import dev.tardif.api.RunContext;
import dev.tardif.api.data.Triangle;
import dev.tardif.numerics.factors.Places;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimplePointChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * The growth curve of greatest likelihood. Given the curve, an origin's best ultimate is its latest amount over the share
 * emerged, so only ω and θ are searched for. An increment runs from one known cell to the next, across any hole. Origins
 * whose latest amount is not positive tell nothing of the curve.
 */
final class GrowthFit {
    /** The step of the finite differences in ln ω and ln θ. */
    private static final double STEP = 1e-3;

    private static final double WIDEST_LOG_SHAPE = 4;
    private static final double WIDEST_LOG_SCALE = 12;

    private record Cell(int origin, int from, int to, double amount) {
        double share(double[] increments) {
            double share = 0;
            for (int development = from; development <= to; development++) {
                share += increments[development];
            }
            return share;
        }
    }

    private final Triangle triangle;
    private final List<Cell> cells = new ArrayList<>();
    private final double total;
    private final GrowthCurve curve;
    private final double dispersion;

    /** The inverse of the observed information in ln ω and ln θ: both variances, then the covariance. */
    private final double[] inverseInformation;

    GrowthFit(Triangle triangle, boolean weibull, RunContext context) {
        this.triangle = triangle;
        int origins = 0;
        for (int origin = 0; origin < triangle.origins(); origin++) {
            if (triangle.latest(origin) > 0) {
                addCells(origin);
                origins++;
            }
        }
        int freedom = cells.size() - origins - 2;
        if (freedom < 1) {
            throw new Refusal(
                    "A growth curve needs more increments than parameters. The origins with a positive amount have {0}, for {1} parameters.",
                    "Une courbe de croissance demande plus d'incréments que de paramètres. Les survenances de montant positif"
                            + " en comptent {0}, pour {1} paramètres.",
                    cells.size(),
                    origins + 2);
        }
        total = cells.stream().mapToDouble(Cell::amount).sum();
        curve = maximise(weibull, context);
        inverseInformation = inverseInformation();
        dispersion = pearson() / freedom;
        if (!Double.isFinite(dispersion)) {
            throw noMaximum();
        }
    }

    private void addCells(int origin) {
        int from = 0;
        double before = 0;
        for (int development = 0; development <= triangle.lastKnown(origin); development++) {
            if (triangle.isKnown(origin, development)) {
                cells.add(new Cell(origin, from, development, triangle.value(origin, development) - before));
                from = development + 1;
                before = triangle.value(origin, development);
            }
        }
    }

    /** Returns the profile log-likelihood for each unit of the total amount, less a constant. */
    private double likelihood(GrowthCurve candidate) {
        if (Math.abs(candidate.logShape()) > WIDEST_LOG_SHAPE || Math.abs(candidate.logScale()) > WIDEST_LOG_SCALE) {
            return Double.NEGATIVE_INFINITY;
        }
        double[] increments = candidate.increments(triangle.developments());
        double[] logs = new double[increments.length];
        for (int development = 0; development < logs.length; development++) {
            logs[development] = StrictMath.log(increments[development]);
        }
        double sum = 0;
        for (Cell cell : cells) {
            if (cell.amount != 0) {
                sum += cell.amount * (cell.from == cell.to ? logs[cell.to] : StrictMath.log(cell.share(increments)));
            }
            if (cell.to == triangle.lastKnown(cell.origin)) {
                sum -= triangle.latest(cell.origin) * StrictMath.log(candidate.emerged(cell.to));
            }
        }
        return Double.isFinite(sum) ? sum / total : Double.NEGATIVE_INFINITY;
    }

    private GrowthCurve maximise(boolean weibull, RunContext context) {
        // Negative increments can make the likelihood unbounded far away, so climb from the best curve of shape 1.
        GrowthCurve start =
                new GrowthCurve(triangle, weibull, 0, StrictMath.log(triangle.age(triangle.developments())));
        while (likelihood(start.moved(0, -0.5)) > likelihood(start)) {
            start = start.moved(0, -0.5);
        }
        try {
            double[] best = new SimplexOptimizer(new SimplePointChecker<>(0, 1e-8))
                    .optimize(
                            new MaxEval(3000),
                            new ObjectiveFunction(point -> {
                                context.checkCancelled();
                                return likelihood(new GrowthCurve(triangle, weibull, point[0], point[1]));
                            }),
                            GoalType.MAXIMIZE,
                            new InitialGuess(new double[] {0, start.logScale()}),
                            new NelderMeadSimplex(2, 0.2))
                    .getPoint();
            return new GrowthCurve(triangle, weibull, best[0], best[1]);
        } catch (MaxCountExceededException endless) {
            throw noMaximum();
        }
    }

    private double[] inverseInformation() {
        double centre = likelihood(curve);
        double shape = curvature(centre, STEP, 0);
        double scale = curvature(centre, 0, STEP);
        double cross = (curvature(centre, STEP, STEP) - curvature(centre, STEP, -STEP)) / 4;
        double determinant = shape * scale - cross * cross;
        // The determinant over the trace is near the lesser curvature. Under this bound it is lost in rounding.
        if (!Double.isFinite(determinant) || !(shape > 0) || !(determinant > 1e-7 * (shape + scale))) {
            throw noMaximum();
        }
        determinant *= total;
        return new double[] {scale / determinant, shape / determinant, -cross / determinant};
    }

    private double curvature(double centre, double byLogShape, double byLogScale) {
        return (2 * centre
                        - likelihood(curve.moved(byLogShape, byLogScale))
                        - likelihood(curve.moved(-byLogShape, -byLogScale)))
                / (STEP * STEP);
    }

    private double pearson() {
        double[] increments = curve.increments(triangle.developments());
        double sum = 0;
        for (Cell cell : cells) {
            double mean = level(curve, cell.origin) * cell.share(increments);
            sum += cell.amount == 0 ? mean : (cell.amount - mean) * (cell.amount - mean) / mean;
        }
        return sum;
    }

    private Refusal noMaximum() {
        Places negative = new Places();
        cells.stream().filter(cell -> cell.amount < 0).forEach(cell -> negative.add(triangle, cell.origin, cell.to));
        return negative.any()
                ? new Refusal(
                        "No growth curve fits best: the likelihood has no maximum. A curve cannot fall, but the amounts do at {0}.",
                        "Aucune courbe de croissance ne convient : la vraisemblance n'a pas de maximum. Une courbe ne peut pas"
                                + " décroître, or les montants baissent en {0}.",
                        negative.text())
                : new Refusal(
                        "No growth curve fits best: up to development {0}, the amounts either come all at once or show no sign of slowing.",
                        "Aucune courbe de croissance ne convient : jusqu'au développement {0}, les montants arrivent d'un seul"
                                + " coup ou ne ralentissent pas.",
                        triangle.developments());
    }

    /** Returns the ultimate that a curve gives an origin, with no truncation. */
    double level(GrowthCurve under, int origin) {
        return triangle.latest(origin) > 0 ? triangle.latest(origin) / under.emerged(triangle.lastKnown(origin)) : 0;
    }

    GrowthCurve curve() {
        return curve;
    }

    /** Returns Clark's σ²: variance over mean. */
    double dispersion() {
        return dispersion;
    }

    /** Returns the variance that the uncertainty of ω and θ gives a quantity, by the delta method. */
    double varianceOf(ToDoubleFunction<GrowthCurve> quantity) {
        double byShape = slope(quantity, STEP, 0);
        double byScale = slope(quantity, 0, STEP);
        return dispersion
                * (byShape * byShape * inverseInformation[0]
                        + byScale * byScale * inverseInformation[1]
                        + 2 * byShape * byScale * inverseInformation[2]);
    }

    private double slope(ToDoubleFunction<GrowthCurve> quantity, double byLogShape, double byLogScale) {
        return (quantity.applyAsDouble(curve.moved(byLogShape, byLogScale))
                        - quantity.applyAsDouble(curve.moved(-byLogShape, -byLogScale)))
                / (2 * STEP);
    }
}
