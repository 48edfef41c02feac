package dev.tardif.web.ui.closing;

import dev.tardif.api.Refusal;
import dev.tardif.engine.aggregate.CorrelationMatrix;
import dev.tardif.persistence.closing.Dependence;
import dev.tardif.persistence.study.Study;
import dev.tardif.web.ui.entry.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A closing's dependence as it is being typed. A cell that could not be read holds NaN. */
final class Matrix {
    private final List<Study> studies;
    private final double[][] values;
    private final List<Dependence.Correlation> others;
    private @Nullable Integer degrees;
    private long revision;
    private boolean changed;

    Matrix(List<Study> studies, Dependence saved, long revision) {
        this.studies = studies;
        this.revision = revision;
        List<Long> segments = segments();
        values = saved.matrix(segments);
        degrees = saved.degreesOfFreedom();
        others = saved.correlations().stream()
                .filter(pair -> !segments.contains(pair.first()) || !segments.contains(pair.second()))
                .toList();
    }

    List<Study> studies() {
        return studies;
    }

    List<String> names() {
        return studies.stream().map(Study::segment).toList();
    }

    private List<Long> segments() {
        return studies.stream().map(Study::segmentId).toList();
    }

    int size() {
        return values.length;
    }

    double value(int row, int column) {
        return values[row][column];
    }

    void set(int row, int column, double value) {
        if (row != column) {
            values[row][column] = value;
            values[column][row] = value;
            changed = true;
        }
    }

    /** Sets every pair, from its row and column under the diagonal. */
    void fill(ToDoubleBiFunction<Integer, Integer> value) {
        for (int row = 0; row < size(); row++) {
            for (int column = 0; column < row; column++) {
                set(row, column, value.applyAsDouble(row, column));
            }
        }
    }

    void fill(List<Dependence.Correlation> pairs) {
        double[][] given = new Dependence(pairs, null).matrix(segments());
        fill((row, column) -> given[row][column]);
    }

    /**
     * Takes cells copied from a spreadsheet, with the segments' names on both sides, in any order. Either half may be blank.
     *
     * @throws Refusal naming the first segment or pair that is at fault, and then nothing is changed
     */
    void paste(String cells, Notation notation) {
        List<List<String>> lines = cells.lines()
                .filter(line -> !line.isBlank())
                .map(line -> Stream.of(line.split("\t", -1)).map(String::strip).toList())
                .toList();
        List<String> across = lines.isEmpty() ? List.of() : lines.get(0);
        List<String> down = lines.stream().map(line -> line.get(0)).toList();
        List<String> names = names();
        for (String name : names) {
            if (across.lastIndexOf(name) < 1 || down.lastIndexOf(name) < 1) {
                throw new Refusal(
                        "{0} must head a row and a column. Copy the table on this page to start from its layout.",
                        "{0} doit figurer en tête d'une ligne et d'une colonne. Copiez le tableau de cette page pour partir de sa disposition.",
                        name);
            }
        }
        BiFunction<Integer, Integer, String> typed = (row, column) -> {
            List<String> line = lines.get(down.lastIndexOf(names.get(row)));
            int at = across.lastIndexOf(names.get(column));
            return at < line.size() ? line.get(at) : "";
        };
        double[][] read = new double[size()][size()];
        for (int row = 0; row < size(); row++) {
            for (int column = 0; column < size(); column++) {
                String own = typed.apply(row, column);
                String cell = own.isEmpty() ? typed.apply(column, row) : own;
                read[row][column] = row == column && cell.isEmpty()
                        ? 1
                        : notation.read(cell).orElse(Double.NaN);
            }
        }
        // It checks each cell, and names the one that is wrong.
        CorrelationMatrix.nearest(names, read);
        fill((row, column) -> read[row][column]);
    }

    /** Returns the nearest matrix whose correlations can all hold, or nothing if these can. */
    Optional<CorrelationMatrix> nearestIfImpossible() {
        try {
            CorrelationMatrix.of(names(), values);
            return Optional.empty();
        } catch (Refusal refused) {
            // A wrong cell is refused here again, with its name.
            return Optional.of(CorrelationMatrix.nearest(names(), values));
        }
    }

    /** Returns what is to be saved, which keeps the correlations of segments that this closing lacks. */
    Dependence dependence() {
        List<Dependence.Correlation> pairs = new ArrayList<>(others);
        List<Long> segments = segments();
        for (int row = 0; row < size(); row++) {
            for (int column = 0; column < row; column++) {
                pairs.add(new Dependence.Correlation(segments.get(row), segments.get(column), values[row][column]));
            }
        }
        return new Dependence(pairs, degrees);
    }

    @Nullable
    Integer degrees() {
        return degrees;
    }

    void setDegrees(@Nullable Integer ofStudent) {
        degrees = ofStudent;
        changed = true;
    }

    boolean changed() {
        return changed;
    }

    long revision() {
        return revision;
    }

    void setRevision(long seen) {
        revision = seen;
    }
}
