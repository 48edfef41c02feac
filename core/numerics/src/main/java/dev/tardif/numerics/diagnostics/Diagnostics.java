package dev.tardif.numerics.diagnostics;

import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Content;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.numerics.factors.Factors;
import java.util.stream.IntStream;

/** Adds the diagnostics of fitted factors to a run, each under the selection's prefix. */
public final class Diagnostics {
    static final Text DEVELOPMENT = Text.of("Development", "Développement");
    static final Text SENSITIVITY = Text.of("Sensitivity", "Sensibilité");
    static final Text LINEARITY = Text.of("Linearity", "Linéarité");
    static final Text INDEPENDENCE = Text.of("Independence", "Indépendance");
    static final Text VARIANCE = Text.of("Variance", "Variance");

    /** How many columns get a chart or a line of their own. Tables have them all. */
    private static final int CHARTED = 12;

    private Diagnostics() {}

    /** Adds every diagnostic. One that is not wanted costs nothing. */
    public static void add(Factors factors, RunContext context) {
        if (!context.wantsExhibits()) {
            return;
        }
        String prefix = factors.selection().prefix();
        context.exhibit(prefix + "development-curves", () -> Patterns.curves(factors));
        context.exhibit(prefix + "pattern", () -> Patterns.pattern(factors));
        if (factors.columns() == 0) {
            return;
        }
        context.exhibit(prefix + "ratio-statistics", () -> Patterns.ratioStatistics(factors));
        context.exhibit(prefix + "sensitivity-depth", () -> Sensitivity.toDepth(factors));
        context.exhibit(prefix + "sensitivity-stability", () -> Sensitivity.toStability(factors));
        context.exhibit(prefix + "sensitivity-extremes", () -> Sensitivity.toExtremes(factors));
        context.exhibit(prefix + "linearity", () -> Linearity.summary(factors));
        for (int column : chartedColumns(factors)) {
            context.exhibit(prefix + "linearity-" + (column + 1), () -> Linearity.chart(factors, column));
        }
        context.exhibit(prefix + "ratios-by-origin", () -> Patterns.ratiosByOrigin(factors));
        context.exhibit(prefix + "calendar-test", () -> CalendarTest.exhibit(factors));
        context.exhibit(prefix + "correlation-test", () -> CorrelationTest.exhibit(factors));
        for (Residuals against : Residuals.values()) {
            context.exhibit(prefix + against.id(), () -> against.exhibit(factors));
        }
    }

    /** Returns the first columns that keep at least three ratios. */
    static int[] chartedColumns(Factors factors) {
        return IntStream.range(0, factors.columns())
                .filter(column -> usedOrigins(factors, column).length >= 3)
                .limit(CHARTED)
                .toArray();
    }

    /** Returns the origins whose ratios a column keeps. A stable column keeps none. */
    static int[] usedOrigins(Factors factors, int column) {
        if (column + 1 >= factors.selection().stability()) {
            return new int[0];
        }
        return IntStream.range(0, factors.triangle().origins())
                .filter(origin -> factors.isUsed(origin, column))
                .toArray();
    }

    static double[] ratios(Factors factors, int[] origins, int column) {
        return IntStream.of(origins)
                .mapToDouble(origin -> factors.ratio(origin, column))
                .toArray();
    }

    static Exhibit exhibit(Factors factors, Text section, Text title, Content content) {
        return Exhibit.of(factors.named(section), factors.named(title), content);
    }
}
