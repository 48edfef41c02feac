package dev.tardif.inflation;

import dev.tardif.api.Inputs;
import dev.tardif.api.Parameters;
import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.numerics.factors.Axes;
import dev.tardif.numerics.factors.FactorSelection;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The same triangle separated on each count basis, where the counts are a triangle. */
final class CountBases {
    private static final Text SECTION = Text.of("Count bases", "Bases du coût moyen");

    private CountBases() {}

    static boolean differ(Inputs inputs) {
        return inputs.find(Role.COUNTS).filter(Triangle.class::isInstance).isPresent();
    }

    static void add(Triangle triangle, Inputs inputs, Parameters parameters, Scenario scenario, RunContext context) {
        if (!differ(inputs)) {
            return;
        }
        Map<Text, Separation> separations = new LinkedHashMap<>();
        Table.Builder reserves = Table.builder()
                .column(TaylorParameters.COUNT_BASIS.label(), Unit.LABEL)
                .column(Words.INDEX, Unit.LABEL)
                .column(Text.plain("a"), Unit.NUMBER)
                .column(Text.plain("b"), Unit.NUMBER)
                .column(Words.RESERVE, Unit.AMOUNT);
        TaylorParameters.COUNT_BASIS.options().forEach((basis, label) -> {
            try {
                TaylorModel model = TaylorModel.of(triangle, inputs, parameters, basis);
                Optional<IndexFit> fit = model.chosen();
                reserves.row(
                        label,
                        fit.map(used -> Text.plain(used.index().name())).orElse(Words.NO_INDEX),
                        fit.map(IndexFit::a).orElse(Double.NaN),
                        fit.map(IndexFit::b).orElse(Double.NaN),
                        new TaylorProjection(model, fit, scenario, parameters.get(Scenario.SHOCK)).reserve());
                separations.put(label, model.separation());
            } catch (Refusal refusal) {
                reserves.row(label, refusal.text(), Double.NaN, Double.NaN, Double.NaN);
            }
        });
        reserves.total(
                Words.CHAIN_LADDER,
                Double.NaN,
                Double.NaN,
                Double.NaN,
                FactorSelection.defaults().fit(triangle).reserve());
        context.exhibit(
                "count-bases",
                () -> Exhibit.of(
                        SECTION,
                        Text.of("Reserve by count basis", "Provision selon la base du coût moyen"),
                        reserves.build()));
        context.exhibit(
                "count-bases-patterns",
                () -> Exhibit.of(
                        SECTION,
                        Text.of("Pattern c by count basis", "Cadence c selon la base du coût moyen"),
                        sideBySide(
                                Axes.DEVELOPMENT,
                                IntStream.rangeClosed(1, triangle.developments())
                                        .boxed()
                                        .toList(),
                                separations,
                                Separation::pattern)));
        context.exhibit(
                "count-bases-levels",
                () -> Exhibit.of(
                        SECTION,
                        Text.of("Levels λ by count basis", "Niveaux λ selon la base du coût moyen"),
                        sideBySide(Words.PERIOD, Timeline.of(triangle).through(0), separations, Separation::levels)));
    }

    private static Table sideBySide(
            Text heading, List<?> names, Map<Text, Separation> separations, Function<Separation, double[]> part) {
        Table.Builder table = Table.builder().column(heading, Unit.LABEL);
        separations.keySet().forEach(label -> table.column(label, Unit.NUMBER));
        for (int row = 0; row < names.size(); row++) {
            List<Object> cells = new ArrayList<>(List.of(names.get(row)));
            for (Separation separation : separations.values()) {
                cells.add(part.apply(separation)[row]);
            }
            table.row(cells.toArray());
        }
        return table.build();
    }
}
