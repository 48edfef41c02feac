package dev.tardif.hawkes.maths;

import java.util.random.RandomGenerator;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;

/** A probability, and the effective number of trials that it was estimated from. */
public record Chance(double value, double trials) {

    /** Estimates a chance from weighted outcomes of 0 or 1. With none, it is 0. */
    public static Chance of(double[] outcomes, double[] weights) {
        return new Chance(outcomes.length == 0 ? 0 : Numbers.mean(outcomes, weights), Numbers.effectiveSize(weights));
    }

    /** Draws from the beta law that has this mean and about the binomial variance. */
    public Chance redrawn(RandomGenerator random) {
        double successes = value * trials;
        if (Math.min(successes, trials - successes) < 0.05) {
            return this;
        }
        return new Chance(
                ChengBetaSampler.of(random::nextLong, successes, trials - successes)
                        .sample(),
                trials);
    }
}
