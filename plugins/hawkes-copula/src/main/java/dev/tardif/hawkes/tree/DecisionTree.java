package dev.tardif.hawkes.tree;

import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Tree;
import dev.tardif.hawkes.maths.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A pruned tree. Its leaves are numbered from left to right. */
public final class DecisionTree {
    private static final Text ALL = Text.of("All", "Ensemble");

    /** A leaf has a number and no question; any other node has a question and both sides. */
    private record Step(int leaf, Text label, @Nullable Question question) {}

    private record Question(Split split, Step left, Step right) {}

    private final List<Text> rules = new ArrayList<>();
    private final Step root;

    DecisionTree(List<Feature> features, Node grown, double price) {
        root = prune(features, grown, price, List.of());
    }

    private Step prune(List<Feature> features, Node node, double price, List<Condition> path) {
        Text label = path.isEmpty() ? ALL : path.get(path.size() - 1).words(features);
        Node.Fork fork = node.fork();
        if (fork == null || fork.price() <= price) {
            rules.add(path.stream()
                    .map(condition -> condition.words(features))
                    .reduce((one, other) -> Text.of("{0} and {1}", "{0} et {1}", one, other))
                    .orElse(ALL));
            return new Step(rules.size() - 1, label, null);
        }
        Step left = prune(features, fork.left(), price, Condition.added(path, fork.split(), true));
        Step right = prune(features, fork.right(), price, Condition.added(path, fork.split(), false));
        return new Step(-1, label, new Question(fork.split(), left, right));
    }

    public int leaves() {
        return rules.size();
    }

    /** Returns the conditions that lead to a leaf. */
    public Text rule(int leaf) {
        return rules.get(leaf);
    }

    /** Returns the leaf of a row with these values of the features. */
    public int leaf(double[] traits) {
        return leaf(traits, Double.NaN, Double.NaN);
    }

    /** Returns the leaf of a row whose features are its fixed traits and then one or two that change as it is simulated. */
    public int leaf(double[] traits, double next, double last) {
        Step step = root;
        for (Question question = step.question; question != null; question = step.question) {
            int feature = question.split.feature();
            double value = feature < traits.length ? traits[feature] : feature == traits.length ? next : last;
            step = question.split.goesLeft(value) ? question.left : question.right;
        }
        return step.leaf;
    }

    /** Returns each row's leaves along the one numeric feature that follows its traits. Like rows share a slice. */
    public Slice[] slices(int rows, IntFunction<double[]> traits) {
        Map<List<Integer>, Slice> distinct = new HashMap<>();
        Slice[] slices = new Slice[rows];
        Arrays.setAll(slices, row -> {
            List<Double> cuts = new ArrayList<>();
            List<Integer> leaves = new ArrayList<>();
            descend(root, traits.apply(row), cuts, leaves);
            return distinct.computeIfAbsent(
                    leaves,
                    unused -> new Slice(
                            cuts.stream().mapToDouble(Double::doubleValue).toArray(),
                            leaves.stream().mapToInt(Integer::intValue).toArray()));
        });
        return slices;
    }

    private static void descend(Step step, double[] traits, List<Double> cuts, List<Integer> leaves) {
        Question question = step.question;
        if (question == null) {
            leaves.add(step.leaf);
        } else if (question.split.feature() < traits.length) {
            descend(
                    question.split.goesLeft(traits[question.split.feature()]) ? question.left : question.right,
                    traits,
                    cuts,
                    leaves);
        } else {
            descend(question.left, traits, cuts, leaves);
            cuts.add(question.split.cut());
            descend(question.right, traits, cuts, leaves);
        }
    }

    /** Returns the rows that fall in each leaf. */
    public List<int[]> partition(List<Feature> features, int rows) {
        int[] leaves = new int[rows];
        double[] traits = new double[features.size()];
        for (int row = 0; row < rows; row++) {
            for (int feature = 0; feature < traits.length; feature++) {
                traits[feature] = features.get(feature).values()[row];
            }
            leaves[row] = leaf(traits);
        }
        List<int[]> parts = new ArrayList<>();
        for (int leaf = 0; leaf < leaves(); leaf++) {
            int wanted = leaf;
            parts.add(Numbers.where(rows, row -> leaves[row] == wanted));
        }
        return parts;
    }

    /** Returns the tree as an exhibit, with some words on each leaf. */
    public Tree show(IntFunction<Text> detail) {
        return show(root, detail);
    }

    private static Tree show(Step step, IntFunction<Text> detail) {
        Question question = step.question;
        return question == null
                ? Tree.of(step.label, detail.apply(step.leaf), List.of())
                : Tree.of(
                        step.label, Text.plain(""), List.of(show(question.left, detail), show(question.right, detail)));
    }
}
