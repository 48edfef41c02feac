package dev.tardif.numerics.factors;

import dev.tardif.api.Amount;
import dev.tardif.api.Parameter;
import dev.tardif.api.ParameterGroup;
import dev.tardif.api.Parameters;
import dev.tardif.api.Result;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import java.util.ArrayList;
import java.util.List;

/**
 * The prediction error of the chain ladder, by the recursions of Mack (1999), ASTIN Bulletin 29(2). The tail is one more
 * column, at index {@link Factors#columns}. Where {@link #hasErrors} is false, variances are NaN and must not be used.
 */
public final class Mack {
    private static final Parameter<String> LAST_SIGMA = Parameter.choice(
                    "lastSigma",
                    Text.of("Last sigma", "Dernier sigma"),
                    Text.of(
                            "How to find the sigma of a column that has a single link ratio.",
                            "Façon d'obtenir le sigma d'une colonne qui n'a qu'un coefficient."))
            .option("mack", Text.of("Mack's rule", "Règle de Mack"))
            .option("log-linear", Text.of("Log-linear extrapolation", "Extrapolation log-linéaire"))
            .withDefault("mack");

    private static final Parameter<Double> TAIL_SIGMA = Parameter.number(
                    "tailSigma",
                    Text.of("Sigma of the tail", "Sigma de la queue"),
                    Text.of(
                            "The tail's process sigma, on the scale of the other sigmas. 0 unless given.",
                            "Sigma de processus de la queue, à l'échelle des autres sigmas. 0 par défaut."))
            .between(0, 1e12);

    private static final Parameter<Double> TAIL_ERROR = Parameter.number(
                    "tailError",
                    Text.of("Error of the tail", "Erreur sur la queue"),
                    Text.of(
                            "The standard error of the tail factor. 0 unless given.",
                            "Écart type de l'estimation du facteur de queue. 0 par défaut."))
            .between(0, 1e12);

    /** The parameters {@code lastSigma}, {@code tailSigma} and {@code tailError}. They take the selection's prefix. */
    public static final ParameterGroup GROUP = ParameterGroup.of(
            "mack-errors", Text.of("Mack's errors", "Erreurs de Mack"), LAST_SIGMA, TAIL_SIGMA, TAIL_ERROR);

    private final Factors factors;
    private final Sigmas sigmas;
    private final double[] process;
    private final double[] estimation;
    private final List<Text> warnings = new ArrayList<>();
    private double totalProcess;
    private double totalEstimation;

    private Mack(Factors factors, boolean logLinear, double tailSigma, double tailError) {
        this.factors = factors;
        sigmas = new Sigmas(factors, logLinear, tailSigma, tailError);
        Triangle triangle = factors.triangle();
        Average average = factors.selection().average();
        process = new double[triangle.origins()];
        estimation = new double[triangle.origins()];
        Places negative = new Places();
        for (int column = 0; column <= factors.columns(); column++) {
            double after = afterColumn(factors, column);
            double processScale = sigmas.squared(column) * after * after;
            double estimationScale = sigmas.factorVariance(column) * after * after;
            double open = 0;
            for (int origin = 0; origin < process.length; origin++) {
                int last = triangle.lastKnown(origin);
                if (last >= 0 && last <= column) {
                    double amount = factors.projected(origin, column);
                    process[origin] += processScale * average.varianceScale(amount);
                    estimation[origin] += estimationScale * amount * amount;
                    open += amount;
                }
            }
            totalEstimation += estimationScale * open * open;
        }
        for (int origin = 0; origin < process.length; origin++) {
            totalProcess += process[origin];
            if (triangle.latest(origin) < 0) {
                negative.add(triangle.origin(origin));
            }
        }
        if (negative.any()) {
            warnings.add(Text.of(
                    "The latest amount of {0} is negative. Variances take its absolute value.",
                    "Le dernier cumul de {0} est négatif. Les variances en prennent la valeur absolue.",
                    negative.text()));
        }
    }

    /** Returns the errors with Mack's rule for the last sigma, and none on the tail. */
    public static Mack of(Factors factors) {
        return new Mack(factors, false, 0, 0);
    }

