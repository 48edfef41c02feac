package dev.tardif.io.read;

import dev.tardif.api.data.Period;
import dev.tardif.engine.names.Names;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Each row's DOC, occurrence and valuation, all counted in periods from the file's first DOC. */
final class PyramidAxes {
    /** Marks a cell that is no period. */
    static final int NONE = Developments.NONE;

    private final Period first;
    private final Texts docTexts;
    private final Texts occurrenceTexts;
    private final Texts valuationTexts;
    private final int[] docs;
    private final int[] occurrences;
    private final int[] valuations;
    private final boolean delays;
    private final boolean developments;
    private final BitSet valued = new BitSet();
    private final LocalDate valuation;

    PyramidAxes(PyramidLayout layout, Table table, int[] rows, Notes notes) {
        docTexts = table.texts(layout.doc());
        occurrenceTexts = table.texts(layout.occurrence());
        valuationTexts = table.texts(layout.valuation());
        Timeline docLine = Timeline.of(table, layout.doc(), rows);
        Developments second = new Developments(table.labels(layout.occurrence(), rows), "", table.options());
        Developments third = new Developments(
                table.labels(layout.valuation(), rows), table.header().name(layout.valuation()), table.options());
        Timeline occurred = second.valuations();
        Timeline seen = third.valuations();
        Timeline.settle(
                Stream.of(docLine, occurred, seen).filter(Objects::nonNull).toList(), notes);
        @Nullable Period[] periods = docLine.periods();
        first = Timeline.earliest(periods);
        docs = Timeline.ranks(periods, first);
        delays = occurred == null;
        developments = seen == null;
        occurrences = new int[occurrenceTexts.levels()];
        for (int code = 0; code < occurrences.length; code++) {
            Stamp stamp = occurred == null ? null : occurred.stamp(code);
            boolean alike = stamp != null && (stamp.grain() == null || stamp.grain() == first.grain());
            occurrences[code] =
                    delays ? rank(second, code) : stamp != null && alike ? first.indexOf(stamp.start()) : NONE;
        }
        @Nullable
        LocalDate[] ends = seen == null
                ? new LocalDate[valuationTexts.levels()]
                : seen.ends(oneStartsItsOccurrence(seen, rows), first.grain());
        valuations = new int[ends.length];
        for (int code = 0; code < ends.length; code++) {
            LocalDate end = ends[code];
            valuations[code] = developments ? rank(third, code) : end == null ? NONE : first.indexOf(end);
        }
        for (int row : rows) {
            if (valuation(row) >= 0) {
                valued.set(valuation(row));
            }
        }
        LocalDate latest = Arrays.stream(ends)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElse(LocalDate.MIN);
        boolean inLast = !developments && first.indexOf(latest) == valued.length() - 1;
        valuation = inLast ? latest : first.plus(valued.length() - 1).end();
        for (LocalDate end : ends) {
            if (end != null
                    && !end.equals(latest)
                    && Stamp.month(end)
                            != Stamp.month(first.plus(first.indexOf(end)).end())) {
                notes.warn(
                        "Earlier valuations do not end their periods, and are taken as if they did. The option yearEnd sets fiscal years.",
                        "Des arrêtés antérieurs ne tombent pas en fin de période et sont traités comme tels. L'option yearEnd définit un exercice décalé.");
            }
        }
        third.describe(notes);
        notes.infer(Option.GRAIN, Names.of(first.grain()));
    }

    Period first() {
        return first;
    }

    /** The date of the file's latest amounts. */
    LocalDate valuation() {
        return valuation;
    }

    /** The period of the file's latest amounts. */
    int lastValuation() {
        return valued.length() - 1;
    }

    /** Whether any row is valued in a period. */
    boolean isValued(int period) {
        return valued.get(period);
    }

    int doc(int row) {
        return docs[docTexts.code(row)] < 0 ? NONE : docs[docTexts.code(row)];
    }

    int occurrence(int row) {
        return after(delays ? doc(row) : 0, occurrences[occurrenceTexts.code(row)]);
    }

    int valuation(int row) {
        return after(developments ? occurrence(row) : 0, valuations[valuationTexts.code(row)]);
    }

    private static int after(int start, int periods) {
        return start == NONE || periods == NONE ? NONE : start + periods;
    }

    private int rank(Developments numbers, int code) {
        int number = numbers.number(code);
        return number == NONE || !numbers.areMonths()
                ? number
                : Math.floorDiv(number - 1, first.grain().months());
    }

    private boolean oneStartsItsOccurrence(Timeline seen, int[] rows) {
        for (int row : rows) {
            Stamp stamp = seen.stamp(valuationTexts.code(row));
            if (stamp != null
                    && occurrence(row) != NONE
                    && stamp.start().equals(first.plus(occurrence(row)).start())) {
                return true;
            }
        }
        return false;
    }
}
