package dev.tardif.hawkes.law;

import dev.tardif.hawkes.maths.Estimate;
import dev.tardif.hawkes.maths.Numbers;
import dev.tardif.hawkes.maths.QuantileTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * A law truncated at a ceiling, which may be infinite, and tabulated at 512 points evenly spaced in logarithm. With no
 * ceiling, the table stops at 100 times the largest value seen if the law has not died out before.
 */
public final class Body {
    /** Below this size only the log-normal law is tried: a choice among families would be a choice of noise. */
    public static final int FEWEST_TO_CHOOSE = 30;

    private static final int NODES = 512;

    /**
     * One family's fit by maximum likelihood.
     *
     * @param distance the mean squared distance between its distribution function and the data's
     */
    public record Candidate(Family family, Estimate estimate, double distance) {}

    private final List<Candidate> candidates;
    private final double[] parameters;
    private final double lowestLog;
    private final double highestLog;
    private final double nodesPerLog;
    private final QuantileTable table;

    private Body(List<Candidate> candidates, double[] parameters, double lowestLog, double highestLog) {
        this.candidates = candidates;
        this.parameters = parameters;
        this.lowestLog = lowestLog;
        this.highestLog = highestLog;
        nodesPerLog = (NODES - 1) / (highestLog - lowestLog);
        Family family = candidates.get(0).family;
        double[] values = new double[NODES + 1];
        double[] levels = new double[NODES + 1];
        double top = family.level(parameters, highestLog);
        for (int node = 1; node <= NODES; node++) {
            double log = lowestLog + (node - 1) / nodesPerLog;
            values[node] = Math.exp(log);
            levels[node] = node == NODES ? 1 : Numbers.clamp(family.level(parameters, log) / top, levels[node - 1], 1);
        }
        table = new QuantileTable(values, levels);
    }

    /** Fits each family to values that are at most the ceiling, and keeps the closest. */
    public static Body fit(Sample sample, double ceiling) {
        Sample.Binned binned = sample.binned();
        List<Candidate> candidates = new ArrayList<>();
        for (Family family : sample.size() < FEWEST_TO_CHOOSE ? new Family[] {Family.LOG_NORMAL} : Family.values()) {
            Candidate candidate = fit(family, binned, Math.log(ceiling));
            if (Double.isFinite(ceiling) || family.hasVariance(candidate.estimate.point())) {
                candidates.add(candidate);
            }
        }
        candidates.sort(Comparator.comparingDouble(Candidate::distance));
        Family family = candidates.get(0).family;
        double[] parameters = candidates.get(0).estimate.point();
        double highest = Math.log(Double.isFinite(ceiling) ? ceiling : sample.largest());
        double farthest = highest + Math.log(100);
        while (Double.isInfinite(ceiling) && highest < farthest && family.level(parameters, highest) < 1 - 1e-9) {
            highest += 0.1;
        }
        double smallest = Math.log(sample.value(0));
        double lowest = smallest - 0.1;
        while (lowest > smallest - 3 && family.level(parameters, lowest) > 1e-6) {
            lowest -= 0.1;
        }
        return new Body(List.copyOf(candidates), parameters, lowest, highest);
    }

    static Candidate fit(Family family, Sample.Binned sample, double logCeiling) {
        double[] logs = sample.logs();
        double size = Numbers.sum(sample.weights());
        double mean = Numbers.mean(logs, sample.weights());
        double variance =
                Numbers.mean(Numbers.each(logs.length, bin -> Math.pow(logs[bin] - mean, 2)), sample.weights());
        double[] start = family.start(mean, Math.max(0.01, Math.sqrt(variance)));
        Estimate estimate = new Estimate(
                parameters -> family.logLikelihood(parameters, sample)
                        - size * Math.log(kept(family, parameters, logCeiling)),
                start,
                Numbers.each(start.length, i -> i == 0 ? mean - 12 : -5),
                Numbers.each(start.length, i -> i == 0 ? mean + 12 : 7));
        double[] parameters = estimate.point();
        double kept = kept(family, parameters, logCeiling);
        double[] squares = Numbers.each(
                logs.length, bin -> Math.pow(family.level(parameters, logs[bin]) / kept - sample.levels()[bin], 2));
        return new Candidate(family, estimate, Numbers.mean(squares, sample.weights()));
    }

    /** Returns the mass under the ceiling, or NaN, which no search accepts, where it is too small to be computed well. */
    private static double kept(Family family, double[] parameters, double logCeiling) {
        double kept = Double.isInfinite(logCeiling) ? 1 : family.level(parameters, logCeiling);
        return kept > 1e-9 ? kept : Double.NaN;
    }

    /** Returns the families that were tried, from the closest, which is this law's, to the farthest. */
    public List<Candidate> candidates() {
        return candidates;
    }

    public Family family() {
        return candidates.get(0).family;
    }

    /** Returns the scale, then the shapes. */
    public List<Double> parameters() {
        List<Double> natural = new ArrayList<>();
        for (double parameter : parameters) {
            natural.add(Math.exp(parameter));
        }
        return natural;
    }

    public double quantile(double level) {
        return table.quantile(level);
    }

    public double level(double value) {
        return table.level(value, (int) (1 + (Math.log(value) - lowestLog) * nodesPerLog));
    }

    /** Returns E (X − bound)₊, which at 0 is the mean. */
    public double expectedExcess(double bound) {
        return table.expectedExcess(bound);
    }

    public Body redrawn(RandomGenerator random) {
        return new Body(candidates, candidates.get(0).estimate.redraw(random), lowestLog, highestLog);
    }
}
