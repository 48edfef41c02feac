package dev.tardif.chainladder.bootstrap;

import dev.tardif.api.Refusal;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.HeatMap;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.numerics.factors.Axes;
import dev.tardif.numerics.factors.Factors;
import dev.tardif.numerics.factors.Places;
import java.util.Arrays;

/**
 * The past increments that the chain ladder implies, and their Pearson residuals (England and Verrall 2002).
 *
 * <p>A cell has no residual if its increment is missing, if its fitted value is zero, or if the ratio that ends on it is
 * not selected. Such cells count for nothing in the degrees of freedom. The past is fitted by the averages of the selected
 * ratios even where a factor is typed, so that typing a factor does not widen the residuals.
 */
final class PoissonFit {
    private final Factors factors;
    private final Triangle triangle;
    private final double[][] means;
    private final double[][] residuals;
    private final double[] pool;
    private final int freedom;
    private final double dispersion;
    private final Places unexplained = new Places();

    PoissonFit(Factors factors) {
        this.factors = factors;
        triangle = factors.triangle();
        means = new double[triangle.origins()][];
        residuals = new double[triangle.origins()][];
        boolean[] developments = new boolean[triangle.developments()];
        double[] found = new double[triangle.origins() * developments.length];
        int cells = 0;
        int parameters = -1;
        for (int origin = 0; origin < means.length; origin++) {
            means[origin] = backwards(origin);
            residuals[origin] = residuals(origin);
            int before = cells;
            for (int development = 0; development < means[origin].length; development++) {
                if (!Double.isNaN(residuals[origin][development])) {
                    found[cells++] = residuals[origin][development];
                    parameters += developments[development] ? 0 : 1;
                    developments[development] = true;
                }
            }
            parameters += cells > before ? 1 : 0;
        }
        freedom = cells == 0 ? 0 : cells - parameters;
        double sum = 0;
        double squares = 0;
        for (int cell = 0; cell < cells; cell++) {
            sum += found[cell];
            squares += found[cell] * found[cell];
        }
        dispersion = squares / freedom;
        double scale = Math.sqrt((double) cells / freedom);
        pool = new double[cells];
        for (int cell = 0; cell < cells; cell++) {
            // Centred, or every pseudo-triangle would lean the same way.
            pool[cell] = (found[cell] - sum / cells) * scale;
        }
    }

    /** Returns an origin's fitted increments, from its latest amount back through the factors. */
    private double[] backwards(int origin) {
        double[] increments = new double[triangle.lastKnown(origin) + 1];
        double amount = triangle.latest(origin);
        for (int development = increments.length - 1; development >= 0 && amount != 0; development--) {
            double before = development == 0 ? 0 : amount / factors.estimate(development - 1);
            if (!Double.isFinite(before)) {
                throw new Refusal(
                        "The link ratios from development {0} average zero, so the past of {1} cannot be fitted.",
                        "Les coefficients du développement {0} sont de moyenne nulle : le passé de {1} ne peut pas être ajusté.",
                        development,
                        triangle.origin(origin));
            }
            increments[development] = Math.abs(amount - before) > 1e-13 * Math.abs(amount) ? amount - before : 0;
            amount = before;
        }
        return increments;
    }

    private double[] residuals(int origin) {
        double[] mean = means[origin];
        double observed = 0;
        double fitted = 0;
        for (int development = 0; development < mean.length; development++) {
            if (isSelected(origin, development)) {
                observed += triangle.increment(origin, development);
                fitted += mean[development];
            }
        }
        // An excluded increment is still in the latest amount. It must not move the level that the others are held
        // against.
        double level = observed / fitted > 0 && Double.isFinite(observed / fitted) ? observed / fitted : 1;
        double[] row = new double[mean.length];
        Arrays.fill(row, Double.NaN);
        for (int development = 0; development < mean.length; development++) {
            if (isSelected(origin, development)) {
                double increment = triangle.increment(origin, development);
                double expected = level * mean[development];
                if (expected != 0) {
                    double weight = development == 0 ? 1 : factors.weight(origin, development - 1);
                    row[development] = (increment - expected) * Math.sqrt(weight / Math.abs(expected));
                } else if (increment != 0) {
                    unexplained.add(triangle, origin, development);
                }
            }
        }
        return row;
    }

    private boolean isSelected(int origin, int development) {
        return development == 0
                ? triangle.isKnown(origin, 0)
                : factors.weight(origin, development - 1) > 0
                        && development < factors.selection().stability();
    }

    /** Returns whether there are more residuals than parameters. Without that, the pool and φ mean nothing. */
    boolean hasFreedom() {
        return freedom > 0;
    }

    Factors factors() {
        return factors;
    }

    /** Returns an origin's fitted increments up to its last known cell. */
    double[] means(int origin) {
        return means[origin];
    }

    /** Returns the residuals to draw from: centred, and scaled by √(m/(m − p)). */
    double[] pool() {
        return pool;
    }

    /** Returns φ, Pearson's χ²/(m − p). */
    double dispersion() {
        return dispersion;
    }

    void report(RunContext context) {
        if (unexplained.any()) {
            context.warn(Text.of(
                    "The increments at {0} are fitted at zero, so they give no residual and the errors may be too low.",
                    "Les incréments en {0} sont ajustés à zéro : ils ne donnent pas de résidu et les erreurs peuvent être sous-estimées.",
                    unexplained.text()));
        }
        context.exhibit("pearson-residuals", this::exhibit);
    }

    private Exhibit exhibit() {
        HeatMap.Builder map = HeatMap.builder(
                Axes.origins(triangle),
                Axes.developments(triangle.developments()),
                Unit.NUMBER,
                HeatMap.Shading.DIVERGING);
        for (int origin = 0; origin < residuals.length; origin++) {
            for (int development = 0; development < residuals[origin].length; development++) {
                map.set(origin, development, residuals[origin][development] / Math.sqrt(dispersion));
            }
        }
        return Exhibit.of(
                        Text.of("Variance", "Variance"),
                        Text.of("Pearson residuals ÷ √φ", "Résidus de Pearson ÷ √φ"),
                        map.build())
                .withNote(Text.of(
                        "The bootstrap shuffles these, so they should look alike all over the triangle.",
                        "Le bootstrap les permute : ils devraient se ressembler sur tout le triangle."));
    }
}
