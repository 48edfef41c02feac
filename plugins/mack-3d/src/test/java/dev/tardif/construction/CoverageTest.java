package dev.tardif.construction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tardif.api.Inputs;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Pyramid;
import dev.tardif.engine.Engine;
import dev.tardif.engine.Request;
import dev.tardif.numerics.random.Draws;
import java.util.EnumMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Pyramids of independent gamma cells, whose future is known, against the intervals of each variance. */
class CoverageTest {
    private static final int YEARS = 26;
    private static final int PYRAMIDS = 1_000;
    private static final double[] DELAYS = {2, 5, 9, 11, 10, 9, 8, 8, 9, 11, 10, 6, 2};
    private static final double[] DEVELOPMENTS = {0.18, 0.3, 0.2, 0.12, 0.08, 0.05, 0.03, 0.02, 0.01, 0.01};
    private static final double DISPERSION = 100;

    @Test
    void onlyTheCompleteIntervalHoldsTheOutcomeAsOftenAsItSays() {
        Draws draws = new Draws(new SplittableRandom(1));
        Mack3d method = new Mack3d();
        Map<Variances.Kind, Double> coverage = new EnumMap<>(Variances.Kind.class);
        for (int trial = 0; trial < PYRAMIDS; trial++) {
            Pyramid.Builder pyramid = Pyramid.builder(Period.year(2000), YEARS, YEARS);
            double outcome = simulate(pyramid, draws);
            Result result = Engine.run(method, Request.of(Inputs.of(Role.PYRAMID, pyramid.build())))
                    .result();
            for (Variances.Kind kind : Variances.Kind.values()) {
                boolean held = Math.abs(outcome - result.reserve())
                        <= 1.96 * result.figure(kind.figure).orElseThrow();
                coverage.merge(kind, held ? 1.0 / PYRAMIDS : 0, Double::sum);
            }
        }
        // Three binomial standard deviations of a 95% rate over 1,000 trials are 2.1 points.
        assertThat(coverage.get(Variances.Kind.COMPLETE)).isCloseTo(0.95, within(0.021));
        assertThat(coverage.get(Variances.Kind.TWO_DIMENSIONAL)).isLessThan(0.85);
        assertThat(coverage.get(Variances.Kind.PUBLISHED)).isLessThan(0.85);
    }

    /** Fills in the past, and returns the sum of the future. */
    private static double simulate(Pyramid.Builder pyramid, Draws draws) {
        double future = 0;
        for (int doc = 0; doc < YEARS; doc++) {
            for (int delay = 0; delay < DELAYS.length; delay++) {
                double level = 10_000 * Math.pow(1.02, doc) * DELAYS[delay];
                double paid = 0;
                for (int development = 0; development < YEARS; development++) {
                    double increment = development < DEVELOPMENTS.length
                            ? draws.overDispersed(level * DEVELOPMENTS[development], DISPERSION)
                            : 0;
                    paid += increment;
                    if (doc + delay + development < YEARS) {
                        pyramid.set(Measure.PAID, doc, delay, development, paid);
                    } else {
                        future += increment;
                    }
                }
            }
        }
        return future;
    }
}
