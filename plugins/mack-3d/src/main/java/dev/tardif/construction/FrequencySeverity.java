package dev.tardif.construction;

import dev.tardif.api.Amount;
import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameter;
import dev.tardif.api.Parameters;
import dev.tardif.api.Refusal;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.data.Triangle;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.numerics.factors.FactorSelection;
import dev.tardif.numerics.factors.Factors;
import dev.tardif.numerics.factors.Places;
import dev.tardif.numerics.pyramid.PyramidExhibits;
import dev.tardif.numerics.pyramid.Pyramids;
import dev.tardif.numerics.pyramid.Recourse;
import java.util.List;
import java.util.stream.IntStream;

/** Numbers of claims by DOC and calendar period, times that period's average cost (Chebchoub, 2024). */
public final class FrequencySeverity implements ReservingMethod {
    private static final String COST = "cost.";
    private static final String COUNT = "count.";
    private static final String DOC = "doc.";

    private static final Parameter<Double> INFLATION = Parameter.number(
                    "inflation",
                    Text.of("Future inflation", "Inflation future"),
                    Text.of(
                            "The yearly growth of the average cost after the valuation. Left blank, the fitted trend goes on.",
                            "La hausse annuelle du coût moyen après l'arrêté. À défaut, la tendance ajustée se poursuit."))
            .between(-0.5, 0.5);

    private static final Parameter<Integer> TREND_PERIODS = Parameter.integer(
                    "trendPeriods",
                    Text.of("Periods in the trend", "Périodes de la tendance"),
                    Text.of(
                            "How many of the latest occurrence periods the trend is fitted to. Left blank, all.",
                            "Le nombre de survenances récentes sur lesquelles la tendance est ajustée. À défaut, toutes."))
            .between(1, 160);

    @Override
    public Descriptor descriptor() {
        return Descriptor.builder(
                        "psnem-frequency-severity",
                        "1",
                        Text.of("PSNEM by frequency and severity", "PSNEM par nombre × coût moyen"),
                        Text.of(
                                "Projects the number of claims of each DOC and prices them at the average cost of their"
                                        + " year. Gives IBNR and PSNEM as one amount.",
                                "Projette le nombre de sinistres de chaque DOC et les valorise au coût moyen de leur"
                                        + " année. Donne les IBNR et la PSNEM en un seul montant."))
                .requires(Role.PYRAMID)
                .parameters(INFLATION, TREND_PERIODS)
                .group(FactorSelection.GROUP.prefixed(
                        COST, Text.of("Factors of amounts by occurrence", "Facteurs des montants par survenance")))
                .group(FactorSelection.GROUP.prefixed(
                        COUNT, Text.of("Factors of counts by occurrence", "Facteurs des nombres par survenance")))
                .group(FactorSelection.GROUP.prefixed(
                        DOC, Text.of("Factors of counts by DOC", "Facteurs des nombres par DOC")))
                .group(Recourse.GROUP)
                .build();
    }

    @Override
    public Result run(Inputs inputs, Parameters parameters, RunContext context) {
        Pyramid pyramid = inputs.get(Role.PYRAMID);
        if (pyramid.basis().measure() == Measure.COUNT) {
            throw new Refusal(
                    "This method projects amounts. Read the pyramid's paid or incurred column, not count.",
                    "Cette méthode projette des montants. Lisez la colonne paid ou incurred de la pyramide, et non count.");
        }
        Pyramid numbers = pyramid.view(Measure.COUNT);
        Factors costs = FactorSelection.from(parameters, COST).fit(pyramid.occurrenceTriangle());
        Factors counts = FactorSelection.from(parameters, COUNT).fit(numbers.occurrenceTriangle());
        Factors byDoc = FactorSelection.from(parameters, DOC).fit(numbers.docTriangle());
        AverageCosts averages = new AverageCosts(
                costs, counts, parameters.find(TREND_PERIODS).orElse(pyramid.periods()), parameters.find(INFLATION));
        double[] reserves = Pyramids.latestByDoc(pyramid);
        double[] ultimateCounts = new double[reserves.length];
        Places negative = new Places();
        for (int doc = 0; doc < reserves.length; doc++) {
            reserves[doc] = ultimate(numbers, byDoc, averages, doc) - reserves[doc];
            ultimateCounts[doc] = byDoc.ultimate(doc);
            if (reserves[doc] < 0) {
                negative.add(pyramid.period(doc));
            }
        }
        context.warn(Text.of(
                "This method cannot tell IBNR from PSNEM: its reserve is their sum.",
                "Cette méthode ne distingue pas les IBNR de la PSNEM : sa provision en est la somme."));
        if (negative.any()) {
            context.warn(Text.of(
                    "The reserve is negative for DOC {0}, whose claims have already cost more than the portfolio's average.",
                    "La provision est négative pour la DOC {0}, dont les sinistres ont déjà coûté plus que la moyenne du"
                            + " portefeuille.",
                    negative.text()));
        }
        warnOfFreeClaims(pyramid, averages, context);
        Result.Builder result = Pyramids.result(pyramid, context)
                .byOrigin(Amount.RESERVE, reserves)
                .figure("trend", averages.yearlyTrend())
                .figures("ultimateCounts", ultimateCounts);
        context.exhibit("average-costs", () -> chart(pyramid, averages));
        Recourse.addNetReserve(pyramid, reserves, parameters, result, context);
        for (Factors factors : List.of(costs, counts, byDoc)) {
            factors.addFigures(result);
            factors.report(context);
        }
        byDoc.warnOfEmptyOrigins(context);
        return result.build();
    }

