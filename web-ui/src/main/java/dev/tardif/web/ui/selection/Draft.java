package dev.tardif.web.ui.selection;

import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.engine.selection.Choice;
import dev.tardif.engine.selection.Selection;
import dev.tardif.web.ui.entry.Notation;
import dev.tardif.web.ui.selection.Cell.Part;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A selection as it is being typed. A cell holds a {@code Double} in euros or as a fraction, whatever the reader's unit;
 * a run's id; or words, which in a cell for a number are what could not be read.
 */
final class Draft {
    private final Map<Cell, Object> cells = new HashMap<>();
    private Map<Cell, Object> saved;

    Draft(Selection selection) {
        saved = cellsOf(selection);
        cells.putAll(saved);
    }

    private static Map<Cell, Object> cellsOf(Selection selection) {
        Map<Cell, Object> cells = new HashMap<>();
        selection.weights().forEach((run, weight) -> cells.put(Cell.weight(Cell.ALL_ORIGINS, run), weight));
        selection.choices().forEach((origin, choice) -> {
            choice.weights().forEach((run, weight) -> cells.put(Cell.weight(origin, run), weight));
            put(cells, Part.ULTIMATE.of(origin), choice.ultimate());
            put(cells, Part.REASON.of(origin), choice.reason());
        });
        put(cells, Part.REFERENCE.cell(), selection.referenceRun());
        put(cells, Part.FLOOR.cell(), selection.floorRun());
        put(cells, Part.MARGIN.cell(), selection.margin());
        put(cells, Part.EXPENSES.cell(), selection.expenseRate());
        put(cells, Part.CEDED.cell(), selection.cededShare());
        put(cells, Part.RATIONALE.cell(), selection.reason());
        return cells;
    }

    private static void put(Map<Cell, Object> cells, Cell cell, @Nullable Object value) {
        if (value == null || value.equals("")) {
            cells.remove(cell);
        } else {
            cells.put(cell, value);
        }
    }

    /** Fills a cell, or empties it. */
    void set(Cell cell, @Nullable Object value) {
        put(cells, cell, value);
    }

    void type(Cell cell, String typed, Notation notation) {
        OptionalDouble number = notation.read(typed);
        set(cell, number.isPresent() ? number.getAsDouble() : typed);
    }

    String shown(Cell cell, Notation notation) {
        return cells.get(cell) instanceof Double number ? notation.write(number) : words(cell);
    }

    String words(Cell cell) {
        return cells.get(cell) instanceof String words ? words : "";
    }

    boolean has(Cell cell) {
        return cells.containsKey(cell);
    }

    /** Returns a cell's number, or NaN. */
    double value(Cell cell) {
        return cells.get(cell) instanceof Double number ? number : Double.NaN;
    }

    long reference() {
        return (Long) Objects.requireNonNull(cells.get(Part.REFERENCE.cell()));
    }

    @Nullable
    Long floor() {
        return (Long) cells.get(Part.FLOOR.cell());
    }

    boolean changed() {
        return !cells.equals(saved);
    }