    /**
     * Returns the errors of a method that declares {@link #GROUP}, under the same prefix as the selection.
     *
     * @param parameters the run's parameters, not a view within the prefix
     */
    public static Mack of(Factors factors, Parameters parameters) {
        String prefix = factors.selection().prefix();
        Parameters own = parameters.within(prefix);
        boolean logLinear = own.find(LAST_SIGMA).orElse("mack").equals("log-linear");
        Double sigma = own.find(TAIL_SIGMA).orElse(null);
        Double error = own.find(TAIL_ERROR).orElse(null);
        boolean hasTail = factors.horizon() > factors.columns() + 1;
        Mack mack = new Mack(
                factors, logLinear, hasTail && sigma != null ? sigma : 0, hasTail && error != null ? error : 0);
        if (hasTail && factors.tailFactor() != 1 && (sigma == null || error == null)) {
            mack.warnings.add(Text.of(
                    "The errors understate the risk of the tail: {0}tailSigma and {0}tailError are 0 unless given.",
                    "Les erreurs sous-estiment le risque de la queue : {0}tailSigma et {0}tailError valent 0 s'ils ne sont pas saisis.",
                    prefix));
        } else if (!hasTail && (sigma != null || error != null)) {
            mack.warnings.add(Text.of(
                    "There is no tail, so {0}tailSigma and {0}tailError are not used.",
                    "Il n'y a pas de queue : {0}tailSigma et {0}tailError ne sont pas utilisés.", prefix));
        }
        return mack;
    }

    /** Returns the factor from the end of a column to the ultimate. */
    static double afterColumn(Factors factors, int column) {
        return column < factors.columns() ? factors.toUltimate(column + 1) : 1;
    }

    /** Returns the factors whose errors these are. */
    public Factors factors() {
        return factors;
    }

    /** Returns whether every column has a sigma. It has not where the first holds a single ratio. */
    public boolean hasErrors() {
        return Double.isFinite(totalProcess + totalEstimation);
    }

    /** Returns σ(j). */
    public double sigma(int column) {
        return Math.sqrt(sigmas.squared(column));
    }

    /** Returns σ(j) for each column, without the tail. */
    public double[] sigmas() {
        double[] all = new double[factors.columns()];
        for (int column = 0; column < all.length; column++) {
            all[column] = sigma(column);
        }
        return all;
    }

    /**
     * Returns a ratio's standardised residual, (F − f)·√(w·|C|^α) / σ. It is NaN for a ratio that is not used, and in a
     * column whose sigma is 0 or does not come from its own ratios.
     */
    public double residual(int origin, int column) {
        if (!factors.isUsed(origin, column) || !sigmas.isObserved(column)) {
            return Double.NaN;
        }
        double mass = Math.abs(factors.selection().average().mass(factors.projected(origin, column)));
        return (factors.ratio(origin, column) - factors.estimate(column))
                * Math.sqrt(factors.weight(origin, column) * mass / sigmas.squared(column));
    }

    /** Returns Var f(j). */
    public double factorVariance(int column) {
        return sigmas.factorVariance(column);
    }

    /** Returns the process variance of an origin's ultimate. */
    public double processVariance(int origin) {
        return process[origin];
    }

    /** Returns the estimation variance of an origin's ultimate. */
    public double estimationVariance(int origin) {
        return estimation[origin];
    }

    /** Returns the process variance of the total, which is the sum over origins. */
    public double totalProcessVariance() {
        return totalProcess;
    }

    /** Returns the estimation variance of the total, with the covariances between origins. */
    public double totalEstimationVariance() {
        return totalEstimation;
    }

    /** Adds the standard, process, estimation and one-year errors and the figure {@code sigmas}, if there are errors. */
    public Result.Builder addErrors(Result.Builder result) {
        if (!hasErrors()) {
            return result;
        }
        OneYearView oneYear = new OneYearView(factors, sigmas);
        Variances.addErrors(result, process, totalProcess, estimation, totalEstimation);
        return Variances.addError(result, Amount.ONE_YEAR_ERROR, oneYear.byOrigin(), oneYear.total())
                .figures(factors.selection().prefix().concat("sigmas"), sigmas());
    }

    /** Gives the run the warnings on the errors. Those on the factors come from {@link Factors#report}. */
    public void report(RunContext context) {
        for (Text warning : sigmas.warnings()) {
            context.warn(factors.named(warning));
        }
        if (hasErrors()) {
            for (Text warning : warnings) {
                context.warn(factors.named(warning));
            }
        }
    }
}
