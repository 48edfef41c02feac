package dev.tardif.glm;

import dev.tardif.api.Inputs;
import dev.tardif.api.Role;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Pyramid;
import dev.tardif.engine.Request;
import dev.tardif.numerics.random.Draws;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

/** Pyramids drawn from the model itself, so that the truth is known. */
final class Books {
    static final double[] DELAYS = {1, 3, 4, 3, 2, 1};
    static final double[] DEVELOPMENTS = {0.4, 0.3, 0.15, 0.1, 0.05};

    private Books() {}

    static double mean(int doc, int delay, int development) {
        return delay < DELAYS.length && development < DEVELOPMENTS.length
                ? 100 * Math.pow(1.05, doc) * DELAYS[delay] * DEVELOPMENTS[development]
                : 0;
    }

    /** Returns a pyramid whose increments are the means put through some noise, known from a valuation on. */
    static Pyramid pyramid(int years, int firstValuation, DoubleUnaryOperator noise) {
        Pyramid.Builder pyramid = Pyramid.builder(Period.year(2000), years, years);
        for (int doc = 0; doc < years; doc++) {
            for (int delay = 0; doc + delay < years; delay++) {
                double paid = 0;
                for (int age = 0; doc + delay + age < years; age++) {
                    paid += mean(doc, delay, age) == 0 ? 0 : noise.applyAsDouble(mean(doc, delay, age));
                    pyramid.set(Measure.PAID, doc, delay, age, doc + delay + age < firstValuation ? Double.NaN : paid);
                }
            }
        }
        return pyramid.build();
    }

    static Pyramid overDispersed(int years, double dispersion, long seed) {
        Draws draws = new Draws(new SplittableRandom(seed));
        return pyramid(years, 0, mean -> draws.overDispersed(mean, dispersion));
    }

    /** Returns the expected future of the claims that have occurred, or of the others. */
    static double future(int years, boolean occurred) {
        double sum = 0;
        for (int doc = 0; doc < years; doc++) {
            for (int delay = 0; delay < DELAYS.length; delay++) {
                for (int age = Math.max(0, years - doc - delay); age < DEVELOPMENTS.length; age++) {
                    sum += (doc + delay < years) == occurred ? mean(doc, delay, age) : 0;
                }
            }
        }
        return sum;
    }

    static Request on(Pyramid pyramid) {
        return Request.of(Inputs.of(Role.PYRAMID, pyramid));
    }
}
