package dev.tardif.glm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Solves the Poisson equations, under which fitted and observed margins agree, by scaling each axis in turn. The cells
 * of one origin and delay form runs of developments, so with running sums a sweep costs one step a run, not a cell.
 * Margins may be negative. One instance serves one thread.
 */
final class MarginScaling {
    private static final double TOLERANCE = 1e-8;

    /** The developments {@code from} to {@code to}, the last left out, of one origin and delay. */
    record Run(int origin, int delay, int from, int to) {}

    private final Design design;
    private final Run[] runs;
    private final double[][] factors = new double[Increments.AXES][];
    private final double[][] exposures = new double[Increments.AXES][];
    private final double[] groupExposures;
    private final double[] runningSums;

    MarginScaling(Design design, List<Run> runs) {
        this.design = design;
        this.runs = runs.toArray(new Run[0]);
        int longest = 0;
        for (int axis = 0; axis < Increments.AXES; axis++) {
            factors[axis] = new double[design.increments().size(axis)];
            exposures[axis] = new double[factors[axis].length + 1];
            longest = Math.max(longest, factors[axis].length);
            for (int level = 0; level < factors[axis].length; level++) {
                factors[axis][level] = design.isLive(axis, level) ? 1 : 0;
            }
        }
        groupExposures = new double[longest];
        runningSums = new double[factors[Increments.DEVELOPMENT].length + 1];
    }

    /** Returns the runs that hold the cells of the fit. */
    static List<Run> knownRuns(Design design) {
        List<Run> runs = new ArrayList<>();
        int first = 0;
        for (int row = 1; row <= design.rows(); row++) {
            int origin = design.level(Increments.ORIGIN, first);
            int delay = design.level(Increments.DELAY, first);
            int from = design.level(Increments.DEVELOPMENT, first);
            if (row == design.rows()
                    || design.level(Increments.ORIGIN, row) != origin
                    || design.level(Increments.DELAY, row) != delay
                    || design.level(Increments.DEVELOPMENT, row) != from + row - first) {
                runs.add(new Run(origin, delay, from, from + row - first));
                first = row;
            }
        }
        return runs;
    }

    /** Returns the sums of the known increments, by axis and group. */
    static double[][] observedMargins(Design design) {
        double[][] margins = new double[Increments.AXES][];
        for (int axis = 0; axis < Increments.AXES; axis++) {
            margins[axis] = new double[design.levels(axis).count()];
            for (int row = 0; row < design.rows(); row++) {
                margins[axis][design.levels(axis).group(design.level(axis, row))] += design.amount(row);
            }
        }
        return margins;
    }

    /** Returns a level's factor. A cell's mean is the product of its three. */
    double factor(int axis, int level) {
        return factors[axis][level];
    }

    /** Sets the factors, by axis and level, from which the next solution starts. */
    void startFrom(double[][] start) {
        for (int axis = 0; axis < Increments.AXES; axis++) {
            System.arraycopy(start[axis], 0, factors[axis], 0, factors[axis].length);
        }
    }

    /** Sweeps towards these margins, by axis and group, and returns whether they were met in so many sweeps. */
    boolean solve(double[][] margins, int sweeps) {
        for (int sweep = 0; sweep < sweeps; sweep++) {
            if (sweep(margins) < TOLERANCE) {
                return true;
            }
        }
        return false;
    }

    /** Returns the largest relative change of a factor, which is NaN if one is no longer finite. */
    private double sweep(double[][] margins) {
        double[] origins = factors[Increments.ORIGIN];
        double[] delays = factors[Increments.DELAY];
        double[] developments = factors[Increments.DEVELOPMENT];
        for (int development = 0; development < developments.length; development++) {
            runningSums[development + 1] = runningSums[development] + developments[development];
        }
        double[] exposure = cleared(Increments.ORIGIN);
        for (Run run : runs) {
            exposure[run.origin] += delays[run.delay] * (runningSums[run.to] - runningSums[run.from]);
        }
        double change = scale(Increments.ORIGIN, margins);
        exposure = cleared(Increments.DELAY);
        for (Run run : runs) {
            exposure[run.delay] += origins[run.origin] * (runningSums[run.to] - runningSums[run.from]);
        }
        change = Math.max(change, scale(Increments.DELAY, margins));
        // Summed from the far end, where the exposure is smallest, so that it is not left as a difference of large
        // sums.
        exposure = cleared(Increments.DEVELOPMENT);
        for (Run run : runs) {
            double weight = origins[run.origin] * delays[run.delay];
            exposure[run.to - 1] += weight;
            if (run.from > 0) {
                exposure[run.from - 1] -= weight;
            }
        }
        for (int development = developments.length - 1; development >= 0; development--) {
            exposure[development] += exposure[development + 1];
        }
        return Math.max(change, scale(Increments.DEVELOPMENT, margins));
    }

    private double[] cleared(int axis) {
        Arrays.fill(exposures[axis], 0);
        return exposures[axis];
    }

    private double scale(int axis, double[][] margins) {
        Levels levels = design.levels(axis);
        double[] values = factors[axis];
        Arrays.fill(groupExposures, 0);
        for (int level = 0; level < values.length; level++) {
            if (levels.group(level) != Levels.NONE) {
                groupExposures[levels.group(level)] += exposures[axis][level];
            }
        }
        double change = 0;
        for (int level = 0; level < values.length; level++) {
            int group = levels.group(level);
            if (group != Levels.NONE) {
                double factor = margins[axis][group] / groupExposures[group];
                change = Math.max(change, Math.abs(factor - values[level]) / (Math.abs(factor) + Double.MIN_NORMAL));
                values[level] = factor;
            }
        }
        return change;
    }
}
