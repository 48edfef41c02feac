package dev.tardif.chainladder;

import dev.tardif.api.Amount;
import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameters;
import dev.tardif.api.Refusal;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.HeatMap;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.numerics.factors.Axes;
import dev.tardif.numerics.factors.DataWarnings;
import dev.tardif.numerics.factors.FutureFlows;
import dev.tardif.numerics.factors.Places;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** De Vylder (1978): least squares on X(i,j) = α(i)·β(j) over the known increments, by alternating updates. */
public final class DeVylder implements ReservingMethod {
    private static final int MOST_SWEEPS = 20_000;
    private static final double TOLERANCE = 1e-12;

    private final Descriptor descriptor = Descriptor.builder(
                    "de-vylder",
                    "1",
                    Text.of("De Vylder", "De Vylder"),
                    Text.of(
                            "Fits each increment as an origin's level times a development's share, by least squares. It needs no complete history.",
                            "Ajuste chaque incrément par le niveau d'une survenance et la part d'un développement, aux moindres carrés. L'historique peut être incomplet."))
            .requires(Role.TRIANGLE)
            .build();

    @Override
    public Descriptor descriptor() {
        return descriptor;
    }

    @Override
    public Result run(Inputs inputs, Parameters parameters, RunContext context) {
        Triangle triangle = inputs.get(Role.TRIANGLE);
        double[][] byOrigin = new double[triangle.origins()][triangle.developments()];
        double[][] byDevelopment = new double[triangle.developments()][triangle.origins()];
        double[] levels = new double[triangle.origins()];
        double[] shares = new double[triangle.developments()];
        for (int origin = 0; origin < levels.length; origin++) {
            for (int development = 0; development < shares.length; development++) {
                byOrigin[origin][development] = triangle.increment(origin, development);
                byDevelopment[development][origin] = byOrigin[origin][development];
            }
            levels[origin] = triangle.latest(origin) < 0 ? -1 : 1;
        }
        int sweeps = 0;
        int moving = 0;
        while (moving >= 0) {
            if (++sweeps > MOST_SWEEPS) {
                throw new Refusal(
                        "The least squares do not settle: the level of {0} keeps moving, as the increments are too sparse or erratic.",
                        "Les moindres carrés ne convergent pas : le niveau de {0} ne cesse de varier, les incréments étant"
                                + " trop rares ou erratiques.",
                        triangle.origin(moving));
            }
            context.checkCancelled();
            regress(byDevelopment, levels, shares);
            scale(shares, Arrays.stream(shares).map(Math::abs).sum());
            moving = regress(byOrigin, shares, levels);
        }
        warnOfGaps(triangle, byDevelopment, levels, shares, context);
        return result(triangle, levels, shares, context);
    }

    /**
     * Fits each line of increments to the given effects, through the origin. Returns the line whose coefficient moved
     * most, or -1 if all have settled.
     */
    private static int regress(double[][] lines, double[] given, double[] coefficients) {
        int moving = -1;
        double largest = TOLERANCE * Arrays.stream(coefficients).map(Math::abs).sum();
        for (int line = 0; line < lines.length; line++) {
            double products = 0;
            double squares = 0;
            for (int at = 0; at < given.length; at++) {
                if (!Double.isNaN(lines[line][at])) {
                    products += lines[line][at] * given[at];
                    squares += given[at] * given[at];
                }
            }
            double coefficient = squares == 0 ? 0 : products / squares;
            double move = Math.abs(coefficient - coefficients[line]);
            if (!(move <= largest)) {
                largest = move;
                moving = line;
            }
            coefficients[line] = coefficient;
        }
        return moving;
    }

    private static void scale(double[] values, double divisor) {
        for (int at = 0; divisor != 0 && at < values.length; at++) {
            values[at] /= divisor;
        }
    }

    private static void warnOfGaps(
            Triangle triangle, double[][] byDevelopment, double[] levels, double[] shares, RunContext context) {
        Places origins = new Places();
        for (int origin = 0; origin < levels.length; origin++) {
            if (levels[origin] == 0 && triangle.lastKnown(origin) < shares.length - 1) {
                origins.add(triangle.origin(origin));
            }
        }
        Places developments = new Places();
        for (int development = 1; development < shares.length; development++) {
            double[] increments = byDevelopment[development];
            if (IntStream.range(0, levels.length)
                    .noneMatch(origin -> levels[origin] != 0 && !Double.isNaN(increments[origin]))) {
                developments.add(development + 1);
            }
        }
        if (origins.any()) {
            context.warn(Text.of(
                    "The increments give no level for {0}, so there is no reserve there.",
                    "Les incréments ne donnent aucun niveau pour {0} : il n'y a donc pas de provision.",
                    origins.text()));
        }
        if (developments.any()) {
            context.warn(Text.of(
                    "No increment tells of development {0}, so its share is 0.",
                    "Aucun incrément ne renseigne sur le développement {0} : sa part est nulle.", developments.text()));
        }
        DataWarnings.ofOverdueOrigins(triangle).ifPresent(context::warn);
    }

    private static Result result(Triangle triangle, double[] levels, double[] shares, RunContext context) {
        FutureFlows flows = new FutureFlows(triangle, shares.length);
        for (int origin = 0; origin < levels.length; origin++) {
            for (int development = triangle.lastKnown(origin) + 1; development < shares.length; development++) {
                flows.add(origin, development, levels[origin] * shares[development]);
            }
        }
        double[] reserves = flows.reserves();
        DataWarnings.ofOutsizedReserves(triangle, reserves).ifPresent(context::warn);
        context.exhibit("residuals", () -> residuals(triangle, levels, shares));
        Result.Builder result =
                Result.builder(triangle).byOrigin(Amount.RESERVE, reserves).cashFlows(flows.cashFlows());
        double sum = StatUtils.sum(shares);
        // Shares that cancel out cannot be made to sum to 1. The reserve does not need them to.
        if (Math.abs(sum) > 1e-9) {
            result.figures(
                            "pattern",
                            Arrays.stream(shares).map(share -> share / sum).toArray())
                    .figures(
                            "levels",
                            Arrays.stream(levels).map(level -> level * sum).toArray());
        }
        return result.build();
    }

    private static Exhibit residuals(Triangle triangle, double[] levels, double[] shares) {
        HeatMap.Builder map = HeatMap.builder(
                Axes.origins(triangle), Axes.developments(shares.length), Unit.AMOUNT, HeatMap.Shading.DIVERGING);
        for (int origin = 0; origin < levels.length; origin++) {
            for (int development = 0; development < shares.length; development++) {
                map.set(
                        origin,
                        development,
                        triangle.increment(origin, development) - levels[origin] * shares[development]);
            }
        }
        return Exhibit.of(
                Text.of("Fit", "Ajustement"),
                Text.of("Increments less their fitted values", "Écarts entre incréments observés et ajustés"),
                map.build());
    }
}
