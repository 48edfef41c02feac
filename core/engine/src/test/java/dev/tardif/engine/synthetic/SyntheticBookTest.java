package dev.tardif.engine.synthetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tardif.api.data.Column;
import dev.tardif.engine.synthetic.BookModel.RiskClass;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.correlation.KendallsCorrelation;
import org.junit.jupiter.api.Test;

class SyntheticBookTest {
    @Test
    void theLargePresetHasTheSizeOfTheThesis() {
        BookModel quarter =
                BookModel.thesisSize().withContracts(BookModel.thesisSize().contracts() / 4);
        SyntheticBook book = SyntheticBook.generate(quarter, 1);
        Column doc = book.contracts().column("doc_date");
        long start = quarter.valuation().minusYears(13).toEpochDay();
        long inForce = IntStream.range(0, doc.size())
                .filter(row -> doc.day(row) > start)
                .count();
        assertThat(4 * inForce).isCloseTo(42_000, withinPercentage(3));
        assertThat(4 * book.future().claims()).isCloseTo(60_000, withinPercentage(5));
    }

    @Test
    void countsHaveTheMeanOfAHawkesProcess() {
        // From rest, E N(T) = μT/(1 − n) − μn(1 − exp(−β(1 − n)T))/(β(1 − n)²); here μ = 1, n = ½, β = 1 and T = 4
        // years.
        RiskClass risk = new RiskClass(1, 0.5, 1 / 365.25, 0.2);
        BookModel model = new BookModel(
                8_000,
                2020,
                2022,
                Collections.nCopies(4, risk),
                List.of(1.0, 1.0, 1.0, 1.0),
                BookModel.demo().costs(),
                0);
        SyntheticBook book = SyntheticBook.generate(model, 2);
        double mean = (book.claims().rows() + book.future().claims()) / 8_000.0;
        assertThat(mean).isCloseTo(8 - 2 * (1 - Math.exp(-2)), withinPercentage(2));
    }

    @Test
    void settlementsHaveTheTausAskedFor() {
        SplittableRandom random = new SplittableRandom(3);
        List<Settlement> ends = Stream.generate(
                        () -> Settlement.draw(BookModel.demo().costs(), 1, random))
                .filter(end -> end.payment() > 0)
                .limit(8_000)
                .toList();
        double[] payments = ends.stream().mapToDouble(Settlement::payment).toArray();
        KendallsCorrelation kendall = new KendallsCorrelation();
        assertThat(kendall.correlation(
                        payments,
                        ends.stream().mapToDouble(Settlement::recourse).toArray()))
                .isCloseTo(0.8, within(0.015));
        assertThat(kendall.correlation(
                        payments, ends.stream().mapToDouble(Settlement::days).toArray()))
                .isCloseTo(0.3, within(0.02));
    }

    @Property(tries = 15, seed = "4")
    void theFilesKnowOnlyThePastAndTheFutureAddsUp(@ForAll long seed) {
        BookModel model = BookModel.varied(200, seed);
        SyntheticBook book = SyntheticBook.generate(model, seed);
        Column date = book.movements().column("date");
        int[] claim = book.movements().column("claim_id").rowsIn(book.claims().column("claim_id"));
        for (int row = 0; row < claim.length; row++) {
            int last = (int) Math.min(
                    model.valuation().toEpochDay(),
                    book.claims().column("close_date").day(claim[row]));
            assertThat(date.day(row))
                    .isBetween(book.claims().column("report_date").day(claim[row]), last);
        }
        Future future = book.future();
        assertThat(future.paidByDoc().stream().mapToDouble(paid -> paid).sum()).isCloseTo(future.paid(), within(0.01));
        assertThat(future.paidByYear().stream().mapToDouble(paid -> paid).sum()).isCloseTo(future.paid(), within(0.01));
        assertThat(SyntheticBook.generate(model, seed).future()).isEqualTo(future);
    }
}
