package dev.tardif.numerics.diagnostics;

import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.numerics.factors.Factors;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * Mack's test for calendar effects (1994, appendix H). Without one, a diagonal holds about as many ratios below their
 * column's median as above it.
 */
final class CalendarTest {
    private static final double NORMAL_97_5 = 1.959963984540054;

    /** The counts of small and large ratios on a diagonal, and the law of the lesser count Z. */
    private record Counts(int small, int large) {
        Counts plus(Counts other) {
            return new Counts(small + other.small, large + other.large);
        }

        int lesser() {
            return Math.min(small, large);
        }

        double mean() {
            return (small + large) * (0.5 - central());
        }

        double variance() {
            int n = small + large;
            return n * (n - 1) * (0.25 - central()) + mean() * (1 - mean());
        }

        private double central() {
            int n = small + large;
            return Math.scalb(CombinatoricsUtils.binomialCoefficientDouble(n - 1, (n - 1) / 2), -n);
        }
    }

    private CalendarTest() {}

    static Exhibit exhibit(Factors factors) {
        Table.Builder table = Table.builder()
                .column(Text.of("Calendar period", "Période calendaire"), Unit.LABEL)
                .column(Text.of("Below the median", "Sous la médiane"), Unit.COUNT)
                .column(Text.of("Above the median", "Au-dessus de la médiane"), Unit.COUNT)
                .column(Text.of("Lesser count Z", "Plus petit effectif Z"), Unit.COUNT)
                .column(Text.of("Expected", "Espérance"), Unit.NUMBER)
                .column(Text.of("Variance", "Variance"), Unit.NUMBER);
        int statistic = 0;
        double mean = 0;
        double variance = 0;
        for (Map.Entry<Integer, Counts> diagonal : diagonals(factors).entrySet()) {
            Counts counts = diagonal.getValue();
            table.row(
                    factors.triangle().calendarPeriod(diagonal.getKey()),
                    counts.small,
                    counts.large,
                    counts.lesser(),
                    counts.mean(),
                    counts.variance());
            statistic += counts.lesser();
            mean += counts.mean();
            variance += counts.variance();
        }
        table.total(Text.of("Total", "Total"), Double.NaN, Double.NaN, statistic, mean, variance);
        Exhibit exhibit = Diagnostics.exhibit(
                factors,
                Diagnostics.INDEPENDENCE,
                Text.of("Test for calendar effects", "Test d'effet calendaire"),
                table.build());
        double margin = NORMAL_97_5 * Math.sqrt(variance);
        if (variance == 0 || mean - margin <= 0) {
            return exhibit.withNote(Text.of(
                    "There are too few distinct link ratios for this test to find anything.",
                    "Les coefficients distincts sont trop peu nombreux pour que ce test puisse conclure."));
        }
        return Math.abs(statistic - mean) <= margin
                ? exhibit.withVerdict(
                        Exhibit.Verdict.PASSED,
                        Text.of(
                                "No calendar effect shows: Z is {0}, within its 95% range of {1} to {2}.",
                                "Aucun effet calendaire n'apparaît : Z vaut {0}, dans son intervalle à 95 % de {1} à {2}.",
                                statistic,
                                mean - margin,
                                mean + margin))
                : exhibit.withVerdict(
                        Exhibit.Verdict.FAILED,
                        Text.of(
                                "A calendar effect is likely: Z is {0}, outside its 95% range of {1} to {2}. Look for"
                                        + " inflation or a change in claims handling.",
                                "Un effet calendaire est probable : Z vaut {0}, hors de son intervalle à 95 % de {1} à {2}."
                                        + " Cherchez de l'inflation ou un changement de gestion des sinistres.",
                                statistic,
                                mean - margin,
                                mean + margin));
    }

    private static SortedMap<Integer, Counts> diagonals(Factors factors) {
        Triangle triangle = factors.triangle();
        SortedMap<Integer, Counts> diagonals = new TreeMap<>();
        for (int column = 0; column < factors.columns(); column++) {
            int[] origins = Diagnostics.usedOrigins(factors, column);
            double[] ratios = Diagnostics.ratios(factors, origins, column);
            double median = new Median().evaluate(ratios);
            for (int at = 0; at < origins.length; at++) {
                if (ratios[at] != median) {
                    Counts one = ratios[at] < median ? new Counts(1, 0) : new Counts(0, 1);
                    diagonals.merge(triangle.diagonal(origins[at], column + 1), one, Counts::plus);
                }
            }
        }
        return diagonals;
    }
}
