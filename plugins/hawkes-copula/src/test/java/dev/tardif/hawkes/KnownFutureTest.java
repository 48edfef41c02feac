package dev.tardif.hawkes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tardif.api.Amount;
import dev.tardif.api.Result;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.Request;
import dev.tardif.engine.synthetic.BookModel;
import dev.tardif.engine.synthetic.Future;
import dev.tardif.engine.synthetic.SyntheticBook;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;

/**
 * Fitted on the past of books whose every law is drawn at random, the method must find the future that they drew. With
 * {@code -Dbooks=40 -Dcontracts=10000} it prints the table of the manual.
 */
class KnownFutureTest {
    private static final int BOOKS = Integer.getInteger("books", 4);
    private static final int CONTRACTS = Integer.getInteger("contracts", 5_000);

    private final Map<String, SummaryStatistics> errors = new LinkedHashMap<>();
    private final List<Double> ranks = new ArrayList<>();
    private final SummaryStatistics tauErrors = new SummaryStatistics();

    private void compare(String name, double projected, double real) {
        errors.computeIfAbsent(name, absent -> new SummaryStatistics()).addValue(100 * (projected / real - 1));
    }

    private void project(int seed) {
        BookModel model = BookModel.varied(CONTRACTS, seed);
        SyntheticBook book = SyntheticBook.generate(model, 1_000 + seed);
        Future future = book.future();

        Outcome outcome = Books.run(Request.of(book.inputs())
                .set("scenarios", "200")
                .set("futureInflation", Double.toString(model.inflation())));

        Result result = outcome.result();
        compare("reserve", result.reserve(), future.paid());
        compare("futureClaims", Books.figure(outcome, "futureClaims"), future.claims());
        compare("paidOnFutureClaims", Books.figure(outcome, "paidOnFutureClaims"), future.paidOnFutureClaims());
        compare("paidOnOpenClaims", Books.figure(outcome, "paidOnOpenClaims"), future.paidOnOpenClaims());
        compare("recourse", Books.figure(outcome, "recourse"), future.recourse());
        compare("PSNEM", result.total(Amount.PSNEM).orElseThrow(), future.paidOnClaimsNotYetOccurred());
        compare(
                "first year",
                result.cashFlows().orElseThrow().amount(0),
                future.paidByYear().get(0));
        double[] totals = result.simulations().orElseThrow().totals();
        ranks.add((double) Arrays.stream(totals)
                        .filter(total -> total < future.paid())
                        .count()
                / totals.length);
        tauErrors.addValue(Books.figure(outcome, "innerTau") - model.costs().innerTau());
        tauErrors.addValue(
                Books.figure(outcome, "outerTau") - model.costs().withRecourse().tau());
    }

    private long inCentral(double share) {
        return ranks.stream().filter(rank -> Math.abs(rank - 0.5) <= share / 2).count();
    }

    @Test
    void findsTheFutureOfBooksThatItWasNotTunedOn() {
        for (int seed = 1; seed <= BOOKS; seed++) {
            project(seed);
        }
        if (System.getProperty("books") != null) {
            errors.forEach((name, error) -> System.out.printf(
                    "%-20s mean %+5.1f%%  root mean square %4.1f%%  from %+5.1f%% to %+5.1f%%%n",
                    name, error.getMean(), error.getQuadraticMean(), error.getMin(), error.getMax()));
            System.out.printf(
                    "Of %d futures, %d, %d and %d fell in the central 50%%, 90%% and 99%% of the scenarios.%n",
                    BOOKS, inCentral(0.5), inCentral(0.9), inCentral(0.99));
        }

        // Chance alone moves these figures by about 7% on 10,000 contracts, and their mean by 7%/√books.
        double noise = 7 * Math.sqrt(10_000.0 / CONTRACTS);
        errors.forEach((name, error) -> {
            assertThat(Math.abs(error.getMean())).as("bias of %s", name).isLessThan(3 * noise / Math.sqrt(BOOKS));
            assertThat(error.getQuadraticMean()).as("error of %s", name).isLessThan(1.6 * noise);
        });
        assertThat(inCentral(0.9)).isGreaterThanOrEqualTo(BOOKS * 3L / 4);
        assertThat(inCentral(0.2)).as("a spread that is too wide").isLessThan(BOOKS * 3L / 4);
        assertThat(tauErrors.getQuadraticMean()).isLessThan(0.03);
    }
}
