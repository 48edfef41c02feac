package dev.tardif.engine.discount;

import static dev.tardif.engine.Fakes.paying;
import static dev.tardif.engine.Fakes.request;
import static dev.tardif.engine.Fakes.row;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tardif.api.Amount;
import dev.tardif.api.Refusal;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.Simulations;
import dev.tardif.api.Text;
import dev.tardif.api.data.Curve;
import dev.tardif.api.data.Grain;
import dev.tardif.engine.Fakes;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.Request;
import java.time.LocalDate;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

/** Expected values are the formulas of docs/discounting.md, written out term by term. */
class DiscountedFiguresTest {
    private static final Curve CURVE = Curve.ofRates("euro", row(1, 2, 3), row(0.01, 0.02, 0.03));

    private static Request on(Curve curve) {
        return request().inputs(request().inputs().with(Role.CURVE, curve));
    }

    private static void assertFigure(Outcome outcome, String name, double expected) {
        assertThat(outcome.result().figure(name).orElseThrow()).as(name).isCloseTo(expected, within(1e-6));
    }

    @Test
    void discountsEachYearAtMidYearOnItsOwnSpotRate() {
        Outcome outcome = Fakes.run(paying(Grain.YEAR, 50, 30, 20), on(CURVE));
        double value = 50 / pow(1.01, 0.5) + 30 / pow(1.02, 1.5) + 20 / pow(1.03, 2.5);
        assertFigure(outcome, "discountedReserve", value);
        assertFigure(outcome, "discountGain", 1 - value / 100);
        assertFigure(outcome, "duration", 0.25 + 0.45 + 0.5);
        assertFigure(
                outcome, "discountedReserveUp100bp", 50 / pow(1.02, 0.5) + 30 / pow(1.03, 1.5) + 20 / pow(1.04, 2.5));
        assertFigure(outcome, "discountedReserveDown100bp", 50 + 30 / pow(1.01, 1.5) + 20 / pow(1.02, 2.5));
        assertThat(outcome.warnings()).isEmpty();
    }

    @Test
    void aQuarterTakesTheRateOfTheNextWholeMaturity() {
        Outcome outcome =
                Fakes.run(paying(Grain.QUARTER, 0, 0, 0, 60, 40), on(CURVE).set("timing", "end"));
        assertFigure(outcome, "discountedReserve", 60 / 1.01 + 40 / pow(1.02, 1.25));
    }

    @Test
    void runsTheCapitalOffWithTheDiscountedReserve() {
        Request request = request()
                .set("discountRate", "0.1")
                .set("timing", "end")
                .set("openingCapital", "50")
                .set("capitalDecay", "0.9");
        // The flows are worth 100 + 100 today, and 110 a year from now.
        assertFigure(
                Fakes.run(paying(Grain.YEAR, 110, 121), request),
                "riskMargin",
                0.06 * 50 * (1 / 1.1 + 0.9 * 110 / 200 / 1.21));
    }

    /** scipy: the 75% quantile of the log-normal law of mean 100 and deviation 30, less that mean. */
    @Test
    void takesTheRiskAdjustmentFromTheDiscountedLaw() {
        Result.Builder result = paying(Grain.YEAR, 125).total(Amount.STANDARD_ERROR, 37.5);
        assertFigure(
                Fakes.run(result, request().set("discountRate", "0.25").set("timing", "end")),
                "riskAdjustment",
                16.7558269);
    }

    @Test
    void discountsEachSimulationOnItsOwnFlows() {
        // Each simulation pays 90, but sooner or later, so they are worth 60, 50 and 40.
        Simulations drawn = Simulations.of(row(90, 90, 90), 2, row(90, 0, 45, 45, 0, 90));
        Request request = request().set("discountRate", "0.5").set("timing", "end");
        assertFigure(Fakes.run(paying(Grain.YEAR, 45, 45).simulations(drawn), request), "riskAdjustment", 55 - 50);
    }

    @Property(seed = "7")
    void aZeroCurveChangesNothing(
            @ForAll @Size(min = 1, max = 60) List<@DoubleRange(min = -1e4, max = 1e6) Double> flows,
            @ForAll Grain grain) {
        double[] amounts = flows.stream().mapToDouble(Double::doubleValue).toArray();
        Outcome outcome = Fakes.run(paying(grain, amounts), on(Curve.ofRates("zero", row(1, 150), row(0, 0))));
        assertFigure(outcome, "discountedReserve", outcome.result().reserve());
    }

    @Test
    void warnsOfACurveOfAnotherDateOrThatEndsTooSoon() {
        Outcome outcome = Fakes.run(paying(Grain.YEAR, 4, 3, 2, 1), on(CURVE.dated(LocalDate.of(2020, 6, 30))));
        assertThat(outcome.warnings().stream().map(Text::english))
                .satisfiesExactly(
                        date -> assertThat(date).contains("2020-06-30", "2020-12-31"),
                        end -> assertThat(end).contains("maturity 3", "2024"));
    }

    @Test
    void refusesRatesInPercentAndTwoSourcesOfRates() {
        Result.Builder result = paying(Grain.YEAR, 10);
        assertThatThrownBy(() -> Fakes.run(result, on(Curve.ofRates("typed", row(1, 2), row(0.4, 2.5)))))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("maturity 2", "percent");
        assertThatThrownBy(() -> Fakes.run(result, on(CURVE).set("discountRate", "0.02")))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("Keep one");
    }
}
