package dev.tardif.engine.aggregate;

import dev.tardif.api.Text;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Triangle;
import dev.tardif.numerics.factors.FactorSelection;
import dev.tardif.numerics.factors.Mack;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/** Estimates correlations between segments from Mack's standardised residuals on the cells that their triangles share. */
public final class ResidualCorrelation {
    /** Below this, the standard error of a correlation is over one third. */
    private static final int LEAST_CELLS = 10;

    private record Cell(Period origin, int fromAge, int toAge) {}

    private ResidualCorrelation() {}

    /** Returns the valid matrix nearest to the pairs' correlations. A pair with too few shared cells gets 0, with a warning. */
    public static CorrelationMatrix estimate(List<String> names, List<Triangle> triangles, Consumer<Text> warn) {
        List<Map<Cell, Double>> residuals =
                triangles.stream().map(ResidualCorrelation::residuals).toList();
        double[][] values = new double[names.size()][names.size()];
        List<String> unknown = new ArrayList<>();
        for (int row = 0; row < values.length; row++) {
            values[row][row] = 1;
            for (int column = 0; column < row; column++) {
                double correlation = correlation(residuals.get(row), residuals.get(column));
                if (Double.isNaN(correlation)) {
                    unknown.add(names.get(column) + " × " + names.get(row));
                }
                values[row][column] = Double.isNaN(correlation) ? 0 : Math.max(-1, Math.min(1, correlation));
                values[column][row] = values[row][column];
            }
        }
        if (!unknown.isEmpty()) {
            warn.accept(Text.of(
                    "Too few residuals are shared to estimate {0} of the correlations, such as {1}. They are taken as 0, which may understate the tail.",
                    "Trop peu de résidus communs pour estimer {0} des corrélations, par exemple {1}. Elles sont prises nulles, ce qui peut sous-estimer la queue.",
                    unknown.size(),
                    unknown.subList(0, Math.min(3, unknown.size()))));
        }
        return CorrelationMatrix.nearest(names, values);
    }

    private static Map<Cell, Double> residuals(Triangle triangle) {
        Mack mack = Mack.of(FactorSelection.defaults().fit(triangle));
        Map<Cell, Double> residuals = new LinkedHashMap<>();
        for (int origin = 0; origin < triangle.origins() && mack.hasErrors(); origin++) {
            for (int column = 0; column < triangle.lastKnown(origin); column++) {
                double residual = mack.residual(origin, column);
                if (Double.isFinite(residual)) {
                    residuals.put(
                            new Cell(triangle.origin(origin), triangle.age(column), triangle.age(column + 1)),
                            residual);
                }
            }
        }
        return residuals;
    }

    private static double correlation(Map<Cell, Double> one, Map<Cell, Double> other) {
        List<Cell> shared = one.keySet().stream().filter(other::containsKey).toList();
        if (shared.size() < LEAST_CELLS) {
            return Double.NaN;
        }
        return new PearsonsCorrelation()
                .correlation(
                        shared.stream()
                                .map(one::get)
                                .mapToDouble(Double::doubleValue)
                                .toArray(),
                        shared.stream()
                                .map(other::get)
                                .mapToDouble(Double::doubleValue)
                                .toArray());
    }
}
