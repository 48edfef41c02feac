package dev.tardif.hawkes.law;

import dev.tardif.api.Text;
import dev.tardif.hawkes.maths.Numbers;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/**
 * The families of a body. Parameters are logarithms: of the scale m, then of the shape s (σ for the log-normal law), then
 * of Burr's f, in F(x) = 1 − (1 + (x/m)^s)^−f. The gamma law's m is its mean, which its shape hardly disturbs.
 */
public enum Family {
    EXPONENTIAL("Exponential", "Exponentielle"),
    LOG_NORMAL("Log-normal", "Log-normale"),
    GAMMA("Gamma", "Gamma"),
    WEIBULL("Weibull", "Weibull"),
    BURR("Burr", "Burr");

    private final Text label;

    Family(String english, String french) {
        label = Text.of(english, french);
    }

    public Text label() {
        return label;
    }

    /** Returns parameters that about match the mean and the standard deviation of the logarithm. */
    double[] start(double mean, double deviation) {
        double logDeviation = Math.log(deviation);
        return switch (this) {
            case EXPONENTIAL -> new double[] {mean};
            case LOG_NORMAL -> new double[] {mean, logDeviation};
            case GAMMA -> new double[] {mean + deviation * deviation / 2, -2 * logDeviation};
            case WEIBULL -> new double[] {mean + 0.45 * deviation, 0.25 - logDeviation};
            case BURR -> new double[] {mean, 0.6 - logDeviation, 0};
        };
    }

    /** Returns the weighted sum of the log-densities of the values' logarithms. */
    double logLikelihood(double[] parameters, Sample.Binned sample) {
        double shape = this == EXPONENTIAL ? 1 : Math.exp(parameters[1]);
        double family = this == BURR ? Math.exp(parameters[2]) : 1;
        double constant = switch (this) {
            case EXPONENTIAL -> 0;
            case LOG_NORMAL -> -parameters[1] - Math.log(2 * Math.PI) / 2;
            case GAMMA -> shape * parameters[1] - Gamma.logGamma(shape);
            case WEIBULL -> parameters[1];
            case BURR -> parameters[1] + parameters[2];
        };
        double sum = 0;
        for (int bin = 0; bin < sample.logs().length; bin++) {
            double z = sample.logs()[bin] - parameters[0];
            double kernel = switch (this) {
                case LOG_NORMAL -> -z * z / (2 * shape * shape);
                case GAMMA -> shape * (z - Math.exp(z));
                case EXPONENTIAL, WEIBULL -> shape * z - Math.exp(shape * z);
                case BURR -> shape * z - (family + 1) * logOnePlusExp(shape * z);
            };
            sum += sample.weights()[bin] * (constant + kernel);
        }
        return sum;
    }

    /** Returns the distribution function at the value whose logarithm is given. */
    double level(double[] parameters, double log) {
        double z = log - parameters[0];
        double shape = this == EXPONENTIAL ? 1 : Math.exp(parameters[1]);
        return switch (this) {
            case LOG_NORMAL -> Erf.erfc(-z / shape / Math.sqrt(2)) / 2;
            case GAMMA -> Gamma.regularizedGammaP(shape, shape * Math.exp(Math.min(z, 30)));
            case EXPONENTIAL, WEIBULL -> -Numbers.expm1(-Math.exp(shape * z));
            case BURR -> -Numbers.expm1(-Math.exp(parameters[2]) * logOnePlusExp(shape * z));
        };
    }

    /** Returns whether the law has a variance when it is not truncated: Burr's has one only if s·f > 2. */
    boolean hasVariance(double[] parameters) {
        return this != BURR || Math.exp(parameters[1] + parameters[2]) > 2;
    }

    private static double logOnePlusExp(double x) {
        return x > 36 ? x : Numbers.log1p(Math.exp(x));
    }
}
