package dev.tardif.hawkes.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tardif.engine.synthetic.BookModel;
import dev.tardif.engine.synthetic.SyntheticBook;
import dev.tardif.hawkes.book.Book;
import dev.tardif.hawkes.copula.Archimedean;
import dev.tardif.hawkes.copula.PairFamily;
import dev.tardif.hawkes.maths.FitLog;
import dev.tardif.hawkes.maths.Numbers;
import dev.tardif.hawkes.tree.Slice;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CostTest {
    private static final FitLog LOG = FitLog.unwatched();
    private static final SyntheticBook FILES =
            SyntheticBook.generate(BookModel.demo().withContracts(3_000), 1);
    private static final Book BOOK = Book.of(FILES.contracts(), FILES.claims(), FILES.movements(), FILES.index(), LOG);
    private static final ClosedClaims CLOSED = ClosedClaims.of(BOOK, LOG);
    private static final CostOptions OPTIONS =
            new CostOptions(100, Map.of(), List.of(PairFamily.GUMBEL), List.of(Archimedean.GUMBEL));
    private static final Settlement SETTLEMENT = Settlement.fit(CLOSED.paid(), OPTIONS, LOG);

    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void restatedClaimsGiveBackTheLawsOfTheGenerator() {
        assertThat(Severity.fit(CLOSED, OPTIONS, LOG).nil().value()).isCloseTo(0.12, within(0.015));
        assertThat(SETTLEMENT.withoutRecourse().payment().quantile(0.5)).isCloseTo(1_300, withinPercentage(5));
        assertThat(SETTLEMENT.withRecourse().payment().quantile(0.5)).isCloseTo(9_000, withinPercentage(10));
        assertThat(SETTLEMENT.withRecourse().days().quantile(0.5)).isCloseTo(400, withinPercentage(7));
        assertThat(SETTLEMENT.withoutRecourse().timing().tau()).isCloseTo(0.25, within(0.03));
    }

    @ParameterizedTest
    @CsvSource({"3000, 100", "3000, 900", "40000, 2500"})
    void anOpenClaimEndsLikeTheNewClaimsThatLastAsLong(double payment, double age) {
        Slice[] slices = SETTLEMENT.tree().slices(1, BOOK.contracts()::traits);
        NewClaims claims = new NewClaims();
        claims.add(0, 0);
        claims.costs[0] = payment;
        Ending ending = new Ending();
        SummaryStatistics[] survivors = {new SummaryStatistics(), new SummaryStatistics()};
        SummaryStatistics[] open = {new SummaryStatistics(), new SummaryStatistics()};
        while (open[0].getN() < 4_000) {
            SETTLEMENT.draw(claims, slices, random);
            ending.days = claims.days(0);
            ending.recourse = claims.recourse(0);
            if (ending.days() > age) {
                tally(ending, age, survivors);
                SETTLEMENT.drawOpen(slices[0], payment, age, false, random, ending);
                tally(ending, age, open);
            }
        }

        assertThat(open[0].getMean()).isCloseTo(survivors[0].getMean(), within(0.09));
        assertThat(open[1].getMean()).isCloseTo(survivors[1].getMean(), within(0.035));
    }

    private static void tally(Ending ending, double age, SummaryStatistics[] logDaysLeftAndRecourse) {
        logDaysLeftAndRecourse[0].addValue(Math.log1p(ending.days() - age));
        logDaysLeftAndRecourse[1].addValue(Math.signum(ending.recourse()));
    }

    @Test
    void whatIsUnpaidFallsDueAfterTheAgeReached() {
        Delays delays = new Delays(BOOK, CLOSED.paid());

        double[] expected = random.doubles(20_000)
                .map(any -> delays.drawPaymentShare(random))
                .filter(share -> share > 0.62)
                .toArray();
        double[] drawn = Numbers.each(20_000, at -> delays.drawPaymentShareAfter(0.62, random));

        assertThat(StatUtils.min(drawn)).isGreaterThanOrEqualTo(0.62);
        assertThat(StatUtils.mean(drawn)).isCloseTo(StatUtils.mean(expected), within(0.003));
        // The generator reports a claim after an exponential delay of 60 days on average.
        assertThat(delays.occurredShare(59)).isCloseTo(Math.exp(-1), within(0.025));
    }
}
