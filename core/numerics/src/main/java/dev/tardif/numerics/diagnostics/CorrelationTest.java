package dev.tardif.numerics.diagnostics;

import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.numerics.factors.Axes;
import dev.tardif.numerics.factors.Factors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;

/**
 * Mack's test for correlation between successive link ratios (1994, appendix G): Spearman's coefficient of each pair of
 * neighbouring columns, averaged with the inverse of its variance, n − 1, as weight.
 */
final class CorrelationTest {
    private static final double NORMAL_75 = 0.6744897501960817;
    private static final double NORMAL_97_5 = 1.959963984540054;

    private CorrelationTest() {}

    static Exhibit exhibit(Factors factors) {
        Table.Builder table = Table.builder()
                .column(Axes.DEVELOPMENT, Unit.LABEL)
                .column(
                        Text.of(
                                "Rank correlation with the column before",
                                "Corrélation de rang avec la colonne précédente"),
                        Unit.NUMBER)
                .column(Text.of("Weight", "Poids"), Unit.COUNT);
        double sum = 0;
        int weights = 0;
        for (int column = 1; column < factors.columns(); column++) {
            int before = column - 1;
            int[] origins = IntStream.of(Diagnostics.usedOrigins(factors, column))
                    .filter(origin -> factors.isUsed(origin, before))
                    .toArray();
            double correlation = origins.length < 2
                    ? Double.NaN
                    : new SpearmansCorrelation()
                            .correlation(
                                    Diagnostics.ratios(factors, origins, before),
                                    Diagnostics.ratios(factors, origins, column));
            // A column of equal ratios has no ranks to correlate.
            if (!Double.isNaN(correlation)) {
                table.row(Axes.column(column), correlation, origins.length - 1);
                sum += correlation * (origins.length - 1);
                weights += origins.length - 1;
            }
        }
        table.total(Text.of("Weighted mean T", "Moyenne pondérée T"), sum / weights, weights);
        Exhibit exhibit = Diagnostics.exhibit(
                factors,
                Diagnostics.INDEPENDENCE,
                Text.of("Test for correlated factors", "Test de corrélation des facteurs"),
                table.build());
        if (weights < 3) {
            return exhibit.withNote(Text.of(
                    "There are too few successive link ratios for this test.",
                    "Les coefficients successifs sont trop peu nombreux pour ce test."));
        }
        return verdict(exhibit, sum / weights, 1 / Math.sqrt(weights));
    }

    private static Exhibit verdict(Exhibit exhibit, double statistic, double deviation) {
        double narrow = NORMAL_75 * deviation;
        double wide = NORMAL_97_5 * deviation;
        if (Math.abs(statistic) <= narrow) {
            return exhibit.withVerdict(
                    Exhibit.Verdict.PASSED,
                    Text.of(
                            "Successive ratios look uncorrelated: T is {0}, within Mack's 50% range of ±{1}.",
                            "Les coefficients successifs paraissent non corrélés : T vaut {0}, dans l'intervalle à 50 % de Mack, ±{1}.",
                            statistic,
                            narrow));
        }
        return exhibit.withVerdict(
                Exhibit.Verdict.FAILED,
                Math.abs(statistic) <= wide
                        ? Text.of(
                                "Successive ratios may be correlated: T is {0}, outside Mack's 50% range of ±{1}. The"
                                        + " evidence is weak, as it lies within the 95% range of ±{2}.",
                                "Les coefficients successifs sont peut-être corrélés : T vaut {0}, hors de l'intervalle à 50 %"
                                        + " de Mack, ±{1}. L'indice est faible, car T reste dans l'intervalle à 95 %, ±{2}.",
                                statistic,
                                narrow,
                                wide)
                        : Text.of(
                                "Successive ratios are correlated: T is {0}, outside even the 95% range of ±{1}.",
                                "Les coefficients successifs sont corrélés : T vaut {0}, hors même de l'intervalle à 95 %, ±{1}.",
                                statistic,
                                wide));
    }
}
