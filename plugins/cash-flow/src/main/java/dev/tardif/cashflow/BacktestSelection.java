package dev.tardif.cashflow;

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

/** Chooses the factor selection, age by age, from how each would have done at past closings. */
public final class BacktestSelection implements ReservingMethod {
    private static final Descriptor DESCRIPTOR = Descriptor.builder(
                    "backtest-selection",
                    "1.0.0",
                    Text.of("Back-tested selection", "Sélection par backtesting"),
                    Text.of(
                            "Replays past closings under every depth, exclusion of extremes, stability and source, keeps the best at each age, and scores that choice on closings which it has not seen.",
                            "Rejoue les arrêtés passés pour chaque profondeur, exclusion des extrêmes, stabilité et source, retient la meilleure à chaque âge, et évalue ce choix sur des arrêtés qu'il n'a pas vus."))
            .requires(Role.PAID)
            .accepts(Role.INCURRED)
            .group(BacktestParameters.GROUP)
            .build();

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public Result run(Inputs inputs, Parameters parameters, RunContext context) {
        Triangle paid = Schedule.requirePaid(inputs.get(Role.PAID));
        Backtest backtest = Backtest.run(inputs, parameters, context);
        Choice choice = backtest.choice();
        Result.Builder result = Result.builder(paid);
        backtest.report(result, context);
        double[] reserves = backtest.reserves(result, context);
        Projection flows = choice.flowProjection();
        // The two choices need not agree in total, and a result's flows must sum to its reserve.
        Schedule schedule = Schedule.of(paid, reserves);
        CashFlows spread = schedule.cashFlows(Pattern.of(flows).logSurvival(schedule));
        result.byOrigin(Amount.RESERVE, reserves).cashFlows(spread);
        result.figures("flowFactors", choice.flowFactors()).figures("chosenFlows", flows.flows());
        if (context.wantsExhibits()) {
            new ChoiceExhibits(choice).add(context);
            new PathExhibits(choice).add(spread, context);
        }
        return result.build();
    }
}
