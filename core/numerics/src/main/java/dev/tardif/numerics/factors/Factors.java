package dev.tardif.numerics.factors;

import dev.tardif.api.Amount;
import dev.tardif.api.CashFlows;
import dev.tardif.api.Refusal;
import dev.tardif.api.Result;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import java.util.ArrayList;
import java.util.List;

/**
 * A selection fitted to a triangle, and the chain-ladder projection that follows: f(j) = Σ w·C^α·F / Σ w·C^α (Mack 1999).
 * Each origin is projected from its own last known cell; one with no known cell stays at 0.
 */
public final class Factors {
    /** Two numbers whose relative gap is under this differ only by rounding. */
    static final double ROUNDING = 1e-13;

    /** Where a column's factor comes from. */
    public enum Source {
        /** The average of its selected ratios. */
        ESTIMATED,
        /** Nothing: it has no ratio, or their bases sum to zero, so the factor is 1. */
        NO_DATA,
        /** The selection's stability, so the factor is 1. */
        STABLE,
        /** The user. */
        TYPED
    }

    private final FactorSelection selection;
    private final Triangle triangle;
    private final double[][] amounts;
    private final double[][] weights;
    private final double[] masses;
    private final double[] estimates;
    private final double[] factors;
    private final Source[] sources;
    private final Tail tail;
    private final double[] toUltimate;
    private final List<Text> selectionWarnings = new ArrayList<>();

    Factors(FactorSelection selection, Triangle triangle) {
        this.selection = selection;
        this.triangle = triangle;
        int columns = triangle.developments() - 1;
        amounts = new double[columns + 1][];
        for (int development = 0; development <= columns; development++) {
            double[] cells = new double[triangle.origins()];
            for (int origin = 0; origin < cells.length; origin++) {
                cells[origin] = triangle.value(origin, development);
            }
            amounts[development] = cells;
        }
        RatioWeights selected = new RatioWeights(selection, triangle, amounts, selectionWarnings);
        weights = selected.weights();
        masses = new double[columns];
        estimates = new double[columns];
        factors = new double[columns];
        sources = new Source[columns];
        for (int column = 0; column < columns; column++) {
            average(column);
        }
        applyTypedFactors();
        for (int column = 0; column < columns; column++) {
            if (sources[column] == Source.NO_DATA && selected.isEmptied(column)) {
                throw new Refusal(
                        "The exclusions leave no link ratio from development {0} to {1}. Keep one, or type the factor as {2}={0}:1.02.",
                        "Les exclusions ne laissent aucun coefficient du développement {0} au {1}. Gardez-en un, ou"
                                + " saisissez le facteur sous la forme {2}={0}:1.02.",
                        column + 1,
                        column + 2,
                        selection.prefix() + "factors");
            }
        }
        tail = selection.tail().fit(factors, triangle.developmentGrain(), selection.prefix(), selectionWarnings);
        toUltimate = new double[columns + 1];
        toUltimate[columns] = tail.factor();
        for (int column = columns - 1; column >= 0; column--) {
            toUltimate[column] = factors[column] * toUltimate[column + 1];
        }
        project();
    }

    private void average(int column) {
        Average average = selection.average();
        double[] weight = weights[column];
        double[] base = amounts[column];
        double[] next = amounts[column + 1];
        double sum = 0;
        double mass = 0;
        double size = 0;
        for (int origin = 0; origin < weight.length; origin++) {
            if (weight[origin] > 0) {
                double own = weight[origin] * average.mass(base[origin]);
                sum += weight[origin] * average.massTimesRatio(base[origin], next[origin]);
                mass += own;
                size += Math.abs(own);
            }
        }
        boolean estimated = !(Math.abs(mass) <= ROUNDING * size) || Double.isInfinite(size);
        boolean stable = column + 1 >= selection.stability();
        masses[column] = estimated ? mass : 0;
        estimates[column] = estimated ? sum / mass : 1;
        factors[column] = stable ? 1 : estimates[column];
        sources[column] = stable ? Source.STABLE : estimated ? Source.ESTIMATED : Source.NO_DATA;
    }

    private void applyTypedFactors() {
        for (Overrides.Typed typed : selection.overrides().factors()) {
            if (typed.column() < factors.length) {
                factors[typed.column()] = typed.factor();
                sources[typed.column()] = Source.TYPED;
            } else {
                selectionWarnings.add(Text.of(
                        "The factor typed for development {0} is not used: the triangle has {1} factors, and the tail covers the rest.",
                        "Le facteur saisi pour le développement {0} n'est pas utilisé : le triangle compte {1} facteurs,"
                                + " et la suite relève de la queue.",
                        typed.column() + 1,
                        factors.length));
            }
        }
    }

    private void project() {
        for (int origin = 0; origin < triangle.origins(); origin++) {
            int last = triangle.lastKnown(origin);
            double amount = triangle.latest(origin);
            for (int development = last + 1; development < amounts.length; development++) {
                amount = last < 0 ? 0 : amount * factors[development - 1];
                amounts[development][origin] = amount;
            }
            // Variances square the ultimate, and must stay finite too.
            if (!(Math.abs(ultimate(origin)) < 1e100)) {
                throw new Refusal(
                        "The projection of {0} is too large to compute. Check its amounts and the factors.",
                        "La projection de {0} est trop grande pour être calculée. Vérifiez ses montants et les facteurs.",
                        triangle.origin(origin));
            }
        }
    }

    /** Returns the selection that was fitted. */
    public FactorSelection selection() {
        return selection;
    }

    /** Returns the triangle that it was fitted to. */
    public Triangle triangle() {
        return triangle;
    }

    /** Returns the number of factors, one less than the triangle's developments. */
    public int columns() {
        return factors.length;
    }

