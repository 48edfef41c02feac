package dev.tardif.cashflow;

import dev.tardif.api.Inputs;
import dev.tardif.api.Parameters;
import dev.tardif.api.Result;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import dev.tardif.numerics.factors.FactorSelection;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The choice made on every closing, and the score of one made without the last few. */
record Backtest(Choice choice, Optional<HeldOut> heldOut, int combinations) {
    private static final double FAR = 0.2;
    private static final double SHORT = 0.02;

    static Backtest run(Inputs inputs, Parameters parameters, RunContext context) {
        Closings closings = new Closings(inputs, parameters.get(BacktestParameters.CLOSINGS));
        Grid grid = Grid.of(parameters, closings);
        Replay usual = closings.replay(Combination.HOUSE_DEFAULT);
        boolean prudent = parameters.get(BacktestParameters.OBJECTIVE).equals("prudence");
        int held = Math.min(parameters.get(BacktestParameters.HOLD_OUT), closings.count() - 1);
        List<Choice> choices = IntStream.of(0, held)
                .distinct()
                .mapToObj(latest -> new Choice(new Evidence(closings, latest, parameters), usual, prudent))
                .toList();
        for (int done = 0; done < grid.bases().size(); done++) {
            context.checkCancelled();
            context.progress((double) done / grid.bases().size());
            Replay base = closings.replay(grid.bases().get(done));
            for (int stability : grid.stabilitiesOf(base.combination())) {
                Replay replay = base.stableFrom(stability);
                choices.forEach(choice -> choice.consider(replay));
            }
        }
        return new Backtest(choices.get(0), choices.stream().skip(1).findFirst().map(HeldOut::of), grid.size());
    }

    /** Returns the chosen reserves, and sets their total beside the house default's. */
    double[] reserves(Result.Builder result, RunContext context) {
        double[] reserves = choice.reserves();
        double total = Arrays.stream(reserves).sum();
        double usual = Arrays.stream(choice.houseDefault().replay.at(0).flows()).sum();
        result.figure("defaultReserve", usual);
        if (Math.abs(total - usual) > FAR * Math.abs(usual) + 1e-6) {
            context.warn(Text.of(
                    "The chosen reserve, {0}, is more than 20% away from the house default's, {1}. Check the choice at each age: it may rest on few origins.",
                    "La provision choisie, {0}, s'écarte de plus de 20 % de celle de la méthode témoin, {1}. Vérifiez le choix à chaque âge : il peut reposer sur peu de survenances.",
                    total,
                    usual));
        }
        if (!choice.evidence().closings().hasIncurred() && total < usual - SHORT * Math.abs(usual) - 1e-6) {
            context.warn(
                    Text.of(
                            "Without the input incurred, only origins that stopped paying have a final cost. That favours stopping development early, and tends to understate the reserve.",
                            "Sans la donnée incurred, seules les survenances qui ne règlent plus ont un coût final. Cela favorise un arrêt précoce du développement, et tend à sous-estimer la provision."));
        }
        return reserves;
    }

    /** Adds the held-out score, before anything else, and the warnings on the choice. */
    void report(Result.Builder result, RunContext context) {
        heldOut.ifPresentOrElse(
                score -> score.report(result, context),
                () -> context.warn(
                        Text.of(
                                "No closing is held out, so the choice is scored only on the data that made it.",
                                "Aucun arrêté n'est mis de côté : le choix n'est évalué que sur les données qui l'ont produit.")));
        if (!choice.evidence().hasFinalCosts()) {
            context.warn(
                    Text.of(
                            "No origin is settled enough to have a final cost, so the ultimates are the house default's.",
                            "Aucune survenance n'est assez liquidée pour avoir un coût final : les charges ultimes sont celles de la méthode témoin."));
        }
        Triangle paid = choice.evidence().closings().paid(0);
        FactorSelection.defaults().fit(paid).warnOfEmptyOrigins(context);
        result.figure("closings", choice.evidence().closings().count()).figure("combinations", combinations);
    }
}
