package dev.tardif.glm;

import dev.tardif.api.Text;

/** How the variance of an increment follows its mean. */
sealed interface Family {
    Family POISSON = new Power(1);
    Family GAMMA = new Power(2);

    Text name();

    /** Returns V(μ), before the dispersion. */
    double variance(double mean);

    /** Returns minus the second derivative of a cell's quasi-likelihood in ln μ. */
    double curvature(double amount, double mean);

    /** Returns a cell's deviance, which is not finite for an amount that the law cannot take. */
    double deviance(double amount, double mean);

    private static double xLogRatio(double amount, double mean) {
        return amount == 0 ? 0 : amount * Math.log(amount / mean);
    }

    /** V(μ) = μ^power: over-dispersed Poisson at 1, gamma at 2, Tweedie's compound Poisson between. */
    record Power(double power) implements Family {
        @Override
        public Text name() {
            if (power == 1) {
                return Text.of("Over-dispersed Poisson", "Poisson surdispersée");
            }
            return power == 2 ? Text.plain("Gamma") : Text.of("Tweedie, power {0}", "Tweedie, puissance {0}", power);
        }

        @Override
        public double variance(double mean) {
            return power == 1 ? mean : Math.pow(mean, power);
        }

        @Override
        public double curvature(double amount, double mean) {
            return ((power - 1) * amount + (2 - power) * mean) * mean / variance(mean);
        }

        @Override
        public double deviance(double amount, double mean) {
            if (power == 1) {
                return 2 * (xLogRatio(amount, mean) - amount + mean);
            }
            if (power == 2) {
                return 2 * (amount / mean - 1 - Math.log(amount / mean));
            }
            double ratio = mean / variance(mean);
            return 2
                    * (Math.pow(amount, 2 - power) / ((1 - power) * (2 - power))
                            - amount * ratio / (1 - power)
                            + mean * ratio / (2 - power));
        }
    }

    /** V(μ) = μ + μ²/θ, with a dispersion of 1. */
    record NegativeBinomial(double theta) implements Family {
        @Override
        public Text name() {
            return Text.of("Negative binomial, θ = {0}", "Binomiale négative, θ = {0}", theta);
        }

        @Override
        public double variance(double mean) {
            return mean + mean * mean / theta;
        }

        @Override
        public double curvature(double amount, double mean) {
            double excess = 1 + mean / theta;
            return mean * (1 + amount / theta) / (excess * excess);
        }

        @Override
        public double deviance(double amount, double mean) {
            return 2 * (xLogRatio(amount, mean) - (amount + theta) * Math.log1p((amount - mean) / (mean + theta)));
        }
    }
}
