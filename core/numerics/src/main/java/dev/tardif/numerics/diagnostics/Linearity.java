package dev.tardif.numerics.diagnostics;

import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.numerics.factors.Axes;
import dev.tardif.numerics.factors.Factors;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Whether each development's amounts are proportional to the previous ones, as the chain ladder assumes. */
final class Linearity {
    private final double slope;
    private final double[] bases;
    private final double[] nexts;

    private Linearity(Factors factors, int column) {
        int[] origins = Diagnostics.usedOrigins(factors, column);
        slope = factors.estimate(column);
        bases = amounts(factors, origins, column);
        nexts = amounts(factors, origins, column + 1);
    }

    private static double[] amounts(Factors factors, int[] origins, int development) {
        return IntStream.of(origins)
                .mapToDouble(origin -> factors.projected(origin, development))
                .toArray();
    }

    /** Returns the share of the squares about a centre that the line explains. */
    private double rSquared(double centre) {
        double residual = 0;
        double total = 0;
        for (int pair = 0; pair < bases.length; pair++) {
            double gap = nexts[pair] - slope * bases[pair];
            residual += gap * gap;
            total += (nexts[pair] - centre) * (nexts[pair] - centre);
        }
        return bases.length < 2 ? Double.NaN : 1 - residual / total;
    }

    static Exhibit summary(Factors factors) {
        Table.Builder table = Table.builder()
                .column(Axes.DEVELOPMENT, Unit.LABEL)
                .column(Text.of("Pairs", "Couples"), Unit.COUNT)
                .column(Text.of("Slope", "Pente"), Unit.FACTOR)
                .column(Text.of("R² about zero", "R² non centré"), Unit.FACTOR)
                .column(Text.of("R² about the mean", "R² centré"), Unit.FACTOR);
        for (int column = 0; column < factors.columns(); column++) {
            Linearity line = new Linearity(factors, column);
            table.row(
                    Axes.column(column),
                    line.bases.length,
                    line.slope,
                    line.rSquared(0),
                    line.rSquared(StatUtils.mean(line.nexts)));
        }
        return Diagnostics.exhibit(
                        factors,
                        Diagnostics.LINEARITY,
                        Text.of("Fit of the lines through the origin", "Ajustement des droites passant par l'origine"),
                        table.build())
                .withNote(Text.of(
                        "R² about zero is the usual one for such a line, and is nearly always high. R² about the mean is"
                                + " stricter: below 0, a constant predicts better than the factor.",
                        "Le R² non centré est l'usage pour une telle droite, et il est presque toujours élevé. Le R² centré"
                                + " est plus exigeant : sous 0, une constante prédit mieux que le facteur."));
    }

    static Exhibit chart(Factors factors, int column) {
        Linearity line = new Linearity(factors, column);
        double[] ends = {Math.min(0, StatUtils.min(line.bases)), Math.max(0, StatUtils.max(line.bases))};
        Chart chart = Chart.of(
                Axis.of(Text.of("Development {0}", "Développement {0}", column + 1), Unit.AMOUNT),
                Axis.of(Text.of("Development {0}", "Développement {0}", column + 2), Unit.AMOUNT),
                List.of(
                        Trace.of(Text.of("Factor", "Facteur"), Trace.Style.DASHED, ends, new double[] {
                            line.slope * ends[0], line.slope * ends[1]
                        }),
                        Trace.of(Text.of("Origins", "Origines"), Trace.Style.POINTS, line.bases, line.nexts)));
        Text title =
                Text.of("Development {1} against {0}", "Développement {1} en fonction du {0}", column + 1, column + 2);
        Exhibit exhibit = Diagnostics.exhibit(factors, Diagnostics.LINEARITY, title, chart);
        double rSquared = line.rSquared(0);
        return Double.isFinite(rSquared)
                ? exhibit.withNote(
                        Text.of("Slope {0}, R² about zero {1}.", "Pente {0}, R² non centré {1}.", line.slope, rSquared))
                : exhibit;
    }
}
