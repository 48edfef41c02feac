package dev.tardif.construction;

import static dev.tardif.construction.Books.amounts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tardif.api.Amount;
import dev.tardif.api.CashFlows;
import dev.tardif.api.Cover;
import dev.tardif.api.Inputs;
import dev.tardif.api.Refusal;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.engine.Outcome;
import dev.tardif.numerics.factors.Average;
import dev.tardif.numerics.factors.FactorSelection;
import dev.tardif.numerics.factors.Mack;
import dev.tardif.numerics.pyramid.Pyramids;
import dev.tardif.testkit.MethodContract;
import dev.tardif.testkit.Samples;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class Mack3dTest extends MethodContract {
    @Override
    protected ReservingMethod method() {
        return new Mack3d();
    }

    private static Outcome run(Pyramid pyramid, String... settings) {
        return Books.run(new Mack3d(), Inputs.of(Role.PYRAMID, pyramid), settings);
    }

    /** By hand: f = 1.5 and 1.1; E = 165, 495, 660; 198, 594; 231; so λ = 3 and 4/3. */
    @Test
    void reproducesTheWorkedPyramid() {
        Outcome outcome = run(Books.worked().build());
        assertThat(amounts(outcome, Amount.IBNR)).containsExactly(new double[] {95, 174, 91}, within(1e-9));
        assertThat(amounts(outcome, Amount.PSNEM)).containsExactly(new double[] {0, 198, 693}, within(1e-9));
        assertThat(outcome.result().figures("ibnrByOccurrence").orElseThrow())
                .containsExactly(new double[] {0, 48, 312}, within(1e-9));
        CashFlows flows = outcome.result().cashFlows().orElseThrow();
        assertThat(IntStream.range(0, flows.periods())
                        .mapToDouble(flows::amount)
                        .toArray())
                .containsExactly(new double[] {688, 412, 130, 21}, within(1e-9));
        assertThat(outcome.result().covers()).containsExactly(Cover.OCCURRED, Cover.NOT_YET_OCCURRED);
    }

    /** 2023's IBNR of 312 goes 300 : 0 : 100; 2022 has no case reserve, so its 48 goes 300 : 180. */
    @Test
    void spreadsTheIbnrByCaseReserves() {
        Outcome outcome = run(Books.worked().build(), "allocation=case-reserves");
        assertThat(amounts(outcome, Amount.IBNR)).containsExactly(new double[] {264, 18, 78}, within(1e-9));
        assertThat(outcome.warnings()).anyMatch(warning -> warning.english().contains("No case reserve"));
    }

    @Test
    void refusesANegativeCaseReserveByItsPlace() {
        Pyramid pyramid = Books.worked().set(Measure.INCURRED, 1, 1, 0, 200).build();
        assertThatThrownBy(() -> run(pyramid, "allocation=case-reserves"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("DOC 2022, occurrence 2023 is -40");
    }

    @Test
    void givesEachStepItsOwnSelectionAndWhatTheEditorReads() {
        Outcome outcome = run(Books.worked().build(), "doc.tail=1.1", "occurrence.factors=2:1");
        // By hand: E = 165, 465, 615; 180, 540; 210.
        assertThat(outcome.result().figures("doc.factors").orElseThrow())
                .containsExactly(new double[] {1005.0 / 345, 615.0 / 465}, within(1e-12));
        assertThat(amounts(outcome, Amount.PSNEM)[0]).isCloseTo(61.5, within(1e-9));
        assertThat(outcome.result().figure("occurrence.tailFactor")).hasValue(1);
        assertThat(outcome.exhibits())
                .containsKeys("occurrence.link-ratios", "occurrence.factors", "doc.link-ratios", "doc.factors");
    }

    @Test
    void namesEachStepInBothLanguages() {
        Outcome outcome = run(Books.worked().build(), "occurrence.exclude=1999:1");
        assertThat(outcome.exhibits().get("occurrence.factors").title().french())
                .endsWith("[survenance]");
        assertThat(outcome.exhibits().get("doc.factors").title().french()).endsWith("[DOC]");
        assertThat(outcome.warnings())
                .anyMatch(warning -> warning.french().endsWith("1999:1. [survenance]")
                        && warning.english().endsWith("1999:1. [occurrence]"));
    }

    @Test
    void runsWithoutItsEarlyOccurrencesAndSaysWhatTheyDistort() {
        Pyramid whole = Samples.randomPyramid(8, 1);
        Pyramid.Builder late = Pyramid.builder(whole.period(0), 8, 8);
        for (int doc = 0; doc < 8; doc++) {
            for (int delay = Math.max(0, 3 - doc); doc + delay < 8; delay++) {
                for (int age = 0; doc + delay + age < 8; age++) {
                    late.set(Measure.PAID, doc, delay, age, whole.value(doc, delay, age));
                }
            }
        }
        assertThat(run(late.build()).warnings().toString()).contains("No claim occurs before " + whole.period(3));
        assertThat(run(whole).warnings().toString()).doesNotContain("No claim occurs");
    }

    @Test
    void reconcilesTheTwoViews() {
        Outcome outcome = run(Books.worked().build());
        Table totals = Books.table(outcome, "pyramid-totals");
        assertThat(List.of(totals.number(3, 1), totals.number(3, 2))).containsOnly(1125.0);
        assertThat(outcome.exhibits().get("pyramid-totals").verdict()).contains(Exhibit.Verdict.PASSED);

        Outcome holed =
                run(Books.worked().set(Measure.PAID, 0, 1, 1, Double.NaN).build());
        assertThat(holed.exhibits().get("pyramid-totals").verdict()).contains(Exhibit.Verdict.FAILED);
    }

    @Test
    void showsThePsnemNetOfRecourse() {
        Pyramid pyramid = Books.worked().build();
        assertThat(run(pyramid, "recourseRate=0.5").result().figure("netPsnem").orElseThrow())
                .isCloseTo(445.5, within(1e-9));
        assertThat(run(pyramid, "recourseRate=mature", "matureAge=2")
                        .result()
                        .figure("netPsnem")
                        .orElseThrow())
                .isCloseTo(0.8 * 891, within(1e-9));
        assertThatThrownBy(() -> run(pyramid, "recourseRate=mature")).hasMessageContaining("matureAge");
        assertThatThrownBy(() -> run(pyramid, "recourseRate=50")).hasMessageContaining("at most 1");
    }

    /** The engine checks that flows and parts sum to the reserve; the IBNR must also be the first step's. */
    @Property(tries = 40, seed = "1")
    void runsOnAnyPartOfAPyramid(
            @ForAll @IntRange(min = 1, max = 8) int docs,
            @ForAll @IntRange(max = 7) int firstValuation,
            @ForAll boolean caseReserves,
            @ForAll long seed) {
        Result result = run(
                        Books.part(Samples.randomPyramid(8, seed), docs, firstValuation),
                        caseReserves ? "allocation=case-reserves" : "allocation=latest",
                        "occurrence.tail=1.03",
                        "doc.tail=1.02")
                .result();
        assertThat(result.total(Amount.IBNR).orElseThrow())
                .isCloseTo(Pyramids.sum(result.figures("ibnrByOccurrence").orElseThrow()), withinPercentage(1e-8));
    }

    /** The derivatives are taken again by central differences, typing each factor a little above and below. */
    @Property(tries = 12, seed = "1")
    void addsTheEstimationErrorOfTheTotalDerivative(@ForAll Average average, @ForAll boolean caseReserves) {
        Pyramid pyramid = Samples.randomPyramid(7, 3);
        String selection = "doc.average=" + average;
        String allocation = caseReserves ? "allocation=case-reserves" : "allocation=latest";
        String weights = "doc.weights=2014:2:0.5";
        Mack first = Mack.of(FactorSelection.defaults().fit(pyramid.occurrenceTriangle()));
        double added = 0;
        for (int column = 0; column < 6; column++) {
            String typed = "occurrence.factors=" + (column + 1) + ":";
            double factor = first.factors().factor(column);
            double above = run(pyramid, selection, allocation, weights, typed + (factor + 1e-5))
                    .result()
                    .reserve();
            double below = run(pyramid, selection, allocation, weights, typed + (factor - 1e-5))
                    .result()
                    .reserve();
            added += Math.pow((above - below) / 2e-5, 2) * first.factorVariance(column);
        }
        double complete = estimationVariance(run(pyramid, selection, allocation, weights));
        double flat = estimationVariance(run(pyramid, selection, allocation, weights, "variance=two-dimensional"));
        assertThat(complete - flat).isCloseTo(added, withinPercentage(1e-4));
    }

    private static double estimationVariance(Outcome outcome) {
        return Math.pow(outcome.result().total(Amount.ESTIMATION_ERROR).orElseThrow(), 2);
    }

    @Test
    void warnsOfAnOccurrenceYearWithNothingPaid() {
        Pyramid.Builder pyramid = Books.worked();
        for (int doc = 0; doc < 3; doc++) {
            pyramid.set(Measure.PAID, doc, 2 - doc, 0, 0);
        }

        assertThat(run(pyramid.build()).warnings())
                .anyMatch(warning ->
                        warning.english().contains("2023") && warning.english().endsWith("[occurrence]"));
    }
}
