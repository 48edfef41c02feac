package dev.tardif.hawkes.tree;

import dev.tardif.hawkes.maths.FitLog;
import dev.tardif.hawkes.maths.Numbers;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Grows unpruned trees. Each number is first put in one of at most 255 bins, so that a split takes one pass and no sort. */
final class Grower {
    private static final int MISSING = 255;

    private record Candidate(Split split, double gain) {}

    /** The sums of weighted responses, weights and rows in each bin of one feature. */
    private record Histogram(double[] responses, double[] weights, int[] rows) {}

    private final List<Feature> features;
    private final double[] responses;
    private final double[] weights;
    private final Cart settings;
    private final FitLog log;
    private final double[][] cuts;
    private final byte[][] bins;

    Grower(List<Feature> features, double[] responses, double[] weights, Cart settings, FitLog log) {
        this.features = features;
        this.responses = responses;
        this.weights = weights;
        this.settings = settings;
        this.log = log;
        cuts = new double[features.size()][0];
        bins = new byte[features.size()][responses.length];
        for (int feature = 0; feature < bins.length; feature++) {
            log.checkCancelled();
            boolean numeric = features.get(feature).isNumeric();
            double[] values = features.get(feature).values();
            if (numeric) {
                cuts[feature] = cuts(values);
            }
            for (int row = 0; row < values.length; row++) {
                double value = values[row];
                int bin = !numeric
                        ? (int) value
                        : Double.isNaN(value) ? MISSING : Numbers.countBelow(cuts[feature], Math.nextUp(value));
                bins[feature][row] = (byte) bin;
            }
        }
    }

    /** Cuts at quantiles, each rounded as far as it can be without passing the quantile before it. */
    private static double[] cuts(double[] values) {
        double[] sorted = Arrays.stream(Numbers.pick(values, Numbers.spread(values.length, 10_000)))
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
        double[] marks = Arrays.stream(Numbers.pick(sorted, Numbers.spread(sorted.length, MISSING)))
                .distinct()
                .toArray();
        return Numbers.each(Math.max(0, marks.length - 1), at -> {
            for (int digits = 1; digits < 15; digits++) {
                double round = Numbers.rounded(marks[at + 1], digits);
                if (round > marks[at] && round <= marks[at + 1]) {
                    return round;
                }
            }
            return marks[at + 1];
        });
    }

    Node grow(int[] rows, int minimumLeaf, int depthLeft) {
        log.checkCancelled();
        double response = 0;
        double weight = 0;
        for (int row : rows) {
            response += weights[row] * responses[row];
            weight += weights[row];
        }
        double mean = settings.loss().mean(response, weight);
        Candidate best = null;
        for (int feature = 0; depthLeft > 0 && rows.length >= 2L * minimumLeaf && feature < bins.length; feature++) {
            best = better(best, bestSplit(feature, rows, minimumLeaf));
        }
        // Rounding alone gives a tiny gain where all responses are equal.
        if (best == null || best.gain <= 1e-10 * Math.abs(settings.loss().merit(response, weight))) {
            return new Node(mean, null);
        }
        double[] values = features.get(best.split.feature()).values();
        int[] left = new int[rows.length];
        int[] right = new int[rows.length];
        int lefts = 0;
        int rights = 0;
        for (int row : rows) {
            if (best.split.goesLeft(values[row])) {
                left[lefts++] = row;
            } else {
                right[rights++] = row;
            }
        }
        return Node.of(
                mean,
                best.split,
                best.gain,
                grow(Arrays.copyOf(left, lefts), minimumLeaf, depthLeft - 1),
                grow(Arrays.copyOf(right, rights), minimumLeaf, depthLeft - 1));
    }

    private static @Nullable Candidate better(@Nullable Candidate one, @Nullable Candidate other) {
        return one == null || (other != null && other.gain > one.gain) ? other : one;
    }

    private @Nullable Candidate bestSplit(int feature, int[] rows, int minimumLeaf) {
        Histogram sums = new Histogram(new double[MISSING + 1], new double[MISSING + 1], new int[MISSING + 1]);
        for (int row : rows) {
            int bin = bins[feature][row] & 0xff;
            sums.responses[bin] += weights[row] * responses[row];
            sums.weights[bin] += weights[row];
            sums.rows[bin]++;
        }
        int[] used = Numbers.where(MISSING + 1, bin -> sums.weights[bin] > 0);
        if (!features.get(feature).isNumeric()) {
            // The best subset of categories is a run of them in the order of their means (Fisher, 1958).
            int[] order =
                    Numbers.order(Numbers.each(used.length, at -> sums.responses[used[at]] / sums.weights[used[at]]));
            return scan(feature, sums, Arrays.stream(order).map(at -> used[at]).toArray(), rows.length, minimumLeaf);
        }
        Candidate missingLast = scan(feature, sums, used, rows.length, minimumLeaf);
        if (!(sums.weights[MISSING] > 0)) {
            return missingLast;
        }
        int[] missingFirst = new int[used.length];
        missingFirst[0] = MISSING;
        System.arraycopy(used, 0, missingFirst, 1, used.length - 1);
        return better(missingLast, scan(feature, sums, missingFirst, rows.length, minimumLeaf));
    }

    private @Nullable Candidate scan(int feature, Histogram sums, int[] order, int rows, int minimumLeaf) {
        Cart.Loss loss = settings.loss();
        double response = Numbers.sum(sums.responses);
        double weight = Numbers.sum(sums.weights);
        double leftResponse = 0;
        double leftWeight = 0;
        int leftRows = 0;
        double bestGain = 0;
        int bestEnd = -1;
        boolean leftIsLarger = false;
        for (int end = 0; end < order.length - 1; end++) {
            leftResponse += sums.responses[order[end]];
            leftWeight += sums.weights[order[end]];
            leftRows += sums.rows[order[end]];
            if (order[end] != MISSING && Math.min(leftRows, rows - leftRows) >= minimumLeaf) {
                double gain = loss.merit(leftResponse, leftWeight)
                        + loss.merit(response - leftResponse, weight - leftWeight)
                        - loss.merit(response, weight);
                if (gain > bestGain) {
                    bestGain = gain;
                    bestEnd = end;
                    leftIsLarger = 2 * leftRows >= rows;
                }
            }
        }
        if (bestEnd < 0) {
            return null;
        }
        boolean met = sums.weights[MISSING] > 0;
        Split.Missing missing = new Split.Missing(met ? order[0] == MISSING : leftIsLarger, met);
        if (features.get(feature).isNumeric()) {
            double cut = order[bestEnd + 1] == MISSING ? Double.POSITIVE_INFINITY : cuts[feature][order[bestEnd]];
            return new Candidate(new Split(feature, cut, missing, 0), bestGain);
        }
        // A category that was not met here follows the larger side.
        long leftLevels = leftIsLarger ? -1 : 0;
        for (int at = 0; at < order.length; at++) {
            leftLevels = at <= bestEnd ? leftLevels | (1L << order[at]) : leftLevels & ~(1L << order[at]);
        }
        return new Candidate(new Split(feature, Double.NaN, missing, leftLevels), bestGain);
    }
}
