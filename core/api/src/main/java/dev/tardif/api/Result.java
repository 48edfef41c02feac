package dev.tardif.api;

import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Triangle;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What every method answers: amounts by origin and in total, and where it has them cash flows, simulations and named
 * figures. It cannot hold a NaN or an infinity. The host adds the quantiles, from the simulations or else from a
 * log-normal law on the reserve and its standard error, and the discounted figures.
 */
public final class Result {
    private final Builder parts;

    private Result(Builder parts) {
        this.parts = parts;
    }

    /** Starts a result on the given origins, oldest first. It covers claims that have occurred unless told otherwise. */
    public static Builder builder(Basis basis, LocalDate valuation, List<Period> origins) {
        return new Builder(basis, valuation, List.copyOf(origins));
    }

    /** Starts a result with a triangle's basis, valuation, origins and latest amounts. */
    public static Builder builder(Triangle triangle) {
        List<Period> origins = new ArrayList<>(triangle.origins());
        double[] latest = new double[triangle.origins()];
        for (int origin = 0; origin < latest.length; origin++) {
            origins.add(triangle.origin(origin));
            latest[origin] = triangle.latest(origin);
        }
        return builder(triangle.basis(), triangle.valuation(), origins).byOrigin(Amount.LATEST, latest);
    }

    /** Returns a builder that holds all of this result. */
    public Builder toBuilder() {
        return parts.copy();
    }

    /** Returns what the amounts are. */
    public Basis basis() {
        return parts.basis;
    }

    /** Returns the date of the last information used. */
    public LocalDate valuation() {
        return parts.valuation;
    }

    /** Returns the claims that the reserve is for. */
    public Set<Cover> covers() {
        return parts.covers;
    }

    /** Returns whether the reserve is a regulatory minimum rather than an estimate. */
    public boolean isFloor() {
        return parts.floor;
    }

    /** Returns the origins, oldest first. */
    public List<Period> origins() {
        return parts.origins;
    }

    /** Returns a copy of an amount for each origin, if the method gives it. */
    public Optional<double[]> byOrigin(Amount amount) {
        double[] values = parts.byOrigin.get(amount);
        return values == null ? Optional.empty() : Optional.of(values.clone());
    }

    /** Returns an amount in total, if the method gives it. */
    public OptionalDouble total(Amount amount) {
        Double total = parts.totals.get(amount);
        return total == null ? OptionalDouble.empty() : OptionalDouble.of(total);
    }

    /** Returns the total reserve. */
    public double reserve() {
        return total(Amount.RESERVE).orElseThrow();
    }

    /** Returns the quantiles of the total reserve by level, or none where the method gives no distribution. */
    public SortedMap<Double, Double> quantiles() {
        return Collections.unmodifiableSortedMap(parts.quantiles);
    }

    /** Returns the expected payments, which only a result on paid amounts can have. */
    public Optional<CashFlows> cashFlows() {
        return Optional.ofNullable(parts.cashFlows);
    }

    /** Returns the simulations of a stochastic method. */
    public Optional<Simulations> simulations() {
        return Optional.ofNullable(parts.simulations);
    }

    /** Returns the names of the figures, in the order given. */
    public List<String> figureNames() {
        return List.copyOf(parts.figures.keySet());
    }

