package dev.tardif.hawkes.copula;

import dev.tardif.hawkes.maths.Numbers;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.special.Gamma;

/**
 * The Gaussian or Student copula (Demarta and McNeil, 2005). Given X = x, Y is ρx plus a spread times a variable of the
 * {@code residual} law, which has one more degree of freedom than the margin.
 *
 * @param logConstant the part of the log-density that depends on the degrees of freedom alone
 */
record EllipticalCopula(double parameter, SymmetricLaw margin, SymmetricLaw residual, double logConstant)
        implements Copula {
    static final double STRONGEST = 0.999;
    private static final int STEPS = 400;

    /** Makes a Student copula, or with infinite degrees of freedom a Gaussian one. */
    static EllipticalCopula of(double rho, double degrees) {
        SymmetricLaw margin = new SymmetricLaw(degrees);
        if (Double.isInfinite(degrees)) {
            return new EllipticalCopula(rho, margin, margin, 0);
        }
        double constant =
                Gamma.logGamma(degrees / 2 + 1) + Gamma.logGamma(degrees / 2) - 2 * Gamma.logGamma((degrees + 1) / 2);
        return new EllipticalCopula(rho, margin, new SymmetricLaw(degrees + 1), constant);
    }

    @Override
    public Copula with(double rho) {
        return new EllipticalCopula(Numbers.clamp(rho, -STRONGEST, STRONGEST), margin, residual, logConstant);
    }

    private boolean isGaussian() {
        return Double.isInfinite(margin.degrees());
    }

    private double spread(double x) {
        double widening = isGaussian() ? 1 : (margin.degrees() + x * x) / (margin.degrees() + 1);
        return Math.sqrt(widening * (1 - parameter * parameter));
    }

    @Override
    public double level(double u, double v) {
        double sum = 0;
        for (int step = 0; step < STEPS; step++) {
            sum += levelGiven(u * (step + 0.5) / STEPS, v);
        }
        return u * sum / STEPS;
    }

    @Override
    public double logDensity(double u, double v) {
        double x = margin.quantile(u);
        double y = margin.quantile(v);
        double determinant = 1 - parameter * parameter;
        double form = (x * x - 2 * parameter * x * y + y * y) / determinant;
        if (isGaussian()) {
            return (x * x + y * y - form - Math.log(determinant)) / 2;
        }
        double nu = margin.degrees();
        return logConstant
                - Math.log(determinant) / 2
                - (nu + 2) / 2 * Math.log(1 + form / nu)
                + (nu + 1) / 2 * Math.log((1 + x * x / nu) * (1 + y * y / nu));
    }

    @Override
    public double levelGiven(double u, double v) {
        double x = margin.quantile(u);
        return residual.level((margin.quantile(v) - parameter * x) / spread(x));
    }

    @Override
    public double drawGiven(double u, RandomGenerator random) {
        double x = margin.quantile(u);
        return Copula.inside(margin.level(parameter * x + spread(x) * residual.quantile(random.nextDouble())));
    }

    @Override
    public double tau() {
        return 2 / Math.PI * Math.asin(parameter);
    }

    @Override
    public double lowerTail() {
        return isGaussian()
                ? 0
                : 2 * residual.level(-Math.sqrt(residual.degrees() * (1 - parameter) / (1 + parameter)));
    }

    @Override
    public double upperTail() {
        return lowerTail();
    }
}
