package dev.tardif.engine.compare;

import static dev.tardif.engine.Fakes.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tardif.api.Amount;
import dev.tardif.api.Cover;
import dev.tardif.api.Inputs;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Period;
import dev.tardif.engine.Fakes;
import dev.tardif.engine.Outcome;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private static final Basis INCURRED = Basis.PAID.withMeasure(Measure.INCURRED);
    private static final Basis DOC = Basis.PAID.withOriginAxis(Basis.Axis.DOC);

    private static Result.Builder result(Basis basis, double latest, double reserve) {
        return Result.builder(basis, LocalDate.of(2020, 12, 31), List.of(Period.year(2020)))
                .byOrigin(Amount.LATEST, row(latest))
                .byOrigin(Amount.RESERVE, row(reserve));
    }

    private static Outcome outcome(Result.Builder result, Map<String, Object> parameters) {
        return new Outcome("fake", "1", Text.plain("Fake"), parameters, result.build(), Map.of(), List.of());
    }

    private static Comparison compare(Inputs data, Result.Builder... results) {
        return Comparison.of(
                Stream.of(results).map(each -> outcome(each, Map.of())).toList(), data);
    }

    private static String parts(Comparison.Line line) {
        return Stream.of(line.occurred(), line.notYetOccurred(), line.both())
                .map(part -> part.isPresent() ? String.valueOf(Math.round(part.getAsDouble())) : "_")
                .toList()
                .toString();
    }

    @Test
    void leavesBlankThePartsThatAMethodDoesNotGive() {
        Comparison comparison = compare(
                Inputs.none(),
                result(Basis.PAID, 100, 30),
                result(DOC, 100, 70).covers(Cover.NOT_YET_OCCURRED),
                result(DOC, 100, 90).covers(Cover.OCCURRED, Cover.NOT_YET_OCCURRED),
                result(DOC, 100, 95)
                        .covers(Cover.OCCURRED, Cover.NOT_YET_OCCURRED)
                        .byOrigin(Amount.IBNR, row(35))
                        .byOrigin(Amount.PSNEM, row(60)));
        assertThat(comparison.lines().stream().map(ComparisonTest::parts))
                .containsExactly("[30, _, _]", "[_, 70, _]", "[_, _, 90]", "[35, 60, 95]");
        assertThat(comparison.originGroups().stream().map(Comparison.OriginGroup::runs))
                .containsExactly(List.of(0), List.of(1, 2, 3));
    }

    @Test
    void showsARunOnIncurredAmountsAsUltimateLessPaid() {
        Comparison besidePaidRun = compare(Inputs.none(), result(Basis.PAID, 100, 30), result(INCURRED, 125, 10));
        Comparison besidePaidData = compare(Inputs.of(Role.PAID, Fakes.triangle(row(100))), result(INCURRED, 125, 10));
        assertThat(besidePaidRun.lines().get(1).reserve()).hasValue(135 - 100);
        assertThat(besidePaidRun.flags()).isEmpty();
        assertThat(besidePaidData.lines().get(0).reserve()).hasValue(135 - 100);
    }

    @Test
    void givesNoReserveWhereThePaidAmountIsUnknown() {
        Comparison comparison = compare(Inputs.none(), result(INCURRED, 125, 10));
        assertThat(comparison.lines().get(0).reserve()).isEqualTo(OptionalDouble.empty());
        assertThat(comparison.flags().get(0).english()).contains("only its ultimate");
    }

    @Test
    void flagsGrossBesideNetAndTwoValuations() {
        Result.Builder later = Result.builder(
                        Basis.PAID.withReinsurance(Basis.Share.NET),
                        LocalDate.of(2021, 12, 31),
                        List.of(Period.year(2020)))
                .byOrigin(Amount.RESERVE, row(1));
        assertThat(compare(Inputs.none(), result(Basis.PAID, 100, 30), later).flags().stream()
                        .map(Text::english))
                .containsExactly(
                        "These runs differ in valuation dates: 2020-12-31, 2021-12-31.",
                        "These runs differ in treatment of reinsurance: gross, net.");
    }

    @Test
    void listsOnlyTheParametersThatDiffer() {
        Result.Builder result = result(Basis.PAID, 100, 30);
        List<Outcome> runs = List.of(
                outcome(result, Map.of("average", "volume", "depth", 5)), outcome(result, Map.of("average", "volume")));
        assertThat(Comparison.of(runs, Inputs.none()).differingParameters())
                .isEqualTo(Map.of("depth", List.of(Optional.of(5), Optional.empty())));
    }

    @Test
    void aStatedDefaultTakesTheSameClaims() {
        Result.Builder result = result(Basis.PAID, 100, 30);

        assertThat(Comparison.scope(outcome(result, Map.of("data.recourse", "gross", "data.large", "capped"))))
                .isEmpty();
        assertThat(Comparison.scope(outcome(result, Map.of("data.large", "only"))))
                .containsOnlyKeys("data.large");
    }
}
