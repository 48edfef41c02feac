package dev.tardif.cashflow;

import static dev.tardif.cashflow.Runs.book;
import static dev.tardif.cashflow.Runs.flow;
import static dev.tardif.cashflow.Runs.following;
import static dev.tardif.cashflow.Runs.number;
import static dev.tardif.cashflow.Runs.numbers;
import static dev.tardif.cashflow.Runs.run;
import static dev.tardif.testkit.Samples.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.tardif.api.Inputs;
import dev.tardif.api.Role;
import dev.tardif.engine.Outcome;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LawTest {
    private static final double[] AGES = {0.25, 1, 4, 15, 50};
    private static final double[] RATES =
            IntStream.rangeClosed(1, 20).mapToDouble(rate -> rate / 10.0).toArray();

    /** From scipy's weibull_min, burr12, betaprime, logsumexp, gamma, lognorm and log_ndtr. */
    static Stream<Arguments> references() {
        return Stream.of(
                arguments(
                        Law.WEIBULL,
                        row(0.813, 5.847),
                        row(-0.07709187734522, -0.2379487319299, -0.7344431213357, -2.151025645743, -5.724611362398)),
                arguments(
                        Law.BURR,
                        row(1.7, 0.6),
                        row(-0.05430590709808, -0.415888308336, -1.46832615544, -2.768190230979, -3.99103903647)),
                arguments(
                        Law.GENERALISED_BETA_PRIME,
                        row(1.5, 2.5, 1.2, 3),
                        row(-0.03504398057315, -0.3135723752123, -1.667343852084, -4.502662153974, -7.824639932721)),
                arguments(
                        Law.HYPER_EXPONENTIAL,
                        RATES,
                        row(-0.2521309905383, -0.8889772703788, -2.286434860873, -4.243249814629, -7.988971524105)),
                arguments(
                        Law.GAMMA,
                        row(2.3, 1.4),
                        row(-0.006282476490665, -0.1118667155882, -1.244481822323, -7.668052224458, -31.18421654683)),
                arguments(
                        Law.LOG_NORMAL,
                        row(0.5, 0.8),
                        row(-0.00923260452334, -0.3092265353695, -2.010218329672, -5.846667304174, -11.51354337291)),
                arguments(
                        Law.LOG_NORMAL,
                        row(0, 0.05),
                        row(0, -0.6931471805599, -388.605012853248, -1471.6184186472847, -3066.063687729597)));
    }

    @ParameterizedTest
    @MethodSource("references")
    void givesTheReferenceSurvival(Law law, double[] parameters, double[] expected) {
        assertThat(Arrays.stream(AGES)
                        .map(age -> law.logSurvival(age, parameters))
                        .toArray())
                .containsExactly(expected, within(1e-9));
    }

    /** Q(2, x) = (1 + x)·e⁻ˣ, and with α = 1 the generalised beta prime is Burr's law. */
    @Test
    void goesOnWhereTheSurvivalUnderflows() {
        assertThat(Law.GAMMA.logSurvival(50, row(2, 0.01))).isCloseTo(Math.log(5001) - 5000, within(1e-9));
        assertThat(Law.GENERALISED_BETA_PRIME.logSurvival(50, row(1, 200, 2, 1)))
                .isCloseTo(-200 * Math.log(2501), within(1e-8));
    }

    static Stream<Arguments> known() {
        return Stream.of(
                arguments(Law.WEIBULL, row(1.3, 2.5)),
                arguments(Law.BURR, row(2.5, 2)),
                arguments(Law.GENERALISED_BETA_PRIME, row(1.5, 4, 1.8, 4)),
                arguments(Law.GAMMA, row(2.3, 1.1)),
                arguments(Law.LOG_NORMAL, row(0.5, 0.6)));
    }

    /** Forty years leave so little unpaid that the pattern, which ends at 1, is the law. */
    private static Outcome fittedTo(Law law, double[] parameters) {
        double[] shares = IntStream.rangeClosed(1, 40)
                .mapToDouble(age -> -Math.expm1(law.logSurvival(age, parameters)))
                .toArray();
        return run(new CashFlow(), Inputs.of(Role.PAID, following(shares)), "law=" + law.id);
    }

    @ParameterizedTest
    @MethodSource("known")
    void recoversKnownParameters(Law law, double[] parameters) {
        double[] fitted = numbers(fittedTo(law, parameters), "lawParameters");
        for (int at = 0; at < parameters.length; at++) {
            assertThat(fitted[at]).isCloseTo(parameters[at], withinPercentage(0.2));
        }
    }

    /** Twenty rates are not determined one by one, but the law that they make is. */
    @Test
    void recoversAKnownMixture() {
        double[] rates =
                IntStream.range(0, 20).mapToDouble(rate -> rate < 6 ? 0.4 : 1.5).toArray();
        double[] fitted = numbers(fittedTo(Law.HYPER_EXPONENTIAL, rates), "lawParameters");
        for (int age = 1; age <= 10; age++) {
            assertThat(Math.exp(Law.HYPER_EXPONENTIAL.logSurvival(age, fitted)))
                    .isCloseTo(0.3 * Math.exp(-0.4 * age) + 0.7 * Math.exp(-1.5 * age), within(1e-4));
        }
    }

    /** From scipy: Nelder-Mead for the free fit, then SLSQP under the constraint. */
    @ParameterizedTest
    @CsvSource({
        "weibull, 908.67263, 1.31648775, 2.26910039",
        "gamma, 908.90905, 1.58665945, 1.32431332",
        "burr, 862.88787, 2.63223323, 0.53506492"
    })
    void findsTheMostLikelyLawThatMakesAnEffort(String law, double freeFlow, double first, double second) {
        Inputs inputs = book(following(0.3, 0.62, 0.8, 0.91, 0.97, 1), 10, 40, 110, 260, 480, 900);
        Outcome outcome = run(new CashFlow(), inputs, "law=" + law, "effort=0.6");
        assertThat(numbers(outcome, "lawParameters")).containsExactly(row(first, second), within(1e-4));
        assertThat(flow(outcome, 0)).isCloseTo(freeFlow - 0.6 * (freeFlow - 700), within(0.01));
        assertThat(number(outcome, "effort")).isCloseTo(0.6, within(1e-5));
    }
}
