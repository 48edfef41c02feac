package dev.tardif.cashflow;

import dev.tardif.api.Amount;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameters;
import dev.tardif.api.Refusal;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Series;
import dev.tardif.api.data.Triangle;
import dev.tardif.numerics.factors.FactorSelection;
import dev.tardif.numerics.factors.Factors;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The reserves to spread, and the paid triangle's projection if there is one.
 *
 * @param result started with the origins, the reserves and the figures of their source
 * @param factors the fitted selections, whose warnings and exhibits are still to be given
 */
record Book(Schedule schedule, Optional<Projection> paid, Result.Builder result, List<Factors> factors) {
    static final String INCURRED_PREFIX = "incurred.";

    static Book of(Inputs inputs, Parameters parameters, RunContext context) {
        Optional<Series> given = inputs.find(Role.RESERVES);
        boolean backtested = parameters.get(CashFlowParameters.ASSUMPTIONS).equals("backtested");
        if (inputs.find(Role.PAID).isEmpty() && given.isPresent() && !backtested) {
            return ofReservesAlone(given.get());
        }
        Triangle paid = Schedule.requirePaid(inputs.get(Role.PAID));
        Result.Builder result = Result.builder(paid);
        List<Factors> fitted = new ArrayList<>();
        Projection projection;
        double[] reserves;
        if (backtested) {
            Backtest backtest = Backtest.run(inputs, parameters, context);
            backtest.report(result, context);
            warnOfWhatIsSetAside(given.isPresent(), parameters, context);
            result.figures("flowFactors", backtest.choice().flowFactors());
            projection = backtest.choice().flowProjection();
            reserves = given.map(series -> matched(series, paid)).orElseGet(() -> backtest.reserves(result, context));
        } else {
            fitted.add(FactorSelection.from(parameters).fit(paid));
            projection = Projection.of(fitted.get(0));
            if (given.isEmpty()) {
                Closings.incurredBeside(paid, inputs)
                        .ifPresent(incurred -> fitted.add(FactorSelection.from(parameters, INCURRED_PREFIX)
                                .fit(incurred)));
            }
            fitted.forEach(factors -> factors.addFigures(result));
            reserves = given.map(series -> matched(series, paid)).orElseGet(() -> estimated(fitted, paid, context));
        }
        return new Book(
                Schedule.of(paid, reserves),
                Optional.of(projection),
                result.byOrigin(Amount.RESERVE, reserves),
                fitted);
    }

    private static Book ofReservesAlone(Series given) {
        Schedule schedule = Schedule.of(given);
        List<Period> origins =
                IntStream.range(0, given.size()).mapToObj(given::period).toList();
        Result.Builder result = Result.builder(
                        Basis.PAID, given.period(given.size() - 1).end(), origins)
                .byOrigin(Amount.RESERVE, schedule.reserves());
        return new Book(schedule, Optional.empty(), result, List.of());
    }

    /** Returns the given reserve of each origin, and refuses to drop one that has no origin in the triangle. */
    private static double[] matched(Series given, Triangle paid) {
        double[] reserves = given.forOrigins(paid);
        for (int at = 0; at < given.size(); at++) {
            int origin = paid.origin(0).indexOf(given.period(at).start());
            if (Math.abs(given.value(at)) > 0 && (origin < 0 || origin >= paid.origins())) {
                throw new Refusal(
                        "\"{0}\" has a reserve for {1}, but the paid triangle runs from {2} to {3}.",
                        "« {0} » contient une provision pour {1}, mais le triangle des règlements va de {2} à {3}.",
                        given.name(),
                        given.period(at),
                        paid.origin(0),
                        paid.origin(paid.origins() - 1));
            }
        }
        return reserves;
    }

    /** Returns the ultimates of the last selection, which is the incurred one if there are two, less what is paid. */
    private static double[] estimated(List<Factors> fitted, Triangle paid, RunContext context) {
        Factors source = fitted.get(fitted.size() - 1);
        if (fitted.size() == 1) {
            context.warn(
                    Text.of(
                            "Neither reserves nor incurred is given, so the reserves are those of the paid chain ladder.",
                            "Ni reserves ni incurred n'est fournie : les provisions sont celles du chain ladder des règlements."));
        }
        source.warnOfEmptyOrigins(context);
        double[] reserves = new double[paid.origins()];
        for (int origin = 0; origin < reserves.length; origin++) {
            if ((source.triangle().lastKnown(origin) < 0) != (paid.lastKnown(origin) < 0)) {
                throw new Refusal(
                        "Only one of the paid and incurred triangles has amounts for {0}, so its reserve is not known.",
                        "Un seul des triangles de règlements et de charges a des montants pour {0} : sa provision est inconnue.",
                        paid.origin(origin));
            }
            reserves[origin] = source.ultimate(origin) - paid.latest(origin);
        }
        return reserves;
    }

    private static void warnOfWhatIsSetAside(boolean reservesGiven, Parameters parameters, RunContext context) {
        if (reservesGiven) {
            context.warn(Text.of(
                    "The reserves given are spread, in place of those that the back-test chose.",
                    "Les provisions fournies sont écoulées, à la place de celles que le backtesting a choisies."));
        }
        boolean selected = Stream.of(parameters, parameters.within(INCURRED_PREFIX))
                .anyMatch(view -> FactorSelection.GROUP.parameters().stream()
                        .anyMatch(parameter -> !view.find(parameter).equals(parameter.defaultValue())));
        if (selected) {
            context.warn(Text.of(
                    "The factor selection has no effect with assumptions=backtested.",
                    "La sélection des facteurs est sans effet avec assumptions=backtested."));
        }
    }
}