    /** Returns the figure of this name, if there is one and it is a single number. */
    public OptionalDouble figure(String name) {
        return parts.figures.get(name) instanceof Double value ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** Returns a copy of the figure of this name, if there is one and it is a list. */
    public Optional<double[]> figures(String name) {
        return parts.figures.get(name) instanceof double[] values ? Optional.of(values.clone()) : Optional.empty();
    }

    /** Collects a result's parts. Each method throws {@link IllegalArgumentException} for a number that is not finite. */
    public static final class Builder {
        private static final Set<Cover> OCCURRED = Collections.unmodifiableSet(EnumSet.of(Cover.OCCURRED));

        private final Basis basis;
        private final LocalDate valuation;
        private final List<Period> origins;
        private final Map<Amount, double[]> byOrigin = new EnumMap<>(Amount.class);
        private final Map<Amount, Double> totals = new EnumMap<>(Amount.class);
        private final SortedMap<Double, Double> quantiles = new TreeMap<>();
        private final Map<String, Object> figures = new LinkedHashMap<>();
        private Set<Cover> covers = OCCURRED;
        private boolean floor;
        private @Nullable CashFlows cashFlows;
        private @Nullable Simulations simulations;

        private Builder(Basis basis, LocalDate valuation, List<Period> origins) {
            this.basis = basis;
            this.valuation = valuation;
            this.origins = origins;
        }

        /** Says which claims the reserve is for. */
        public Builder covers(Cover first, Cover... others) {
            covers = Collections.unmodifiableSet(EnumSet.of(first, others));
            return this;
        }

        /** Marks the reserve as a regulatory minimum. */
        public Builder floor() {
            floor = true;
            return this;
        }

        /** Gives an amount for each origin. Where the amount {@link Amount#addsUp adds up}, its total follows. */
        public Builder byOrigin(Amount amount, double[] values) {
            if (amount == Amount.ULTIMATE) {
                throw new IllegalArgumentException("The ultimate is derived: give the latest amount and the reserve");
            }
            if (values.length != origins.size()) {
                throw new IllegalArgumentException(
                        amount + " has " + values.length + " values for " + origins.size() + " origins");
            }
            return put(amount, values.clone());
        }

        private Builder put(Amount amount, double[] values) {
            double sum = 0;
            for (int origin = 0; origin < values.length; origin++) {
                if (!Double.isFinite(values[origin])) {
                    throw new IllegalArgumentException(amount + " of " + origins.get(origin) + " is " + values[origin]);
                }
                sum += values[origin];
            }
            byOrigin.put(amount, values);
            if (amount.addsUp()) {
                totals.put(amount, finite(amount, sum));
            }
            return this;
        }

        /** Gives an error of the total, which is not the sum over origins. */
        public Builder total(Amount error, double value) {
            if (error.addsUp()) {
                throw new IllegalArgumentException("The total of " + error + " is its sum: give it by origin");
            }
            totals.put(error, finite(error, value));
            return this;
        }

        /** Gives a quantile of the total reserve, in place of the one that the host would compute at that level. */
        public Builder quantile(double level, double value) {
            if (!(level > 0 && level < 1)) {
                throw new IllegalArgumentException("A quantile's level is between 0 and 1, not " + level);
            }
            quantiles.put(level, finite("A quantile", value));
            return this;
        }

        /** Gives the expected payments. They are dropped unless the measure is paid amounts. */
        public Builder cashFlows(CashFlows flows) {
            if (flows.origins() != 0 && flows.origins() != origins.size()) {
                throw new IllegalArgumentException(
                        "The cash flows have " + flows.origins() + " rows for " + origins.size() + " origins");
            }
            cashFlows = flows;
            return this;
        }

        /** Gives the simulated reserves. */
        public Builder simulations(Simulations drawn) {
            simulations = drawn;
            return this;
        }

        /** Gives a named number. */
        public Builder figure(String name, double value) {
            figures.put(name, finite(name, value));
            return this;
        }

        /** Gives a named list of numbers. */
        public Builder figures(String name, double[] values) {
            for (double value : values) {
                finite(name, value);
            }
            figures.put(name, values.clone());
            return this;
        }

        /**
         * Returns the result.
         *
         * @throws IllegalStateException if the reserve by origin was not given
         */
        public Result build() {
            double[] reserves = byOrigin.get(Amount.RESERVE);
            if (reserves == null) {
                throw new IllegalStateException("A result needs the reserve by origin");
            }
            Builder frozen = copy();
            double[] latest = byOrigin.get(Amount.LATEST);
            if (latest != null) {
                double[] ultimates = new double[latest.length];
                for (int origin = 0; origin < latest.length; origin++) {
                    ultimates[origin] = latest[origin] + reserves[origin];
                }
                frozen.put(Amount.ULTIMATE, ultimates);
            }
            if (basis.measure() != Measure.PAID) {
                frozen.cashFlows = null;
            }
            return new Result(frozen);
        }

        private Builder copy() {
            Builder copy = new Builder(basis, valuation, origins);
            copy.byOrigin.putAll(byOrigin);
            copy.totals.putAll(totals);
            copy.quantiles.putAll(quantiles);
            copy.figures.putAll(figures);
            copy.covers = covers;
            copy.floor = floor;
            copy.cashFlows = cashFlows;
            copy.simulations = simulations;
            return copy;
        }

        private static double finite(Object name, double value) {
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException(name + " is " + value);
            }
            return value;
        }
    }
}
