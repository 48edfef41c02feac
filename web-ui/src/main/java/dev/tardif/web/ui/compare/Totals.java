package dev.tardif.web.ui.compare;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import dev.tardif.api.Amount;
import dev.tardif.api.Cover;
import dev.tardif.api.Text;
import dev.tardif.api.data.Measure;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.names.Names;
import dev.tardif.web.ui.compare.LineUp.Entry;
import dev.tardif.web.ui.figures.Listing;
import dev.tardif.web.ui.look.Words;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Tone;
import dev.tardif.web.ui.result.ResultView;
import dev.tardif.web.ui.shell.StudyTab;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The table of totals: a row a run, and only the columns that some run fills. */
final class Totals {
    private static final double SOLVENCY_LEVEL = 0.995;

    private static final Text BOTH = Text.of("Occurred + PSNEM", "Survenus + PSNEM");

    private record Column(Text title, Unit unit, ToDoubleFunction<Entry> value) {}

    private Totals() {}

    static Card of(LineUp lineUp, Function<Entry, Component> action) {
        List<Column> columns = columns(lineUp);
        columns.removeIf(
                column -> lineUp.entries().stream().mapToDouble(column.value).noneMatch(Double::isFinite));
        Listing listing = new Listing(lineUp.formats()).column(Text.of("Run", "Calcul"));
        columns.forEach(column -> listing.column(column.title, column.unit));
        IntStream.range(0, columns.size())
                .filter(c -> List.of(BOTH, Names.label(Amount.RESERVE)).contains(columns.get(c).title))
                .forEach(c -> listing.stress(c + 1));
        listing.actions();
        for (Entry entry : lineUp.entries()) {
            List<Object> cells = new ArrayList<>(List.of(name(entry)));
            columns.forEach(column -> cells.add(column.value.applyAsDouble(entry)));
            cells.add(action.apply(entry));
            listing.row(cells.toArray());
        }
        Card card = new Card(Text.of("Totals", "Totaux"), listing);
        if (lineUp.entries().stream()
                .anyMatch(entry -> entry.result().basis().measure() == Measure.INCURRED
                        && !entry.result().isFloor())) {
            card.note(
                    Text.of(
                            "Reserves are ultimate less paid: those of runs on incurred amounts include the case reserves.",
                            "Les provisions sont la charge ultime moins les règlements : sur les charges, elles incluent les provisions dossier par dossier."));
        }
        if (lineUp.coversDiffer()) {
            card.note(
                    Text.of(
                            "A blank is a part that the method does not estimate. Ultimates and errors are for all that a run covers.",
                            "Une case vide est une part que la méthode n'estime pas. Charges ultimes et erreurs portent sur tout ce que le calcul couvre."));
        }
        return card;
    }

    private static List<Column> columns(LineUp lineUp) {
        List<Column> columns = new ArrayList<>();
        if (lineUp.entries().stream().anyMatch(entry -> entry.result().covers().contains(Cover.NOT_YET_OCCURRED))) {
            columns.add(amount(
                    Text.of("Occurred claims", "Sinistres survenus"),
                    entry -> entry.line().occurred()));
            columns.add(amount(Names.label(Amount.PSNEM), entry -> entry.line().notYetOccurred()));
            columns.add(amount(BOTH, entry -> entry.line().both()));
        } else {
            columns.add(
                    amount(Names.label(Amount.RESERVE), entry -> entry.line().reserve()));
            double first = reserve(lineUp.entries().get(0));
            columns.add(new Column(
                    Text.of("Gap to the first", "Écart au premier"),
                    Unit.PERCENT,
                    entry -> entry.run().id() == lineUp.entries().get(0).run().id()
                            ? Double.NaN
                            : (reserve(entry) - first) / Math.abs(first)));
        }
        columns.add(amount(
                Names.label(Amount.ULTIMATE),
                entry -> entry.result().isFloor()
                        ? OptionalDouble.empty()
                        : entry.result().total(Amount.ULTIMATE)));
        columns.add(total(Amount.STANDARD_ERROR));
        columns.add(new Column(
                Text.of("Error / reserve", "Erreur / provision"),
                Unit.PERCENT,
                entry -> entry.result().total(Amount.STANDARD_ERROR).orElse(Double.NaN) / Math.abs(reserve(entry))));
        columns.add(total(Amount.ONE_YEAR_ERROR));
        columns.add(new Column(
                Text.of("99.5% quantile", "Quantile à 99,5 %"), Unit.AMOUNT, entry -> entry.quantile(SOLVENCY_LEVEL)));
        return columns;
    }

    private static double reserve(Entry entry) {
        return entry.line().reserve().orElse(Double.NaN);
    }

    private static Column total(Amount amount) {
        return amount(Names.label(amount), entry -> entry.result().total(amount));
    }

    private static Column amount(Text title, Function<Entry, OptionalDouble> value) {
        return new Column(title, Unit.AMOUNT, entry -> value.apply(entry).orElse(Double.NaN));
    }

    private static Component name(Entry entry) {
        Anchor link = new Anchor(
                StudyTab.METHODS.address(entry.run().studyId()) + "?run="
                        + entry.run().id(),
                entry.mark().before(entry.name()));
        Div name = Boxes.row(link);
        int warnings = entry.line().outcome().warnings().size();
        if (entry.run().stale()) {
            name.add(Tone.WARNING.badge(Text.of("Stale", "À relancer")));
        }
        if (entry.result().isFloor()) {
            name.add(Tone.NEUTRAL.badge(Text.of("Floor", "Plancher")));
        }
        if (entry.result().basis().measure() != Measure.PAID) {
            name.add(Tone.NEUTRAL.badge(Names.label(entry.result().basis().measure())));
        }
        if (warnings > 0) {
            Span badge = Tone.WARNING.badge(ResultView.count(warnings));
            badge.setTitle(
                    entry.line().outcome().warnings().stream().map(Words::say).collect(Collectors.joining("\n")));
            name.add(badge);
        }
        return name;
    }
}
