package dev.tardif.numerics.factors;

import org.jspecify.annotations.Nullable;

/**
 * Development past the triangle.
 *
 * @param steps a factor for each period after the last development
 */
record Tail(double[] steps, @Nullable Fit fit) {
    static final Tail NONE = new Tail(new double[0], null);

    /**
     * The curve behind a fitted tail.
     *
     * @param used the columns whose factors entered the fit
     * @param fitted the curve's factor for each column, and on past the triangle
     */
    record Fit(TailCurve curve, boolean[] used, double[] fitted, double rSquared) {}

    double factor() {
        double product = 1;
        for (double step : steps) {
            product *= step;
        }
        return product;
    }
}
