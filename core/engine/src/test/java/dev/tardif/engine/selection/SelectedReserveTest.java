package dev.tardif.engine.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tardif.api.Amount;
import dev.tardif.api.CashFlows;
import dev.tardif.api.Cover;
import dev.tardif.api.Refusal;
import dev.tardif.api.Result;
import dev.tardif.api.Simulations;
import dev.tardif.api.Text;
import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Period;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

/** Every expected figure is worked by hand, in the comment beside it. */
class SelectedReserveTest {
    private static final LocalDate END = LocalDate.of(2023, 12, 31);
    private static final List<Period> ORIGINS = List.of(Period.year(2022), Period.year(2023));

    private static final Result PAID = on(Basis.PAID, 100, 50, 20, 80)
            .cashFlows(CashFlows.byOrigin(Period.year(2024), new double[][] {{20}, {60, 20}}))
            .total(Amount.STANDARD_ERROR, 10)
            .quantile(0.995, 130)
            .simulations(Simulations.of(new double[] {90, 110}, 2, new double[] {70, 20, 90, 20}))
            .build();
    private static final Result INCURRED =
            on(Basis.PAID.withMeasure(Measure.INCURRED), 125, 110, 5, 60).build();

    private static Result.Builder on(Basis basis, double oldLatest, double newLatest, double... reserves) {
        return Result.builder(basis, END, ORIGINS)
                .byOrigin(Amount.LATEST, new double[] {oldLatest, newLatest})
                .byOrigin(Amount.RESERVE, reserves);
    }

    private static SelectedReserve weigh(Selection selection, Result first, Result second) {
        return SelectedReserve.of(selection, Map.of(1L, first, 2L, second), id -> Text.plain("run " + id));
    }

    private static Selection halves() {
        return Selection.of(1).withWeights(Map.of(1L, 0.5, 2L, 0.5));
    }

    @Test
    void paidAndIncurredRunsAreWeighedOnUltimatesLessWhatIsPaid() {
        Result selected = weigh(halves(), PAID, INCURRED).result();

        // (120 + 130) / 2 - 100, and (130 + 170) / 2 - 50.
        assertThat(selected.byOrigin(Amount.RESERVE).orElseThrow()).containsExactly(25, 100);
        assertThat(selected.byOrigin(Amount.ULTIMATE).orElseThrow()).containsExactly(125, 150);
    }

    @Test
    void flowsKeepEachOriginsPatternAndTheLawItsCoefficientOfVariation() {
        Result selected = weigh(Selection.of(1).with("2023", Choice.typed(230, "Hail")), PAID, INCURRED)
                .result();

        // 2023 holds 180, three quarters of it paid first. The total doubles.
        assertThat(selected.cashFlows().orElseThrow().amount(0)).isEqualTo(20 + 135);
        assertThat(selected.cashFlows().orElseThrow().amount(1)).isEqualTo(45);
        assertThat(selected.total(Amount.STANDARD_ERROR)).hasValue(20);
        assertThat(selected.quantiles()).containsExactly(Map.entry(0.995, 260.0));
        assertThat(selected.simulations().orElseThrow().totals()).containsExactly(180, 220);
        assertThat(selected.simulations().orElseThrow().flow(1, 0)).isEqualTo(180);
    }

    @Test
    void aReserveThatIsNotPositiveShiftsTheLaw() {
        SelectedReserve selected = weigh(Selection.of(1).with("2023", Choice.typed(20, "Salvage")), PAID, INCURRED);

        // 20 - 30 in all, which is 110 less.
        assertThat(selected.result().quantiles()).containsExactly(Map.entry(0.995, 20.0));
        assertThat(selected.result().total(Amount.STANDARD_ERROR)).hasValue(10);
        assertThat(selected.warnings().toString()).contains("below its latest amount");
    }

    @Test
    void anOriginThatTheReferenceHasClosedIsPaidNextAndSaysSo() {
        Result closed = on(Basis.PAID, 100, 50, 0, 80)
                .cashFlows(CashFlows.byOrigin(Period.year(2024), new double[][] {{}, {60, 20}}))
                .build();
        SelectedReserve selected = weigh(Selection.of(1).with("2022", Choice.typed(107, "Reopened")), closed, INCURRED);

        assertThat(selected.result().cashFlows().orElseThrow().amount(0, 0)).isEqualTo(7);
        assertThat(selected.warnings().toString()).contains("no usable payment pattern for 2022");
    }

    @Test
    void expensesLoadTheMarginTooAndAreNotCeded() {
        Booking booking = weigh(Selection.of(1).withLoadings(20, 0.05, 0.25), PAID, INCURRED)
                .booking();

        assertThat(booking.expenses()).isEqualByComparingTo("6");
        assertThat(booking.gross()).isEqualByComparingTo("126");
        assertThat(booking.ceded()).isEqualByComparingTo("30");
        assertThat(booking.net()).isEqualByComparingTo("96");
    }

