package dev.tardif.glm;

import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The design matrix, held as the few ones of each row. The intercept is folded into the origins' parameters, and the
 * first group of each other axis is its reference. Structural zeros have neither row nor parameter.
 */
final class Design {
    /** The parameter of a reference group, whose coefficient is 0. */
    static final int REFERENCE = -1;

    private final Increments increments;
    private final Levels[] levels = new Levels[Increments.AXES];
    private final int[] firstParameter = new int[Increments.AXES];
    private final int parameters;
    private final int[] cells;
    private final double[] amounts;
    private final int[][] ones;

    Design(Increments increments, RunContext context) {
        this.increments = increments;
        int next = 0;
        for (int axis = 0; axis < Increments.AXES; axis++) {
            levels[axis] = new Levels(increments, axis, context);
            firstParameter[axis] = axis == Increments.ORIGIN ? next : next - 1;
            next = Math.max(next, firstParameter[axis] + levels[axis].count());
        }
        parameters = next;
        int[] kept = new int[increments.count()];
        int count = 0;
        for (int cell = 0; cell < kept.length; cell++) {
            boolean live = true;
            for (int axis = 0; axis < Increments.AXES; axis++) {
                live &= isLive(axis, increments.level(axis, cell));
            }
            if (live) {
                kept[count++] = cell;
            }
        }
        cells = Arrays.copyOf(kept, count);
        amounts = new double[count];
        ones = new int[Increments.AXES][count];
        for (int row = 0; row < count; row++) {
            amounts[row] = increments.amount(cells[row]);
            for (int axis = 0; axis < Increments.AXES; axis++) {
                ones[axis][row] = parameter(axis, level(axis, row));
            }
        }
        warnOfEmptyOrigins(context);
    }

    private void warnOfEmptyOrigins(RunContext context) {
        List<Text> empty = new ArrayList<>();
        for (int origin = 0; origin < increments.size(Increments.ORIGIN); origin++) {
            if (!isLive(Increments.ORIGIN, origin)) {
                empty.add(increments.label(Increments.ORIGIN, origin));
            }
        }
        if (!empty.isEmpty()) {
            context.warn(Text.of(
                    "No movement is known for {0}: the model gives a reserve of 0, without an error.",
                    "Aucun mouvement n'est connu pour {0} : le modèle donne une provision nulle, sans erreur.", empty));
        }
    }

    Increments increments() {
        return increments;
    }

    /** Returns the number of cells that enter the fit. */
    int rows() {
        return cells.length;
    }

    int parameters() {
        return parameters;
    }

    int degreesOfFreedom() {
        return cells.length - parameters;
    }

    double amount(int row) {
        return amounts[row];
    }

    /** Returns which of the increments a row is. */
    int cell(int row) {
        return cells[row];
    }

    int level(int axis, int row) {
        return increments.level(axis, cells[row]);
    }

    Levels levels(int axis) {
        return levels[axis];
    }

    /** Returns whether a level is other than a structural zero. */
    boolean isLive(int axis, int level) {
        return levels[axis].group(level) != Levels.NONE;
    }

    boolean isLive(Increments.Row row) {
        return isLive(Increments.ORIGIN, row.origin()) && isLive(Increments.DELAY, row.delay());
    }

    /** Returns the parameter of a live level, or {@link #REFERENCE}. Later axes have higher parameters. */
    int parameter(int axis, int level) {
        int group = levels[axis].group(level);
        return axis != Increments.ORIGIN && group == 0 ? REFERENCE : firstParameter[axis] + group;
    }

    /** Returns where a row has its one on an axis, or {@link #REFERENCE}. */
    int one(int axis, int row) {
        return ones[axis][row];
    }

    /** Returns a row times a vector of coefficients. */
    double times(int row, double[] coefficients) {
        double sum = 0;
        for (int[] axis : ones) {
            sum += axis[row] == REFERENCE ? 0 : coefficients[axis[row]];
        }
        return sum;
    }

    /** Returns the number of developments up to the last that is not a structural zero. */
    int liveDevelopments() {
        int count = increments.size(Increments.DEVELOPMENT);
        while (count > 0 && !isLive(Increments.DEVELOPMENT, count - 1)) {
            count--;
        }
        return count;
    }

    /** Returns the number of periods after the valuation in which something is projected. */
    int futurePeriods() {
        int last = liveDevelopments() - 1;
        int periods = 0;
        for (Increments.Row row : increments.rows()) {
            if (isLive(row) && row.firstProjected() <= last) {
                periods = Math.max(periods, row.period(last) + 1);
            }
        }
        return periods;
    }
}
