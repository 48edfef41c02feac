package dev.tardif.chainladder.paired;

import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.numerics.factors.Factors;
import dev.tardif.numerics.factors.Mack;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * One of the two triangles of the Munich chain ladder, and how its link ratios respond to the ratio of the other triangle
 * to it. In the notation of Quarg and Mack (2004), for the paid side: q⁻¹(j), ρ(j) and λ.
 */
final class MunichSide {
    /** A spread of ratios under this share of their mean is rounding. */
    private static final double ROUNDING = 1e-12;

    private final Factors factors;
    private final Mack mack;
    private final Triangle own;
    private final Triangle other;
    private final double[] meanRatios;
    private final double[] rhos;
    private final List<double[]> residuals = new ArrayList<>();
    private final double lambda;

    MunichSide(Factors factors, Triangle other) {
        this.factors = factors;
        this.other = other;
        own = factors.triangle();
        mack = Mack.of(factors);
        meanRatios = new double[factors.columns()];
        rhos = new double[factors.columns()];
        double products = 0;
        double squares = 0;
        // With no sigmas every ρ stays 0, which leaves the plain chain ladder.
        for (int column = 0; mack.hasErrors() && column < rhos.length; column++) {
            estimateRatio(column);
            for (int origin = 0; origin < own.origins(); origin++) {
                double link = mack.residual(origin, column);
                if (rhos[column] > 0 && hasRatio(origin, column) && !Double.isNaN(link)) {
                    double gap = residual(column, own.value(origin, column), other.value(origin, column));
                    residuals.add(new double[] {gap, link});
                    products += gap * link;
                    squares += gap * gap;
                }
            }
        }
        lambda = squares > 0 ? products / squares : 0;
    }

    private boolean hasRatio(int origin, int development) {
        return own.value(origin, development) > 0 && other.isKnown(origin, development);
    }

    private void estimateRatio(int column) {
        int[] origins = IntStream.range(0, own.origins())
                .filter(origin -> hasRatio(origin, column))
                .toArray();
        if (origins.length < 2) {
            return;
        }
        double bases = IntStream.of(origins)
                .mapToDouble(origin -> own.value(origin, column))
                .sum();
        double mean = IntStream.of(origins)
                        .mapToDouble(origin -> other.value(origin, column))
                        .sum()
                / bases;
        double squares = 0;
        for (int origin : origins) {
            double gap = other.value(origin, column) / own.value(origin, column) - mean;
            squares += Math.abs(gap) > ROUNDING * Math.abs(mean) ? own.value(origin, column) * gap * gap : 0;
        }
        meanRatios[column] = mean;
        rhos[column] = Math.sqrt(squares / (origins.length - 1));
    }

    private double residual(int column, double amount, double otherAmount) {
        return (otherAmount - meanRatios[column] * amount) / (rhos[column] * Math.sqrt(amount));
    }

    /** Returns the next amount: the chain ladder's, plus λ × its standard deviation × the ratio's residual. */
    double next(int column, double amount, double otherAmount) {
        double next = amount * factors.factor(column);
        if (column >= rhos.length || rhos[column] == 0 || !(amount > 0)) {
            return next;
        }
        double deviation =
                mack.sigma(column) * Math.sqrt(factors.selection().average().varianceScale(amount));
        return next + lambda * deviation * residual(column, amount, otherAmount);
    }

    double lambda() {
        return lambda;
    }

    boolean hasCorrelation() {
        return !residuals.isEmpty();
    }

    Exhibit exhibit(Text title, Text ratio) {
        double[] gaps = residuals.stream().mapToDouble(pair -> pair[0]).toArray();
        double[] links = residuals.stream().mapToDouble(pair -> pair[1]).toArray();
        double[] ends = {StatUtils.min(gaps), StatUtils.max(gaps)};
        Chart chart = Chart.of(
                Axis.of(ratio, Unit.NUMBER),
                Axis.of(Text.of("Residual of the link ratio", "Résidu du coefficient de passage"), Unit.NUMBER),
                List.of(
                        Trace.of(
                                Text.of("Slope λ = {0}", "Pente λ = {0}", lambda),
                                Trace.Style.DASHED,
                                ends,
                                new double[] {lambda * ends[0], lambda * ends[1]}),
                        Trace.of(Text.of("Residuals", "Résidus"), Trace.Style.POINTS, gaps, links)));
        return Exhibit.of(Munich.SECTION, title, chart);
    }
}
