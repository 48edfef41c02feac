package dev.tardif.glm;

import dev.tardif.api.Refusal;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * Sorts the levels of one axis into groups that each have a parameter. A log link can only fit a positive sum, so a
 * level of zeros is in no group, and one whose sum is not positive joins its neighbour.
 */
final class Levels {
    /** The group of a structural zero. */
    static final int NONE = -1;

    /** A sum this small beside its terms is only their rounding. */
    private static final double ROUNDING = 1e-12;

    private final int[] groups;
    private final int count;

    Levels(Increments increments, int axis, RunContext context) {
        int size = increments.size(axis);
        double[] sums = new double[size];
        double[] magnitudes = new double[size];
        boolean[] observed = new boolean[size];
        for (int cell = 0; cell < increments.count(); cell++) {
            int level = increments.level(axis, cell);
            sums[level] += increments.amount(cell);
            magnitudes[level] += Math.abs(increments.amount(cell));
            observed[level] = true;
        }
        for (int level = 0; level < size; level++) {
            if (!observed[level]) {
                checkUnobserved(increments, axis, level, context);
            }
        }
        groups = new int[size];
        count = pool(sums, magnitudes);
        for (int level = 0; level < size; level++) {
            if (groups[level] != NONE && sums[level] <= ROUNDING * magnitudes[level]) {
                context.warn(Text.of(
                        "The increments of {0} sum to {1}, which the model cannot fit: it shares one parameter with"
                                + " {2}.",
                        "La somme des incréments ({0}) vaut {1}, ce que le modèle ne peut pas ajuster : ce niveau"
                                + " partage un paramètre avec {2}.",
                        increments.name(axis, level),
                        sums[level],
                        companions(increments, axis, level)));
            }
        }
    }

    /** Returns a level's group, counted from 0, or {@link #NONE}. */
    int group(int level) {
        return groups[level];
    }

    /** Returns the number of groups. */
    int count() {
        return count;
    }

    /** A group that is not positive joins the one before it; the first, having none before it, takes in the next. */
    private int pool(double[] sums, double[] magnitudes) {
        double[] groupSums = new double[sums.length];
        double[] groupMagnitudes = new double[sums.length];
        int top = NONE;
        for (int level = 0; level < sums.length; level++) {
            if (magnitudes[level] == 0) {
                groups[level] = NONE;
                continue;
            }
            if (top == NONE || groupSums[top] > ROUNDING * groupMagnitudes[top]) {
                top++;
                groupSums[top] = 0;
                groupMagnitudes[top] = 0;
            }
            groups[level] = top;
            groupSums[top] += sums[level];
            groupMagnitudes[top] += magnitudes[level];
            while (top > 0 && groupSums[top] <= ROUNDING * groupMagnitudes[top]) {
                groupSums[top - 1] += groupSums[top];
                groupMagnitudes[top - 1] += groupMagnitudes[top];
                top--;
                for (int earlier = 0; earlier <= level; earlier++) {
                    groups[earlier] = Math.min(groups[earlier], top);
                }
            }
        }
        if (top == 0 && groupSums[0] <= ROUNDING * groupMagnitudes[0]) {
            throw new Refusal(
                    "The known increments sum to {0}. The model needs a positive total.",
                    "La somme des incréments connus vaut {0}. Le modèle demande un total positif.", groupSums[0]);
        }
        return top + 1;
    }

    private List<Text> companions(Increments increments, int axis, int level) {
        List<Text> names = new ArrayList<>();
        for (int other = 0; other < groups.length; other++) {
            if (other != level && groups[other] == groups[level]) {
                names.add(increments.name(axis, other));
            }
        }
        return names;
    }

    /** Missing is not zero: a level without any increment may predict 0 only where the data says nothing else. */
    private static void checkUnobserved(Increments increments, int axis, int level, RunContext context) {
        boolean projected = false;
        boolean passed = false;
        for (Increments.Row row : increments.rows()) {
            if (axis == Increments.DEVELOPMENT) {
                projected |= row.firstProjected() <= level;
                passed |= row.firstProjected() > level;
            } else if (level == (axis == Increments.ORIGIN ? row.origin() : row.delay())) {
                projected |= row.firstProjected() < increments.size(Increments.DEVELOPMENT);
                passed |= row.firstProjected() > 0 && increments.latest(row.origin()) != 0;
            }
        }
        if (projected && passed) {
            throw new Refusal(
                    "No increment is known for {0}, since the cells next to it are missing. The model cannot estimate"
                            + " it.",
                    "Aucun incrément n'est connu ({0}), car les cellules voisines manquent. Le modèle ne peut pas"
                            + " l'estimer.",
                    increments.name(axis, level));
        }
        if (projected && axis != Increments.ORIGIN) {
            context.warn(Text.of(
                    "Nothing is known for {0}: it is projected at 0.",
                    "Rien n'est connu ({0}) : ce niveau est projeté à 0.", increments.name(axis, level)));
        }
    }
}
