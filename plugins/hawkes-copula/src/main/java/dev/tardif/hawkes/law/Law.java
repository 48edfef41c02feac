package dev.tardif.hawkes.law;

import dev.tardif.hawkes.maths.Chance;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A body spliced with a Pareto tail, or a body alone.
 *
 * @param large the chance of being in the tail, which is 0 where there is none
 */
public record Law(Body body, Chance large, @Nullable Pareto tail) {

    /** Fits a law with no tail. */
    public static Law plain(Sample sample) {
        return new Law(Body.fit(sample, Double.POSITIVE_INFINITY), new Chance(0, 0), null);
    }

    /** Fits a body to the values up to the threshold of a tail that is already fitted. */
    public static Law under(Pareto tail, Sample sample) {
        Sample small = sample.upTo(tail.threshold());
        return new Law(
                Body.fit(small, tail.threshold()),
                new Chance(1 - sample.share(small.size()), sample.effectiveSize()),
                tail);
    }

    /** Returns the quantile at a level below 1. */
    public double quantile(double level) {
        double small = 1 - large.value();
        return tail == null || level <= small
                ? body.quantile(level / small)
                : tail.exceededWith((1 - level) / large.value());
    }

    /** Returns the distribution function. */
    public double level(double value) {
        return tail == null || value <= tail.threshold()
                ? (1 - large.value()) * body.level(value)
                : 1 - large.value() * tail.survival(value);
    }

    /** Returns E (X − bound)₊. */
    public double expectedExcess(double bound) {
        return (1 - large.value()) * body.expectedExcess(bound)
                + (tail == null ? 0 : large.value() * tail.expectedExcess(bound));
    }

    public double mean() {
        return expectedExcess(0);
    }

    public Law redrawn(RandomGenerator random) {
        return redrawn(random, tail == null ? null : tail.redrawn(random));
    }

    /** Redraws the body and the chance of the tail, for a tail that several laws share and that is already redrawn. */
    public Law redrawn(RandomGenerator random, @Nullable Pareto sharedTail) {
        return new Law(body.redrawn(random), large.redrawn(random), sharedTail);
    }
}