    private static void warnOfFreeClaims(Pyramid pyramid, AverageCosts averages, RunContext context) {
        Places free = new Places();
        IntStream.range(0, pyramid.periods())
                .filter(period -> averages.observed(period) <= 0)
                .forEach(period -> free.add(pyramid.period(period)));
        if (free.any()) {
            context.warn(Text.of(
                    "The claims that occurred in {0} have no positive cost yet, so they are priced on the trend.",
                    "Les sinistres survenus en {0} n'ont pas encore de coût positif : ils sont valorisés sur la tendance.",
                    free.text()));
        }
    }

    /** A claim costs the average of the period in which it is counted or, where that is not known, of its occurrence. */
    private static double ultimate(Pyramid numbers, Factors byDoc, AverageCosts averages, int doc) {
        Triangle triangle = byDoc.triangle();
        int last = triangle.lastKnown(doc);
        if (last < 0) {
            throw new Refusal(
                    "DOC {0} has no valuation at which all its counts are known.",
                    "La DOC {0} n'a aucun arrêté où tous ses nombres sont connus.", triangle.origin(doc));
        }
        int age = last;
        double ultimate = 0;
        for (; age > 0 && triangle.isKnown(doc, age - 1); age--) {
            ultimate += triangle.increment(doc, age) * averages.of(doc + age);
        }
        for (int delay = 0; delay <= age; delay++) {
            ultimate += numbers.value(doc, delay, age - delay) * averages.of(doc + delay);
        }
        double count = triangle.latest(doc);
        for (int column = last; column < byDoc.horizon() - 1; column++) {
            ultimate += count * (byDoc.factor(column) - 1) * averages.of(doc + column + 1);
            count *= byDoc.factor(column);
        }
        if (!Double.isFinite(ultimate)) {
            throw new Refusal(
                    "At a trend of {0}% a year the cost of DOC {1} is too large to compute. Give the parameter inflation.",
                    "Avec une tendance de {0} % par an, le coût de la DOC {1} est trop grand pour être calculé. Saisissez"
                            + " le paramètre inflation.",
                    100 * averages.yearlyTrend(),
                    triangle.origin(doc));
        }
        return ultimate;
    }

    private static Exhibit chart(Pyramid pyramid, AverageCosts averages) {
        int periods = pyramid.periods()
                + Math.min(pyramid.periods(), 14 * pyramid.period(0).grain().perYear());
        Text cost = Text.of("Ultimate average cost", "Coût moyen ultime");
        return Exhibit.of(
                PyramidExhibits.RESERVES,
                cost,
                Chart.of(
                        Axis.categories(Pyramids.OCCURRENCE, Pyramids.periods(pyramid, 0, periods)),
                        Axis.of(cost, Unit.NUMBER),
                        List.of(
                                Trace.of(
                                        Text.of("Trend", "Tendance"),
                                        Trace.Style.DASHED,
                                        IntStream.range(0, periods)
                                                .mapToDouble(averages::trend)
                                                .toArray()),
                                Trace.of(
                                        Text.plain("Chain ladder"),
                                        Trace.Style.POINTS,
                                        IntStream.range(0, periods)
                                                .mapToDouble(averages::observed)
                                                .toArray()))));
    }
}
