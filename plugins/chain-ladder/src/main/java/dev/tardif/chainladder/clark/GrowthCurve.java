package dev.tardif.chainladder.clark;

import dev.tardif.api.data.Triangle;

/**
 * The share of the ultimate that has emerged by each development (Clark 2003). Its argument is the mean age of the claims,
 * which occur evenly over the origin period; while that period runs, only part of them has occurred (his appendix B).
 *
 * @param weibull whether G is 1 − exp(−z) rather than the log-logistic z / (1 + z), with z = (age / θ)^ω
 * @param logShape ln ω
 * @param logScale ln θ, with θ in months
 */
record GrowthCurve(Triangle triangle, boolean weibull, double logShape, double logScale) {
    GrowthCurve moved(double byLogShape, double byLogScale) {
        return new GrowthCurve(triangle, weibull, logShape + byLogShape, logScale + byLogScale);
    }

    double shape() {
        return StrictMath.exp(logShape);
    }

    double scale() {
        return StrictMath.exp(logScale);
    }

    /** Returns the share emerged by the end of a development. */
    double emerged(int development) {
        double z = z(development);
        return occurred(development) * (weibull ? -StrictMath.expm1(-z) : 1 / (1 + 1 / z));
    }

    /** Returns 1 − {@link #emerged}, without the loss of digits of that subtraction. */
    double remaining(int development) {
        double z = z(development);
        double occurred = occurred(development);
        return 1 - occurred + occurred * (weibull ? StrictMath.exp(-z) : 1 / (1 + z));
    }

    /** Returns the share that emerges within each of the first developments. */
    double[] increments(int developments) {
        double[] increments = new double[developments];
        double emerged = 0;
        double remaining = 1;
        for (int development = 0; development < developments; development++) {
            double nowEmerged = emerged < 0.5 ? emerged(development) : 1;
            double nowRemaining = remaining(development);
            increments[development] = nowEmerged < 0.5 ? nowEmerged - emerged : remaining - nowRemaining;
            emerged = nowEmerged;
            remaining = nowRemaining;
        }
        return increments;
    }

    private double occurred(int development) {
        return Math.min(1, triangle.age(development) / originMonths());
    }

    private double z(int development) {
        double age = triangle.age(development);
        return StrictMath.pow(Math.max(age - originMonths() / 2, age / 2) / scale(), shape());
    }

    private double originMonths() {
        return triangle.origin(0).grain().months();
    }
}
