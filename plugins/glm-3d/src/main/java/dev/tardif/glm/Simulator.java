package dev.tardif.glm;

import dev.tardif.numerics.random.Draws;
import java.util.Arrays;

/** Draws one future at a time: a pseudo-pyramid, its fit, the payments, and the reserve that would be set in a year. */
final class Simulator {
    static final int IBNR = 0;
    static final int PSNEM = 1;

    private static final int MOST_SWEEPS = 500;

    private final Resampling base;
    private final Draws draws;
    private final MarginScaling pseudo;
    private final MarginScaling nextYear;
    private final double[][] margins = new double[Increments.AXES][];

    /** By part, origin and period. */
    private final double[][][] payments;

    /** The means of the cells past the next year, by part, origin and period: the positive ones and the negative. */
    private final double[][][] gains;

    private final double[][][] losses;
    private final double[] oneYear;
    private final double[] toCome;
    private boolean negative;

    Simulator(Resampling base, Draws draws) {
        this.base = base;
        this.draws = draws;
        pseudo = new MarginScaling(base.design, base.runs);
        nextYear = new MarginScaling(base.design, base.runsNextYear);
        Arrays.setAll(margins, axis -> new double[base.margins[axis].length]);
        payments = new double[2][base.origins][base.periods];
        gains = new double[2][base.origins][base.periods];
        losses = new double[2][base.origins][base.periods];
        oneYear = new double[base.origins];
        toCome = new double[base.developments + 1];
    }

    /** Draws a future, and returns false if one of its two fits did not converge, in which case it is not to be read. */
    boolean draw() {
        resample();
        pseudo.startFrom(base.factors);
        if (!pseudo.solve(margins, MOST_SWEEPS)) {
            return false;
        }
        pay();
        nextYear.startFrom(base.factors);
        if (!nextYear.solve(margins, MOST_SWEEPS)) {
            return false;
        }
        reserveAgain();
        return true;
    }

    /** Only the margins of a pseudo-pyramid matter, and the fitted means already sum to the observed ones. */
    private void resample() {
        resetMargins();
        int cells = base.residuals.length;
        for (int cell = 0; cell < cells; cell++) {
            double noise = base.deviations[cell] * base.residuals[draws.index(cells)];
            margins[Increments.ORIGIN][base.groups[Increments.ORIGIN][cell]] += noise;
            margins[Increments.DELAY][base.groups[Increments.DELAY][cell]] += noise;
            margins[Increments.DEVELOPMENT][base.groups[Increments.DEVELOPMENT][cell]] += noise;
        }
        negative = false;
        for (double[] axis : margins) {
            for (double margin : axis) {
                negative |= margin < 0;
            }
        }
    }

    private void resetMargins() {
        for (int axis = 0; axis < Increments.AXES; axis++) {
            System.arraycopy(base.margins[axis], 0, margins[axis], 0, margins[axis].length);
        }
    }

    /** Gamma variables of one scale add up, so only next year's cells, which join the real margins, are drawn singly. */
    private void pay() {
        resetMargins();
        Arrays.fill(oneYear, 0);
        for (int part = IBNR; part <= PSNEM; part++) {
            for (int origin = 0; origin < base.origins; origin++) {
                Arrays.fill(payments[part][origin], 0);
                Arrays.fill(gains[part][origin], 0);
                Arrays.fill(losses[part][origin], 0);
            }
        }
        for (int at = 0; at < base.rows.length; at++) {
            project(base.rows[at], base.afterNextYear[at]);
        }
        for (int part = IBNR; part <= PSNEM; part++) {
            for (int origin = 0; origin < base.origins; origin++) {
                for (int period = base.perYear; period < base.periods; period++) {
                    payments[part][origin][period] =
                            noisy(gains[part][origin][period]) + noisy(losses[part][origin][period]);
                }
            }
        }
    }

    private void project(Increments.Row row, int afterNextYear) {
        int part = row.occurred() ? IBNR : PSNEM;
        double weight = weight(pseudo, row);
        for (int development = row.firstProjected(); development < afterNextYear; development++) {
            double paid = noisy(weight * pseudo.factor(Increments.DEVELOPMENT, development));
            if (paid != 0) {
                payments[part][row.origin()][row.period(development)] += paid;
                oneYear[row.origin()] += paid;
                addToMargin(Increments.ORIGIN, row.origin(), paid);
                addToMargin(Increments.DELAY, row.delay(), paid);
                addToMargin(Increments.DEVELOPMENT, development, paid);
            }
        }
        double[] positives = gains[part][row.origin()];
        double[] negatives = losses[part][row.origin()];
        for (int development = afterNextYear; development < base.developments; development++) {
            double mean = weight * pseudo.factor(Increments.DEVELOPMENT, development);
            (mean < 0 ? negatives : positives)[row.period(development)] += mean;
        }
    }

    private void reserveAgain() {
        for (int development = base.developments - 1; development >= 0; development--) {
            toCome[development] = toCome[development + 1] + nextYear.factor(Increments.DEVELOPMENT, development);
        }
        for (int at = 0; at < base.rows.length; at++) {
            oneYear[base.rows[at].origin()] += weight(nextYear, base.rows[at]) * toCome[base.afterNextYear[at]];
        }
    }

    private static double weight(MarginScaling fit, Increments.Row row) {
        return fit.factor(Increments.ORIGIN, row.origin()) * fit.factor(Increments.DELAY, row.delay());
    }

    private void addToMargin(int axis, int level, double amount) {
        margins[axis][base.design.levels(axis).group(level)] += amount;
    }

    private double noisy(double mean) {
        return mean == 0 ? 0 : draws.overDispersed(mean, base.dispersion);
    }

    double payment(int part, int origin, int period) {
        return payments[part][origin][period];
    }

    /** Returns an origin's payments of the next twelve months, plus the reserve then set. */
    double oneYear(int origin) {
        return oneYear[origin];
    }

    /** Returns whether a margin of the pseudo-pyramid was negative. */
    boolean hadNegativeMargin() {
        return negative;
    }
}
