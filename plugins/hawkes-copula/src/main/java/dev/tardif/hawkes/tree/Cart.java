package dev.tardif.hawkes.tree;

import dev.tardif.hawkes.maths.FitLog;
import dev.tardif.hawkes.maths.Numbers;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;

/**
 * How to fit a tree. It is grown to the given depth, then pruned by cost-complexity: five-fold cross-validation keeps the
 * smallest subtree whose loss exceeds the best one's by less than the standard error of that difference.
 *
 * @param minimumLeaf the fewest rows in a leaf
 */
public record Cart(Loss loss, int minimumLeaf, int depth) {
    private static final int FOLDS = 5;

    /** What a split tries to lower. */
    public enum Loss {
        /** Squared error, which for responses of 0 and 1 is Gini's impurity. */
        SQUARED,
        /** Poisson deviance, where responses are rates and weights are exposures. */
        POISSON;

        /** Returns minus the loss of a group about its own mean, leaving out terms that no split changes. */
        double merit(double response, double weight) {
            if (!(weight > 0)) {
                return 0;
            }
            return this == SQUARED
                    ? response * response / weight
                    : response > 0 ? response * Math.log(response / weight) : 0;
        }

        /** A rate of 0 would make one held-out claim infinitely costly, so a group with none is given half a claim. */
        double mean(double response, double weight) {
            return (this == POISSON ? Math.max(response, 0.5) : response) / weight;
        }

        double of(double response, double mean) {
            return this == SQUARED
                    ? (response - mean) * (response - mean)
                    : response > 0 ? mean - response * Math.log(mean) : mean;
        }
    }

    /** Fits a tree. Weights are positive. The same rows in the same order give the same tree. */
    public DecisionTree fit(List<Feature> features, double[] responses, double[] weights, FitLog log) {
        Grower grower = new Grower(features, responses, weights, this, log);
        Node full = grower.grow(Numbers.where(responses.length, row -> true), minimumLeaf, depth);
        double[] prices = prices(full);
        if (prices.length == 1) {
            return new DecisionTree(features, full, Double.POSITIVE_INFINITY);
        }
        int[] fold = new SplittableRandom(0).ints(responses.length, 0, FOLDS).toArray();
        Node[] trained = new Node[FOLDS];
        for (int held = 0; held < FOLDS; held++) {
            int out = held;
            int[] rows = Numbers.where(fold.length, row -> fold[row] != out);
            trained[held] = grower.grow(rows, Math.max(1, minimumLeaf - minimumLeaf / FOLDS), depth);
        }
        double[] losses = new double[prices.length];
        double[] totals = new double[prices.length];
        for (int row = 0; row < fold.length; row++) {
            heldOutLosses(trained[fold[row]], features, row, responses[row], prices, losses);
            for (int at = 0; at < prices.length; at++) {
                totals[at] += weights[row] * losses[at];
            }
        }
        log.checkCancelled();
        int best = Numbers.order(totals)[0];
        double[] variances = new double[prices.length];
        for (int row = 0; row < fold.length; row++) {
            heldOutLosses(trained[fold[row]], features, row, responses[row], prices, losses);
            for (int at = 0; at < best; at++) {
                double excess = weights[row] * (losses[at] - losses[best]);
                variances[at] += excess * excess;
            }
        }
        int chosen = 0;
        while (chosen < best && totals[chosen] - totals[best] > Math.sqrt(variances[chosen])) {
            chosen++;
        }
        return new DecisionTree(features, full, prices[chosen]);
    }

    /** Returns one price of a leaf for each subtree of the pruning sequence, from the root alone to the whole tree. */
    private static double[] prices(Node full) {
        TreeSet<Double> steps = new TreeSet<>(List.of(0.0));
        collect(full, Double.POSITIVE_INFINITY, steps);
        double[] falling =
                steps.descendingSet().stream().mapToDouble(step -> step).toArray();
        return Numbers.each(
                falling.length, at -> at == 0 ? Double.POSITIVE_INFINITY : Math.sqrt(falling[at - 1] * falling[at]));
    }

    private static void collect(Node node, double ceiling, TreeSet<Double> steps) {
        Node.Fork fork = node.fork();
        if (fork != null) {
            double price = Math.min(ceiling, fork.price());
            steps.add(price);
            collect(fork.left(), price, steps);
            collect(fork.right(), price, steps);
        }
    }

    private void heldOutLosses(
            Node root, List<Feature> features, int row, double response, double[] prices, double[] losses) {
        Node node = root;
        double rowLoss = loss.of(response, node.mean());
        for (int at = 0; at < prices.length; at++) {
            // Gains are sums over rows, and a training set has only four fifths of them.
            double price = prices[at] * (FOLDS - 1) / FOLDS;
            for (Node.Fork fork = node.fork(); fork != null && fork.price() > price; fork = node.fork()) {
                Split split = fork.split();
                node = split.goesLeft(features.get(split.feature()).values()[row]) ? fork.left() : fork.right();
                rowLoss = loss.of(response, node.mean());
            }
            losses[at] = rowLoss;
        }
    }
}
