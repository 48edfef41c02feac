package dev.tardif.glm;

import dev.tardif.api.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What every simulation of a bootstrap starts from: the Poisson fit, its residuals, and the cells still to come. */
final class Resampling {
    final Design design;
    final double dispersion;
    final double[][] factors;
    final double[][] margins;

    /** Pearson's residuals, scaled by √(m/(m − p)), and centred so that a pseudo-cell has the fitted mean. */
    final double[] residuals;

    /** For each cell of the fit: √μ, and its group on each axis. */
    final double[] deviations;

    final int[][] groups;

    /** The origins and delays that have something to come, and for each the first development past the next year. */
    final Increments.Row[] rows;

    final int[] afterNextYear;

    final List<MarginScaling.Run> runs;
    final List<MarginScaling.Run> runsNextYear;

    /** The number of developments up to the last that is not a structural zero. */
    final int developments;

    final int origins;
    final int periods;
    final int perYear;

    Resampling(Fit fit) {
        design = fit.design();
        if (design.degreesOfFreedom() <= 0) {
            throw new Refusal(
                    "{0} cells for {1} parameters leave no residual to resample.",
                    "{0} cellules pour {1} paramètres ne laissent aucun résidu à rééchantillonner.",
                    design.rows(),
                    design.parameters());
        }
        dispersion = fit.dispersion();
        factors = fit.factors();
        margins = MarginScaling.observedMargins(design);
        int cells = design.rows();
        double centre = IntStream.range(0, cells).mapToDouble(fit::residual).sum() / cells;
        double scale = Math.sqrt((double) cells / design.degreesOfFreedom());
        residuals = new double[cells];
        deviations = new double[cells];
        groups = new int[Increments.AXES][cells];
        for (int cell = 0; cell < cells; cell++) {
            residuals[cell] = scale * (fit.residual(cell) - centre);
            deviations[cell] = Math.sqrt(fit.mean(cell));
            for (int axis = 0; axis < Increments.AXES; axis++) {
                groups[axis][cell] = design.levels(axis).group(design.level(axis, cell));
            }
        }
        Increments increments = design.increments();
        developments = design.liveDevelopments();
        origins = increments.size(Increments.ORIGIN);
        periods = design.futurePeriods();
        perYear = increments.calendarPeriod(0).grain().perYear();
        rows = increments.rows().stream()
                .filter(row -> design.isLive(row) && row.firstProjected() < developments)
                .toArray(Increments.Row[]::new);
        runs = MarginScaling.knownRuns(design);
        runsNextYear = new ArrayList<>(runs);
        afterNextYear = new int[rows.length];
        for (int at = 0; at < rows.length; at++) {
            Increments.Row row = rows[at];
            afterNextYear[at] =
                    Math.min(developments, Math.max(row.firstProjected(), perYear + 1 - row.firstDiagonal()));
            if (afterNextYear[at] > row.firstProjected()) {
                runsNextYear.add(
                        new MarginScaling.Run(row.origin(), row.delay(), row.firstProjected(), afterNextYear[at]));
            }
        }
    }
}
