package dev.tardif.cashflow;

import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;

/** Logarithms of tail probabilities, which go on where the probabilities themselves underflow. */
final class LogTails {
    private static final double SMALLEST = 1e-250;

    private LogTails() {}

    /** Returns ln(1 + eᵗ). */
    static double softPlus(double t) {
        return Math.max(t, 0) + Math.log1p(Math.exp(-Math.abs(t)));
    }

    /** Returns ln Q(a, x), the upper regularised gamma function. Far out, it is DLMF 8.9.2's continued fraction. */
    static double gamma(double a, double x) {
        double tail = Gamma.regularizedGammaQ(a, x);
        if (tail > SMALLEST) {
            return Math.log(tail);
        }
        double fraction = 0;
        for (int term = 12; term > 0; term--) {
            fraction = term * (term - a) / (x + 2 * term + 1 - a - fraction);
        }
        return a * Math.log(x) - x - Gamma.logGamma(a) - Math.log(x + 1 - a - fraction);
    }

    /** Returns ln(1 − Φ(z)). */
    static double normal(double z) {
        double half = gamma(0.5, z * z / 2) - Math.log(2);
        return z > 0 ? half : Math.log1p(-Math.exp(half));
    }

    /** Returns ln(1 − I(x; a, b)), the upper regularised beta function at x = eᵗ / (1 + eᵗ). */
    static double beta(double a, double b, double t) {
        return t < Math.log((a + 1) / (b + 1))
                ? Math.log1p(-Math.min(1, Math.exp(lowerBeta(a, b, t))))
                : lowerBeta(b, a, -t);
    }

    /** Returns ln I(x; a, b) left of the mode. Far out, it is DLMF 8.17.8's series. */
    private static double lowerBeta(double a, double b, double t) {
        double logX = -softPlus(-t);
        double x = Math.exp(logX);
        double value = x > SMALLEST ? Beta.regularizedBeta(x, a, b) : 0;
        if (value > SMALLEST) {
            return Math.log(value);
        }
        double sum = 0;
        double term = 1;
        for (int n = 0; term > 1e-16 * sum; n++) {
            sum += term;
            term *= x * (a + b + n) / (a + 1 + n);
        }
        return a * logX - b * softPlus(t) - Math.log(a) - Beta.logBeta(a, b) + Math.log(sum);
    }
}
