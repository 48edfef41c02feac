package dev.tardif.hawkes;

import static dev.tardif.hawkes.Books.figure;
import static dev.tardif.hawkes.Books.quick;
import static dev.tardif.hawkes.Books.run;
import static dev.tardif.hawkes.Books.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tardif.api.Refusal;
import dev.tardif.api.data.Column;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.Request;
import dev.tardif.engine.synthetic.BookModel;
import dev.tardif.engine.synthetic.SyntheticBook;
import java.time.LocalDate;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** With too little data for a piece of the model, or data that it cannot describe, the method says so. */
class ThinDataTest {
    private static final SyntheticBook BOOK = Books.of(1_500);

    @Test
    void aTinyBookFallsBackOnSimplerPieces() {
        Outcome outcome = run(quick(Books.of(30).inputs()).withExhibits());

        assertThat(warnings(outcome))
                .contains(
                        "too few for a Pareto tail",
                        "too few for a copula",
                        "too few for a nested copula",
                        "too few for a rate in each year");
        assertThat(outcome.result().figureNames()).doesNotContain("innerTau", "tailShape");
        assertThat(outcome.result().reserve()).isPositive();
    }

    @Test
    void aHandfulOfClaimsIsRefused() {
        assertThatThrownBy(() -> run(quick(Books.keepingClaims(BOOK, claim -> claim < 10))))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("needs at least 20");
    }

    @Test
    void aYoungBookSaysThatItsLaterYearsAreAssumed() {
        assertThat(warnings(
                        run(quick(BOOK.inputs()).asAt(LocalDate.of(2007, 6, 30)).withExhibits())))
                .contains("an assumption, not an estimate");
    }

    @Test
    void aCoverThatIsTooShortIsPointedOut() {
        assertThat(warnings(run(quick(BOOK.inputs()).set("coverYears", "10")))).contains("raise coverYears");
    }

    @Test
    void yearsMissingFromTheClaimsArePointedOut() {
        Column report = BOOK.claims().column("report_date");
        long start = LocalDate.of(2010, 1, 1).toEpochDay();

        assertThat(warnings(run(quick(BOOK.inputs())))).doesNotContain("The claims reported in");
        assertThat(warnings(run(quick(Books.keepingClaims(BOOK, claim -> report.day(claim) >= start)))))
                .containsPattern("The claims reported in .*2008, 2009");
    }

    @Test
    void aFileWithoutTheClaimFreeContractsIsPointedOut() {
        int[] struck = Arrays.stream(BOOK.claims()
                        .column("contract_id")
                        .rowsIn(BOOK.contracts().column("contract_id")))
                .distinct()
                .toArray();

        assertThat(warnings(run(
                        quick(Books.inputs(BOOK, BOOK.contracts().select(struck), BOOK.claims(), BOOK.movements())))))
                .contains("Every contract has a claim");
    }

    @Test
    void aBookWithoutRecourseProjectsNone() {
        Outcome outcome =
                run(quick(Books.withAmounts(BOOK, "recourse", row -> 0)).withExhibits());

        assertThat(figure(outcome, "recourse")).isZero();
        assertThat(warnings(outcome)).contains("No closed claim had recourse");
    }

    @Test
    void aRecourseThatIsAFixedShareOfThePaymentStaysSo() {
        Column paid = BOOK.movements().column("paid");

        Outcome outcome = run(quick(Books.withAmounts(BOOK, "recourse", row -> 0.5 * paid.number(row)))
                .withExhibits());

        assertThat(figure(outcome, "recourse")).isCloseTo(0.5 * outcome.result().reserve(), withinPercentage(6));
    }

    @Test
    void aWildTailAndARecourseThatFallsWithThePaymentArePointedOut() {
        Column paid = BOOK.movements().column("paid");
        Column recourse = BOOK.movements().column("recourse");

        assertThat(warnings(run(quick(Books.withAmounts(BOOK, "paid", row -> Math.pow(paid.number(row), 2.5))))))
                .contains("Unless a limit caps claims", "the fitted law has a mean of");
        assertThat(warnings(run(quick(Books.withAmounts(
                        BOOK, "recourse", row -> recourse.number(row) > 0 ? 1e6 / recourse.number(row) : 0)))))
                .contains("Payment and recourse are not the closest pair");
    }

    @Test
    void openClaimsAreCostedWithoutCaseReserves() {
        double usual = figure(run(quick(BOOK.inputs())), "paidOnOpenClaims");

        Outcome outcome =
                run(quick(Books.withAmounts(BOOK, "case_reserve", row -> 0)).withExhibits());

        assertThat(figure(outcome, "paidOnOpenClaims")).isBetween(usual / 2, usual * 2);
    }

    @Property(tries = 10, seed = "1")
    void anySmallBookGetsAnAnswerOrARefusal(
            @ForAll @IntRange(min = 10, max = 300) int contracts,
            @ForAll long seed,
            @ForAll @IntRange(max = 2) int model) {
        SyntheticBook book = SyntheticBook.generate(BookModel.varied(contracts, seed), seed);
        Request request = Request.of(book.inputs())
                .set("scenarios", "20")
                .set("frequencyModel", model == 0 ? "hawkes" : model == 1 ? "glm" : "hurdle");
        try {
            assertThat(run(request.withExhibits()).result().reserve()).isPositive();
        } catch (Refusal tooLittle) {
            assertThat(contracts).as(tooLittle.getMessage()).isLessThan(100);
        }
    }
}
