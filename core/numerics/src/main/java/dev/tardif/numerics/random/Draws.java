package dev.tardif.numerics.random;

import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Draws for one block of simulations, on one thread. They rest on {@link RandomGenerator#nextLong()} alone, because the
 * JDK is free to change how its other methods turn bits into numbers, and a signed study must run again ten years on.
 */
public final class Draws {
    private static final long LOW_BITS = 0xFFFF_FFFFL;

    private final RandomGenerator random;
    private final ZigguratSampler.NormalizedGaussian normal;
    private final ZigguratSampler.Exponential exponential;
    private long spareBits = -1;

    /** Starts drawing from a stream. */
    public Draws(RandomGenerator random) {
        this.random = random;
        UniformRandomProvider bits = random::nextLong;
        normal = ZigguratSampler.NormalizedGaussian.of(bits);
        exponential = ZigguratSampler.Exponential.of(bits);
    }

    /** Returns a uniform number strictly between 0 and 1. */
    public double uniform() {
        return ((random.nextLong() >>> 12) + 0.5) * 0x1p-52;
    }

    /** Returns a uniform whole number from 0 up to, but not including, a positive bound (Lemire 2019). */
    public int index(int bound) {
        long product = halfWord() * bound;
        while ((product & LOW_BITS) < bound && (product & LOW_BITS) < (1L << 32) % bound) {
            product = halfWord() * bound;
        }
        return (int) (product >>> 32);
    }

    private long halfWord() {
        long bits = spareBits;
        if (bits >= 0) {
            spareBits = -1;
            return bits;
        }
        bits = random.nextLong();
        spareBits = bits >>> 32;
        return bits & LOW_BITS;
    }

    /** Returns a standard normal variable. */
    public double normal() {
        return normal.sample();
    }

    /** Returns an exponential variable of mean 1. */
    public double exponential() {
        return exponential.sample();
    }

    /**
     * Returns a gamma variable of scale 1, by Marsaglia and Tsang (2000). The library's sampler fixes its shape when it
     * is made, whereas a bootstrap has a new shape for each draw.
     *
     * @param shape a finite number, at least 0
     */
    public double gamma(double shape) {
        if (shape >= 1) {
            return gammaFromOne(shape);
        }
        if (!(shape >= 0)) {
            throw new IllegalArgumentException("The shape of a gamma law cannot be " + shape);
        }
        return shape == 0 ? 0 : gammaFromOne(shape + 1) * StrictMath.exp(-exponential() / shape);
    }

    private double gammaFromOne(double shape) {
        double d = shape - 1.0 / 3;
        double c = 1 / Math.sqrt(9 * d);
        while (true) {
            double x = normal();
            double root = 1 + c * x;
            if (root > 0) {
                double v = root * root * root;
                double u = uniform();
                double square = x * x;
                if (u < 1 - 0.0331 * square * square || Math.log(u) < 0.5 * square + d * (1 - v + Math.log(v))) {
                    return d * v;
                }
            }
        }
    }

    /**
     * Returns an over-dispersed amount: a gamma variable with this mean and a variance of dispersion × |mean|. A negative
     * mean keeps its sign.
     */
    public double overDispersed(double mean, double dispersion) {
        double shape = Math.abs(mean) / dispersion;
        // Past this shape the noise is lost in rounding. A dispersion of 0 ends here too.
        return shape < 1e30 ? Math.copySign(dispersion * gamma(shape), mean) : mean;
    }
}
