package dev.tardif.chainladder;

import static dev.tardif.chainladder.Runs.published;
import static dev.tardif.chainladder.Runs.run;
import static dev.tardif.chainladder.Runs.total;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tardif.api.Amount;
import dev.tardif.api.Inputs;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.engine.Outcome;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The examples of the papers, to the digits that they print, or to those of R's ChainLadder 0.2.21 where it is named. */
class PublishedFiguresTest {
    @Test
    void mack1993OnTaylorAndAshe() {
        Outcome outcome = run("mack", published("genins"));
        assertThat(outcome.result().reserve()).isCloseTo(18_680_856, within(1.0));
        assertThat(total(outcome, Amount.STANDARD_ERROR)).isCloseTo(2_447_095, within(1.0));
    }

    @Test
    void mack1999WithATailAsInR() {
        Outcome outcome = run("mack", published("mortgage"), "tail=1.05", "tailSigma=71", "tailError=0.02");
        assertThat(total(outcome, Amount.STANDARD_ERROR)).isCloseTo(4_053_667.67, within(0.01));
    }

    @Test
    void logLinearSigmaAndExponentialTailAsInR() {
        assertThat(total(run("mack", published("raa"), "lastSigma=log-linear"), Amount.STANDARD_ERROR))
                .isCloseTo(26_880.74, within(0.01));
        assertThat(run("chain-ladder", published("raa"), "tail=exponential")
                        .result()
                        .reserve())
                .isCloseTo(54_146.20, within(0.01));
    }

    @Test
    void merzAndWuthrich2008AsInR() {
        Outcome outcome = run("mack", published("mw2008"));
        assertThat(outcome.result().byOrigin(Amount.ONE_YEAR_ERROR).orElseThrow())
                .containsExactly(new double[] {0, 566, 1487, 3923, 9723, 28443, 20954, 28119, 53321}, within(0.5));
        assertThat(total(outcome, Amount.ONE_YEAR_ERROR)).isCloseTo(81_080.55, within(0.01));
    }

    @Test
    void mack1994TestsOnRaa() {
        Map<String, Exhibit> exhibits = Runs.exhibits("chain-ladder", published("raa"));
        Table calendar = (Table) exhibits.get("calendar-test").content();
        assertThat(calendar.number(calendar.rows() - 1, 3)).isEqualTo(14);
        assertThat(calendar.number(calendar.rows() - 1, 4)).isCloseTo(12.875, within(1e-9));
        assertThat(calendar.number(calendar.rows() - 1, 5)).isCloseTo(3.9785, within(1e-4));
        Table correlation = (Table) exhibits.get("correlation-test").content();
        assertThat(correlation.number(correlation.rows() - 1, 1)).isCloseTo(0.070, within(5e-4));
        assertThat(correlation.number(correlation.rows() - 1, 2)).isEqualTo(28);
        assertThat(exhibits.get("calendar-test").verdict()).contains(Exhibit.Verdict.PASSED);
        assertThat(exhibits.get("correlation-test").verdict()).contains(Exhibit.Verdict.PASSED);
    }

    /** England (2002) gives φ and the analytic prediction error, which the bootstrap exceeds by about 2%. */
    @Test
    void bootstrapOnTaylorAndAshe() {
        Outcome outcome = run("bootstrap", published("genins"), "simulations=20000");
        assertThat(outcome.result().figure("dispersion").orElseThrow()).isCloseTo(52_601, within(1.0));
        assertThat(total(outcome, Amount.STANDARD_ERROR)).isCloseTo(2_945_661, withinPercentage(4));
        assertThat(total(outcome, Amount.PROCESS_ERROR))
                .isCloseTo(Math.sqrt(52_601.0 * 18_680_856), withinPercentage(3));
    }

    @Test
    void clarkAsInR() {
        Outcome logLogistic = run("clark", published("genins"), "growthCurve=loglogistic");
        assertThat(logLogistic.result().reserve()).isCloseTo(35_534_713, withinPercentage(0.01));
        assertThat(total(logLogistic, Amount.STANDARD_ERROR)).isCloseTo(6_758_099, withinPercentage(0.1));
        assertThat(total(run("clark", published("genins")), Amount.STANDARD_ERROR))
                .isCloseTo(3_864_936, withinPercentage(0.1));
    }

    @Test
    void quargAndMack2004() {
        Result result = run(
                        "munich",
                        Inputs.of(Role.PAID, published("mcl-paid")).with(Role.INCURRED, published("mcl-incurred")))
                .result();
        assertThat(result.figure("paidLambda").orElseThrow()).isCloseTo(0.64, within(0.005));
        assertThat(result.figure("incurredLambda").orElseThrow()).isCloseTo(0.44, within(0.005));
        // From R, which takes the last sigma by Mack's rule where the paper sets it by hand.
        assertThat(result.byOrigin(Amount.ULTIMATE).orElseThrow()[6]).isCloseTo(7504.58, within(0.01));
        assertThat(result.figures("incurredUltimates").orElseThrow()[6]).isCloseTo(7655.38, within(0.01));
    }
}
