package dev.tardif.inflation;

import dev.tardif.api.Amount;
import dev.tardif.api.CashFlows;
import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameters;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import dev.tardif.numerics.factors.FutureFlows;
import java.util.Optional;
import java.util.stream.IntStream;

/** Taylor's separation method, with its price levels tied to an index as in Murzeau (2021). */
public final class Taylor implements ReservingMethod {
    private static final Descriptor DESCRIPTOR = Descriptor.builder(
                    "taylor",
                    "1.0.0",
                    Text.of("Taylor's separation", "Séparation de Taylor"),
                    Text.of(
                            "Splits average costs into a payment pattern and calendar price levels, ties the levels to an index, and projects them under the inflation that you choose.",
                            "Sépare les coûts moyens en une cadence et des niveaux de prix calendaires, relie ces niveaux à un indice et les projette selon l'inflation choisie."))
            .requires(Role.TRIANGLE)
            .accepts(Role.COUNTS, Role.INDEX, Role.NOMINAL_CURVE, Role.REAL_CURVE, TaylorParameters.INTEREST_RATES)
            .parameters(
                    TaylorParameters.COUNT_BASIS,
                    TaylorParameters.SEPARATION,
                    TaylorParameters.EXCLUDE_CELLS,
                    TaylorParameters.MODEL,
                    TaylorParameters.FIT_FROM,
                    TaylorParameters.RETRO_SIMULATION,
                    TaylorParameters.MINIMUM_YEARS)
            .group(Indices.GROUP)
            .group(Scenario.GROUP)
            .build();

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public Result run(Inputs inputs, Parameters parameters, RunContext context) {
        Triangle triangle = inputs.get(Role.TRIANGLE);
        TaylorModel model = TaylorModel.of(triangle, inputs, parameters, parameters.get(TaylorParameters.COUNT_BASIS));
        Scenario scenario = Scenario.of(inputs, parameters, triangle.valuation(), context);
        Optional<IndexFit> fit = model.chosen();
        TaylorProjection projection = new TaylorProjection(model, fit, scenario, parameters.get(Scenario.SHOCK));
        TaylorWarnings.give(model, projection, inputs, parameters, context);

        FutureFlows flows = projection.flows();
        CashFlows cashFlows = flows.cashFlows();
        Result.Builder result = Result.builder(triangle)
                .byOrigin(Amount.RESERVE, flows.reserves())
                .cashFlows(cashFlows)
                .figures("pattern", model.separation().pattern())
                .figures("levels", model.separation().bridgedLevels())
                .figures("futureLevels", projection.futureLevels());
        fit.ifPresent(used -> result.figure("a", used.a()).figure("b", used.b()).figure("sigma", used.sigma()));
        projection.addErrors(result);
        if (Double.isFinite(model.pastInflation())) {
            result.figure("pastInflation", model.pastInflation());
        }
        double nextYear = IntStream.range(0, model.timeline().perYear())
                .mapToDouble(cashFlows::amount)
                .sum();
        result.figure("futureInflation", projection.nextYearInflation())
                .figure("nextYearPayments", nextYear)
                .figure("nextOriginPayments", projection.nextOriginPayments());

        if (context.wantsExhibits()) {
            new TaylorExhibits(model, projection).add(nextYear, context);
        }
        Shocks.add(shock -> new TaylorProjection(model, fit, scenario, shock).reserve(), result, context);
        inputs.find(TaylorParameters.INTEREST_RATES)
                .ifPresent(rates -> InterestCorrelation.add(rates, model, result, context));
        if (context.wantsExhibits()) {
            FitExhibits.add(model, context);
            CountBases.add(triangle, inputs, parameters, scenario, context);
        }
        if (parameters.get(TaylorParameters.RETRO_SIMULATION)) {
            context.exhibit(
                    "retro-simulation",
                    () -> new RetroSimulation(model, inputs, parameters, scenario).exhibit(context));
        }
        return result.build();
    }
}
