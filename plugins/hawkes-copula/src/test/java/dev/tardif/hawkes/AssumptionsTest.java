package dev.tardif.hawkes;

import static dev.tardif.hawkes.Books.figure;
import static dev.tardif.hawkes.Books.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tardif.api.Amount;
import dev.tardif.api.CashFlows;
import dev.tardif.api.data.Records;
import dev.tardif.api.exhibit.Table;
import dev.tardif.engine.Monitor;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.Request;
import dev.tardif.engine.synthetic.SyntheticBook;
import dev.tardif.hawkes.maths.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs on one seed draw the same claims, so what an assumption changes can be told exactly. */
class AssumptionsTest {
    private static final SyntheticBook BOOK = Books.of(2_000);
    private static final Request USUAL = Books.quick(BOOK.inputs()).set("futureInflation", "0");
    private static final Outcome BASE = run(USUAL.withExhibits());

    private static Table table(String id) {
        return (Table) Objects.requireNonNull(BASE.exhibits().get(id)).content();
    }

    @Test
    void inflationRunsUpToEachPayment() {
        CashFlows flat = BASE.result().cashFlows().orElseThrow();
        CashFlows inflated =
                run(USUAL.set("futureInflation", "0.1")).result().cashFlows().orElseThrow();

        for (int year = 0; year < 12; year++) {
            assertThat(inflated.amount(year) / flat.amount(year))
                    .isCloseTo(Math.pow(1.1, year + 0.5), withinPercentage(1));
        }
    }

    @Test
    void inflationIsTheTrendOfTheIndexUnlessGiven() {
        assertThat(figure(run(Books.quick(BOOK.inputs())), "futureInflation")).isCloseTo(0.025, within(0.006));
    }

    @Test
    void failedInsurersTakeRecourseAndLeavePayments() {
        Outcome outcome = run(USUAL.set("recourseDefault", "0.25"));

        assertThat(outcome.result().reserve()).isEqualTo(BASE.result().reserve());
        assertThat(figure(outcome, "recourse")).isCloseTo(0.75 * figure(BASE, "recourse"), withinPercentage(1e-6));
        assertThat(figure(outcome, "netReserve") + figure(outcome, "recourse"))
                .isCloseTo(outcome.result().reserve(), withinPercentage(1e-6));
    }

    @Test
    void aLimitBelowEveryPaymentIsWhatEachPaidClaimCosts() {
        Outcome outcome = run(USUAL.set("limit", "1"));

        // The generator closes 12% of claims at nil.
        assertThat(figure(outcome, "paidOnFutureClaims") / figure(outcome, "futureClaims"))
                .isCloseTo(0.88, within(0.02));
    }

    @Test
    void parameterRiskWidensTheDistributionAndKeepsItsMean() {
        Request many = USUAL.set("scenarios", "400");
        Outcome with = run(many);
        Outcome without = run(many.set("parameterRisk", "false"));

        assertThat(with.result().total(Amount.STANDARD_ERROR).orElseThrow())
                .isGreaterThan(
                        1.1 * without.result().total(Amount.STANDARD_ERROR).orElseThrow());
        assertThat(with.result().reserve()).isCloseTo(without.result().reserve(), withinPercentage(2.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"glm", "hurdle"})
    void theRivalModelsFindTheClaimsToCome(String model) {
        assertThat(figure(run(USUAL.set("frequencyModel", model)), "futureClaims"))
                .isCloseTo(BOOK.future().claims(), withinPercentage(15));
    }

    @Test
    void everyModelBeatsTheVarianceOnTheHeldOutYear() {
        Table scores = table("frequency-scores");

        for (int model = 0; model < 3; model++) {
            assertThat(scores.number(model, 1)).isCloseTo(scores.number(3, 1), withinPercentage(25));
            assertThat(scores.number(model, 2)).isPositive().isLessThan(scores.number(3, 2));
        }
    }

    @Test
    void theContractsCostsAddUpToTheReserve() {
        Table costs = table("contract-costs");

        assertThat(Numbers.sum(Numbers.each(costs.rows(), row -> costs.number(row, 2))))
                .isCloseTo(BASE.result().reserve(), withinPercentage(1e-6));
        assertThat(BASE.result().total(Amount.LATEST).orElseThrow())
                .isCloseTo(
                        Numbers.sum(Numbers.each(
                                BOOK.movements().rows(), BOOK.movements().column("paid")::number)),
                        within(0.01));
    }

    @Test
    void theOrderOfContractsAndClaimsInTheirFilesChangesNothing() {
        Request reversed =
                USUAL.inputs(Books.inputs(BOOK, reversed(BOOK.contracts()), reversed(BOOK.claims()), BOOK.movements()));

        assertThat(run(reversed).result().reserve()).isEqualTo(BASE.result().reserve());
    }

    private static Records reversed(Records rows) {
        return rows.select(IntStream.range(0, rows.rows())
                .map(row -> rows.rows() - 1 - row)
                .toArray());
    }

    @Test
    void progressRisesAndTheFitStopsAtTheFirstQuestionAfterACancellation() {
        List<Double> shares = new ArrayList<>();
        AtomicInteger duringTheFit = new AtomicInteger();
        run(USUAL.threads(1).monitor(new Monitor() {
            @Override
            public void progress(double share) {
                shares.add(share);
            }

            @Override
            public boolean isCancelled() {
                duringTheFit.addAndGet(shares.size() < 4 ? 1 : 0);
                return false;
            }
        }));
        AtomicInteger left = new AtomicInteger(duringTheFit.get() / 2);
        Request cancelled = USUAL.threads(1).monitor(new Monitor() {
            @Override
            public boolean isCancelled() {
                return left.decrementAndGet() <= 0;
            }
        });

        assertThat(shares).isSorted().hasSizeGreaterThan(40).endsWith(1.0);
        assertThat(duringTheFit).hasValueGreaterThan(100);
        assertThatThrownBy(() -> run(cancelled)).isInstanceOf(CancellationException.class);
        assertThat(left).hasValue(0);
    }
}
