package dev.tardif.hawkes.frequency;

import dev.tardif.hawkes.maths.FitLog;
import dev.tardif.hawkes.maths.Numbers;
import dev.tardif.hawkes.maths.Regression;
import dev.tardif.hawkes.tree.Feature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * One year's Poisson regression on past claims and the covariates.
 *
 * @param design each contract's covariates as regressors
 * @param highestMean a bound on the mean count: the largest count seen, or 1
 */
record PoissonGlm(double[][] design, Regression regression, double highestMean) implements YearlyCounts.Year {
    /** The constant, last year's claims and cumulative claims come before the covariates. */
    private static final int FIXED = 3;

    private static final int MOST_LEVELS = 12;

    static Frequency fit(Experience experience, FitLog log) {
        List<double[]> columns = new ArrayList<>();
        for (Feature covariate : experience.contracts().covariates()) {
            addRegressors(covariate, columns);
        }
        double[][] design = new double[experience.contracts().size()][];
        Arrays.setAll(design, contract -> Numbers.each(columns.size(), at -> columns.get(at)[contract]));
        return YearlyCounts.fit(experience, false, rows -> {
            Regression.Rows regressors = (row, x) -> {
                x[0] = 1;
                x[1] = YearlyCounts.damped(rows.lastYear()[row]);
                x[2] = YearlyCounts.damped(rows.cumulative()[row]);
                System.arraycopy(design[rows.contracts()[row]], 0, x, FIXED, columns.size());
            };
            Regression regression = Regression.fit(
                    Regression.Link.LOG, FIXED + columns.size(), regressors, rows.counts(), rows.exposures(), log);
            return new PoissonGlm(design, regression, Math.max(1, YearlyCounts.most(rows.counts())));
        });
    }

    /** A category gives an indicator for each common level but the first; a number, its logarithm if it has one, standardised. */
    private static void addRegressors(Feature covariate, List<double[]> columns) {
        double[] values = covariate.values();
        if (!covariate.isNumeric()) {
            for (int level = 1; level < Math.min(MOST_LEVELS, covariate.levels().size()); level++) {
                int own = level;
                columns.add(Numbers.each(values.length, row -> values[row] == own ? 1 : 0));
            }
            return;
        }
        double[] scaled = Arrays.stream(values).anyMatch(value -> value <= 0)
                ? values
                : Arrays.stream(values).map(Math::log).toArray();
        double[] known =
                Arrays.stream(scaled).filter(value -> !Double.isNaN(value)).toArray();
        double mean = Arrays.stream(known).average().orElse(0);
        double deviation = Math.sqrt(Arrays.stream(known)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElse(0));
        if (deviation > 0) {
            columns.add(Numbers.each(
                    values.length,
                    row -> Double.isNaN(scaled[row]) ? 0 : Numbers.clamp((scaled[row] - mean) / deviation, -4, 4)));
        }
        if (known.length < values.length) {
            columns.add(Numbers.each(values.length, row -> Double.isNaN(values[row]) ? 1 : 0));
        }
    }

    @Override
    public int draw(int contract, int lastYear, int cumulative, RandomGenerator random) {
        double score = regression.coefficient(0)
                + regression.coefficient(1) * YearlyCounts.damped(lastYear)
                + regression.coefficient(2) * YearlyCounts.damped(cumulative);
        for (int at = 0; at < design[contract].length; at++) {
            score += regression.coefficient(FIXED + at) * design[contract][at];
        }
        double mean = Math.min(highestMean, Math.exp(score));
        int count = 0;
        for (double spent = random.nextExponential(); spent < mean; spent += random.nextExponential()) {
            count++;
        }
        return count;
    }

    @Override
    public YearlyCounts.Year redrawn(RandomGenerator random) {
        return new PoissonGlm(design, regression.redrawn(random), highestMean);
    }
}
