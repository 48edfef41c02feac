package dev.tardif.engine.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.tardif.api.Amount;
import dev.tardif.api.CashFlows;
import dev.tardif.api.Refusal;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Period;
import dev.tardif.engine.selection.Movement.Cause;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Every expected figure is worked by hand. */
class MovementTest {
    private static final LocalDate END_2023 = LocalDate.of(2023, 12, 31);
    private static final LocalDate END_2024 = LocalDate.of(2024, 12, 31);

    private static SelectedReserve reserve(
            LocalDate date, int firstYear, double[] latest, double[] reserves, double margin) {
        List<Period> origins = IntStream.range(0, latest.length)
                .mapToObj(origin -> Period.year(firstYear + origin))
                .toList();
        double[][] flows = Arrays.stream(reserves)
                .mapToObj(reserve -> new double[] {0.8 * reserve, 0.2 * reserve})
                .toArray(double[][]::new);
        Result result = Result.builder(Basis.PAID, date, origins)
                .byOrigin(Amount.LATEST, latest)
                .byOrigin(Amount.RESERVE, reserves)
                .cashFlows(CashFlows.byOrigin(Period.year(date.getYear() + 1), flows))
                .build();
        return SelectedReserve.of(Selection.of(1).withLoadings(margin, 0.1, 0), Map.of(1L, result), Text::plain);
    }

    private static SelectedReserve opening() {
        return reserve(END_2023, 2022, new double[] {100, 50}, new double[] {20, 80}, 0);
    }

    @Test
    void eachCauseHasItsOwnStep() {
        double[] latest = {120, 60};
        Movement movement = Movement.between(
                opening(),
                reserve(END_2024, 2023, latest, new double[] {15, 90}, 0),
                reserve(END_2024, 2023, latest, new double[] {18, 92}, 10));

        assertThat(movement.opening()).isEqualByComparingTo("110");
        assertThat(movement.steps())
                .extracting(Movement.Step::cause, step -> step.amount().doubleValue())
                .containsExactly(
                        tuple(Cause.PAYMENTS, -130.0),
                        tuple(Cause.NEW_ORIGINS, 150.0),
                        tuple(Cause.ORIGINS_LEFT_OUT, -20.0),
                        tuple(Cause.EXPERIENCE, 5.0),
                        tuple(Cause.ASSUMPTIONS, 5.0),
                        tuple(Cause.MARGIN, 10.0),
                        tuple(Cause.EXPENSES, 2.0));
        assertThat(movement.closing()).isEqualByComparingTo("132");
        assertThat(movement.origins().get(0)).isEqualTo(new Movement.Origin("2023", 64.0, 70, 130.0, 135.0, 138));
        // 2022 has left the data, so its expected payments have nothing to be held against.
        assertThat(movement.expected()).isEqualTo(64);
        assertThat(movement.actual()).isEqualTo(70);
    }

    @Test
    void aQuarterExpectsAQuarterOfTheYearsPayments() {
        SelectedReserve march =
                reserve(LocalDate.of(2024, 3, 31), 2022, new double[] {104, 70}, new double[] {16, 60}, 0);

        assertThat(Movement.between(opening(), null, march).expected()).isEqualTo(20);
    }

    @Test
    void dataThatHasNotMovedOnIsRefused() {
        assertThatThrownBy(() -> Movement.between(opening(), null, opening())).isInstanceOf(Refusal.class);
    }

    @Property(seed = "1")
    void theStepsSumExactlyToTheChangeAndUnchangedAssumptionsAreZero(@ForAll long seed, @ForAll boolean changed) {
        Random random = new Random(seed);
        Supplier<double[]> amounts = () -> random.doubles(12, -1e6, 1e9).toArray();
        double[] latest = amounts.get();
        SelectedReserve opening = reserve(END_2023, 2012, amounts.get(), amounts.get(), random.nextDouble(1e6));
        SelectedReserve experience = reserve(END_2024, 2013, latest, amounts.get(), random.nextDouble(1e6));
        SelectedReserve closing = changed ? reserve(END_2024, 2013, latest, amounts.get(), 0) : experience;

        Movement movement = Movement.between(opening, experience, closing);

        assertThat(movement.steps().stream()
                        .map(Movement.Step::amount)
                        .reduce(opening.booking().gross(), BigDecimal::add))
                .isEqualTo(closing.booking().gross());
        assertThat(movement.amount(Cause.ASSUMPTIONS).signum() != 0).isEqualTo(changed);
        double byOrigin = movement.origins().stream()
                .filter(origin -> origin.openingUltimate() != null)
                .mapToDouble(origin -> origin.experienceUltimate() - origin.openingUltimate())
                .sum();
        assertThat(movement.amount(Cause.EXPERIENCE).doubleValue()).isCloseTo(byOrigin, within(0.04));
    }

    @Test
    void paymentsAreNotInventedWhereTheyAreUnknownOrTheViewHasChanged() {
        double[] reserves = {5, 30};
        SelectedReserve uncapped = reserve(END_2024, 2022, new double[] {110, 90}, reserves, 0);
        SelectedReserve capped = reserve(END_2024, 2022, new double[] {70, 60}, reserves, 0);
        assertThatThrownBy(() -> Movement.between(opening(), uncapped, capped))
                .hasMessageContainingAll("starts from 130", "would start from 200");
        assertThatThrownBy(() -> Movement.between(reserveAlone(END_2023), null, reserveAlone(END_2024)))
                .hasMessageContaining("does not say what is already paid");
    }

    private static SelectedReserve reserveAlone(LocalDate date) {
        Result result = Result.builder(Basis.PAID, date, List.of(Period.year(2023)))
                .byOrigin(Amount.RESERVE, new double[] {100})
                .build();
        return SelectedReserve.of(Selection.of(1), Map.of(1L, result), Text::plain);
    }
}
