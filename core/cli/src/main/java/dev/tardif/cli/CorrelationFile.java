package dev.tardif.cli;

import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Column;
import dev.tardif.api.data.Records;
import dev.tardif.engine.aggregate.CorrelationMatrix;
import dev.tardif.io.read.DatasetReader;
import dev.tardif.io.read.ReadOptions;
import dev.tardif.io.read.Source;
import java.math.BigDecimal;
import java.text.Collator;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A typed correlation matrix: the segments' names head the columns and label the rows, in any order. */
final class CorrelationFile {
    private static final Role<Records> ROLE =
            Role.of("correlation", Records.class, Text.of("Correlations", "Corrélations"));

    private CorrelationFile() {}

    /** Returns the correlations of the named segments, in their order. The file may hold others too. */
    static CorrelationMatrix read(Source source, List<String> names) {
        Records table =
                DatasetReader.read(ROLE, source, ReadOptions.none()).inputs().get(ROLE);
        List<String> headings = table.columns().stream().map(Column::name).toList();
        int[] columns = names.stream().mapToInt(name -> indexOf(name, headings)).toArray();
        List<String> lines = table.columns().stream()
                .filter(column -> indexOf(column.name(), names) < 0)
                .map(CorrelationFile::texts)
                .filter(cells -> names.stream().anyMatch(name -> indexOf(name, cells) >= 0))
                .findFirst()
                .orElse(List.of());
        double[][] values = new double[names.size()][names.size()];
        for (int row = 0; row < values.length; row++) {
            int line = indexOf(names.get(row), lines);
            if (line < 0 || columns[row] < 0) {
                throw new Refusal(
                        "{0} needs a row and a column for the segment \"{1}\". Its headings are: {2}.",
                        "{0} doit avoir une ligne et une colonne pour le segment « {1} ». Ses en-têtes sont : {2}.",
                        source.name(),
                        names.get(row),
                        headings);
            }
            for (int column = 0; column < values.length && columns[column] >= 0; column++) {
                Column numbers = table.columns().get(columns[column]);
                if (numbers.type() == Column.Type.NUMBER) {
                    values[row][column] = numbers.number(line);
                } else if (texts(numbers).stream().allMatch(String::isEmpty)) {
                    values[row][column] = Double.NaN;
                } else {
                    throw new Refusal(
                            "In {0}, the column {1} does not hold numbers alone: {2}.",
                            "Dans {0}, la colonne {1} ne contient pas que des nombres : {2}.",
                            source.name(),
                            numbers.name(),
                            texts(numbers));
                }
            }
        }
        // People often type one half only.
        for (int row = 0; row < values.length; row++) {
            for (int column = 0; column < values.length; column++) {
                values[row][column] = Double.isNaN(values[row][column]) ? values[column][row] : values[row][column];
            }
        }
        return CorrelationMatrix.of(names, values);
    }

    /** The place of a name as it is written, or else of the only one that differs in case or accents alone; or -1. */
    private static int indexOf(String name, List<String> among) {
        if (among.contains(name)) {
            return among.indexOf(name);
        }
        Collator loose = Collator.getInstance(Locale.FRENCH);
        loose.setStrength(Collator.PRIMARY);
        List<String> alike =
                among.stream().filter(other -> loose.equals(name, other)).toList();
        return alike.size() == 1 ? among.indexOf(alike.get(0)) : -1;
    }

    private static List<String> texts(Column column) {
        return IntStream.range(0, column.size())
                .mapToObj(line -> switch (column.type()) {
                    case TEXT -> column.text(line);
                    case NUMBER ->
                        Double.isNaN(column.number(line))
                                ? ""
                                : BigDecimal.valueOf(column.number(line))
                                        .stripTrailingZeros()
                                        .toPlainString();
                    case DATE ->
                        column.day(line) == Column.NO_DATE
                                ? ""
                                : LocalDate.ofEpochDay(column.day(line)).toString();
                })
                .toList();
    }
}