    /** Returns the runs that have something in a cell for a weight. */
    Set<Long> weighedRuns() {
        return cells.keySet().stream()
                .filter(cell -> cell.part() == Part.WEIGHT)
                .map(Cell::run)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Returns the origins that have something of their own. */
    Set<String> origins() {
        return cells.keySet().stream()
                .map(Cell::origin)
                .filter(origin -> !origin.isEmpty())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    boolean hasWeights(String origin) {
        return !weightCells(origin).isEmpty();
    }

    /** Gives some runs the same weight, on the origins that have none of their own. */
    void weighEqually(List<Long> runs) {
        weightCells(Cell.ALL_ORIGINS).forEach(cells::remove);
        runs.forEach(run -> cells.put(Cell.weight(Cell.ALL_ORIGINS, run), 1.0 / runs.size()));
    }

    /**
     * Returns what the cells say.
     *
     * @throws Refusal naming the first line that is at fault
     */
    Selection selection() {
        Map<Long, Double> usual = choice(Cell.ALL_ORIGINS).weights();
        Map<String, Choice> choices = new TreeMap<>();
        origins().forEach(origin -> choices.put(origin, choice(origin)));
        return new Selection(
                reference(),
                usual,
                choices,
                number(Part.MARGIN.cell()),
                number(Part.EXPENSES.cell()),
                number(Part.CEDED.cell()),
                floor(),
                words(Part.RATIONALE.cell()));
    }

    /** Returns what is wrong with an origin's row. */
    Optional<Text> fault(String origin) {
        try {
            if (origin.isEmpty() || hasWeights(origin) || has(Part.ULTIMATE.of(origin))) {
                choice(origin);
            }
            return Optional.empty();
        } catch (Refusal refusal) {
            return Optional.of(refusal.text());
        }
    }

    private Choice choice(String origin) {
        String reason = words(Part.REASON.of(origin));
        if (has(Part.ULTIMATE.of(origin))) {
            return Choice.typed(number(Part.ULTIMATE.of(origin)), reason);
        }
        Map<Long, Double> weights = new TreeMap<>();
        weightCells(hasWeights(origin) ? origin : Cell.ALL_ORIGINS)
                .forEach(cell -> weights.put(cell.run(), number(cell)));
        try {
            return Choice.weighted(weights, reason);
        } catch (Refusal refusal) {
            throw at(Cell.weight(origin, 0), refusal.text());
        }
    }

    private List<Cell> weightCells(String origin) {
        return cells.keySet().stream()
                .filter(cell -> cell.part() == Part.WEIGHT && cell.origin().equals(origin))
                .toList();
    }

    private double number(Cell cell) {
        if (cells.get(cell) instanceof String typed) {
            throw at(cell, Text.of("\"{0}\" is not a number.", "« {0} » n'est pas un nombre.", typed));
        }
        return has(cell) ? value(cell) : 0;
    }

    private static Refusal at(Cell cell, Text cause) {
        return new Refusal("{0}: {1}", "{0} : {1}", cell.line(), cause);
    }

    /**
     * Starts again from what a colleague has saved, keeping each line that was changed here.
     *
     * @param successors the runs that have since been made again, and those that took their place
     * @return the lines that both changed, each in their own way
     */
    List<Text> continueFrom(Selection theirs, Map<Long, Long> successors) {
        Map<Text, Map<Cell, Object>> before = lines(saved, successors);
        Map<Text, Map<Cell, Object>> mine = lines(cells, successors);
        saved = cellsOf(theirs);
        Map<Text, Map<Cell, Object>> merged = lines(saved, Map.of());
        Set<Text> touched = new HashSet<>(before.keySet());
        touched.addAll(mine.keySet());
        touched.removeIf(line -> Objects.equals(mine.get(line), before.get(line)));
        List<Text> disputed = touched.stream()
                .filter(line -> !Objects.equals(merged.get(line), before.get(line))
                        && !Objects.equals(merged.get(line), mine.get(line)))
                .sorted(Comparator.comparing(Text::english))
                .toList();
        touched.forEach(line -> merged.put(line, mine.getOrDefault(line, Map.of())));
        cells.clear();
        merged.values().forEach(cells::putAll);
        return disputed;
    }

    private static Map<Text, Map<Cell, Object>> lines(Map<Cell, Object> cells, Map<Long, Long> successors) {
        Map<Text, Map<Cell, Object>> lines = new HashMap<>();
        cells.forEach((cell, value) -> lines.computeIfAbsent(cell.line(), line -> new HashMap<>())
                .put(
                        new Cell(cell.part(), cell.origin(), successors.getOrDefault(cell.run(), cell.run())),
                        value instanceof Long run ? successors.getOrDefault(run, run) : value));
        return lines;
    }
}
