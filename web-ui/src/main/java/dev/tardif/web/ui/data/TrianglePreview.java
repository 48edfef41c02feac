package dev.tardif.web.ui.data;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import dev.tardif.api.Text;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.data.Triangle;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.HeatMap;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.names.Names;
import dev.tardif.web.ui.figures.Sheet;
import dev.tardif.web.ui.look.Formats;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Choices;
import dev.tardif.web.ui.parts.Stats;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Shows a triangle, or the two triangles of a pyramid, under the figures that are checked against the source. */
final class TrianglePreview {
    private static final Text CUMULATIVE = Text.of("Cumulative", "Cumulé");
    private static final Text INCREMENTAL = Text.of("Incremental", "Incrémental");

    private TrianglePreview() {}

    static Component of(Triangle triangle) {
        return Boxes.stack(stats(triangle), card(triangle));
    }

    static Component of(Pyramid pyramid) {
        Div view = Boxes.stack(views(pyramid));
        List<Measure> measures =
                Arrays.stream(Measure.values()).filter(pyramid::has).toList();
        Div choice = Boxes.row(Choices.toggle(
                Text.of("Measure", "Mesure"), measures, pyramid.basis().measure(), Names::label, measure -> {
                    view.removeAll();
                    view.add(views(pyramid.view(measure)));
                }));
        choice.setVisible(measures.size() > 1);
        return Boxes.stack(choice, view);
    }

    private static Component[] views(Pyramid pyramid) {
        Triangle byDoc = pyramid.docTriangle();
        return new Component[] {stats(byDoc), card(byDoc), card(pyramid.occurrenceTriangle())};
    }

    private static Stats stats(Triangle triangle) {
        Formats formats = Formats.of(triangle.basis());
        double latest = IntStream.range(0, triangle.origins())
                .mapToDouble(triangle::latest)
                .sum();
        return new Stats()
                .with(
                        Text.of(
                                "Latest diagonal, {0}",
                                "Dernière diagonale, {0}",
                                Names.label(triangle.basis().measure())),
                        formats.money(latest))
                .with(
                        Text.of("Origins: {0}", "Origines : {0}", triangle.origins()),
                        triangle.origin(0) + " – " + triangle.origin(triangle.origins() - 1))
                .with(Text.of("Developments", "Développements"), String.valueOf(triangle.developments()))
                .with(Text.of("Valued at", "Vu au"), formats.date(triangle.valuation()));
    }

    private static Card card(Triangle triangle) {
        Sheet sheet = markMissing(Sheet.of(map(triangle, true), Formats.of(triangle.basis())), triangle);
        Text title = Text.of(
                "{0} × development",
                "{0} × développement", Names.label(triangle.basis().originAxis()));
        return new Card(title, sheet)
                .action(Choices.toggle(
                        Text.of("Amounts", "Montants"),
                        List.of(CUMULATIVE, INCREMENTAL),
                        CUMULATIVE,
                        name -> name,
                        chosen -> markMissing(sheet.show(map(triangle, chosen.equals(CUMULATIVE))), triangle)));
    }

    private static HeatMap map(Triangle triangle, boolean cumulative) {
        Axis origins = Axis.categories(
                Names.label(triangle.basis().originAxis()),
                IntStream.range(0, triangle.origins())
                        .mapToObj(triangle::origin)
                        .toList());
        Axis ages = Axis.categories(
                Text.of("age in months", "ancienneté en mois"),
                IntStream.range(0, triangle.developments())
                        .mapToObj(triangle::age)
                        .toList());
        HeatMap.Builder map = HeatMap.builder(
                origins, ages, Unit.AMOUNT, cumulative ? HeatMap.Shading.SEQUENTIAL : HeatMap.Shading.BY_COLUMN);
        for (int i = 0; i < triangle.origins(); i++) {
            for (int j = 0; j < triangle.developments(); j++) {
                map.set(i, j, cumulative ? triangle.value(i, j) : triangle.increment(i, j));
            }
        }
        return map.build();
    }

    private static Sheet markMissing(Sheet sheet, Triangle triangle) {
        for (int i = 0; i < triangle.origins(); i++) {
            for (int j = 0; j < triangle.developments(); j++) {
                if (!triangle.isKnown(i, j) && !triangle.isFuture(i, j)) {
                    sheet.missing(i, j);
                }
            }
        }
        return sheet;
    }
}
