package dev.tardif.hawkes.law;

import dev.tardif.api.Text;
import dev.tardif.hawkes.maths.FitLog;
import dev.tardif.hawkes.maths.Numbers;
import java.util.Optional;

/** Decides where a law's tail starts. */
public final class Splicing {
    /** The fewest values on which a tail is fitted at a proposed threshold. */
    public static final int FEWEST_IN_TAIL = 50;

    private static final int FEWEST_AT_GIVEN_THRESHOLD = 15;
    private static final double[] TAIL_SHARES = {0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2};

    private Splicing() {}

    /**
     * Fits a law.
     *
     * @param name what the values are, for the log
     * @param given the user's threshold, where 0 asks for no tail; if there is none, one is proposed
     * @param needsTail whether a proposal must have a tail whenever there are values enough, even if none fits better. It then
     *     prefers the tails that pass the Kolmogorov-Smirnov test
     */
    public static Law fit(Sample sample, Text name, Optional<Double> given, boolean needsTail, FitLog log) {
        if (given.isPresent()) {
            double threshold = given.get();
            if (threshold == 0) {
                return Law.plain(sample);
            }
            int below = sample.countUpTo(threshold);
            if (Math.min(below, sample.size() - below) >= FEWEST_AT_GIVEN_THRESHOLD) {
                return Law.under(Pareto.fit(sample, threshold), sample);
            }
            log.note(
                    "{0}: the threshold {1} leaves {2} claims below it and {3} above, and each side needs {4}. A proposed threshold is used in its place.",
                    "{0} : le seuil {1} laisse {2} sinistres en dessous et {3} au-dessus, or il en faut {4} de chaque côté. Un seuil proposé le remplace.",
                    name,
                    threshold,
                    below,
                    sample.size() - below,
                    FEWEST_AT_GIVEN_THRESHOLD);
        }
        Law best = Law.plain(sample);
        double least = needsTail ? Double.POSITIVE_INFINITY : area(best, sample);
        boolean bestPasses = false;
        for (double share : TAIL_SHARES) {
            log.checkCancelled();
            double threshold = Numbers.rounded(sample.quantile(1 - share), 2);
            int below = sample.countUpTo(threshold);
            if (Math.min(below, sample.size() - below) >= FEWEST_IN_TAIL) {
                Pareto tail = Pareto.fit(sample, threshold);
                Law law = Law.under(tail, sample);
                double area = area(law, sample);
                // A wrong tail can make up for a wrong body in area, and still miss the large claims.
                boolean passes = needsTail && tail.distance(sample) <= tail.distanceBound(sample);
                if (passes == bestPasses ? area < least : passes) {
                    bestPasses = passes;
                    least = area;
                    best = law;
                }
            }
        }
        if (needsTail && best.tail() == null) {
            log.note(
                    "{0}: {1} claims are too few for a Pareto tail, so one law covers all sizes. Large claims may be understated.",
                    "{0} : {1} sinistres ne suffisent pas à une queue de Pareto, une seule loi couvre donc toutes les tailles. Les sinistres graves peuvent être sous-estimés.",
                    name,
                    sample.size());
        }
        return best;
    }

    /** Returns the area between the two distribution functions, which bounds the error on the mean and on any layer. */
    private static double area(Law law, Sample sample) {
        double area = law.expectedExcess(sample.largest());
        int rank = 0;
        while (rank < sample.size() - 1) {
            // Strides shorten towards the largest values, where gaps are wide.
            int next = rank + 1 + (sample.size() - rank) / 500;
            double width = sample.value(next) - sample.value(rank);
            double level = (sample.share(rank + 1) + sample.share(next)) / 2;
            area += width * Math.abs(law.level(sample.value(rank) + width / 2) - level);
            rank = next;
        }
        return area;
    }
}
