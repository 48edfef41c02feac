package dev.tardif.api.data;

import dev.tardif.api.Refusal;
import java.time.LocalDate;
import java.util.Arrays;

/** One number for each of a run of periods: exposures, premiums, reserves, counts or a price index. */
public final class Series implements Dataset {
    private final String name;
    private final Period first;
    private final double[] values;

    private Series(String name, Period first, double[] values) {
        this.name = name;
        this.first = first;
        this.values = values;
    }

    /**
     * Makes a series, in which NaN is a missing value.
     *
     * @param name what tells it from others in its role, such as its file's name without the ending
     */
    public static Series of(String name, Period first, double... values) {
        if (values.length == 0 || Arrays.stream(values).anyMatch(Double::isInfinite)) {
            throw new IllegalArgumentException("The series " + name + " is empty or holds an infinity");
        }
        return new Series(name, first, values.clone());
    }

    /** Returns what tells this series from others in its role. */
    public String name() {
        return name;
    }

    /** Returns the number of periods. */
    public int size() {
        return values.length;
    }

    /** Returns a period, counted from 0 for the oldest. */
    public Period period(int index) {
        return first.plus(index);
    }

    /** Returns the value at an index, or NaN if it is missing. */
    public double value(int index) {
        return values[index];
    }

    /** Returns the value of exactly this period, or NaN if the series has none. */
    public double value(Period period) {
        int index = first.indexOf(period.start());
        return index >= 0 && index < values.length && period(index).equals(period) ? values[index] : Double.NaN;
    }

    /**
     * Returns the value for each origin of a triangle.
     *
     * @throws Refusal naming the first origin that has none
     */
    public double[] forOrigins(Triangle triangle) {
        double[] matched = new double[triangle.origins()];
        for (int origin = 0; origin < matched.length; origin++) {
            matched[origin] = value(triangle.origin(origin));
            if (Double.isNaN(matched[origin])) {
                throw new Refusal(
                        "\"{0}\" has no value for {1}. It runs from {2} to {3}.",
                        "« {0} » n'a pas de valeur pour {1}. La série va de {2} à {3}.",
                        name,
                        triangle.origin(origin),
                        first,
                        period(values.length - 1));
            }
        }
        return matched;
    }

    /**
     * Returns the periods that had ended by a date.
     *
     * @throws Refusal if none had
     */
    public Series asAt(LocalDate date) {
        int kept = Math.min(values.length, first.indexOf(date.plusDays(1)));
        if (kept < 1) {
            throw new Refusal(
                    "\"{0}\" holds nothing known at {1}: it starts in {2}.",
                    "« {0} » ne contient rien de connu au {1} : la série commence en {2}.", name, date, first);
        }
        return kept == values.length ? this : new Series(name, first, Arrays.copyOf(values, kept));
    }
}
