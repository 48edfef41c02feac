package dev.tardif.construction;

import static org.assertj.core.api.Assertions.assertThat;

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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pyramids whose future is known, against the intervals of each variance. The manual quotes these coverages. */
class CoverageTest {
    private static final int YEARS = 26;
    private static final int PYRAMIDS = 1_000;
    private static final double[] DELAYS = {2, 5, 9, 11, 10, 9, 8, 8, 9, 11, 10, 6, 2};
    private static final double[] FAST = {0.5, 0.3, 0.12, 0.05, 0.03};
    private static final double[] SLOW = {0.18, 0.3, 0.2, 0.12, 0.08, 0.05, 0.03, 0.02, 0.01, 0.01};
    private static final double DISPERSION = 100;

    @ParameterizedTest(name = "chained {0}, slow {1}")
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void onlyTheCompleteIntervalHoldsTheOutcomeAsOftenAsItSays(boolean chained, boolean slow) {
        Draws draws = new Draws(new SplittableRandom(1));
        Mack3d method = new Mack3d();
        Map<Variances.Kind, Integer> held = new EnumMap<>(Variances.Kind.class);
        for (int trial = 0; trial < PYRAMIDS; trial++) {
            Pyramid.Builder pyramid = Pyramid.builder(Period.year(2000), YEARS, YEARS);
            double outcome = simulate(pyramid, slow ? SLOW : FAST, chained, draws);
            Result result = Engine.run(method, Request.of(Inputs.of(Role.PYRAMID, pyramid.build())))
                    .result();
            for (Variances.Kind kind : Variances.Kind.values()) {
                double error = result.figure(kind.figure).orElseThrow();
                held.merge(kind, Math.abs(outcome - result.reserve()) <= 1.96 * error ? 1 : 0, Integer::sum);
            }
        }
        // Three binomial standard deviations of a 95% rate over 1,000 trials are 21.
        assertThat(held.get(Variances.Kind.COMPLETE)).isBetween(929, 971);
        assertThat(held.get(Variances.Kind.TWO_DIMENSIONAL)).isLessThan(900);
        assertThat(held.get(Variances.Kind.PUBLISHED)).isLessThan(900);
    }

    /**
     * Fills in the past, and returns the sum of the future. Increments are gamma. Their means are fixed or, chained as in
     * Mack's model, follow the DOC's ultimate over earlier delays and then the cell's own amount so far.
     */
    private static double simulate(Pyramid.Builder pyramid, double[] pattern, boolean chained, Draws draws) {
        double future = 0;
        for (int doc = 0; doc < YEARS; doc++) {
            double level = 10_000 * Math.pow(1.02, doc);
            double ultimate = 0;
            double occurred = 0;
            for (int delay = 0; delay < DELAYS.length; delay++) {
                double expected = DELAYS[delay] * (chained && delay > 0 ? ultimate / occurred : level);
                double paid = 0;
                double developed = 0;
                for (int development = 0; development < YEARS; development++) {
                    double share = development < pattern.length ? pattern[development] : 0;
                    double mean = share * (chained && development > 0 ? paid / developed : expected);
                    double increment = mean == 0 ? 0 : draws.overDispersed(mean, DISPERSION);
                    paid += increment;
                    developed += share;
                    if (doc + delay + development < YEARS) {
                        pyramid.set(Measure.PAID, doc, delay, development, paid);
                    } else {
                        future += increment;
                    }
                }
                ultimate += paid;
                occurred += DELAYS[delay];
            }
        }
        return future;
    }
}
