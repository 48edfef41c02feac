package dev.tardif.inflation;

import dev.tardif.api.Refusal;
import dev.tardif.api.data.Curve;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;

/** Zero-coupon rates, compounded yearly: linear between their maturities and flat outside them. */
record ZeroCurve(double[] maturities, double[] rates) {
    private static final double HIGHEST_RATE = 0.3;
    private static final double LONGEST_MATURITY = 200;

    /** Reads a curve of the kind {@code zero}, {@code par} or {@code prices}. */
    static ZeroCurve of(Curve curve, String kind) {
        if (kind.equals("prices") != curve.hasPrices()) {
            throw new Refusal(
                    "The curve \"{0}\" does not suit curveKind={1}: prices need the columns maturity, coupon and price, and the other kinds maturity and rate.",
                    "La courbe « {0} » ne convient pas à curveKind={1} : prices demande les colonnes maturity, coupon et price, et les autres types maturity et rate.",
                    curve.name(),
                    kind);
        }
        double[] maturities = new double[curve.size()];
        double[] rates = new double[curve.size()];
        for (int point = 0; point < rates.length; point++) {
            maturities[point] = curve.maturity(point);
            rates[point] = curve.rate(point);
            if (Math.abs(rates[point]) > HIGHEST_RATE || maturities[point] > LONGEST_MATURITY) {
                throw new Refusal(
                        "The curve \"{0}\" has the rate {1} at maturity {2}. Rates are decimals (0.02 for 2%) and maturities are numbers of years.",
                        "La courbe « {0} » donne le taux {1} à la maturité {2}. Les taux sont décimaux (0.02 pour 2 %) et les maturités sont des nombres d'années.",
                        curve.name(),
                        rates[point],
                        maturities[point]);
            }
        }
        ZeroCurve given = new ZeroCurve(maturities, rates);
        ZeroCurve zero = switch (kind) {
            case "par" -> given.bootstrapped();
            case "prices" -> fitted(curve);
            default -> given;
        };
        if (!Arrays.stream(zero.rates).allMatch(rate -> Math.abs(rate) <= HIGHEST_RATE)) {
            throw implausible(curve);
        }
        return zero;
    }

    double rate(double maturity) {
        int after = Arrays.binarySearch(maturities, maturity);
        if (after >= 0) {
            return rates[after];
        }
        after = -after - 1;
        if (after == 0 || after == rates.length) {
            return rates[Math.max(0, after - 1)];
        }
        double share = (maturity - maturities[after - 1]) / (maturities[after] - maturities[after - 1]);
        return rates[after - 1] + share * (rates[after] - rates[after - 1]);
    }

    double discount(double maturity) {
        return Math.pow(1 + rate(maturity), -maturity);
    }

    /** Takes these rates as par yields: 1 = y(n)·Σ b(k) + b(n) gives each year's discount factor b in turn. */
    private ZeroCurve bootstrapped() {
        double[] years = IntStream.rangeClosed(1, (int) Math.ceil(maturities[maturities.length - 1]))
                .asDoubleStream()
                .toArray();
        double[] zeros = new double[years.length];
        double annuity = 0;
        for (int year = 0; year < years.length; year++) {
            double par = rate(years[year]);
            double discount = (1 - par * annuity) / (1 + par);
            annuity += discount;
            zeros[year] = Math.pow(discount, -1 / years[year]) - 1;
        }
        return new ZeroCurve(years, zeros);
    }

    /** Least squares on the prices, with one unknown rate for each year in which a bond matures. */
    private static ZeroCurve fitted(Curve bonds) {
        double[] knots = IntStream.range(0, bonds.size())
                .filter(bond -> bond == bonds.size() - 1
                        || Math.ceil(bonds.maturity(bond + 1)) > Math.ceil(bonds.maturity(bond)))
                .mapToDouble(bonds::maturity)
                .toArray();
        LeastSquaresBuilder problem = new LeastSquaresBuilder()
                .model(rates -> new ZeroCurve(knots, rates).prices(bonds), rates -> sensitivities(knots, rates, bonds))
                .target(IntStream.range(0, bonds.size())
                        .mapToDouble(bonds::price)
                        .toArray())
                .start(new double[knots.length])
                .maxEvaluations(1000)
                .maxIterations(1000);
        try {
            return new ZeroCurve(
                    knots,
                    new LevenbergMarquardtOptimizer()
                            .optimize(problem.build())
                            .getPoint()
                            .toArray());
        } catch (MathIllegalStateException noFit) {
            throw implausible(bonds);
        }
    }

    private static double[][] sensitivities(double[] knots, double[] rates, Curve bonds) {
        double step = 1e-7;
        double[] prices = new ZeroCurve(knots, rates).prices(bonds);
        double[][] slopes = new double[prices.length][knots.length];
        for (int knot = 0; knot < knots.length; knot++) {
            double[] moved = rates.clone();
            moved[knot] += step;
            double[] movedPrices = new ZeroCurve(knots, moved).prices(bonds);
            for (int bond = 0; bond < prices.length; bond++) {
                slopes[bond][knot] = (movedPrices[bond] - prices[bond]) / step;
            }
        }
        return slopes;
    }

    /** Returns clean prices, as markets quote them: yearly coupons and the face value, less accrued interest. */
    private double[] prices(Curve bonds) {
        double[] prices = new double[bonds.size()];
        for (int bond = 0; bond < prices.length; bond++) {
            double maturity = bonds.maturity(bond);
            double annuity = maturity - Math.ceil(maturity);
            for (int coupon = 0; coupon < maturity; coupon++) {
                annuity += discount(maturity - coupon);
            }
            prices[bond] = 100 * (bonds.rate(bond) * annuity + discount(maturity));
        }
        return prices;
    }

    private static Refusal implausible(Curve curve) {
        return new Refusal(
                "The curve \"{0}\" gives no zero-coupon rates within ±30%. Check that its rates are decimals, and any prices are for a face value of 100.",
                "La courbe « {0} » ne donne pas de taux zéro-coupon compris entre −30 % et 30 %. Vérifiez que les taux sont décimaux et les prix exprimés pour un nominal de 100.",
                curve.name());
    }
}
