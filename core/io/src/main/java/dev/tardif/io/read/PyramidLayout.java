package dev.tardif.io.read;

import dev.tardif.api.Inputs;
import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Measure;
import dev.tardif.engine.names.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A pyramid: a row for each DOC, occurrence and valuation, and a column for each measure.
 *
 * @param occurrence the column of occurrence periods, or of their delays from the DOC
 * @param valuation the column of valuations, or of developments
 */
record PyramidLayout(
        Role<?> role,
        Header header,
        int doc,
        int occurrence,
        int valuation,
        Map<Measure, Integer> measures,
        Measure inView)
        implements Layout {
    static @Nullable PyramidLayout named(Role<?> role, Header header) {
        ReadOptions options = header.options();
        int doc = header.find("doc", Heading.DOC);
        if (doc < 0) {
            return null;
        }
        int occurrence =
                options.has(Option.ORIGIN) ? header.find(Option.ORIGIN) : header.find("occurrence", Heading.ORIGIN);
        occurrence = occurrence < 0 && !options.has(Option.ORIGIN) ? header.find("delay", Heading.DELAY) : occurrence;
        boolean pointed = options.pairs(Option.COLUMNS).stream()
                .anyMatch(column -> column.getKey().equals("valuation"));
        int valuation = pointed
                ? header.find("valuation", Heading.VALUATION)
                : TriangleLayout.developmentColumn(header, List.of(doc, occurrence));
        if (occurrence < 0 || valuation < 0 || occurrence == doc) {
            return null;
        }
        Map<Measure, Integer> measures = new EnumMap<>(Measure.class);
        for (Measure measure : Measure.values()) {
            int column = header.find(Names.of(measure), Heading.of(measure));
            if (column >= 0) {
                measures.put(measure, column);
            }
        }
        List<Integer> keys = List.of(doc, occurrence, valuation);
        Measure inView = chooseView(header, keys, measures);
        if (!Collections.disjoint(keys, measures.values())) {
            throw new Refusal(
                    "One column cannot hold both periods and values.",
                    "Une même colonne ne peut pas contenir à la fois des périodes et des valeurs.");
        }
        return new PyramidLayout(role, header, doc, occurrence, valuation, measures, inView);
    }

    /** The measure in view. A column that the user names, or the only one, is added under the measure that is stated. */
    private static Measure chooseView(Header header, List<Integer> keys, Map<Measure, Integer> measures) {
        Optional<Measure> stated = header.options().find(Option.MEASURE, Measure.class);
        String given = header.options().find(Option.VALUE).orElse(null);
        if (given != null) {
            Optional<Measure> named = Heading.measureOf(given);
            Measure measure = stated.or(() -> named).orElse(Measure.PAID);
            if (header.indexOf(given) >= 0 || !named.equals(Optional.of(measure)) || !measures.containsKey(measure)) {
                int column = header.require(given);
                measures.values().remove(column);
                measures.put(measure, column);
            }
            return measure;
        }
        Measure measure = stated.orElse(
                measures.isEmpty() ? Measure.PAID : measures.keySet().iterator().next());
        if (!measures.containsKey(measure)) {
            List<Integer> taken = new ArrayList<>(keys);
            taken.addAll(measures.values());
            int column = header.find(Option.VALUE, Heading.VALUE);
            measures.put(measure, column < 0 ? header.onlyNumeric(taken) : column);
        }
        return measure;
    }

    @Override
    public List<Integer> keys() {
        return List.of(doc, occurrence, valuation);
    }

    @Override
    public List<Integer> amounts() {
        return List.copyOf(measures.values());
    }

    @Override
    public Maker prepare(Table table, int[] rows, Notes notes) {
        notes.infer(Option.COLUMNS.name(), Text.of("DOC column", "Colonne de DOC"), Text.plain(header.name(doc)));
        notes.infer(Option.ORIGIN, header.name(occurrence));
        notes.infer(Option.VALUATION, header.name(valuation));
        notes.infer(Option.VALUE, header.name(Objects.requireNonNull(measures.get(inView))));
        Increments.checkTitles(header, amounts(), notes);
        PyramidAxes axes = new PyramidAxes(this, table, rows, notes);
        return (part, own) -> Inputs.of(role, new PyramidCells(this, axes, table, own).read(part));
    }
}
