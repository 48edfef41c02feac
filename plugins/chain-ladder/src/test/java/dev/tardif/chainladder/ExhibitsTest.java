package dev.tardif.chainladder;

import static dev.tardif.chainladder.Runs.exhibits;
import static dev.tardif.chainladder.Runs.run;
import static dev.tardif.chainladder.Runs.warnings;
import static dev.tardif.testkit.Samples.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tardif.api.Amount;
import dev.tardif.api.Inputs;
import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.HeatMap;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.engine.Engine;
import dev.tardif.engine.Outcome;
import dev.tardif.testkit.Samples;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExhibitsTest {
    private static final Triangle SMALL =
            Samples.triangle(2021, row(100, 300, 330), row(100, 140, 154), row(100, 160), row(100));

    @Test
    void theFactorEditorFindsRatiosAndFactors() {
        Map<String, Exhibit> exhibits = exhibits("mack", SMALL, "exclude=2021:1:fire: one claim", "tail=1.05");
        HeatMap ratios = (HeatMap) exhibits.get("link-ratios").content();
        assertThat(ratios.rows().categories()).map(Text::english).containsExactly("2021", "2022", "2023", "2024");
        assertThat(ratios.value(0, 0)).isEqualTo(3);
        assertThat(ratios.isExcluded(0, 0)).isTrue();
        assertThat(ratios.isExcluded(1, 0)).isFalse();
        Table factors = (Table) exhibits.get("factors").content();
        int selected = IntStream.range(0, factors.rows())
                .filter(factors::isTotal)
                .findFirst()
                .orElseThrow();
        assertThat(factors.number(0, 1)).isEqualTo(2);
        assertThat(factors.number(selected, 1)).isEqualTo(1.5);
        assertThat(factors.number(selected + 1, 1)).isCloseTo(1.5 * 1.1 * 1.05, within(1e-12));
        assertThat(((Table) exhibits.get("exclusions").content()).text(0, 3)).contains(Text.plain("fire: one claim"));
    }

    @Test
    void aSecondSelectionKeepsToItsPrefix() {
        Inputs inputs = Samples.inputsFor(Runs.method("munich").descriptor());
        Outcome outcome = Engine.run(
                Runs.method("munich"),
                Runs.request(inputs, "incurred.exclude=2013:1,1999:1").withExhibits());
        assertThat(((HeatMap) outcome.exhibits().get("incurred.link-ratios").content()).isExcluded(0, 0))
                .isTrue();
        assertThat(((HeatMap) outcome.exhibits().get("link-ratios").content()).isExcluded(0, 0))
                .isFalse();
        assertThat(outcome.result().figureNames()).contains("factors", "incurred.factors", "incurred.tailFactor");
        assertThat(warnings(outcome)).contains("In incurred.exclude", "1999:1");
    }

    @Test
    void statisticsResidualsAndSensitivitiesAreAsWorkedByHand() {
        Map<String, Exhibit> exhibits = exhibits("chain-ladder", SMALL, "exclude=2021:1");
        Table spread = (Table) exhibits.get("ratio-statistics").content();
        assertThat(spread.number(0, 4)).isCloseTo(Math.sqrt(0.02) / 1.5, within(1e-12));
        // Both gaps are 10, against squares of 140² + 160².
        assertThat(((Table) exhibits.get("linearity").content()).number(0, 3))
                .isCloseTo(1 - 200.0 / 45_200, within(1e-12));
        Trace residuals =
                ((Chart) exhibits.get("residuals-origin").content()).traces().get(0);
        assertThat(residuals.size()).isEqualTo(2);
        assertThat(residuals.y(0)).isCloseTo(-Math.sqrt(0.5), within(1e-12));
        Trace depth =
                ((Chart) exhibits.get("sensitivity-depth").content()).traces().get(0);
        assertThat(row(depth.y(0), depth.y(1))).containsExactly(row(16 + 76, 16 + 65), within(1e-9));
    }

    @Test
    void theCalendarTestFindsDiagonalsThatAlternate() {
        Triangle triangle = Runs.triangle(
                10,
                (origin, last) -> IntStream.rangeClosed(1, last)
                        .mapToDouble(development -> 1.2 + 0.1 * ((origin + development) % 2) + 0.001 * origin)
                        .reduce(100, (amount, ratio) -> amount * ratio));
        Map<String, Exhibit> exhibits = exhibits("chain-ladder", triangle);
        assertThat(exhibits.get("calendar-test").verdict()).contains(Exhibit.Verdict.FAILED);
        assertThat(exhibits.get("correlation-test").verdict()).contains(Exhibit.Verdict.FAILED);
        assertThat(exhibits("chain-ladder", SMALL).get("calendar-test").verdict())
                .isEmpty();
    }

    @Test
    void awkwardDataIsNamedInAWarning() {
        assertThat(warnings(run("mack", Samples.randomTriangle(6, 1)))).isEqualTo("[]");
        assertThat(warnings(run("mack", SMALL.toBuilder().set(1, 0, 0).build())))
                .contains("from zero at 2022:1");
        assertThat(warnings(run("mack", SMALL.toBuilder().set(3, 0, -900).build())))
                .contains("2024 is negative", "normal law");
        assertThat(warnings(run("mack", SMALL.toBuilder().set(2, 1, Double.NaN).build())))
                .contains("missing from 2023:2");
        assertThat(warnings(run("mack", SMALL, "tail=1.1"))).contains("tailSigma");
        assertThat(warnings(run("mack", SMALL, "factors=3:1.1", "excludeValuations=1990")))
                .contains("development 3 is not used", "1990");
        Outcome thin = run("mack", SMALL, "depth=1");
        assertThat(warnings(thin)).contains("errors are left out");
        assertThat(thin.result().total(Amount.STANDARD_ERROR)).isEmpty();
        assertThat(thin.result().quantiles()).isEmpty();
    }
}