    @Test
    void theFloorIsHeldAgainstThePsnemAlone() {
        Result both = on(Basis.PAID, 100, 50, 20, 80)
                .covers(Cover.OCCURRED, Cover.NOT_YET_OCCURRED)
                .byOrigin(Amount.PSNEM, new double[] {5, 40})
                .build();
        Result floor = on(Basis.PAID, 0, 0, 10, 50)
                .covers(Cover.NOT_YET_OCCURRED)
                .floor()
                .build();
        Selection selection = Selection.of(1).withFloor(2L);

        assertThat(weigh(selection, both, floor).floor()).isEqualTo(new SelectedReserve.Floor(60, 45.0));
        assertThat(weigh(selection, both, floor).warnings().toString()).contains("below the regulatory floor");
        // A typed reserve of 120 keeps the reference's half as PSNEM.
        assertThat(weigh(selection.with("2023", Choice.typed(170, "")), both, floor)
                        .floor())
                .isEqualTo(new SelectedReserve.Floor(60, 65.0))
                .matches(line -> !line.breached());
        Result unsplit = on(Basis.PAID, 100, 50, 20, 80)
                .covers(Cover.OCCURRED, Cover.NOT_YET_OCCURRED)
                .build();
        assertThat(weigh(selection, unsplit, floor).floor()).isEqualTo(new SelectedReserve.Floor(60, null));
    }

    @Test
    void runsThatEstimateDifferentThingsAreRefused() {
        Map<String, Result> unlike = Map.of(
                "different axes",
                        on(Basis.PAID.withOriginAxis(Basis.Axis.DOC), 100, 50, 1, 1)
                                .build(),
                "reinsurance alike",
                        on(Basis.PAID.withReinsurance(Basis.Share.NET), 100, 50, 1, 1)
                                .build(),
                "counts claims",
                        on(Basis.PAID.withMeasure(Measure.COUNT), 100, 50, 1, 1).build(),
                "same claims",
                        on(Basis.PAID, 100, 50, 1, 1)
                                .covers(Cover.NOT_YET_OCCURRED)
                                .build(),
                "dates differ",
                        Result.builder(Basis.PAID, END.plusYears(1), ORIGINS)
                                .byOrigin(Amount.RESERVE, new double[2])
                                .build(),
                "gives nothing",
                        Result.builder(Basis.PAID, END, ORIGINS.subList(0, 1))
                                .byOrigin(Amount.RESERVE, new double[1])
                                .build());
        unlike.forEach((cause, other) -> assertThatThrownBy(() -> weigh(halves(), PAID, other))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause));
        assertThatThrownBy(() -> weigh(halves(), INCURRED, PAID)).hasMessageContaining("take a run on payments");
    }

    @Test
    void aReserveOnIncurredAloneSaysWhatItLeavesOut() {
        assertThat(weigh(Selection.of(2), PAID, INCURRED).warnings().toString())
                .contains("leaves out the case reserves");
    }

    @Test
    void choicesThatCannotHoldAreRefused() {
        assertThatThrownBy(() -> Choice.weighted(Map.of(1L, 0.5, 2L, 0.4), "")).hasMessageContaining("not 90%");
        assertThatThrownBy(() -> Choice.weighted(Map.of(1L, 1.5, 2L, -0.5), ""))
                .hasMessageContaining("between 0 and 100%");
        assertThatThrownBy(() -> Choice.typed(Double.NaN, "")).isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> new Choice(Map.of(1L, 1.0), 5.0, "")).hasMessageContaining("either");
        assertThatThrownBy(() -> Selection.of(1).withLoadings(-1, 0, 0)).hasMessageContaining("margin");
        assertThatThrownBy(() -> Selection.of(1).withLoadings(0, 0, 1.2)).hasMessageContaining("ceded share");
    }

    @Test
    void changesAreListedWithBothValues() {
        Selection before = Selection.of(1).withLoadings(1_000_000.01, 0, 0).with("2022", Choice.typed(120, "Closed"));
        Selection after = halves().withLoadings(1_000_000.02, 0, 0);

        assertThat(SelectionChanges.between(before, after, id -> Text.plain("run " + id)))
                .extracting(Text::english)
                .containsExactly(
                        "Weights: 100% run 1 → 50% run 1, 50% run 2",
                        "Margin: 1000000.01 → 1000000.02", "2022: typed ultimate 120 (Closed) → none");
    }

    @Property(seed = "1")
    void flowsAlwaysSumToTheSelectedReserve(
            @ForAll @DoubleRange(max = 1) double weight, @ForAll @DoubleRange(min = -1e9, max = 1e9) double typed) {
        Selection selection =
                Selection.of(1).withWeights(Map.of(1L, weight, 2L, 1 - weight)).with("2022", Choice.typed(typed, ""));
        Result selected = weigh(selection, PAID, INCURRED).result();
        CashFlows flows = selected.cashFlows().orElseThrow();

        assertThat(selected.reserve()).isCloseTo(typed - 100 + 80 * weight + 120 * (1 - weight), within(1e-6));
        assertThat(flows.amount(0) + flows.amount(1)).isCloseTo(selected.reserve(), within(1e-6));
    }

    @Test
    void warnsOfAnOriginThatIsNotOverAtTheValuation() {
        Result march = Result.builder(Basis.PAID, LocalDate.of(2023, 3, 31), ORIGINS)
                .byOrigin(Amount.RESERVE, new double[] {20, 1150})
                .build();

        assertThat(weigh(Selection.of(1), march, PAID).warnings().get(0).english())
                .startsWith("2023 is not over at 2023-03-31");
        assertThat(weigh(Selection.of(1), PAID, PAID).warnings()).isEmpty();
    }
}
