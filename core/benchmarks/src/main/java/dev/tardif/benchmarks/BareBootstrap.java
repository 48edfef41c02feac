package dev.tardif.benchmarks;

import dev.tardif.api.data.Triangle;
import dev.tardif.numerics.factors.FactorSelection;
import dev.tardif.numerics.factors.Factors;
import dev.tardif.numerics.random.Draws;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The least that an over-dispersed Poisson bootstrap must do, as a baseline: a full square triangle, volume averages, one
 * thread, and only the total of the ultimate view, whose noise is a single gamma draw.
 */
final class BareBootstrap {
    private final int simulations;
    private final double[][] means;
    private final double[][] deviations;
    private final double[] pool;
    private final double dispersion;

    BareBootstrap(Triangle triangle, int simulations) {
        this.simulations = simulations;
        int size = triangle.origins();
        Factors factors = FactorSelection.defaults().fit(triangle);
        means = new double[size][];
        deviations = new double[size][];
        pool = new double[size * (size + 1) / 2];
        double freedom = pool.length - (2 * size - 1);
        int cell = 0;
        for (int origin = 0; origin < size; origin++) {
            means[origin] = new double[size - origin];
            deviations[origin] = new double[size - origin];
            for (int development = 0; development < size - origin; development++) {
                double before = development == 0 ? 0 : 1 / factors.toUltimate(development - 1);
                double mean = factors.ultimate(origin) * (1 / factors.toUltimate(development) - before);
                means[origin][development] = mean;
                deviations[origin][development] = Math.sqrt(mean);
                pool[cell++] =
                        (triangle.increment(origin, development) - mean) * Math.sqrt(pool.length / freedom / mean);
            }
        }
        dispersion = Arrays.stream(pool)
                .map(residual -> residual * residual)
                .average()
                .orElseThrow();
    }

    double[] simulate() {
        Draws draws = new Draws(new SplittableRandom(1));
        double[] totals = new double[simulations];
        double[] amounts = new double[means.length];
        for (int simulation = 0; simulation < simulations; simulation++) {
            Arrays.fill(amounts, 0);
            double latest = 0;
            double projected = 0;
            for (int development = 0; development < amounts.length; development++) {
                int youngest = amounts.length - 1 - development;
                double base = 0;
                double next = 0;
                for (int origin = 0; origin <= youngest; origin++) {
                    base += amounts[origin];
                    amounts[origin] += means[origin][development]
                            + deviations[origin][development] * pool[draws.index(pool.length)];
                    next += amounts[origin];
                }
                projected = (development == 0 ? 0 : projected * next / base) + amounts[youngest];
                latest += amounts[youngest];
            }
            totals[simulation] = draws.overDispersed(projected - latest, dispersion);
        }
        return totals;
    }
}
