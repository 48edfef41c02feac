package dev.tardif.construction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tardif.api.Amount;
import dev.tardif.api.Inputs;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Pyramid;
import dev.tardif.engine.Outcome;
import dev.tardif.testkit.MethodContract;
import org.junit.jupiter.api.Test;

class FrequencySeverityTest extends MethodContract {
    @Override
    protected ReservingMethod method() {
        return new FrequencySeverity();
    }

    private static Outcome run(Pyramid pyramid, String... settings) {
        return Books.run(new FrequencySeverity(), Inputs.of(Role.PYRAMID, pyramid), settings);
    }

    /** Every claim of the worked pyramid costs 10, so the reserves are its IBNR plus its PSNEM. */
    @Test
    void givesOneReserveAndSaysSo() {
        Outcome outcome = run(Books.worked().build());
        assertThat(Books.amounts(outcome, Amount.RESERVE)).containsExactly(new double[] {95, 372, 784}, within(1e-9));
        assertThat(outcome.result().total(Amount.PSNEM)).isEmpty();
        assertThat(outcome.warnings()).anyMatch(warning -> warning.english().contains("cannot tell IBNR from PSNEM"));
    }

    /** Its claims of 2024 cost 660 today, and those of 2025 cost 231. */
    @Test
    void carriesTheCostForwardAtAGivenInflation() {
        assertThat(run(Books.worked().build(), "inflation=0.1").result().reserve())
                .isCloseTo(360 + 660 * 1.1 + 231 * 1.21, within(1e-9));
    }

    /** Ten claims a DOC at each of three delays, paid at once, at a cost that grows 4% a year. */
    @Test
    void recoversAKnownTrendEvenWithoutEarlyValuations() {
        Pyramid.Builder pyramid = Pyramid.builder(Period.year(2015), 6, 6);
        for (int doc = 0; doc < 6; doc++) {
            for (int delay = 0; delay < 3; delay++) {
                for (int age = 0; doc + delay + age < 6; age++) {
                    double count = doc + delay + age < 2 ? Double.NaN : 10;
                    pyramid.set(Measure.COUNT, doc, delay, age, count)
                            .set(Measure.PAID, doc, delay, age, count * 100 * Math.pow(1.04, doc + delay));
                }
            }
        }
        Result result = run(pyramid.build()).result();
        assertThat(result.figure("trend").orElseThrow()).isCloseTo(0.04, within(1e-12));
        assertThat(result.reserve()).isCloseTo(2000 * Math.pow(1.04, 6) + 1000 * Math.pow(1.04, 7), within(1e-8));
    }

    /** Every claim costs 100: the 30 of the last year have nothing paid yet, and 30 more are to come. */
    @Test
    void pricesOnTheTrendTheClaimsOfAYearWithNothingPaid() {
        Pyramid.Builder pyramid = Pyramid.builder(Period.year(2015), 6, 6);
        for (int doc = 0; doc < 6; doc++) {
            for (int delay = 0; delay < 3; delay++) {
                for (int age = 0; doc + delay + age < 6; age++) {
                    pyramid.set(Measure.COUNT, doc, delay, age, 10)
                            .set(Measure.PAID, doc, delay, age, doc + delay == 5 ? 0 : 1000);
                }
            }
        }
        Outcome outcome = run(pyramid.build());

        assertThat(outcome.result().reserve()).isCloseTo(6000, within(1e-8));
        assertThat(outcome.warnings())
                .anyMatch(warning -> warning.english().contains("occurred in 2020 have no positive cost"));
    }
}
