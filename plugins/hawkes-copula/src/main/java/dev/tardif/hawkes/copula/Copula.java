package dev.tardif.hawkes.copula;

import dev.tardif.hawkes.maths.Numbers;
import java.util.random.RandomGenerator;

/** The joint law of two ranks U and V. Ranks that are passed in lie within {@link #inside}. */
public interface Copula {
    /** Returns the nearest rank that is at least 10⁻⁹ from 0 and from 1. */
    static double inside(double rank) {
        return Numbers.clamp(rank, 1e-9, 1 - 1e-9);
    }

    /** Returns θ, or the correlation ρ of an elliptical copula. */
    double parameter();

    /** Returns the copula of this family with the allowed parameter that is nearest to the given one. */
    Copula with(double parameter);

    /** Returns P(U ≤ u, V ≤ v). */
    double level(double u, double v);

    double logDensity(double u, double v);

    /** Returns P(V ≤ v | U = u). */
    double levelGiven(double u, double v);

    /** Draws V given U = u. */
    double drawGiven(double u, RandomGenerator random);

    /** Returns Kendall's τ. */
    double tau();

    /** Returns the limit of P(V ≤ q | U ≤ q) as q falls to 0. */
    double lowerTail();

    /** Returns the limit of P(V > q | U > q) as q rises to 1. */
    double upperTail();

    /**
     * Draws V given U = u and V > floor: by rejection where that is quick, and else by halving the conditional
     * distribution function.
     *
     * @param floorLevel {@link #levelGiven} at the floor
     */
    default double drawGivenAbove(double u, double floor, double floorLevel, RandomGenerator random) {
        for (int attempt = 0; floorLevel < 0.95 && attempt < 100; attempt++) {
            double v = drawGiven(u, random);
            if (v > floor) {
                return v;
            }
        }
        double target = floorLevel + (1 - floorLevel) * random.nextDouble();
        double low = floor;
        double high = 1;
        // Halving stops once the rank's distance from 1, which sets a long time, is known to 2%.
        while (high - low > 0.02 * (1 - high) + 1e-9) {
            double middle = (low + high) / 2;
            if (levelGiven(u, inside(middle)) < target) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return inside(low + (high - low) * random.nextDouble());
    }
}
