package dev.tardif.numerics.simulation;

import dev.tardif.api.Parameter;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import org.apache.commons.math3.stat.StatUtils;

/** The parameters of a method that simulates, and the checks on what it drew. */
public final class Sampling {
    /** The number of simulations. */
    public static final Parameter<Integer> SIMULATIONS = Parameter.integer(
                    "simulations",
                    Text.plain("Simulations"),
                    Text.of("The number of futures to draw.", "Nombre de scénarios à tirer."))
            .between(2, 10_000_000)
            .withDefault(10_000);

    /** The seed of the random streams. */
    public static final Parameter<Integer> SEED = Parameter.integer(
                    "seed",
                    Text.of("Seed", "Graine"),
                    Text.of(
                            "The same seed gives the same simulations.",
                            "La même graine redonne les mêmes simulations."))
            .withDefault(1);

    /** The share of the variance that one simulation may carry, in a sample large enough to tell, before a warning. */
    private static final double DOMINANT = 0.1;

    /** The gap between the simulated mean and the model's own estimate, as a share of the latter, that earns a warning. */
    private static final double WIDE_GAP = 0.1;

    private Sampling() {}

    /** Returns the first simulation of a block, where so many are shared evenly among the blocks. */
    public static int firstOfBlock(int block, int blocks, int simulations) {
        return (int) ((long) simulations * block / blocks);
    }

    /** Warns if one simulation carries much of the variance, and returns whether it did. */
    public static boolean warnIfErratic(double[] totals, RunContext context) {
        double mean = StatUtils.mean(totals);
        double farthest = Math.max(StatUtils.max(totals) - mean, mean - StatUtils.min(totals));
        double share = farthest * farthest / (StatUtils.populationVariance(totals, mean) * totals.length);
        boolean erratic = totals.length >= 1000 && share > DOMINANT && share <= 1;
        if (erratic) {
            context.warn(Text.of(
                    "One simulation makes {0}% of the variance, so the mean and the errors change with the seed. The data"
                            + " is too erratic for them; the quantiles are steadier.",
                    "Une seule simulation fait {0} % de la variance : la moyenne et les erreurs changent avec la graine."
                            + " Les données sont trop erratiques pour elles ; les quantiles sont plus stables.",
                    Math.round(100 * share)));
        }
        return erratic;
    }

    /** Warns if the simulations are erratic, or else if their mean is far from the estimate that they resample. */
    public static void check(double[] totals, double estimate, RunContext context) {
        double mean = StatUtils.mean(totals);
        double gap = Math.abs(mean - estimate);
        if (!warnIfErratic(totals, context)
                && gap > WIDE_GAP * Math.abs(estimate)
                && gap > 4 * Math.sqrt(StatUtils.variance(totals, mean) / totals.length)) {
            context.warn(Text.of(
                    "The mean of the simulations, {0}, is far from the reserve fitted to the data, {1}.",
                    "La moyenne des simulations, {0}, est éloignée de la provision ajustée sur les données, {1}.",
                    mean,
                    estimate));
        }
    }
}
