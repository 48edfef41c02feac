package dev.tardif.numerics.factors;

import dev.tardif.api.Text;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Mack's σ²(j) = Σ w·|C|^α·(F − f)² / (m − 1) over the m ratios used, and Var f(j) = σ²·Σ w·|C|^α / (Σ w·C^α)², which on
 * positive amounts is his σ² / Σ w·C^α. The tail comes after the last column. A sigma that cannot be had is NaN.
 */
final class Sigmas {
    private final double[] squared;
    private final double[] factorVariances;
    private final boolean[] observed;
    private final List<Text> warnings = new ArrayList<>();

    Sigmas(Factors factors, boolean logLinear, double tailSigma, double tailError) {
        int columns = factors.columns();
        squared = new double[columns + 1];
        factorVariances = new double[columns + 1];
        observed = new boolean[columns];
        Places unusable = new Places();
        for (int column = 0;
                column < columns && column + 1 < factors.selection().stability();
                column++) {
            if (estimate(factors, column) == 0) {
                unusable.add(column + 1);
            }
        }
        if (unusable.any()) {
            warnings.add(Text.of(
                    "No link ratio can be used from development {0}, so its sigma is 0 and the errors may be too low.",
                    "Aucun coefficient n'est utilisable au développement {0} : son sigma est nul et les erreurs peuvent"
                            + " être sous-estimées.",
                    unusable.text()));
        }
        if (!logLinear || !extrapolate()) {
            applyMacksRule();
        }
        for (int column = 0; column < columns; column++) {
            factorVariances[column] *= squared[column];
        }
        squared[columns] = tailSigma * tailSigma;
        factorVariances[columns] = tailError * tailError;
        if (columns == 0 && tailSigma == 0 && tailError == 0) {
            squared[0] = Double.NaN;
            warnOfNoSigma();
        }
    }

    /** Sets a column's σ², or NaN for a single ratio, and its Var f over σ². Returns the number of ratios used. */
    private int estimate(Factors factors, int column) {
        Average average = factors.selection().average();
        double mean = factors.estimate(column);
        double squares = 0;
        double size = 0;
        int used = 0;
        for (int origin = factors.triangle().origins() - 1; origin >= 0; origin--) {
            if (factors.isUsed(origin, column)) {
                double base = factors.projected(origin, column);
                double mass = factors.weight(origin, column) * Math.abs(average.mass(base));
                double gap = factors.projected(origin, column + 1) / base - mean;
                squares += Math.abs(gap) > Factors.ROUNDING * Math.abs(mean) ? mass * gap * gap : 0;
                size += mass;
                used++;
            }
        }
        double mass = factors.mass(column);
        squared[column] = used == 0 ? 0 : used == 1 ? Double.NaN : squares / (used - 1);
        factorVariances[column] = mass == 0 ? 0 : size / mass / mass;
        observed[column] = squared[column] > 0;
        return used;
    }

    /** Fills the missing sigmas from a line through the logarithms of those above 0, and returns whether it could. */
    private boolean extrapolate() {
        SimpleRegression line = new SimpleRegression();
        boolean needed = false;
        for (int column = 0; column < squared.length; column++) {
            needed |= Double.isNaN(squared[column]);
            if (squared[column] > 0) {
                line.addData(column, StrictMath.log(squared[column]));
            }
        }
        if (needed && line.getN() < 2) {
            warnings.add(Text.of(
                    "A log-linear last sigma needs two sigmas above 0. Mack's rule is used in its place.",
                    "L'extrapolation log-linéaire demande deux sigmas non nuls. La règle de Mack la remplace."));
            return false;
        }
        for (int column = 0; column < squared.length; column++) {
            if (Double.isNaN(squared[column])) {
                squared[column] = StrictMath.exp(line.predict(column));
            }
        }
        return true;
    }

    private void applyMacksRule() {
        if (Double.isNaN(squared[0])) {
            warnOfNoSigma();
            return;
        }
        for (int column = 1; column < squared.length; column++) {
            if (!Double.isNaN(squared[column])) {
                continue;
            }
            double previous = squared[column - 1];
            if (column == 1) {
                squared[column] = previous;
                warnings.add(
                        Text.of(
                                "Development 2 has a single link ratio and one sigma before it, whose value it takes.",
                                "Le développement 2 n'a qu'un coefficient et qu'un sigma avant lui, dont il reprend la valeur."));
            } else {
                double before = squared[column - 2];
                squared[column] = before == 0 ? 0 : Math.min(previous * previous / before, Math.min(before, previous));
            }
        }
    }

    private void warnOfNoSigma() {
        warnings.add(
                Text.of(
                        "The errors are left out: development 1 has fewer than two usable link ratios, so it has no sigma.",
                        "Les erreurs ne sont pas données : le développement 1 a moins de deux coefficients utilisables, donc pas de sigma."));
    }

    /** Returns whether a column has a sigma above 0 that comes from its own ratios. */
    boolean isObserved(int column) {
        return observed[column];
    }

    double squared(int column) {
        return squared[column];
    }

    double factorVariance(int column) {
        return factorVariances[column];
    }

    List<Text> warnings() {
        return warnings;
    }
}
