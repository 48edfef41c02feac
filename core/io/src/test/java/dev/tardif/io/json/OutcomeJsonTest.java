package dev.tardif.io.json;

import static dev.tardif.testkit.Samples.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tardif.api.Amount;
import dev.tardif.api.CashFlows;
import dev.tardif.api.Cover;
import dev.tardif.api.Refusal;
import dev.tardif.api.Result;
import dev.tardif.api.Simulations;
import dev.tardif.api.Text;
import dev.tardif.api.data.Period;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.HeatMap;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Tree;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.Outcome;
import dev.tardif.testkit.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OutcomeJsonTest {
    private static final Text WORDS = Text.of("Paid \"net\"", "Réglé « net »");

    /** An outcome that has every kind of part. */
    private static Outcome outcome() {
        Result result = Result.builder(Samples.triangle(2023, row(100, 150), row(110)))
                .covers(Cover.OCCURRED, Cover.NOT_YET_OCCURRED)
                .byOrigin(Amount.RESERVE, row(0, 0.1 + 0.2))
                .byOrigin(Amount.STANDARD_ERROR, row(0, 7))
                .total(Amount.STANDARD_ERROR, 7)
                .quantile(0.995, 90)
                .cashFlows(CashFlows.byOrigin(Period.year(2025), new double[][] {row(), row(0.1, 0.2)}))
                .simulations(Simulations.of(row(3, 7), 2, row(1, 2, 3, 4)))
                .figure("tailFactor", 1)
                .figures("factors", row(1.5))
                .build();
        Axis years = Axis.categories(WORDS, List.of(2023, WORDS));
        Table table = Table.builder()
                .column(WORDS, Unit.LABEL)
                .column(WORDS, Unit.AMOUNT)
                .row(WORDS, Double.NaN)
                .rowIn(Unit.PERCENT, "share", 0.5)
                .total("all", 12)
                .build();
        HeatMap map = HeatMap.builder(years, years, Unit.FACTOR, HeatMap.Shading.BY_COLUMN)
                .set(0, 1, 1.5)
                .exclude(0, 1)
                .build();
        Chart chart = Chart.of(
                years,
                Axis.logarithmic(WORDS, Unit.AMOUNT),
                List.of(
                        Trace.of(WORDS, Trace.Style.DASHED, row(1, Double.NaN)),
                        Trace.band(WORDS, row(0, 1), row(1, 2), row(3, 4))));
        Map<String, Exhibit> exhibits = new LinkedHashMap<>();
        exhibits.put("table", Exhibit.of(WORDS, WORDS, table).withVerdict(Exhibit.Verdict.FAILED, WORDS));
        exhibits.put("map", Exhibit.of(WORDS, WORDS, map));
        exhibits.put("chart", Exhibit.of(WORDS, WORDS, chart).withNote(WORDS));
        exhibits.put(
                "tree", Exhibit.of(WORDS, WORDS, Tree.of(WORDS, WORDS, List.of(Tree.of(WORDS, WORDS, List.of())))));
        Map<String, Object> parameters = Map.of("depth", 5, "rate", 2.0, "flag", true, "exclude", List.of("2023:1"));
        return new Outcome("fake", "2", WORDS, parameters, result, exhibits, List.of(WORDS));
    }

    private static JsonNode published(Outcome outcome, Locale locale) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        OutcomeJson.write(outcome, locale, bytes);
        return new ObjectMapper().readTree(bytes.toByteArray());
    }

    private static Outcome open(String stored) {
        return OutcomeJson.fromStored(new ByteArrayInputStream(stored.getBytes(StandardCharsets.UTF_8)));
    }

    private static String stored() {
        return new String(OutcomeJson.toStored(outcome()), StandardCharsets.UTF_8);
    }

    @Test
    void writesNumbersInFullAndLeavesOutWhatIsNotEstimated() throws IOException {
        JsonNode json = published(outcome(), Locale.FRENCH);
        assertThat(json.at("/total/reserve").asDouble()).isEqualTo(0.30000000000000004);
        assertThat(json.at("/total/quantiles/0.995").asDouble()).isEqualTo(90);
        assertThat(json.at("/origins/0").fieldNames())
                .toIterable()
                .containsExactly("origin", "latest", "ultimate", "reserve", "standardError");
        assertThat(json.at("/basis"))
                .hasToString(
                        "{\"measure\":\"paid\",\"originAxis\":\"occurrence\",\"covers\":[\"occurred\","
                                + "\"not-yet-occurred\"],\"recourse\":\"gross\",\"reinsurance\":\"gross\",\"valuation\":\"2024-12-31\"}");
        assertThat(json.at("/cashFlows/1")).hasToString("{\"period\":\"2026\",\"amount\":0.2}");
        assertThat(json.at("/warnings/0").asText()).isEqualTo("Réglé « net »");
    }

    @Test
    void aStoredOutcomeOpensWhole() throws IOException {
        Outcome opened = open(stored());
        for (Locale locale : List.of(Locale.ENGLISH, Locale.FRENCH)) {
            assertThat(published(opened, locale)).isEqualTo(published(outcome(), locale));
        }
        assertThat(opened.parameters()).isEqualTo(outcome().parameters());
        assertThat(opened.result().simulations().orElseThrow().flow(1, 0)).isEqualTo(3);
        assertThat(opened.result().cashFlows().orElseThrow().amount(1, 1)).isEqualTo(0.2);
        assertThat(((HeatMap) opened.exhibits().get("map").content()).isExcluded(0, 1))
                .isTrue();
        assertThat(((Table) opened.exhibits().get("table").content()).unit(1, 1))
                .isEqualTo(Unit.PERCENT);
    }

    @Test
    void refusesADamagedOrNewerResult() {
        assertThatThrownBy(() -> open(stored().substring(0, 300)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("damaged");
        assertThatThrownBy(() -> open(stored().replace("\"format\":1", "\"format\":2")))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("newer Tardif");
    }
}
