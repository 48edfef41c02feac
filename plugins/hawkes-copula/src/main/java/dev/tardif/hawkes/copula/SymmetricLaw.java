package dev.tardif.hawkes.copula;

import dev.tardif.hawkes.maths.QuantileTable;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;

/** Student's law, or with infinite degrees of freedom the normal law, tabulated at points evenly spaced in asinh. */
final class SymmetricLaw {
    private static final int NODES = 2_048;

    private final double degrees;
    private final double step;
    private final QuantileTable size;

    SymmetricLaw(double degrees) {
        this.degrees = degrees;
        double end = 2;
        while (beyond(Math.sinh(end)) > 1e-11) {
            end += 0.25;
        }
        step = end / NODES;
        double[] values = new double[NODES + 1];
        double[] levels = new double[NODES + 1];
        for (int node = 1; node <= NODES; node++) {
            values[node] = Math.sinh(node * step);
            levels[node] = node == NODES ? 1 : 1 - beyond(values[node]);
        }
        size = new QuantileTable(values, levels);
    }

    /** Returns P(|X| > x). */
    private double beyond(double x) {
        return Double.isInfinite(degrees)
                ? Erf.erfc(x / Math.sqrt(2))
                : Beta.regularizedBeta(degrees / (degrees + x * x), degrees / 2, 0.5);
    }

    double degrees() {
        return degrees;
    }

    double quantile(double level) {
        return Math.copySign(size.quantile(Math.abs(2 * level - 1)), level - 0.5);
    }

    double level(double x) {
        double absolute = Math.abs(x);
        int node = (int) (Math.log(absolute + Math.sqrt(1 + x * x)) / step);
        return 0.5 + Math.copySign(size.level(absolute, node), x) / 2;
    }
}
