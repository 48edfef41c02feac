package dev.tardif.construction;

import dev.tardif.numerics.factors.Factors;

/**
 * ∂U(k)/∂f(j), the total derivative of each DOC's ultimate in a factor of the first step: f moves E, and so moves λ too.
 * The choice of ratios, the typed factors and the tail of the second step are held fixed.
 */
final class Derivatives {
    private final TwoSteps steps;

    /** ∂E(k,l)/∂f(j), for the column in hand. */
    private final double[][] cells;

    Derivatives(TwoSteps steps) {
        this.steps = steps;
        cells = new double[steps.pyramid().docs()][steps.pyramid().periods()];
    }

    /** Returns the derivative for each DOC. The column after the last is the tail. */
    double[] ofUltimates(int column) {
        moveCells(column);
        Factors second = steps.doc();
        double[] slopes = new double[cells.length];
        for (int doc = 0; doc < slopes.length; doc++) {
            slopes[doc] = cells[doc][second.triangle().lastKnown(doc)] * second.originToUltimate(doc);
        }
        for (int delay = 0; delay < second.columns(); delay++) {
            double slope = ofDocFactor(delay) * second.toUltimate(delay + 1);
            for (int doc = second.columns() - delay; doc < slopes.length; doc++) {
                slopes[doc] += second.projected(doc, delay) * slope;
            }
        }
        return slopes;
    }

    private void moveCells(int column) {
        Factors first = steps.occurrence();
        // From each development, the product of the factors to come other than f(j); 0 once past j.
        double[] others = new double[first.columns() + 1];
        others[column] = column < first.columns() ? first.toUltimate(column + 1) : 1;
        for (int earlier = column - 1; earlier >= 0; earlier--) {
            others[earlier] = first.factor(earlier) * others[earlier + 1];
        }
        for (int doc = 0; doc < cells.length; doc++) {
            double sum = 0;
            for (int delay = 0; doc + delay < others.length; delay++) {
                sum += steps.allocation().base(doc, delay)
                        * others[first.triangle().lastKnown(doc + delay)];
                cells[doc][delay] = sum;
            }
        }
    }

    /** Returns ∂λ(l)/∂f(j), from λ = Σ w·E^(α−1)·E′ / Σ w·E^α. */
    private double ofDocFactor(int delay) {
        Factors second = steps.doc();
        if (second.source(delay) != Factors.Source.ESTIMATED) {
            return 0;
        }
        double factor = second.factor(delay);
        double sum = 0;
        for (int doc = 0; doc < cells.length; doc++) {
            double weight = second.weight(doc, delay);
            if (weight > 0) {
                double base = second.projected(doc, delay);
                double next = second.projected(doc, delay + 1);
                double baseSlope = cells[doc][delay];
                double nextSlope = cells[doc][delay + 1];
                double slope = switch (second.selection().average()) {
                    case SIMPLE -> (nextSlope - next / base * baseSlope) / base;
                    case VOLUME -> nextSlope - factor * baseSlope;
                    case REGRESSION -> base * nextSlope + (next - 2 * factor * base) * baseSlope;
                };
                sum += weight * slope;
            }
        }
        return sum / second.mass(delay);
    }
}