    /** Returns a copy of the selected factors, without the tail. */
    public double[] factors() {
        return factors.clone();
    }

    /** Returns the selected factor from a development to the next. Past the triangle it is the tail's, and then 1. */
    public double factor(int column) {
        if (column < factors.length) {
            return factors[column];
        }
        return column - factors.length < tail.steps().length ? tail.steps()[column - factors.length] : 1;
    }

    /** Returns the number of developments of the projection: the triangle's, and those over which the tail is paid. */
    public int horizon() {
        return amounts.length + tail.steps().length;
    }

    /** Returns where a column's factor comes from. */
    public Source source(int column) {
        return sources[column];
    }

    /** Returns the average of a column's selected ratios, whether or not it is the factor, or 1 if there is none. */
    public double estimate(int column) {
        return estimates[column];
    }

    /** Returns Σ w·C^α, the denominator of a column's {@link #estimate}, or 0 if there is none. */
    public double mass(int column) {
        return masses[column];
    }

    /** Returns a link ratio, or NaN if a cell is not known or the base is zero. */
    public double ratio(int origin, int column) {
        double base = triangle.value(origin, column);
        return base == 0 ? Double.NaN : triangle.value(origin, column + 1) / base;
    }

    /** Returns a ratio's weight w in its column's {@link #estimate}: 0 if it is left out or does not exist. */
    public double weight(int origin, int column) {
        return weights[column][origin];
    }

    /** Returns whether a ratio has a value and a weight, so that it tells of its column's spread. */
    public boolean isUsed(int origin, int column) {
        return weights[column][origin] > 0 && amounts[column][origin] != 0;
    }

    /** Returns the factor from the last development to the ultimate, which is 1 without a tail. */
    public double tailFactor() {
        return toUltimate[factors.length];
    }

    /** Returns the factor from one of the triangle's developments to the ultimate, tail included. */
    public double toUltimate(int development) {
        return toUltimate[development];
    }

    /** Returns the factor from an origin's last known cell, or else from the first development, to the ultimate. */
    public double originToUltimate(int origin) {
        return toUltimate[Math.max(0, triangle.lastKnown(origin))];
    }

    /** Returns a cumulative amount: the triangle's up to the origin's last known cell, NaN if missing, then projected. */
    public double projected(int origin, int development) {
        return amounts[development][origin];
    }

    /** Returns an origin's ultimate, tail included. */
    public double ultimate(int origin) {
        return amounts[factors.length][origin] * tailFactor();
    }

    /** Returns each origin's ultimate less its latest amount. */
    public double[] reserves() {
        double[] reserves = new double[triangle.origins()];
        for (int origin = 0; origin < reserves.length; origin++) {
            reserves[origin] = ultimate(origin) - triangle.latest(origin);
        }
        return reserves;
    }

    /** Returns the total reserve. */
    public double reserve() {
        double total = 0;
        for (double reserve : reserves()) {
            total += reserve;
        }
        return total;
    }

    /** Returns the projected increments by origin and calendar period. */
    public CashFlows cashFlows() {
        FutureFlows flows = new FutureFlows(triangle, horizon());
        for (int origin = 0; origin < triangle.origins(); origin++) {
            double amount = triangle.latest(origin);
            for (int column = Math.max(0, triangle.lastKnown(origin)); column < horizon() - 1; column++) {
                double next = amount * factor(column);
                flows.add(origin, column + 1, next - amount);
                amount = next;
            }
        }
        return flows.cashFlows();
    }

    /** Starts the chain-ladder result: latest amounts, reserves, cash flows and the {@link #addFigures figures}. */
    public Result.Builder result() {
        return addFigures(
                Result.builder(triangle).byOrigin(Amount.RESERVE, reserves()).cashFlows(cashFlows()));
    }

    /** Adds the figures {@code factors} and {@code tailFactor}, after the selection's prefix, and returns the result. */
    public Result.Builder addFigures(Result.Builder result) {
        return result.figures(selection.prefix().concat("factors"), factors)
                .figure(selection.prefix().concat("tailFactor"), tailFactor());
    }

    /**
     * Gives the run all that a method which takes a selection owes it: the warnings on the factors, and the exhibits
     * that the factor editor reads ({@code link-ratios} and {@code factors}, after the prefix).
     */
    public void report(RunContext context) {
        for (Text warning : selectionWarnings) {
            context.warn(named(warning));
        }
        for (Text warning : DataWarnings.of(this)) {
            context.warn(named(warning));
        }
        if (context.wantsExhibits()) {
            FactorExhibits.add(this, context);
        }
    }

    /** Warns of the origins that have nothing reported, to which a projection by factors gives no reserve. */
    public void warnOfEmptyOrigins(RunContext context) {
        DataWarnings.ofEmptyOrigins(this).ifPresent(warning -> context.warn(named(warning)));
    }

    /** Returns a title or message, marked with one word for the selection's prefix if it has one. */
    public Text named(Text words) {
        String prefix = selection.prefix();
        return prefix.isEmpty() ? words : Text.of("{0} [{1}]", "{0} [{1}]", words, subject(prefix));
    }

    private static Text subject(String prefix) {
        String name = prefix.endsWith(".") ? prefix.substring(0, prefix.length() - 1) : prefix;
        return switch (name) {
            case "occurrence" -> Text.of("occurrence", "survenance");
            case "doc" -> Text.plain("DOC");
            case "incurred" -> Text.of("incurred", "charges");
            case "count", "counts" -> Text.of("counts", "nombres");
            case "cost" -> Text.of("amounts", "montants");
            default -> Text.plain(name);
        };
    }

    Tail tail() {
        return tail;
    }
}
