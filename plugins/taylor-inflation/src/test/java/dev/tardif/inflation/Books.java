package dev.tardif.inflation;

import dev.tardif.api.Inputs;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Grain;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Series;
import dev.tardif.api.data.Triangle;
import dev.tardif.api.exhibit.Table;
import dev.tardif.engine.Engine;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.Request;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Triangles built from a known pattern, known levels and known counts, from 2010. */
final class Books {
    static final Period FIRST = Period.year(2010);
    static final double[] PATTERN = {0.5, 0.3, 0.15, 0.05};

    private Books() {}

    static Triangle triangle(Period first, double[] pattern, double[] levels, double[] counts) {
        Triangle.Builder triangle = Triangle.builder(first, counts.length, first.grain(), pattern.length);
        for (int origin = 0; origin < counts.length; origin++) {
            double sum = 0;
            for (int development = 0;
                    development < pattern.length && origin + development < levels.length;
                    development++) {
                sum += counts[origin] * pattern[development] * levels[origin + development];
                triangle.set(origin, development, sum);
            }
        }
        return triangle.build();
    }

    /** Returns a book of one claim a year on {@link #PATTERN}. */
    static Inputs book(double... levels) {
        double[] counts = new double[levels.length];
        Arrays.fill(counts, 1);
        return Inputs.of(Role.TRIANGLE, triangle(FIRST, PATTERN, levels, counts))
                .with(Role.COUNTS, Series.of("counts", FIRST, counts));
    }

    /** Returns a yearly index that grows by −1% to 7% a year. */
    static Series index(String name, int years, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] values = new double[years];
        Arrays.setAll(values, year -> year == 0 ? 100 : values[year - 1] * random.nextDouble(0.99, 1.07));
        return Series.of(name, FIRST, values);
    }

    /** Returns the levels that follow an index exactly, from λ(0) = 1000. */
    static double[] levels(Series index, double a, double b) {
        double[] levels = new double[index.size()];
        levels[0] = 1000 * b;
        for (int year = 1; year < levels.length; year++) {
            levels[year] = levels[year - 1] * (1 + a * (index.value(year) / index.value(year - 1) - 1));
        }
        levels[0] = 1000;
        return levels;
    }

    static Period quarter(int year) {
        return Period.of(Grain.QUARTER, YearMonth.of(year, 1));
    }

    static Outcome taylor(Inputs inputs, String... settings) {
        return run(new Taylor(), inputs, settings);
    }

    /** Runs a method with its exhibits, on settings written as name=value. */
    static Outcome run(ReservingMethod method, Inputs inputs, String... settings) {
        Request request = Request.of(inputs).withExhibits();
        for (String setting : settings) {
            request = request.set(setting.split("=")[0], setting.split("=")[1]);
        }
        return Engine.run(method, request);
    }

    static double figure(Outcome outcome, String name) {
        return outcome.result().figure(name).orElseThrow();
    }

    static double[] figures(Outcome outcome, String name) {
        return outcome.result().figures(name).orElseThrow();
    }

    static Table table(Outcome outcome, String id) {
        return (Table) outcome.exhibits().get(id).content();
    }

    static List<String> warnings(Outcome outcome) {
        return outcome.warnings().stream().map(Text::english).toList();
    }
}
