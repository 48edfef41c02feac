package dev.tardif.io.read;

import dev.tardif.api.Inputs;
import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Measure;
import dev.tardif.engine.names.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A triangle, long (a row a cell) or wide (a row an origin).
 *
 * @param development the column of developments or valuations, or -1 where they are the headings of the amounts
 */
record TriangleLayout(Role<?> role, Header header, int origin, int development, List<Integer> amounts)
        implements Layout {
    /** A triangle under headings that name its origins. */
    static @Nullable TriangleLayout named(Role<?> role, Header header) {
        int origin = header.find(
                Option.ORIGIN, Heading.ORIGIN, Heading.DOC, Heading.UNDERWRITING, Heading.REPORT, Heading.PERIOD);
        if (origin < 0) {
            return null;
        }
        TriangleLayout grid = grid(role, header, origin);
        if (grid != null && header.below().stream().anyMatch(line -> Stamp.isOne(line.cell(origin)))) {
            return grid;
        }
        int development = header.options().is(Option.LAYOUT, "wide") ? -1 : developmentColumn(header, List.of(origin));
        return development < 0
                ? null
                : new TriangleLayout(
                        role,
                        header,
                        origin,
                        development,
                        List.of(valueColumn(role, header, List.of(origin, development))));
    }

    /** A wide triangle known by its shape: a row of developments, just over a row that starts with a period. */
    static @Nullable TriangleLayout unnamedGrid(Role<?> role, Header header) {
        for (Line next : header.below().subList(0, Math.min(2, header.below().size()))) {
            int origin = next.firstStamp();
            if (origin >= 0
                    && !header.options().has(Option.ORIGIN)
                    && !Stamp.isOne(header.line().cell(origin))) {
                TriangleLayout grid = grid(role, header, origin);
                if (grid != null && Developments.startAnAxis(grid.labels())) {
                    return grid;
                }
            }
        }
        return null;
    }

    /** A triangle without headings: long if it has three columns and an origin comes twice, and otherwise wide. */
    static @Nullable TriangleLayout bare(Role<?> role, Header header) {
        ReadOptions options = header.options();
        int origin = header.below().get(0).firstStamp();
        int width = header.names().size();
        boolean repeats = header.below().stream()
                        .map(line -> line.cell(origin))
                        .distinct()
                        .count()
                < header.below().size();
        if (options.has(Option.ORIGIN) || namesLongColumns(options)) {
            return null;
        }
        if (options.has(Option.LAYOUT) ? options.is(Option.LAYOUT, "long") : repeats) {
            return width == origin + 3
                    ? new TriangleLayout(role, header, origin, origin + 1, List.of(origin + 2))
                    : null;
        }
        return width == origin + 1
                ? null
                : new TriangleLayout(
                        role,
                        header,
                        origin,
                        -1,
                        IntStream.range(origin + 1, width).boxed().toList());
    }

    /** The column of valuations or developments, or -1. Of two, the valuations leave less to infer. */
    static int developmentColumn(Header header, List<Integer> taken) {
        ReadOptions options = header.options();
        if (options.has(Option.DEVELOPMENT) || options.has(Option.VALUATION)) {
            int column = header.find(options.has(Option.DEVELOPMENT) ? Option.DEVELOPMENT : Option.VALUATION);
            return taken.contains(column) ? -1 : column;
        }
        List<Integer> found = new ArrayList<>(header.all(Heading.VALUATION));
        found.addAll(header.all(Heading.DEVELOPMENT));
        if (found.isEmpty()) {
            found.addAll(header.all(Heading.PERIOD));
        }
        found.removeAll(taken);
        List<Integer> dated = new ArrayList<>(found);
        dated.removeIf(column ->
                header.below().isEmpty() || !Stamp.isOne(header.below().get(0).cell(column)));
        // A date that never changes is that of the extract, and the developments are in the other column.
        if (dated.size() < found.size()
                && dated.removeIf(column -> header.below().stream()
                                .map(line -> line.cell(column))
                                .distinct()
                                .count()
                        == 1)) {
            found.removeIf(column -> Stamp.isOne(header.below().get(0).cell(column)));
        }
        found = dated.isEmpty() ? found : dated;
        if (found.size() > 1) {
            throw new Refusal(
                    "On line {0}, several columns could be the development: {1}. Choose one with the option development.",
                    "Ligne {0}, plusieurs colonnes peuvent être le développement : {1}. Choisissez avec l'option development.",
                    header.line().number(),
                    Wording.some(header.names(found), 10));
        }
        return found.isEmpty() ? -1 : found.get(0);
    }

    private static @Nullable TriangleLayout grid(Role<?> role, Header header, int origin) {
        List<Integer> columns = new ArrayList<>();
        for (int column = origin + 1; column < header.names().size(); column++) {
            if (Developments.isLabel(header.line().cell(column))) {
                columns.add(column);
            }
        }
        return columns.isEmpty() || header.options().is(Option.LAYOUT, "long") || namesLongColumns(header.options())
                ? null
                : new TriangleLayout(role, header, origin, -1, columns);
    }

    private static boolean namesLongColumns(ReadOptions options) {
        return !options.is(Option.LAYOUT, "wide")
                && (options.has(Option.DEVELOPMENT) || options.has(Option.VALUATION) || options.has(Option.VALUE));
    }

    private static int valueColumn(Role<?> role, Header header, List<Integer> keys) {
        String given = header.options().find(Option.VALUE).orElse(null);
        int column;
        if (given == null) {
            Measure measure =
                    header.options().find(Option.MEASURE, Measure.class).orElse(measureOf(role));
            column = header.find(Option.VALUE, Heading.of(measure), Heading.VALUE);
            column = column < 0 ? header.onlyNumeric(keys) : column;
        } else {
            Measure measure =
                    header.indexOf(given) < 0 ? Heading.measureOf(given).orElse(null) : null;
            List<Integer> found = measure == null ? List.of() : header.all(Heading.of(measure));
            column = found.size() == 1 ? found.get(0) : header.require(given);
        }
        if (keys.contains(column)) {
            throw new Refusal(
                    "The column \"{0}\" cannot hold both periods and values.",
                    "La colonne « {0} » ne peut pas contenir à la fois des périodes et des valeurs.",
                    header.name(column));
        }
        return column;
    }

    private static Measure measureOf(Role<?> role) {
        return role.equals(Role.INCURRED) ? Measure.INCURRED : role.equals(Role.COUNTS) ? Measure.COUNT : Measure.PAID;
    }

    boolean isWide() {
        return development < 0;
    }

    /** Whether it is more than one column of values by origin, which would as well be a series. */
    boolean develops() {
        return !isWide() || amounts.size() > 1;
    }

    /** The developments that head a wide triangle's columns. */
    List<String> labels() {
        List<String> labels = new ArrayList<>();
        for (int column : amounts) {
            labels.add(header.written() ? header.line().cell(column) : String.valueOf(column - origin));
        }
        return labels;
    }

    Role<?> likeliestRole() {
        return switch (namedMeasure().orElse(Measure.PAID)) {
            case INCURRED -> Role.INCURRED;
            case COUNT -> Role.COUNTS;
            case PAID, RECOURSE -> Role.TRIANGLE;
        };
    }

    @Override
    public List<Integer> keys() {
        return isWide() ? List.of(origin) : List.of(origin, development);
    }

    @Override
    public Maker prepare(Table table, int[] rows, Notes notes) {
        notes.infer(Option.LAYOUT, isWide() ? "wide" : "long");
        notes.infer(Option.ORIGIN, header.name(origin));
        if (!isWide()) {
            notes.infer(Option.VALUE, header.name(amounts.get(0)));
        }
        Basis basis = basis(notes);
        Increments.checkTitles(header, amounts, notes);
        TriangleAxes axes = new TriangleAxes(this, table, rows, notes);
        return (part, own) -> Inputs.of(role, new TriangleCells(axes, table, own).read(part, basis));
    }

    private Optional<Measure> namedMeasure() {
        // Where one column tells payments from incurred amounts, the rows that are kept name the measure.
        return (isWide() ? Optional.<Measure>empty() : Heading.measureOf(header.name(amounts.get(0))))
                .or(() -> header.options().pairs(Option.WHERE).stream()
                        .flatMap(kept -> Heading.measureOf(kept.getValue()).stream())
                        .findFirst());
    }

    private Basis basis(Notes notes) {
        ReadOptions options = header.options();
        Measure measure = options.find(Option.MEASURE, Measure.class)
                .or(this::namedMeasure)
                .orElse(measureOf(role));
        boolean fixed = role.equals(Role.PAID) || measureOf(role) != Measure.PAID;
        if (fixed && measure != measureOf(role) && !options.has(Option.MEASURE)) {
            throw new Refusal(
                    "The column \"{0}\" does not look like the input {1}. Name another in the option value, or confirm this one with the option measure.",
                    "La colonne « {0} » ne semble pas correspondre à la donnée {1}. Nommez-en une autre dans l'option value, ou confirmez celle-ci avec l'option measure.",
                    header.name(amounts.get(0)),
                    role);
        }
        if (measure == Measure.PAID
                && !options.has(Option.MEASURE)
                && namedMeasure().isEmpty()
                && header.mentions(List.of(), "incurred", "charge")) {
            notes.warn(
                    "A title speaks of incurred amounts, but they are taken as paid. The option measure says which they are.",
                    "Un titre parle de charges, mais les montants sont pris pour des règlements. L'option measure permet de le préciser.");
        }
        String name = header.line().cell(origin);
        Basis.Axis axis = Heading.DOC.matches(name)
                ? Basis.Axis.DOC
                : Heading.UNDERWRITING.matches(name)
                        ? Basis.Axis.UNDERWRITING
                        : Heading.REPORT.matches(name) ? Basis.Axis.REPORT : Basis.Axis.OCCURRENCE;
        notes.infer(Option.MEASURE, Names.of(measure));
        notes.infer(Option.AXIS, Names.of(axis));
        return options.basis(measure)
                .withOriginAxis(options.find(Option.AXIS, Basis.Axis.class).orElse(axis));
    }
}
