package dev.tardif.hawkes.tree;

import dev.tardif.api.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One side of a split, on the way to a leaf.
 *
 * @param levels one bit for each category that meets this condition and those before it
 */
record Condition(Split split, boolean left, long levels) {
    /** Returns a path with one more condition, and without those that it makes needless. */
    static List<Condition> added(List<Condition> path, Split split, boolean left) {
        List<Condition> kept = new ArrayList<>();
        long levels = left ? split.leftLevels() : ~split.leftLevels();
        for (Condition earlier : path) {
            boolean tightened = Double.isNaN(split.cut()) || (earlier.left == left && Double.isFinite(split.cut()));
            if (tightened && earlier.split.feature() == split.feature()) {
                levels &= earlier.levels;
            } else {
                kept.add(earlier);
            }
        }
        kept.add(new Condition(split, left, levels));
        return kept;
    }

    Text words(List<Feature> features) {
        Feature feature = features.get(split.feature());
        Text name = feature.name();
        if (!feature.isNumeric()) {
            List<Text> kept = IntStream.range(0, feature.levels().size())
                    .filter(level -> ((levels >>> level) & 1) != 0)
                    .mapToObj(feature.levels()::get)
                    .toList();
            return Text.of("{0} in ({1})", "{0} parmi ({1})", name, kept);
        }
        double cut = split.cut();
        if (cut == Double.POSITIVE_INFINITY) {
            return left
                    ? Text.of("{0} is known", "{0} renseigné", name)
                    : Text.of("{0} is missing", "{0} non renseigné", name);
        }
        Text bound = left ? Text.of("{0} < {1}", "{0} < {1}", name, cut) : Text.of("{0} ≥ {1}", "{0} ≥ {1}", name, cut);
        return split.missing().met() && split.missing().left() == left
                ? Text.of("({0} or missing)", "({0} ou non renseigné)", bound)
                : bound;
    }
}
