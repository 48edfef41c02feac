package dev.tardif.io.read;

import dev.tardif.api.data.Grain;
import dev.tardif.api.data.Period;
import dev.tardif.engine.names.Names;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file's origins and developments, settled once for all its segments, and each cell's place on them. */
final class TriangleAxes {
    /** The place of a cell that was valued before its origin began. */
    static final int BEFORE_ORIGIN = -1;

    private final TriangleLayout layout;
    private final Table table;
    private final int[] valueColumns;
    private final Developments developments;
    private final Period first;
    private final int[] originOfCode;
    /** By label: the month of a valuation, an age in months, or a rank. */
    private final int[] marks;

    private final @Nullable LocalDate[] valuations;
    private final Frontier frontier;
    private Grain grain;
    private int firstAge;

    TriangleAxes(TriangleLayout layout, Table table, int[] rows, Notes notes) {
        this.layout = layout;
        this.table = table;
        valueColumns = layout.amounts().stream().mapToInt(Integer::intValue).toArray();
        List<String> labels = layout.isWide() ? layout.labels() : table.labels(layout.development(), rows);
        developments = new Developments(
                labels, layout.isWide() ? "" : table.header().name(layout.development()), table.options());
        Timeline origins = Timeline.of(table, layout.origin(), rows);
        Timeline dated = developments.valuations();
        Timeline.settle(dated == null ? List.of(origins) : List.of(origins, dated), notes);
        @Nullable Period[] periods = origins.periods();
        first = Timeline.earliest(periods);
        originOfCode = Timeline.ranks(periods, first);
        valuations = dated == null
                ? new LocalDate[labels.size()]
                : dated.ends(oneStartsItsOrigin(dated, rows), first.grain());
        marks = new int[labels.size()];
        for (int code = 0; code < marks.length; code++) {
            LocalDate valuation = valuations[code];
            marks[code] = dated == null
                    ? developments.number(code)
                    : valuation == null ? Developments.NONE : Stamp.month(valuation);
        }
        grain = first.grain();
        firstAge = grain.months();
        if (isAged()) {
            settleAges(rows);
        }
        frontier = frontier(rows);
        if (!isAged()) {
            grain = grainOfDiagonal();
            firstAge = Math.min(grain.months(), first.grain().months());
        }
        if (!layout.isWide()) {
            notes.infer(
                    dated == null ? Option.DEVELOPMENT : Option.VALUATION,
                    table.header().name(layout.development()));
        }
        developments.describe(notes);
        notes.infer(Option.GRAIN, Names.of(grain));
    }

    TriangleLayout layout() {
        return layout;
    }

    /** The columns of a row's cells: one in a long file. */
    int[] valueColumns() {
        return valueColumns;
    }

    Period first() {
        return first;
    }

    Grain grain() {
        return grain;
    }

    int firstAge() {
        return firstAge;
    }

    /** How far the whole file goes. */
    Frontier frontier() {
        return frontier;
    }

    /** A row's origin, counted from the file's first; or -1 if it is none. */
    int origin(int row) {
        return originOfCode[table.texts(layout.origin()).code(row)];
    }

    /** A cell's development from 0, {@link #BEFORE_ORIGIN}, or {@link Developments#NONE}. */
    int development(int row, int cell) {
        int mark = marks[label(row, cell)];
        if (mark == Developments.NONE || !isAged()) {
            return mark;
        }
        return age(row, cell) < firstAge ? BEFORE_ORIGIN : (age(row, cell) - firstAge) / grain.months();
    }

    /** The date of a diagonal, counted as {@link Frontier#diagonal} does: as the file gives it, or else its month's end. */
    LocalDate valuation(int diagonal) {
        int month = Stamp.month(first.start()) + firstAge - 1 + diagonal;
        LocalDate latest = null;
        for (LocalDate given : valuations) {
            latest = given != null && Stamp.month(given) == month && (latest == null || given.isAfter(latest))
                    ? given
                    : latest;
        }
        return latest == null ? Stamp.endOfMonth(month) : latest;
    }

    /** How far some rows go. */
    Frontier frontier(int[] rows) {
        Frontier reached = new Frontier(Arrays.stream(originOfCode).max().orElse(0) + 1);
        for (int row : rows) {
            for (int cell = 0; cell < valueColumns.length && origin(row) >= 0; cell++) {
                double amount = table.amounts(valueColumns[cell]).value(row);
                if (!Double.isNaN(amount) && development(row, cell) >= 0) {
                    reached.add(origin(row), development(row, cell), amount);
                }
            }
        }
        return reached;
    }

    private int label(int row, int cell) {
        return layout.isWide() ? cell : table.texts(layout.development()).code(row);
    }

    private boolean isAged() {
        return developments.valuations() != null || developments.areMonths();
    }

    private int age(int row, int cell) {
        int mark = marks[label(row, cell)];
        return developments.valuations() == null
                ? mark
                : mark
                        + 1
                        - Stamp.month(first.start())
                        - origin(row) * first.grain().months();
    }

    private boolean oneStartsItsOrigin(Timeline dated, int[] rows) {
        for (int row : rows) {
            for (int cell = 0; cell < valueColumns.length && origin(row) >= 0; cell++) {
                Stamp stamp = dated.stamp(label(row, cell));
                if (stamp != null
                        && table.amounts(valueColumns[cell]).value(row) > 0
                        && stamp.start().equals(first.plus(origin(row)).start())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Ages tell their own grain: the longest step that leads from the youngest to each of the others. */
    private void settleAges(int[] rows) {
        int youngest = 0;
        int step = 0;
        for (int row : rows) {
            for (int cell = 0; cell < valueColumns.length && origin(row) >= 0; cell++) {
                int age = marks[label(row, cell)] == Developments.NONE ? 0 : age(row, cell);
                if (age > 0
                        && (layout.isWide() || table.amounts(valueColumns[cell]).isNumber(row))) {
                    step = youngest == 0 ? 0 : Timeline.gcd(step, age - youngest);
                    youngest = youngest == 0 ? age : Math.min(youngest, age);
                }
            }
        }
        Grain asked = table.options().find(Option.GRAIN, Grain.class).orElse(null);
        grain = step > 0 ? Timeline.grainDividing(step) : first.grain();
        grain = asked != null && asked.months() < grain.months() ? asked : grain;
        firstAge = youngest % grain.months() == 0 ? grain.months() : youngest;
    }

    /**
     * Ranks do not, but the last diagonal does: yearly origins whose rows differ by four cells are seen each quarter.
     * A grain other than the origins' must put most of them on one diagonal, and more of them than theirs does.
     */
    private Grain grainOfDiagonal() {
        int months = first.grain().months();
        Grain best = first.grain();
        for (Grain other : Grain.values()) {
            int aligned = frontier.onDiagonal(months, other.months());
            boolean convincing = other.months() < months
                    ? 2 * aligned > frontier.unfinished()
                    : frontier.unfinished() > 1 && aligned > frontier.unfinished();
            best = convincing && aligned > frontier.onDiagonal(months, best.months()) ? other : best;
        }
        // The option settles what the diagonal does not; a longer grain than it shows asks for a view.
        Grain asked = table.options().find(Option.GRAIN, Grain.class).orElse(best);
        boolean shown = frontier.onDiagonal(months, best.months()) > 1 && frontier.unfinished() > 0;
        boolean fits = asked.months() > months
                && frontier.onDiagonal(months, asked.months()) > frontier.unfinished()
                && best != first.grain();
        return asked.months() > best.months() && (shown || asked.months() > months) && !fits ? best : asked;
    }
}
