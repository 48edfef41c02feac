package dev.tardif.inflation;

import dev.tardif.api.Amount;
import dev.tardif.api.CashFlows;
import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameters;
import dev.tardif.api.Refusal;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.numerics.diagnostics.Diagnostics;
import dev.tardif.numerics.factors.FactorSelection;
import dev.tardif.numerics.factors.Factors;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** Chain ladder at constant prices, whose future payments are then inflated under a scenario. */
public final class InflationAdjustedChainLadder implements ReservingMethod {
    private static final Descriptor DESCRIPTOR = Descriptor.builder(
                    "inflation-adjusted-chain-ladder",
                    "1.0.0",
                    Text.of("Inflation-adjusted chain ladder", "Chain ladder corrigé de l'inflation"),
                    Text.of(
                            "Restates past payments at today's prices by an index, projects them by chain ladder, and inflates the future ones as you choose.",
                            "Ramène les règlements passés aux prix actuels par un indice, les projette par chain ladder, puis applique l'inflation future choisie."))
            .requires(Role.TRIANGLE, Role.INDEX)
            .accepts(Role.NOMINAL_CURVE, Role.REAL_CURVE)
            .group(Indices.GROUP)
            .group(Scenario.GROUP)
            .group(FactorSelection.GROUP)
            .build();

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public Result run(Inputs inputs, Parameters parameters, RunContext context) {
        Triangle triangle = inputs.get(Role.TRIANGLE);
        Timeline timeline = Timeline.of(triangle);
        List<PriceIndex> indices = Indices.read(inputs, parameters, timeline);
        PriceIndex index = Indices.requested(indices, parameters).orElseGet(() -> onlyIndex(indices));
        Scenario scenario = Scenario.of(inputs, parameters, triangle.valuation(), context);
        Restatement restated = Restatement.of(timeline, index.values());
        Factors factors = FactorSelection.from(parameters).fit(restated.triangle());
        CashFlows constant = factors.cashFlows();
        DoubleFunction<double[]> pricesUnder =
                shock -> scenario.prices(index.past(), timeline, constant.periods(), 1, shock);
        double[] prices = pricesUnder.apply(parameters.get(Scenario.SHOCK));

        double[][] flows = new double[triangle.origins()][constant.periods()];
        for (int origin = 0; origin < flows.length; origin++) {
            for (int period = 0; period < constant.periods(); period++) {
                flows[origin][period] = constant.amount(origin, period) * prices[period + 1];
            }
        }
        Result.Builder result = factors.addFigures(Result.builder(triangle))
                .byOrigin(
                        Amount.RESERVE,
                        Arrays.stream(flows)
                                .mapToDouble(row -> Arrays.stream(row).sum())
                                .toArray())
                .cashFlows(CashFlows.byOrigin(triangle.calendarPeriod(1), flows))
                .figure("reserveAtTodaysPrices", factors.reserve());

        warn(triangle, restated, context);
        factors.warnOfEmptyOrigins(context);
        context.exhibit("inflated-flows", () -> inflatedFlows(constant, prices, timeline));
        Shocks.add(shock -> reserve(constant, pricesUnder.apply(shock)), result, context);
        context.exhibit("restated-triangle", restated::exhibit);
        IndexExhibits.add(indices, timeline, context);
        factors.report(context);
        Diagnostics.add(factors, context);
        return result.build();
    }

    /** There is no likelihood to rank indices by, so the choice must be plain: a single index, or the blend. */
    private static PriceIndex onlyIndex(List<PriceIndex> indices) {
        if (indices.isEmpty()) {
            throw new Refusal("The input {0} is missing.", "Il manque la donnée {0}.", Role.INDEX);
        }
        PriceIndex last = indices.get(indices.size() - 1);
        if (indices.size() > 1 && !last.name().equals(Indices.BLEND_NAME)) {
            throw new Refusal(
                    "Several indices are given: {0}. Name one with useIndex, or weigh them with blend.",
                    "Plusieurs indices sont fournis : {0}. Désignez-en un avec useIndex, ou pondérez-les avec blend.",
                    Indices.names(indices));
        }
        return last;
    }

    private static void warn(Triangle triangle, Restatement restated, RunContext context) {
        Restatement.warnUnlessPaid(triangle, context);
        if (!restated.undated().isEmpty()) {
            context.warn(Text.of(
                    "These amounts follow missing cells, so their payments have no date and are restated roughly (origin:development): {0}.",
                    "Ces montants suivent des cellules manquantes : leurs règlements ne sont pas datés et leur revalorisation est approchée (survenance:développement) : {0}.",
                    Words.some(restated.undated())));
        }
    }

    private static double reserve(CashFlows constant, double[] prices) {
        return IntStream.range(0, constant.periods())
                .mapToDouble(period -> constant.amount(period) * prices[period + 1])
                .sum();
    }

    private static Exhibit inflatedFlows(CashFlows constant, double[] prices, Timeline timeline) {
        Table.Builder table = Table.builder()
                .column(Words.PERIOD, Unit.LABEL)
                .column(Text.of("At today's prices", "Aux prix actuels"), Unit.AMOUNT)
                .column(Words.YEARLY_GROWTH, Unit.PERCENT)
                .column(Text.of("Price level", "Niveau des prix"), Unit.FACTOR)
                .column(Text.of("Inflated", "Inflation comprise"), Unit.AMOUNT);
        double total = 0;
        for (int period = 0; period < constant.periods(); period++) {
            double price = prices[period + 1];
            double amount = constant.amount(period);
            table.row(
                    constant.period(period),
                    amount,
                    timeline.yearly(price / prices[period] - 1),
                    price,
                    amount * price);
            total += amount;
        }
        table.total(Text.plain("Total"), total, Double.NaN, Double.NaN, reserve(constant, prices));
        return Exhibit.of(
                Words.INFLATION,
                Text.of("Future payments and their inflation", "Règlements futurs et leur inflation"),
                table.build());
    }
}
