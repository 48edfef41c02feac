package dev.tardif.web.ui.closing;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import dev.tardif.api.Amount;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.aggregate.Aggregation;
import dev.tardif.engine.names.Names;
import dev.tardif.web.ui.figures.Plot;
import dev.tardif.web.ui.figures.Sheet;
import dev.tardif.web.ui.look.Formats;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Notice;
import dev.tardif.web.ui.parts.Stats;
import dev.tardif.web.ui.parts.Tone;
import dev.tardif.web.ui.result.ResultCharts;
import java.util.List;
import java.util.Objects;

/** Shows an aggregation. */
final class TotalFigures {
    private static final Text BEST = Text.of("Best estimate", "Meilleure estimation");
    private static final Text GAIN = Text.of("Gain from diversification", "Gain de diversification");

    private TotalFigures() {}

    static List<Component> of(Aggregation total) {
        Formats formats = Formats.current();
        Text quantile = Text.of("{0}% quantile", "Quantile à {0} %", 100 * total.level());
        double extreme = total.total().quantile(total.level());
        double alone = total.undiversifiedQuantile() - total.reserve();
        Stats stats = new Stats()
                .with(
                        Text.of("Total best estimate", "Meilleure estimation totale"),
                        formats.money(total.reserve()),
                        Text.of("without margin or expenses", "hors marge et frais de gestion"))
                .with(
                        Names.label(Amount.STANDARD_ERROR),
                        formats.money(total.total().standardDeviation()),
                        share(
                                total.total().standardDeviation(),
                                total.reserve(),
                                Text.of("of the best estimate", "de la meilleure estimation")))
                .with(
                        quantile,
                        formats.money(extreme),
                        Text.of(
                                "{0} on the best estimate",
                                "{0} sur la meilleure estimation", formats.change(extreme - total.reserve())))
                .with(
                        Text.of("Without diversification", "Sans diversification"),
                        formats.money(total.undiversifiedQuantile()),
                        Text.of("sum of the segments' quantiles", "somme des quantiles des segments"))
                .with(
                        GAIN,
                        formats.money(total.diversificationGain()),
                        share(
                                total.diversificationGain(),
                                alone,
                                Text.of("of the undiversified excess", "de l'excédent non diversifié")));
        Div cards = Boxes.box("columns total-figures");
        if (total.total().quantile(0.998) > total.total().quantile(0.001)) {
            Chart chart = ResultCharts.distributions(List.of(
                    new ResultCharts.Named<>(Text.of("Total", "Total"), new ResultCharts.Law(total.total(), 0))));
            cards.add(
                    new Card(Text.of("Distribution of the total", "Distribution du total"), Plot.of(chart, formats)),
                    quantiles(total));
        }
        cards.add(shares(total, quantile).wide());
        return List.of(stats, new Notice(Tone.WARNING, total.warnings()), cards);
    }

    private static Text share(double part, double whole, Text of) {
        return whole > 0
                ? Text.of("{0} {1}", "{0} {1}", Formats.current().number(part / whole, Unit.PERCENT, 1), of)
                : Text.plain("");
    }

    private static Card quantiles(Aggregation total) {
        Table.Builder table = Table.builder()
                .column(Text.of("Level", "Niveau"), Unit.LABEL)
                .column(Text.of("Quantile", "Quantile"), Unit.AMOUNT)
                .column(Text.of("Less the best estimate", "Écart à la meilleure estimation"), Unit.AMOUNT)
                .column(Text.plain("%"), Unit.PERCENT);
        total.total()
                .standardQuantiles()
                .forEach((level, value) -> table.row(
                        Text.of("{0}%", "{0} %", 100 * level),
                        value,
                        value - total.reserve(),
                        total.reserve() > 0 ? value / total.reserve() - 1 : Double.NaN));
        return new Card(
                        Text.of("Quantiles of the total", "Quantiles du total"),
                        Sheet.of(table.build(), Formats.current()))
                .note(Text.of(
                        "From {0} simulations. Each segment's distribution is its reference run's, centred on its selected best estimate.",
                        "Sur {0} simulations. La distribution de chaque segment est celle de son calcul de référence, centrée sur sa meilleure estimation retenue.",
                        ((Number) Objects.requireNonNull(total.parameters().get("simulations"))).doubleValue()));
    }

    private static Card shares(Aggregation total, Text quantile) {
        Table.Builder table = Table.builder()
                .column(Text.of("Segment", "Segment"), Unit.LABEL)
                .column(BEST, Unit.AMOUNT)
                .column(Names.label(Amount.STANDARD_ERROR), Unit.AMOUNT)
                .column(quantile, Unit.AMOUNT)
                .column(Text.of("Share of the best estimate", "Part de la meilleure estimation"), Unit.PERCENT)
                .column(Text.of("Share of the tail", "Part de la queue"), Unit.PERCENT);
        for (Aggregation.Share share : total.shares()) {
            double error = share.standardError() > 0 ? share.standardError() : Double.NaN;
            table.row(
                    share.name(),
                    share.reserve(),
                    error,
                    share.quantile(),
                    share.reserve() / total.reserve(),
                    share.tailShare());
        }
        double none = Double.NaN;
        table.row(GAIN, none, none, -total.diversificationGain(), none, none)
                .total(
                        Text.of("Total", "Total"),
                        total.reserve(),
                        total.total().standardDeviation(),
                        total.total().quantile(total.level()),
                        1,
                        total.shares().stream()
                                .mapToDouble(Aggregation.Share::tailShare)
                                .sum());
        return new Card(Text.of("By segment", "Par segment"), Sheet.of(table.build(), Formats.current()))
                .note(
                        Text.of(
                                "A segment's share of the tail is its part of the excess over the best estimate, in the simulations beyond the total's quantile.",
                                "La part de la queue d'un segment est sa contribution à l'excédent sur la meilleure estimation, dans les simulations au-delà du quantile du total."));
    }
}
