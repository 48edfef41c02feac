package dev.tardif.glm;

import dev.tardif.api.Refusal;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.apache.commons.math3.special.Beta;

/** Chooses a family's own parameter by maximum likelihood, fitting the coefficients again at each value tried. */
final class ProfileLikelihood {
    private static final double LOWEST_POWER = 1.05;
    private static final double HIGHEST_POWER = 1.95;
    private static final double LOWEST_THETA = 1e-3;
    private static final double HIGHEST_THETA = 1e9;

    private ProfileLikelihood() {}

    /** Returns the Tweedie fit at the likeliest power, to three decimals. */
    static Fit tweedie(Design design, RunContext context) {
        Fit start = startingFit(design, new Family.Power(1.5), context);
        double best = maximum(
                        power -> tweedieLikelihood(start.refit(new Family.Power(power), context), power, context),
                        LOWEST_POWER,
                        HIGHEST_POWER,
                        5e-4)
                .getPoint();
        double power = Math.round(best * 1000) / 1000.0;
        if (power < LOWEST_POWER + 0.005 || power > HIGHEST_POWER - 0.005) {
            context.warn(Text.of(
                    "The likeliest Tweedie power, {0}, is at the edge of the range searched. Consider the family {1}.",
                    "La puissance de Tweedie la plus vraisemblable, {0}, est au bord de la plage explorée. Envisagez la"
                            + " famille {1}.",
                    power,
                    power < 1.5 ? "odp" : "gamma"));
        }
        return start.refit(new Family.Power(power), context);
    }

    /** Returns the negative binomial fit at the likeliest θ. */
    static Fit negativeBinomial(Design design, RunContext context) {
        Fit start = startingFit(design, new Family.NegativeBinomial(100), context);
        double theta = Math.exp(maximum(
                        log -> negativeBinomialLikelihood(start, Math.exp(log), context),
                        Math.log(LOWEST_THETA),
                        Math.log(HIGHEST_THETA),
                        1e-6)
                .getPoint());
        if (theta > HIGHEST_THETA / 10) {
            context.warn(Text.of(
                    "The data varies no more than a Poisson law: θ has no finite estimate, and the errors are Poisson's.",
                    "Les données ne varient pas plus qu'une loi de Poisson : θ n'a pas d'estimation finie, et les"
                            + " erreurs sont celles de Poisson."));
        }
        return start.refit(new Family.NegativeBinomial(theta), context);
    }

    private static Fit startingFit(Design design, Family family, RunContext context) {
        if (design.degreesOfFreedom() <= 0) {
            throw new Refusal(
                    "{0} cells for {1} parameters leave nothing from which to estimate the shape of the variance. Use"
                            + " the family odp.",
                    "{0} cellules pour {1} paramètres ne laissent rien pour estimer la forme de la variance. Prenez la"
                            + " famille odp.",
                    design.rows(),
                    design.parameters());
        }
        return Fit.of(design, family, context);
    }

    /** The dispersion is profiled out too, within a factor of e⁴ of Pearson's. */
    private static double tweedieLikelihood(Fit fit, double power, RunContext context) {
        TweedieDensity density = new TweedieDensity(power);
        double pearson = Math.max(fit.dispersion(), 1e-30);
        UnivariateFunction likelihood = log -> {
            context.checkCancelled();
            double dispersion = pearson * Math.exp(log);
            double sum = 0;
            for (int row = 0; row < fit.design().rows(); row++) {
                sum += density.log(fit.design().amount(row), fit.mean(row), dispersion);
            }
            return sum;
        };
        return maximum(likelihood, -4, 4, 1e-4).getValue();
    }

    /** Γ(y + θ)/(Γ(θ)·y!) is written 1/(y·B(y, θ)), which keeps its digits when θ is large. */
    private static double negativeBinomialLikelihood(Fit start, double theta, RunContext context) {
        Fit fit = start.refit(new Family.NegativeBinomial(theta), context);
        double sum = 0;
        for (int row = 0; row < fit.design().rows(); row++) {
            double amount = fit.design().amount(row);
            sum -= theta * Math.log1p(fit.mean(row) / theta);
            if (amount > 0) {
                sum -= Math.log(amount) + Beta.logBeta(amount, theta) + amount * Math.log1p(theta / fit.mean(row));
            }
        }
        return sum;
    }

    private static UnivariatePointValuePair maximum(
            UnivariateFunction function, double lowest, double highest, double tolerance) {
        return new BrentOptimizer(1e-12, tolerance)
                .optimize(
                        new MaxEval(500),
                        new UnivariateObjectiveFunction(function),
                        GoalType.MAXIMIZE,
                        new SearchInterval(lowest, highest));
    }
}
