package dev.tardif.numerics.factors;

import dev.tardif.api.Parameter;
import dev.tardif.api.Parameters;
import dev.tardif.api.data.Grain;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Small triangles, and selections written as on the command line. */
final class Fits {
    private Fits() {}

    /** Reads rows such as "100 140 | 100", from 2020, in which "." is a missing cell. */
    static Triangle triangle(String rows) {
        return triangle(rows, Grain.YEAR);
    }

    static Triangle triangle(String rows, Grain grain) {
        String[][] cells = Arrays.stream(rows.split("\\|"))
                .map(row -> row.strip().split(" +"))
                .toArray(String[][]::new);
        int developments =
                Arrays.stream(cells).mapToInt(row -> row.length).max().orElseThrow();
        Triangle.Builder triangle = Triangle.builder(Period.year(2020), cells.length, grain, developments);
        for (int origin = 0; origin < cells.length; origin++) {
            for (int at = 0; at < cells[origin].length; at++) {
                triangle.set(
                        origin, at, cells[origin][at].equals(".") ? Double.NaN : Double.parseDouble(cells[origin][at]));
            }
        }
        return triangle.build();
    }

    static Parameters parameters(String... settings) {
        List<Parameter<?>> declared = new ArrayList<>(FactorSelection.GROUP.parameters());
        declared.addAll(Mack.GROUP.parameters());
        Map<String, String> values = new HashMap<>();
        for (String setting : settings) {
            values.put(setting.split("=", 2)[0], setting.split("=", 2)[1]);
        }
        return Parameters.of(declared, values);
    }

    static Factors fit(String rows, String... settings) {
        return FactorSelection.from(parameters(settings)).fit(triangle(rows));
    }

    static Mack mack(String rows, String... settings) {
        return Mack.of(fit(rows, settings), parameters(settings));
    }
}
