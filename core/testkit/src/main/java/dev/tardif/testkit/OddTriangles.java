package dev.tardif.testkit;

import static dev.tardif.testkit.Samples.row;
import static dev.tardif.testkit.Samples.rows;
import static dev.tardif.testkit.Samples.triangle;

import dev.tardif.api.data.Grain;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Triangle;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** The shapes that real triangles have, beside the square of positive numbers. */
final class OddTriangles {
    private static final double MISSING = Double.NaN;

    private OddTriangles() {}

    static Map<String, Triangle> all() {
        Map<String, Triangle> odd = new LinkedHashMap<>();
        odd.put("one cell", triangle(2024, row(80)));
        odd.put("one origin", triangle(2021, row(80, 120, 130, 131)));
        odd.put("one development", triangle(2022, row(80), row(90), row(70)));
        odd.put("two by two", triangle(2023, row(80, 120), row(90)));
        odd.put("all zeros", triangle(2022, row(0, 0, 0), row(0, 0), row(0)));
        odd.put("no noise", triangle(2021, row(100, 200, 300, 330), row(100, 200, 300), row(100, 200), row(100)));
        odd.put("nothing moves", triangle(2021, row(5, 5, 5, 5), row(7, 7, 7), row(6, 6), row(9)));
        odd.put("a zero base", changed(cells -> cells[2][0] = 0));
        odd.put("a first column of zeros", changed(cells -> Arrays.stream(cells).forEach(row -> row[0] = 0)));
        odd.put("a youngest origin at zero", changed(cells -> cells[7][0] = 0));
        odd.put("an origin of zeros", changed(cells -> Arrays.fill(cells[3], 0)));
        odd.put("an origin with no row", changed(cells -> Arrays.fill(cells[3], MISSING)));
        odd.put("a negative increment", changed(cells -> cells[1][4] = cells[1][3] - 300));
        odd.put("a last column that falls", changed(cells -> cells[0][7] = cells[0][6] - 50));
        odd.put("a last column that falls to zero", changed(cells -> cells[0][7] = 0));
        odd.put("a negative amount", changed(cells -> cells[6][1] = -40));
        odd.put("a hole", changed(cells -> cells[2][2] = MISSING));
        odd.put("a short last diagonal", changed(cells -> cells[4][3] = MISSING));
        odd.put("a missing corner", changed(cells -> {
            for (int origin = 0; origin < 3; origin++) {
                Arrays.fill(cells[origin], 0, 3 - origin, MISSING);
            }
        }));
        odd.put("a book in run-off", triangle(2015, rows(5, origin -> 10 - origin, 0.6, 3)));
        odd.put("more origins than developments", triangle(2015, rows(10, origin -> Math.min(5, 10 - origin), 0.6, 3)));
        odd.put("a full rectangle", triangle(2015, rows(5, origin -> 5, 0.6, 3)));
        odd.put(
                "years seen quarterly",
                triangle(Period.year(2019), Grain.QUARTER, rows(6, origin -> 22 - 4 * origin, 0.85, 3)));
        odd.put("quarters", triangle(Period.parse("2022-Q1"), Grain.QUARTER, rows(12, origin -> 12 - origin, 0.7, 3)));
        odd.put(
                "fiscal years",
                triangle(
                        Period.of(Grain.YEAR, YearMonth.of(2016, 7)),
                        Grain.YEAR,
                        rows(8, origin -> 8 - origin, 0.6, 3)));
        odd.put(
                "years seen each June",
                triangle(2017, rows(8, origin -> 8 - origin, 0.6, 3)).toBuilder()
                        .firstAge(6)
                        .valuation(LocalDate.of(2024, 6, 30))
                        .build());
        return odd;
    }

    private static Triangle changed(Consumer<double[][]> change) {
        double[][] cells = rows(8, origin -> 8 - origin, 0.6, 3);
        change.accept(cells);
        return triangle(2017, cells);
    }
}
