package dev.tardif.api.data;

import dev.tardif.api.Refusal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Cumulative amounts by origin and development. It need not be square: each axis has its own grain and length. A cell
 * is <em>known</em> (zero included), <em>missing</em> (past but not given) or <em>future</em>.
 */
public final class Triangle implements Dataset {
    /** The most periods that either axis may have. */
    private static final int LIMIT = 600;

    private final Basis basis;
    private final Period firstOrigin;
    private final int origins;
    private final Grain developmentGrain;
    private final int developments;
    private final int firstAge;
    private final double[] values;
    private final int[] lastKnown;
    private final int diagonalMonth;
    private final LocalDate valuation;

    private Triangle(Builder builder) {
        basis = builder.basis;
        firstOrigin = builder.firstOrigin;
        origins = builder.origins;
        developmentGrain = builder.developmentGrain;
        developments = builder.developments;
        firstAge = builder.firstAge;
        values = builder.values.clone();
        lastKnown = new int[origins];
        int month = builder.valuation == null ? Integer.MIN_VALUE : Period.monthOf(builder.valuation);
        for (int origin = 0; origin < origins; origin++) {
            int last = developments - 1;
            while (last >= 0 && !isKnown(origin, last)) {
                last--;
            }
            lastKnown[origin] = last;
            month = last < 0 ? month : Math.max(month, endMonth(origin, last));
        }
        if (Arrays.stream(lastKnown).allMatch(last -> last < 0)) {
            throw new Refusal("The triangle holds no amount.", "Le triangle ne contient aucun montant.");
        }
        // A valuation inside a period belongs to the diagonal that ends that period.
        int step = Math.min(developmentGrain.months(), firstOrigin.grain().months());
        diagonalMonth = month + Math.floorMod(endMonth(0, 0) - month, step);
        valuation = builder.valuation == null ? Period.yearMonth(diagonalMonth).atEndOfMonth() : builder.valuation;
    }

    /**
     * Starts a triangle of paid amounts in which no cell is known.
     *
     * @throws Refusal if an axis has more than 600 periods
     */
    public static Builder builder(Period firstOrigin, int origins, Grain developmentGrain, int developments) {
        return new Builder(firstOrigin, origins, developmentGrain, developments);
    }

    /** Returns a builder that holds all of this triangle. */
    public Builder toBuilder() {
        Builder builder = builder(firstOrigin, origins, developmentGrain, developments);
        System.arraycopy(values, 0, builder.values, 0, values.length);
        return builder.basis(basis).firstAge(firstAge).valuation(valuation);
    }

    /** Returns what the amounts are. */
    public Basis basis() {
        return basis;
    }

    /** Returns the date of the last diagonal. It may fall before the end of that diagonal's period. */
    public LocalDate valuation() {
        return valuation;
    }

    /** Returns the number of origins. */
    public int origins() {
        return origins;
    }

    /** Returns an origin, counted from 0 for the oldest. Origins follow one another without a gap. */
    public Period origin(int origin) {
        return firstOrigin.plus(origin);
    }

    /** Returns the number of developments. */
    public int developments() {
        return developments;
    }

    /** Returns the time between two developments. */
    public Grain developmentGrain() {
        return developmentGrain;
    }

    /** Returns the months from the start of an origin to the end of a development: 12, 24, 36 in a yearly triangle. */
    public int age(int development) {
        return firstAge + development * developmentGrain.months();
    }

    /** Returns a cell's cumulative amount, or NaN if it is missing or future. */
    public double value(int origin, int development) {
        return values[origin * developments + Objects.checkIndex(development, developments)];
    }

    /** Returns a cell's amount less the one before it, or NaN if either is not known. */
    public double increment(int origin, int development) {
        double value = value(origin, development);
        return development == 0 ? value : value - value(origin, development - 1);
    }

    /** Returns whether a cell has an amount. */
    public boolean isKnown(int origin, int development) {
        return !Double.isNaN(value(origin, development));
    }

    /** Returns whether a cell lies after the last diagonal. */
    public boolean isFuture(int origin, int development) {
        return endMonth(origin, development) > diagonalMonth;
    }

    /** Returns an origin's last known development, or -1 if it has none. */
    public int lastKnown(int origin) {
        return lastKnown[origin];
    }

    /** Returns an origin's last known amount, or 0 if it has none. */
    public double latest(int origin) {
        return lastKnown[origin] < 0 ? 0 : value(origin, lastKnown[origin]);
    }

