package dev.tardif.hawkes.tree;

import dev.tardif.api.Text;
import dev.tardif.hawkes.maths.Numbers;
import java.util.List;

/**
 * Something known of each row.
 *
 * @param levels the names of at most 64 categories, or none for a number
 * @param values each row's number, where NaN is missing, or the index of its level
 */
public record Feature(Text name, List<Text> levels, double[] values) {
    public Feature {
        if (levels.size() > Long.SIZE) {
            throw new IllegalArgumentException(name + " has more than 64 levels");
        }
        levels = List.copyOf(levels);
    }

    public static Feature numeric(Text name, double[] values) {
        return new Feature(name, List.of(), values);
    }

    public boolean isNumeric() {
        return levels.isEmpty();
    }

    public Feature select(int[] rows) {
        return new Feature(name, levels, Numbers.pick(values, rows));
    }

    /** Returns the given rows of each feature. */
    public static List<Feature> select(List<Feature> features, int[] rows) {
        return features.stream().map(feature -> feature.select(rows)).toList();
    }
}
