package dev.tardif.inflation;

import dev.tardif.api.Refusal;
import dev.tardif.api.data.Dataset;
import dev.tardif.api.data.Series;
import dev.tardif.api.data.Triangle;
import dev.tardif.numerics.factors.FactorSelection;
import dev.tardif.numerics.factors.Factors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Each increment divided by a number of claims.
 *
 * @param cells by origin and development; NaN where the increment is unknown or left out
 * @param counts what each origin's future average costs are multiplied by
 * @param firstCount the number of claims behind the newest origin's first cell
 * @param uncounted the cells that are left out because they hold an amount and no claim
 */
record AverageCosts(Timeline timeline, double[][] cells, double[] counts, double firstCount, List<String> uncounted) {
    /**
     * Divides a triangle by its counts, which are 1 if there are none.
     *
     * @param basis {@code latest}, {@code triangle} or {@code ultimate}
     * @param excluded the {@link #name names} of the cells to leave out
     */
    static AverageCosts of(Timeline timeline, @Nullable Dataset given, String basis, Set<String> excluded) {
        Triangle amounts = timeline.triangle();
        double[] counts = new double[amounts.origins()];
        Arrays.fill(counts, 1);
        Triangle byCell = null;
        if (given instanceof Series series) {
            counts = series.forOrigins(amounts);
        } else if (given instanceof Triangle triangle) {
            Triangle known = triangle.asAt(amounts.valuation());
            counts = byOrigin(amounts, known, !basis.equals("latest"));
            byCell = basis.equals("triangle") ? known : null;
        } else if (given != null) {
            throw new Refusal(
                    "The input counts must be a triangle, or one number for each origin.",
                    "La donnée counts doit être un triangle, ou un nombre par survenance.");
        }
        double[][] cells = new double[amounts.origins()][amounts.developments()];
        List<String> uncounted = new ArrayList<>();
        double firstCount = 0;
        for (int origin = 0; origin < cells.length; origin++) {
            if (counts[origin] < 0) {
                throw new Refusal(
                        "The number of claims of {0} is negative: {1}.",
                        "Le nombre de sinistres de {0} est négatif : {1}.", amounts.origin(origin), counts[origin]);
            }
            for (int development = 0; development < amounts.developments(); development++) {
                double count = byCell == null ? counts[origin] : countAt(amounts, byCell, origin, development);
                double amount = !excluded.isEmpty() && excluded.contains(name(amounts, origin, development))
                        ? Double.NaN
                        : amounts.increment(origin, development);
                cells[origin][development] = count > 0 ? amount / count : Double.NaN;
                if (!(count > 0) && Math.abs(amount) > 0) {
                    uncounted.add(name(amounts, origin, development));
                }
                firstCount = development == 0 && count >= 0 ? count : firstCount;
            }
        }
        return new AverageCosts(timeline, cells, counts, firstCount, uncounted);
    }

    /** Names a cell as the user does, such as {@code 2004:1}. */
    static String name(Triangle triangle, int origin, int development) {
        return triangle.origin(origin) + ":" + (development + 1);
    }

    private static double[] byOrigin(Triangle amounts, Triangle counts, boolean developed) {
        if (counts.developmentGrain() != amounts.developmentGrain() || counts.age(0) != amounts.age(0)) {
            throw new Refusal(
                    "The counts and the amounts are not observed at the same ages.",
                    "Les nombres et les montants ne sont pas observés aux mêmes développements.");
        }
        Factors factors = FactorSelection.defaults().fit(counts);
        double[] values = new double[counts.origins()];
        for (int origin = 0; origin < values.length; origin++) {
            double count = developed ? factors.ultimate(origin) : counts.latest(origin);
            values[origin] = counts.lastKnown(origin) < 0 ? Double.NaN : count;
        }
        return Series.of("counts", counts.origin(0), values).forOrigins(amounts);
    }

    private static double countAt(Triangle amounts, Triangle counts, int origin, int development) {
        int row = counts.origin(0).indexOf(amounts.origin(origin).start());
        return counts.value(row, Math.min(development, counts.developments() - 1));
    }

    /** Returns each origin's future increments, by development, from a chain ladder on the cumulated average costs. */
    double[][] byChainLadder() {
        Triangle amounts = timeline.triangle();
        Triangle.Builder cumulated = amounts.toBuilder();
        for (int origin = 0; origin < cells.length; origin++) {
            double sum = 0;
            for (int development = 0; development < amounts.developments(); development++) {
                // An unknown increment is bridged on the origin's own count, so that later cells stay usable.
                boolean usable = !Double.isNaN(sum + cells[origin][development]);
                double bridged = counts[origin] > 0 ? amounts.value(origin, development) / counts[origin] : Double.NaN;
                sum = usable ? sum + cells[origin][development] : bridged;
                cumulated.set(origin, development, sum);
            }
        }
        Triangle averages = cumulated.build();
        double[] factors = FactorSelection.defaults().fit(averages).factors();
        double[][] future = new double[cells.length][amounts.developments()];
        for (int origin = 0; origin < cells.length; origin++) {
            double amount = averages.latest(origin) * counts[origin];
            for (int from = Math.max(0, averages.lastKnown(origin)); from < factors.length; from++) {
                future[origin][from + 1] = amount * (factors[from] - 1);
                amount *= factors[from];
            }
        }
        return future;
    }
}
