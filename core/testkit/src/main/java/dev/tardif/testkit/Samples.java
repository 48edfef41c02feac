package dev.tardif.testkit;

import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Role;
import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Dataset;
import dev.tardif.api.data.Grain;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.data.Series;
import dev.tardif.api.data.Triangle;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;

/** Small invented datasets. */
public final class Samples {
    private static final Period FIRST = Period.year(2013);
    private static final int YEARS = 12;

    private Samples() {}

    /** Returns a yearly paid triangle from its rows of cumulative amounts, in which NaN is a missing cell. */
    public static Triangle triangle(int firstYear, double[]... rows) {
        return triangle(Period.year(firstYear), Grain.YEAR, rows);
    }

    /** Returns a paid triangle of any grains from its rows of cumulative amounts. */
    public static Triangle triangle(Period firstOrigin, Grain developmentGrain, double[]... rows) {
        int developments = Arrays.stream(rows).mapToInt(row -> row.length).max().orElse(0);
        Triangle.Builder triangle = Triangle.builder(firstOrigin, rows.length, developmentGrain, developments);
        for (int origin = 0; origin < rows.length; origin++) {
            for (int development = 0; development < rows[origin].length; development++) {
                triangle.set(origin, development, rows[origin][development]);
            }
        }
        return triangle.build();
    }

    /** Returns one row for {@link #triangle}. */
    public static double[] row(double... amounts) {
        return amounts;
    }

    /** Returns a square yearly triangle from 2013, whose increments are positive and decay with noise. */
    public static Triangle randomTriangle(int size, long seed) {
        return triangle(FIRST, Grain.YEAR, rows(size, origin -> size - origin, 0.6, seed));
    }

    static double[][] rows(int origins, IntToDoubleFunction length, double decay, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] rows = new double[origins][];
        for (int origin = 0; origin < origins; origin++) {
            rows[origin] = new double[(int) length.applyAsDouble(origin)];
            double sum = 0;
            for (int development = 0; development < rows[origin].length; development++) {
                double mean = 1000 * Math.pow(1.03, origin) * (Math.pow(decay, development) + 0.002);
                sum += mean * random.nextDouble(0.8, 1.2);
                rows[origin][development] = sum;
            }
        }
        return rows;
    }

    /** Returns a yearly pyramid from 2013 with all four measures, whose paid increments are positive. */
    public static Pyramid randomPyramid(int size, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Pyramid.Builder pyramid = Pyramid.builder(FIRST, size, size);
        for (int doc = 0; doc < size; doc++) {
            for (int delay = 0; doc + delay < size; delay++) {
                double level = 1000 * Math.pow(1.03, doc) * (1 + delay) * Math.pow(0.65, delay);
                double paid = 0;
                double count = 0;
                for (int age = 0; doc + delay + age < size; age++) {
                    paid += level * Math.pow(0.55, age) * random.nextDouble(0.7, 1.3);
                    count += Math.round(level / 20 * Math.pow(0.2, age) * random.nextDouble(0.7, 1.3));
                    pyramid.set(Measure.PAID, doc, delay, age, paid)
                            .set(Measure.INCURRED, doc, delay, age, paid + level * Math.pow(0.55, age))
                            .set(Measure.RECOURSE, doc, delay, age, 0.3 * paid * age / (age + 1))
                            .set(Measure.COUNT, doc, delay, age, count);
                }
            }
        }
        return pyramid.build();
    }

    /** Returns sound datasets, twelve years from 2013, for the standard roles that a method requires. */
    public static Inputs inputsFor(Descriptor descriptor) {
        return inputsAround(randomTriangle(YEARS, 1), descriptor);
    }

    /** Returns the datasets that a method requires, built to fit a paid triangle. Claim-level roles are left out. */
    public static Inputs inputsAround(Triangle paid, Descriptor descriptor) {
        Inputs inputs = Inputs.none();
        for (Role<?> role : descriptor.requiredInputs()) {
            Optional<Dataset> dataset = datasetFor(role, paid);
            inputs = dataset.isPresent() ? inputs.with(role, dataset.get()) : inputs;
        }
        return inputs;
    }

    static Optional<Dataset> datasetFor(Role<?> role, Triangle paid) {
        return Optional.ofNullable(
                switch (role.name()) {
                    case "triangle", "paid" -> paid;
                    case "incurred" -> scaled(paid, Measure.INCURRED, 1, 1.2);
                    case "counts" -> scaled(paid, Measure.COUNT, 0.1, 0.8);
                    case "exposure", "premiums" ->
                        series(role, paid.origin(0), paid.origins(), origin -> 3500 + 120 * origin);
                    case "reserves" ->
                        series(role, paid.origin(0), paid.origins(), origin -> 20 + 10 * origin * origin);
                    case "index" ->
                        series(role, Period.year(1990), 60, year -> 100 * Math.pow(1.03, year) + 2 * (year % 3));
                    case "pyramid" -> randomPyramid(YEARS, 1);
                    default -> null;
                });
    }

    private static Series series(Role<?> role, Period first, int size, IntToDoubleFunction value) {
        double[] values = new double[size];
        Arrays.setAll(values, value);
        return Series.of(role.name(), first, values);
    }

    /** A triangle of the same shape, which starts ahead of the paid one by a share that fades. */
    private static Triangle scaled(Triangle paid, Measure measure, double scale, double lead) {
        SplittableRandom random = new SplittableRandom(2);
        Triangle.Builder scaled = paid.toBuilder().basis(Basis.PAID.withMeasure(measure));
        for (int origin = 0; origin < paid.origins(); origin++) {
            for (int development = 0; development < paid.developments(); development++) {
                double ahead = 1 + lead * Math.pow(0.5, development) * random.nextDouble(0.9, 1.1);
                scaled.set(origin, development, scale * ahead * paid.value(origin, development));
            }
        }
        return scaled.build();
    }
}
