package dev.tardif.inflation;

import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import java.util.Arrays;
import java.util.List;

/** The indices by themselves, on base 100. */
final class IndexExhibits {
    private IndexExhibits() {}

    static void add(List<PriceIndex> indices, Timeline timeline, RunContext context) {
        Text base = Text.of("Base 100 in {0}", "Base 100 en {0}", timeline.period(0));
        context.exhibit(
                "index-chart",
                () -> Exhibit.of(
                        Words.INDICES,
                        Text.of("Path of the indices", "Évolution des indices"),
                        Chart.of(
                                Axis.categories(Words.PERIOD, timeline.through(0)),
                                Axis.of(base, Unit.NUMBER),
                                indices.stream().map(IndexExhibits::rebased).toList())));
        context.exhibit("indices", () -> {
            Table.Builder table = Table.builder()
                    .column(Words.INDEX, Unit.LABEL)
                    .column(Text.of("Last value", "Dernière valeur"), Unit.NUMBER)
                    .column(Text.of("Mean yearly growth", "Croissance annuelle moyenne"), Unit.PERCENT)
                    .column(Text.of("Slope, points a year", "Pente, en points par an"), Unit.NUMBER)
                    .column(Text.plain("R²"), Unit.PERCENT);
            for (PriceIndex index : indices) {
                double scale = 100 / index.values()[0];
                table.row(
                        index.name(),
                        scale * index.last(),
                        timeline.yearly(index.past().meanGrowth()),
                        scale * index.slope() * timeline.perYear(),
                        index.rSquared());
            }
            return Exhibit.of(Words.INDICES, Text.of("Trend of the indices", "Tendance des indices"), table.build())
                    .withNote(Text.of("{0}.", "{0}.", base));
        });
    }

    private static Trace rebased(PriceIndex index) {
        double[] values = index.values();
        return Trace.of(
                Text.plain(index.name()),
                Trace.Style.LINE,
                Arrays.stream(values).map(value -> 100 * value / values[0]).toArray());
    }
}
