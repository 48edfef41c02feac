package dev.tardif.engine.distribution;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;

/** The standard normal law. */
public final class StandardNormal {
    static final double[] LEVELS = {0.005, 0.025, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.975, 0.99, 0.995};

    /** The quantiles at those levels: the library's inverse loads tables that cost a command a tenth of its time. */
    private static final double[] QUANTILES = {
        -2.575829303548901,
        -1.9599639845400545,
        -1.6448536269514729,
        -1.2815515655446004,
        -0.6744897501960817,
        0.0,
        0.6744897501960817,
        1.2815515655446004,
        1.6448536269514722,
        1.959963984540054,
        2.3263478740408408,
        2.5758293035489004
    };

    private StandardNormal() {}

    public static double quantile(double level) {
        int known = Arrays.binarySearch(LEVELS, level);
        return known >= 0 ? QUANTILES[known] : Math.sqrt(2) * Erf.erfInv(2 * level - 1);
    }

    public static double cumulative(double z) {
        return Erf.erfc(-z / Math.sqrt(2)) / 2;
    }
}
