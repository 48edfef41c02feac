package dev.tardif.settlement;

import dev.tardif.api.Refusal;
import dev.tardif.numerics.linear.Cholesky;
import dev.tardif.numerics.random.Draws;
import java.util.Arrays;

/**
 * A Markov chain on ln C(w,d) = level(w) + β(d)·(1 − γ)^w + σ(d)·ε, with β(n) = 0 and σ²(d) = Σ a(i) over i ≥ d. The
 * levels have a flat prior, so they are integrated out of the draws of β and γ, which frees γ from them, and drawn after.
 */
final class Chain {
    private static final double PATTERN_VARIANCE = 10;
    private static final double YEARLY_GAMMA_DEVIATION = 0.05;
    private static final double LEAST_SHARE = 1e-8;

    /** In warm-up a step grows when accepted and shrinks when not, which settles where 44% are accepted. */
    private static final double GROWTH = 1.07;

    private static final double SHRINKAGE = 0.948;
    private static final int GAMMA_STEPS = 2;

    private final LogAmounts data;
    private final Draws draws;
    private final int last;
    private final double gammaDeviation;
    private final Cholesky precision;

    private final double[] levels;
    private final double[] speeds;
    private final double[] pattern;
    private final double[] shares;
    private final double[] shareSteps;
    private double gamma;
    private double gammaStep;

    /** By development, with a 0 after the last. */
    private final double[] variances;

    private final double[] weights;
    private final double[] squares;

    /** By origin, weighted by 1/σ²: the total weight, the means of ln C and of β, their cross product and β's square. */
    private final double[] totalWeights;

    private final double[] meanLogs;
    private final double[] meanPatterns;
    private final double[] crosses;
    private final double[] spreads;

    Chain(LogAmounts data, Draws draws) {
        this.data = data;
        this.draws = draws;
        int origins = data.origins();
        int developments = data.developments();
        last = developments - 1;
        gammaDeviation =
                YEARLY_GAMMA_DEVIATION / data.triangle().origin(0).grain().perYear();
        precision = new Cholesky(last);
        levels = new double[origins];
        speeds = new double[origins];
        totalWeights = new double[origins];
        meanLogs = new double[origins];
        meanPatterns = new double[origins];
        crosses = new double[origins];
        spreads = new double[origins];
        pattern = new double[developments];
        shares = new double[developments];
        shareSteps = new double[developments];
        variances = new double[developments + 1];
        weights = new double[developments];
        squares = new double[developments];
        // Chains start apart, so that their agreement means something.
        gamma = gammaDeviation * draws.normal() * Math.min(1, 10.0 / origins);
        gammaStep = gammaDeviation / 2;
        for (int development = last; development >= 0; development--) {
            shares[development] = Math.exp(-3 - 5 * draws.uniform()) / developments;
            shareSteps[development] = 2;
            variances[development] = variances[development + 1] + shares[development];
        }
        updateSpeeds();
    }

    /** Draws every parameter once. Step sizes are tuned only in warm-up, since tuning bends the chain's law. */
    void sweep(boolean warmingUp) {
        weigh();
        drawPattern();
        drawGamma(warmingUp);
        drawLevels();
        for (int development = 0; development <= last; development++) {
            boolean accepted = stepShare(development);
            if (warmingUp) {
                shareSteps[development] *= accepted ? GROWTH : SHRINKAGE;
            }
        }
    }

    private void weigh() {
        for (int development = 0; development <= last; development++) {
            weights[development] = 1 / variances[development];
        }
        for (int origin = 0; origin < levels.length; origin++) {
            int[] at = data.developments(origin);
            double[] logs = data.logarithms(origin);
            double total = 0;
            double sum = 0;
            for (int cell = 0; cell < at.length; cell++) {
                total += weights[at[cell]];
                sum += weights[at[cell]] * logs[cell];
            }
            totalWeights[origin] = total;
            meanLogs[origin] = sum / total;
        }
    }

