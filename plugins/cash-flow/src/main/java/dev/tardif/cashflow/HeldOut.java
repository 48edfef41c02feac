package dev.tardif.cashflow;

import dev.tardif.api.Result;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How a choice and the house default fare on the closings that came after the choice. Less is better.
 *
 * @param flowScore abs(bias) + variability − prudence, summed over developments
 * @param ultimateScore the mean absolute boni-mali, summed over developments
 */
record HeldOut(
        int closings, double flowScore, double defaultFlowScore, double ultimateScore, double defaultUltimateScore) {
    static HeldOut of(Choice choice) {
        Evidence evidence = choice.evidence();
        Closings closings = evidence.closings();
        Replay usual = choice.houseDefault().replay;
        int developments = closings.paid(0).developments();
        Means flows = new Means(developments);
        Means usualFlows = new Means(developments);
        Means ultimates = new Means(developments);
        Means usualUltimates = new Means(developments);
        for (int closing = 1; closing <= evidence.latest(); closing++) {
            for (int origin = 0; origin < closings.paid(closing).origins(); origin++) {
                int age = closings.age(closing, origin);
                if (age < 0 || !evidence.counts(origin)) {
                    continue;
                }
                if (Indicators.isForecast(closings, closing, age)) {
                    flows.add(
                            age,
                            choice.forFlow(age).replay.change(closing, origin).gap());
                    usualFlows.add(age, usual.change(closing, origin).gap());
                }
                if (evidence.countsForUltimate(0, origin)) {
                    ultimates.add(age, choice.ultimate(closing, origin) - choice.ultimate(closing - 1, origin));
                    usualUltimates.add(age, usual.change(closing, origin).total());
                }
            }
        }
        return new HeldOut(
                evidence.latest(),
                sum(developments, flows::score),
                sum(developments, usualFlows::score),
                sum(developments, ultimates::meanAbsolute),
                sum(developments, usualUltimates::meanAbsolute));
    }

    private static double sum(int developments, IntToDoubleFunction score) {
        return IntStream.range(0, developments)
                .mapToDouble(score)
                .filter(Double::isFinite)
                .sum();
    }

    void report(Result.Builder result, RunContext context) {
        result.figure("heldOutFlowScore", flowScore)
                .figure("heldOutDefaultFlowScore", defaultFlowScore)
                .figure("heldOutUltimateScore", ultimateScore)
                .figure("heldOutDefaultUltimateScore", defaultUltimateScore);
        warnUnlessBetter(Text.of("cash flows", "les flux"), flowScore, defaultFlowScore, context);
        warnUnlessBetter(Text.of("ultimates", "les charges ultimes"), ultimateScore, defaultUltimateScore, context);
        context.exhibit("held-out", this::exhibit);
    }

    private static boolean beats(double score, double usual) {
        return score < usual * (1 - 1e-9);
    }

    private void warnUnlessBetter(Text subject, double score, double usual, RunContext context) {
        if (!beats(score, usual)) {
            context.warn(Text.of(
                    "On the closings held out ({0}), the choice does not beat the house default for {1}: its error is {2} against {3}.",
                    "Sur les arrêtés mis de côté ({0}), le choix ne bat pas la méthode témoin pour {1} : son erreur est de {2} contre {3}.",
                    closings,
                    subject,
                    score,
                    usual));
        }
    }

    private Exhibit exhibit() {
        Table table = Table.builder()
                .column(Text.of("Error", "Erreur"), Unit.LABEL)
                .column(Words.CHOICE, Unit.AMOUNT)
                .column(Words.DEFAULT, Unit.AMOUNT)
                .column(Text.plain("Gain"), Unit.PERCENT)
                .row(
                        Text.of(
                                "Next flow: abs(bias) + variability − prudence",
                                "Flux suivant : abs(biais) + variabilité − prudence"),
                        flowScore,
                        defaultFlowScore,
                        1 - flowScore / defaultFlowScore)
                .row(
                        Text.of("Ultimate: absolute boni-mali", "Charge ultime : boni-mali absolu"),
                        ultimateScore,
                        defaultUltimateScore,
                        1 - ultimateScore / defaultUltimateScore)
                .build();
        Exhibit exhibit = Exhibit.of(
                BacktestParameters.GROUP.label(),
                Text.of("Score on the closings held out ({0})", "Score sur les arrêtés mis de côté ({0})", closings),
                table);
        return beats(flowScore, defaultFlowScore) && beats(ultimateScore, defaultUltimateScore)
                ? exhibit.withVerdict(
                        Exhibit.Verdict.PASSED,
                        Text.of(
                                "A choice made without these closings beats the house default on them.",
                                "Un choix fait sans ces arrêtés y bat la méthode témoin."))
                : exhibit.withVerdict(
                        Exhibit.Verdict.FAILED,
                        Text.of(
                                "A choice made without these closings does not beat the house default on both counts. The gains in the other tables are measured on the data that made the choice, and flatter it.",
                                "Un choix fait sans ces arrêtés n'y bat pas la méthode témoin sur les deux plans. Les gains des autres tableaux sont mesurés sur les données qui ont servi au choix, et le flattent."));
    }
}
