package dev.tardif.inflation;

import dev.tardif.api.Result;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Series;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Whether one-year interest rates moved with the index, as the market scenario supposes. */
final class InterestCorrelation {
    private InterestCorrelation() {}

    static void add(Series rates, TaylorModel model, Result.Builder result, RunContext context) {
        Timeline timeline = model.timeline();
        Optional<PriceIndex> index = model.chosen().map(IndexFit::index);
        double[] interest = new double[timeline.periods()];
        double[] growth = new double[interest.length];
        Arrays.setAll(interest, position -> mean(rates, timeline.period(position), timeline));
        Arrays.setAll(
                growth,
                position -> index.filter(any -> position > 0)
                        .map(used -> timeline.yearly(used.growth(position - 1)))
                        .orElse(Double.NaN));
        SimpleRegression line = new SimpleRegression();
        for (int position = 0; position < interest.length; position++) {
            if (!Double.isNaN(interest[position] + growth[position])) {
                line.addData(interest[position], growth[position]);
            }
        }
        if (line.getN() < 3 || !Double.isFinite(line.getR())) {
            context.warn(
                    Text.of(
                            "The interest rates are not used: a correlation needs a usable index, and varying rates in three of its periods.",
                            "Les taux d'intérêt ne sont pas utilisés : une corrélation demande un indice utilisable, et des taux variables sur trois de ses périodes."));
            return;
        }
        result.figure("interestCorrelation", line.getR());
        context.exhibit(
                "interest-rates",
                () -> Exhibit.of(
                                Words.INDICES,
                                Text.of(
                                        "Interest rates and the index's growth",
                                        "Taux d'intérêt et croissance de l'indice"),
                                Chart.of(
                                        Axis.categories(Words.PERIOD, timeline.through(0)),
                                        Axis.of(Text.of("Yearly rate", "Taux annuel"), Unit.PERCENT),
                                        List.of(
                                                Trace.of(
                                                        Text.of("One-year rate", "Taux à un an"),
                                                        Trace.Style.LINE,
                                                        interest),
                                                Trace.of(
                                                        Text.plain(index.orElseThrow()
                                                                .name()),
                                                        Trace.Style.LINE,
                                                        growth))))
                        .withNote(Text.of(
                                "Pearson's correlation is {0} over {1} periods (p = {2}).",
                                "La corrélation de Pearson vaut {0} sur {1} périodes (p = {2}).",
                                line.getR(),
                                line.getN(),
                                line.getSignificance())));
    }

    /** Returns the mean of the rates that overlap a period and were known at the valuation, or NaN. */
    private static double mean(Series rates, Period period, Timeline timeline) {
        Period first = rates.period(0);
        int known = Math.min(
                rates.size(), first.indexOf(timeline.triangle().valuation().plusDays(1)));
        return IntStream.range(
                        Math.max(0, first.indexOf(period.start())), Math.min(known, first.indexOf(period.end()) + 1))
                .mapToDouble(rates::value)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
