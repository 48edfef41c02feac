package dev.tardif.glm;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;

/**
 * The density of a Tweedie law with a power between 1 and 2: a Poisson number of gamma amounts. The series is summed
 * outwards from its largest term (Dunn and Smyth, 2005).
 */
final class TweedieDensity {
    /** Past this many expected claims the saddle-point form, whose relative error is about its inverse, takes over. */
    private static final int MOST_CLAIMS = 2_000;

    /** A term this far below the largest, in logarithms, adds nothing. */
    private static final double NEGLIGIBLE = -25;

    private final Family.Power family;
    private final double power;
    private final double shape;

    /** For n claims: ln n! + ln Γ(n·shape), or NaN until it is first needed. */
    private final double[] denominators = new double[2 * MOST_CLAIMS];

    TweedieDensity(double power) {
        family = new Family.Power(power);
        this.power = power;
        shape = (2 - power) / (power - 1);
        Arrays.fill(denominators, Double.NaN);
    }

    /** Returns the logarithm of the density, or of the probability for an amount of 0. */
    double log(double amount, double mean, double dispersion) {
        double frequency = Math.pow(mean, 2 - power) / (dispersion * (2 - power));
        if (amount == 0) {
            return -frequency;
        }
        double likeliest = Math.pow(amount, 2 - power) / (dispersion * (2 - power));
        if (likeliest > MOST_CLAIMS) {
            return -(Math.log(2 * Math.PI * dispersion * family.variance(amount))
                            + family.deviance(amount, mean) / dispersion)
                    / 2;
        }
        double scaled = amount * frequency * shape / mean;
        double perClaim = Math.log(frequency) + shape * Math.log(scaled);
        int peak = Math.max(1, (int) Math.round(likeliest));
        double largest = term(peak, perClaim);
        double sum = 1;
        for (int direction = -1; direction <= 1; direction += 2) {
            double relative = 0;
            for (int claims = peak + direction;
                    claims >= 1 && claims < denominators.length && relative > NEGLIGIBLE;
                    claims += direction) {
                relative = term(claims, perClaim) - largest;
                sum += Math.exp(relative);
            }
        }
        return largest + Math.log(sum / amount) - frequency - scaled;
    }

    private double term(int claims, double perClaim) {
        if (Double.isNaN(denominators[claims])) {
            denominators[claims] = Gamma.logGamma(claims + 1.0) + Gamma.logGamma(claims * shape);
        }
        return claims * perClaim - denominators[claims];
    }
}
