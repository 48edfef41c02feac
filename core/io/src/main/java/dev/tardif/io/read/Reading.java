package dev.tardif.io.read;

import dev.tardif.api.Inputs;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Dataset;
import java.util.List;

/**
 * What a file was found to hold.
 *
 * @param role the role in which it was read
 * @param inputs its datasets: one, but for a flat claim file, which gives several
 * @param inferences what was worked out without being told
 * @param leftOut the rows, columns and sheets that are not in the datasets
 * @param warnings what deserves a look before the figures are used
 * @param settled the options to keep with the dataset, so that the next file like it needs no question
 * @param columns the headings of the table
 * @param sheets the sheets of the workbook, if it is one
 */
public record Reading(
        Role<?> role,
        Inputs inputs,
        List<Inference> inferences,
        List<Text> leftOut,
        List<Text> warnings,
        ReadOptions settled,
        List<String> columns,
        List<String> sheets) {
    /** Keeps copies of the lists. */
    public Reading {
        inferences = List.copyOf(inferences);
        leftOut = List.copyOf(leftOut);
        warnings = List.copyOf(warnings);
        columns = List.copyOf(columns);
        sheets = List.copyOf(sheets);
    }

    /** Returns the datasets of several files. What a flat file gives on the side yields to a file given in that role. */
    public static Inputs together(List<Reading> readings) {
        List<Role<?>> given = readings.stream().<Role<?>>map(Reading::role).toList();
        Inputs inputs = Inputs.none();
        for (Reading reading : readings) {
            for (Role<?> role : reading.inputs().roles()) {
                if (role.equals(reading.role()) || !given.contains(role)) {
                    inputs = inputs.with(role, reading.inputs().get(role));
                }
            }
        }
        return inputs;
    }

    /** Returns the dataset of the role in which the file was read. */
    public Dataset dataset() {
        return inputs.get(role);
    }
}
