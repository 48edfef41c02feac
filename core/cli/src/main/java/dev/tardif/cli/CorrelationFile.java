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
import java.util.List;

/** A typed correlation matrix: the segments' names head the columns and, in the same order, start the rows. */
final class CorrelationFile {
    private static final Role<Records> ROLE =
            Role.of("correlation", Records.class, Text.of("Correlations", "Corrélations"));

    private CorrelationFile() {}

    /** Returns the correlations of the named segments, in their order. The file may hold others too. */
    static CorrelationMatrix read(Source source, List<String> names) {
        Records table =
                DatasetReader.read(ROLE, source, ReadOptions.none()).inputs().get(ROLE);
        double[][] values = new double[names.size()][names.size()];
        for (int row = 0; row < values.length; row++) {
            int line = lineOf(names.get(row), table);
            for (int column = 0; column < values.length; column++) {
                Column numbers = table.column(names.get(column));
                if (numbers.type() != Column.Type.NUMBER) {
                    throw new Refusal(
                            "In {0}, the column {1} does not hold numbers alone.",
                            "Dans {0}, la colonne {1} ne contient pas que des nombres.", table.name(), numbers.name());
                }
                values[row][column] = numbers.number(line);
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

    private static int lineOf(String name, Records table) {
        Column labels = table.columns().get(0);
        for (int line = 0; line < table.rows(); line++) {
            boolean numbered = labels.type() == Column.Type.NUMBER && Double.isFinite(labels.number(line));
            String label = numbered
                    ? BigDecimal.valueOf(labels.number(line))
                            .stripTrailingZeros()
                            .toPlainString()
                    : "";
            if (name.equals(labels.type() == Column.Type.TEXT ? labels.text(line) : label)) {
                return line;
            }
        }
        throw new Refusal(
                "{0} has no row that starts with the segment \"{1}\".",
                "{0} n'a pas de ligne qui commence par le segment « {1} ».", table.name(), name);
    }
}
