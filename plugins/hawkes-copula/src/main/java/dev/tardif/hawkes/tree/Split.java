package dev.tardif.hawkes.tree;

import dev.tardif.api.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * A question that sends a row left or right.
 *
 * @param cut numbers below it go left; NaN for a split on categories
 * @param leftLevels one bit for each category that goes left
 */
record Split(int feature, double cut, Missing missing, long leftLevels) {
    /** Where missing numbers go. If the tree met none, they follow the larger side and the rule does not speak of them. */
    record Missing(boolean left, boolean met) {}

    boolean goesLeft(double value) {
        if (Double.isNaN(cut)) {
            return (leftLevels >>> (int) value & 1) != 0;
        }
        return Double.isNaN(value) ? missing.left : value < cut;
    }

    Text rule(Text name, List<Text> levels, boolean left) {
        if (Double.isNaN(cut)) {
            List<Text> kept = new ArrayList<>();
            for (int level = 0; level < levels.size(); level++) {
                if (goesLeft(level) == left) {
                    kept.add(levels.get(level));
                }
            }
            return Text.of("{0} in ({1})", "{0} parmi ({1})", name, kept);
        }
        if (cut == Double.POSITIVE_INFINITY) {
            return left
                    ? Text.of("{0} is known", "{0} renseigné", name)
                    : Text.of("{0} is missing", "{0} non renseigné", name);
        }
        Text bound = left ? Text.of("{0} < {1}", "{0} < {1}", name, cut) : Text.of("{0} ≥ {1}", "{0} ≥ {1}", name, cut);
        return missing.met && missing.left == left ? Text.of("{0} or missing", "{0} ou non renseigné", bound) : bound;
    }
}
