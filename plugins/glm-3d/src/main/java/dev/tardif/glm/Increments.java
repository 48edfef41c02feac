package dev.tardif.glm;

import dev.tardif.api.Text;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.data.Triangle;
import dev.tardif.numerics.pyramid.Pyramids;
import java.util.ArrayList;
import java.util.List;

/** The known increments of a triangle or a pyramid, each with its level on three axes, and the cells to project. */
final class Increments {
    static final int ORIGIN = 0;
    static final int DELAY = 1;
    static final int DEVELOPMENT = 2;
    static final int AXES = 3;

    /**
     * The developments of one origin and delay.
     *
     * @param firstProjected the development after the last known one
     * @param firstDiagonal the diagonal of development 0, where the valuation's is 0
     * @param occurred whether its claims have occurred, which makes its future IBNR rather than PSNEM
     */
    record Row(int origin, int delay, int firstProjected, int firstDiagonal, boolean occurred) {
        /** Returns when a projected cell is paid, from 0. One that is already overdue goes to the first period. */
        int period(int development) {
            return Math.max(0, firstDiagonal + development - 1);
        }
    }

    private final Period firstOrigin;
    private final Period valuationPeriod;
    private final boolean pyramid;
    private final int[] sizes;
    private final double[] latest;
    private final List<Row> rows = new ArrayList<>();
    private final int[][] levels;
    private final double[] amounts;
    private int count;

    private Increments(
            Period firstOrigin, Period valuationPeriod, boolean pyramid, int[] sizes, double[] latest, int room) {
        this.firstOrigin = firstOrigin;
        this.valuationPeriod = valuationPeriod;
        this.pyramid = pyramid;
        this.sizes = sizes;
        this.latest = latest;
        levels = new int[AXES][room];
        amounts = new double[room];
    }

    static Increments of(Triangle triangle) {
        int origins = triangle.origins();
        int developments = triangle.developments();
        Increments increments = new Increments(
                triangle.origin(0),
                triangle.calendarPeriod(0),
                false,
                new int[] {origins, 1, developments},
                new double[origins],
                origins * developments);
        for (int origin = 0; origin < origins; origin++) {
            increments.latest[origin] = triangle.latest(origin);
            increments.rows.add(new Row(origin, 0, triangle.lastKnown(origin) + 1, triangle.diagonal(origin, 0), true));
            for (int development = 0; development <= triangle.lastKnown(origin); development++) {
                increments.add(origin, 0, development, triangle.increment(origin, development));
            }
        }
        return increments;
    }

    static Increments of(Pyramid pyramid) {
        int periods = pyramid.periods();
        Increments increments = new Increments(
                pyramid.period(0),
                pyramid.period(periods - 1),
                true,
                new int[] {pyramid.docs(), periods, periods},
                Pyramids.latestByDoc(pyramid),
                periods * (periods + 1) * (periods + 2) / 6);
        for (int doc = 0; doc < pyramid.docs(); doc++) {
            for (int delay = 0; delay < periods; delay++) {
                int last = Pyramids.lastKnown(pyramid, doc, delay);
                increments.rows.add(new Row(doc, delay, last + 1, doc + delay + 1 - periods, doc + delay < periods));
                for (int development = 0; development <= last; development++) {
                    increments.add(doc, delay, development, pyramid.increment(doc, delay, development));
                }
            }
        }
        return increments;
    }

    private void add(int origin, int delay, int development, double amount) {
        if (!Double.isNaN(amount)) {
            levels[ORIGIN][count] = origin;
            levels[DELAY][count] = delay;
            levels[DEVELOPMENT][count] = development;
            amounts[count++] = amount;
        }
    }

    boolean isPyramid() {
        return pyramid;
    }

    /** Returns the number of levels of an axis. */
    int size(int axis) {
        return sizes[axis];
    }

    /** Returns the number of known increments. They are in order of origin, then delay, then development. */
    int count() {
        return count;
    }

    double amount(int cell) {
        return amounts[cell];
    }

    int level(int axis, int cell) {
        return levels[axis][cell];
    }

    /** Returns a known cell's diagonal, which is 0 at the valuation and negative before. */
    int diagonal(int cell) {
        return rows.get(level(ORIGIN, cell) * sizes[DELAY] + level(DELAY, cell)).firstDiagonal()
                + level(DEVELOPMENT, cell);
    }

    double latest(int origin) {
        return latest[origin];
    }

    List<Row> rows() {
        return rows;
    }

    Period calendarPeriod(int diagonal) {
        return valuationPeriod.plus(diagonal);
    }

    Text title(int axis) {
        return switch (axis) {
            case ORIGIN -> pyramid ? Pyramids.DOC : Text.of("Origin", "Origine");
            case DELAY -> Pyramids.DELAY;
            default -> Pyramids.DEVELOPMENT;
        };
    }

    /** Returns what users call a level: a period, a delay from 0 or a development from 1. */
    Text label(int axis, int level) {
        return Text.plain(axis == ORIGIN ? firstOrigin.plus(level) : (Object) (axis == DELAY ? level : level + 1));
    }

    /** Returns the words that name a level in a sentence. */
    Text name(int axis, int level) {
        Text label = label(axis, level);
        return switch (axis) {
            case ORIGIN -> pyramid ? Text.of("DOC {0}", "DOC {0}", label) : Text.of("origin {0}", "origine {0}", label);
            case DELAY -> Text.of("delay {0}", "délai {0}", label);
            default -> Text.of("development {0}", "développement {0}", label);
        };
    }

    /** Returns the words that name a known cell in a sentence. */
    List<Text> place(int cell) {
        List<Text> names = new ArrayList<>();
        for (int axis = 0; axis < AXES; axis++) {
            if (pyramid || axis != DELAY) {
                names.add(name(axis, level(axis, cell)));
            }
        }
        return names;
    }
}
