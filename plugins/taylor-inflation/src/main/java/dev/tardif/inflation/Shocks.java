package dev.tardif.inflation;

import dev.tardif.api.Result;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The reserve under 0 to 5 points of extra index inflation a year. */
final class Shocks {
    private static final double[] POINTS = {0, 0.01, 0.02, 0.03, 0.04, 0.05};
    private static final Text SHOCK = Text.of("Extra index inflation", "Sur-inflation de l'indice");

    private Shocks() {}

    static void add(DoubleUnaryOperator reserveUnder, Result.Builder result, RunContext context) {
        double[] reserves = Arrays.stream(POINTS).map(reserveUnder).toArray();
        result.figures("shockedReserves", reserves);
        context.exhibit(
                "shock-chart",
                () -> Exhibit.of(
                        Words.INFLATION,
                        Text.of("Reserve against the shock", "Provision selon la sur-inflation"),
                        Chart.of(
                                Axis.of(SHOCK, Unit.PERCENT),
                                Axis.of(Words.RESERVE, Unit.AMOUNT),
                                List.of(Trace.of(Words.RESERVE, Trace.Style.LINE, POINTS, reserves)))));
        context.exhibit("shocks", () -> table(reserves));
    }

    private static Exhibit table(double[] reserves) {
        Table.Builder table = Table.builder()
                .column(SHOCK, Unit.PERCENT)
                .column(Words.RESERVE, Unit.AMOUNT)
                .column(Text.of("Extra reserve", "Supplément"), Unit.AMOUNT)
                .column(Text.of("Relative change", "Variation relative"), Unit.PERCENT);
        for (int row = 0; row < POINTS.length; row++) {
            table.row(POINTS[row], reserves[row], reserves[row] - reserves[0], reserves[row] / reserves[0] - 1);
        }
        return Exhibit.of(
                        Words.INFLATION, Text.of("Cost of extra inflation", "Coût d'une sur-inflation"), table.build())
                .withNote(
                        Text.of(
                                "Each row adds its points to the scenario in every future year, in place of the parameter shock.",
                                "Chaque ligne ajoute ses points au scénario pour toutes les années futures, à la place du paramètre shock."));
    }
}