    /** β is Gaussian, with the precision of the weighted regression once each origin's mean is taken out. */
    private void drawPattern() {
        precision.clear();
        Arrays.fill(pattern, 0);
        for (int origin = 0; origin < levels.length; origin++) {
            int[] at = data.developments(origin);
            double[] logs = data.logarithms(origin);
            int free = at[at.length - 1] == last ? at.length - 1 : at.length;
            double speed = speeds[origin];
            double pooled = speed / totalWeights[origin];
            for (int cell = 0; cell < free; cell++) {
                double weight = speed * weights[at[cell]];
                pattern[at[cell]] += weight * (logs[cell] - meanLogs[origin]);
                precision.add(at[cell], at[cell], weight * speed);
                for (int other = cell; other < free; other++) {
                    precision.add(at[cell], at[other], -weight * pooled * weights[at[other]]);
                }
            }
        }
        for (int development = 0; development < last; development++) {
            precision.add(development, development, 1 / PATTERN_VARIANCE);
        }
        if (!precision.decompose()) {
            throw new Refusal(
                    "The sampler does not converge, so there is no figure: the data does not determine the pattern.",
                    "L'échantillonneur ne converge pas : il n'y a donc pas de résultat. Les données ne déterminent pas"
                            + " la cadence.");
        }
        precision.forward(pattern);
        for (int development = 0; development < last; development++) {
            pattern[development] += draws.normal();
        }
        precision.backward(pattern);
    }

    private void drawGamma(boolean warmingUp) {
        for (int origin = 0; origin < levels.length; origin++) {
            summarise(origin);
        }
        double density = logDensity(gamma);
        for (int step = 0; step < GAMMA_STEPS; step++) {
            double proposed = gamma + gammaStep * draws.normal();
            double proposedDensity = logDensity(proposed);
            boolean accepted = proposed < 1 && proposedDensity - density > -draws.exponential();
            if (accepted) {
                gamma = proposed;
                density = proposedDensity;
            }
            if (warmingUp) {
                gammaStep *= accepted ? GROWTH : SHRINKAGE;
            }
        }
        updateSpeeds();
    }

    private void summarise(int origin) {
        int[] at = data.developments(origin);
        double[] logs = data.logarithms(origin);
        double mean = 0;
        for (int development : at) {
            mean += weights[development] * pattern[development];
        }
        mean /= totalWeights[origin];
        double cross = 0;
        double spread = 0;
        for (int cell = 0; cell < at.length; cell++) {
            double gap = pattern[at[cell]] - mean;
            cross += weights[at[cell]] * gap * (logs[cell] - meanLogs[origin]);
            spread += weights[at[cell]] * gap * gap;
        }
        meanPatterns[origin] = mean;
        crosses[origin] = cross;
        spreads[origin] = spread;
    }

    private double logDensity(double rate) {
        double sum = -rate * rate / (2 * gammaDeviation * gammaDeviation);
        double speed = 1;
        for (int origin = 0; origin < levels.length; origin++) {
            sum += speed * (crosses[origin] - speed * spreads[origin] / 2);
            speed *= 1 - rate;
        }
        return sum;
    }

    private void updateSpeeds() {
        speeds[0] = 1;
        for (int origin = 1; origin < speeds.length; origin++) {
            speeds[origin] = speeds[origin - 1] * (1 - gamma);
        }
    }

    /** Also sums each development's squared residuals, which are all that the variances need. */
    private void drawLevels() {
        Arrays.fill(squares, 0);
        for (int origin = 0; origin < levels.length; origin++) {
            levels[origin] = meanLogs[origin]
                    - speeds[origin] * meanPatterns[origin]
                    + draws.normal() / Math.sqrt(totalWeights[origin]);
            int[] at = data.developments(origin);
            double[] logs = data.logarithms(origin);
            for (int cell = 0; cell < at.length; cell++) {
                double residual = logs[cell] - meanLog(origin, at[cell]);
                squares[at[cell]] += residual * residual;
            }
        }
    }

    /** A random-walk step on ln a(i). The prior is uniform in a, so the move itself is the Jacobian's logarithm. */
    private boolean stepShare(int index) {
        double move = shareSteps[index] * draws.normal();
        double proposed = shares[index] * Math.exp(move);
        if (!(proposed > LEAST_SHARE && proposed < 1)) {
            return false;
        }
        double change = proposed - shares[index];
        double loss = 0;
        for (int development = 0; development <= index; development++) {
            double old = variances[development];
            double ratio = old / (old + change);
            loss += squares[development] * (ratio - 1) / old - data.count(development) * Math.log(ratio);
        }
        if (!(move - loss / 2 > -draws.exponential())) {
            return false;
        }
        shares[index] = proposed;
        for (int development = index; development >= 0; development--) {
            variances[development] = variances[development + 1] + shares[development];
        }
        return true;
    }

    private double meanLog(int origin, int development) {
        return levels[origin] + pattern[development] * speeds[origin];
    }

    /** Draws a cumulative amount under the present parameters. */
    double drawAmount(int origin, int development) {
        return Math.exp(meanLog(origin, development) + sigma(development) * draws.normal());
    }

    double gamma() {
        return gamma;
    }

    double beta(int development) {
        return pattern[development];
    }

    double sigma(int development) {
        return Math.sqrt(variances[development]);
    }
}