    /**
     * Returns a cell's diagonal, in development periods: 0 for the last one, 1 for the next, and negative for earlier
     * ones. The development may lie past the last, as a tail's do.
     */
    public int diagonal(int origin, int development) {
        return -Math.floorDiv(diagonalMonth - endMonth(origin, development), developmentGrain.months());
    }

    /** Returns the calendar period of a {@link #diagonal}: 1 gives the first period after the valuation. */
    public Period calendarPeriod(int diagonal) {
        return new Period(developmentGrain, diagonalMonth + 1).plus(diagonal - 1);
    }

    /**
     * Returns the triangle as it stood at a date: the diagonals that had ended by then, without the origins and
     * developments that were still to come.
     *
     * @throws Refusal if nothing was known at that date
     */
    public Triangle asAt(LocalDate date) {
        if (!date.isBefore(valuation)) {
            return this;
        }
        int month = Period.monthOf(date.plusDays(1)) - 1;
        int keptOrigins = 0;
        int keptDevelopments = 0;
        int lastMonth = Integer.MIN_VALUE;
        while (keptOrigins < origins && endMonth(keptOrigins, 0) <= month) {
            int past = Math.floorDiv(month - endMonth(keptOrigins, 0), developmentGrain.months());
            lastMonth = Math.max(lastMonth, endMonth(keptOrigins, past));
            for (int development = 0; development <= Math.min(past, developments - 1); development++) {
                keptDevelopments = isKnown(keptOrigins, development)
                        ? Math.max(keptDevelopments, development + 1)
                        : keptDevelopments;
            }
            keptOrigins++;
        }
        if (keptDevelopments == 0) {
            throw new Refusal(
                    "The triangle holds nothing known at {0}.", "Le triangle ne contient rien de connu au {0}.", date);
        }
        Builder cut = builder(firstOrigin, keptOrigins, developmentGrain, keptDevelopments);
        for (int origin = 0; origin < keptOrigins; origin++) {
            for (int development = 0;
                    development < keptDevelopments && endMonth(origin, development) <= month;
                    development++) {
                cut.set(origin, development, value(origin, development));
            }
        }
        return cut.basis(basis)
                .firstAge(firstAge)
                .valuation(Period.yearMonth(lastMonth).atEndOfMonth())
                .build();
    }

    private int endMonth(int origin, int development) {
        return firstOrigin.firstMonth() + origin * firstOrigin.grain().months() + age(development) - 1;
    }

    /** Collects a triangle's cells. */
    public static final class Builder {
        private final Period firstOrigin;
        private final int origins;
        private final Grain developmentGrain;
        private final int developments;
        private final double[] values;
        private Basis basis = Basis.PAID;
        private int firstAge;
        private @Nullable LocalDate valuation;

        private Builder(Period firstOrigin, int origins, Grain developmentGrain, int developments) {
            if (origins < 1 || developments < 1 || origins > LIMIT || developments > LIMIT) {
                throw new Refusal(
                        "A triangle of {0} origins and {1} developments is outside the limit of 1 to {2} a side.",
                        "Un triangle de {0} survenances et {1} développements sort de la limite de 1 à {2} par côté.",
                        origins,
                        developments,
                        LIMIT);
            }
            this.firstOrigin = firstOrigin;
            this.origins = origins;
            this.developmentGrain = developmentGrain;
            this.developments = developments;
            firstAge = developmentGrain.months();
            values = new double[origins * developments];
            Arrays.fill(values, Double.NaN);
        }

        /** Says what the amounts are. */
        public Builder basis(Basis newBasis) {
            basis = newBasis;
            return this;
        }

        /**
         * Gives the age in months of the first development, which is one development period by default. A yearly view
         * taken at the end of June has 6.
         */
        public Builder firstAge(int months) {
            if (months < 1) {
                throw new IllegalArgumentException("The first age is at least one month, not " + months);
            }
            firstAge = months;
            return this;
        }

        /** Gives the valuation, which by default is the end of the latest known cell. */
        public Builder valuation(LocalDate date) {
            valuation = date;
            return this;
        }

        /** Sets a cell's cumulative amount. NaN makes it unknown. */
        public Builder set(int origin, int development, double value) {
            if (Double.isInfinite(value)) {
                throw new Refusal(
                        "The amount of {0} at development {1} is too large.",
                        "Le montant de {0} au développement {1} est trop grand.",
                        firstOrigin.plus(origin),
                        development + 1);
            }
            values[origin * developments + Objects.checkIndex(development, developments)] = value;
            return this;
        }

        /**
         * Returns the triangle.
         *
         * @throws Refusal if no cell is known
         */
        public Triangle build() {
            return new Triangle(this);
        }
    }
}
