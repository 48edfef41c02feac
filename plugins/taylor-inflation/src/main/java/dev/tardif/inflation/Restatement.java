package dev.tardif.inflation;

import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Triangle;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.HeatMap;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.numerics.factors.Axes;
import java.util.ArrayList;
import java.util.List;

/**
 * A triangle at the prices of its last period.
 *
 * @param undated the cells that follow missing ones, so that the dates of their payments are not known
 */
record Restatement(Triangle triangle, List<String> undated) {
    /**
     * Restates each increment by the price level of its period. An amount that spans missing cells is taken as paid
     * evenly over them, and what precedes the first level as paid at that level.
     */
    static Restatement of(Timeline timeline, double[] levels) {
        Triangle nominal = timeline.triangle();
        Triangle.Builder restated = nominal.toBuilder();
        List<String> undated = new ArrayList<>();
        for (int origin = 0; origin < nominal.origins(); origin++) {
            double before = 0;
            double sum = 0;
            double uplifts = 0;
            int span = 0;
            for (int development = 0; development <= nominal.lastKnown(origin); development++) {
                double level = levels[Math.max(0, timeline.position(origin, development))];
                uplifts += level > 0 ? levels[timeline.last()] / level : 1;
                span++;
                if (nominal.isKnown(origin, development)) {
                    if (span > 1) {
                        undated.add(AverageCosts.name(nominal, origin, development));
                    }
                    sum += (nominal.value(origin, development) - before) * uplifts / span;
                    restated.set(origin, development, sum);
                    before = nominal.value(origin, development);
                    uplifts = 0;
                    span = 0;
                }
            }
        }
        return new Restatement(restated.build(), undated);
    }

    static void warnUnlessPaid(Triangle triangle, RunContext context) {
        Measure measure = triangle.basis().measure();
        if (measure == Measure.INCURRED || measure == Measure.COUNT) {
            context.warn(
                    Text.of(
                            "Prices act on payments, and this triangle holds incurred amounts or counts. The result is doubtful.",
                            "Les prix agissent sur les règlements, or ce triangle contient des charges ou des nombres. Le résultat est douteux."));
        }
    }

    Exhibit exhibit() {
        HeatMap.Builder map = HeatMap.builder(
                Axes.origins(triangle),
                Axes.developments(triangle.developments()),
                Unit.AMOUNT,
                HeatMap.Shading.SEQUENTIAL);
        for (int origin = 0; origin < triangle.origins(); origin++) {
            for (int development = 0; development < triangle.developments(); development++) {
                map.set(origin, development, triangle.value(origin, development));
            }
        }
        return Exhibit.of(
                Words.INFLATION,
                Text.of(
                        "Cumulative amounts at the prices of {0}",
                        "Montants cumulés aux prix de {0}", triangle.calendarPeriod(0)),
                map.build());
    }
}
