package dev.tardif.cashflow;

import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.numerics.factors.Axes;

/** The indicators of the chosen combinations, each beside the house default's. */
final class ChoiceExhibits {
    private static final Text COMBINATION = Text.of("Combination", "Combinaison");
    private static final Text IN_SAMPLE = Text.of(
            "Each development shows the choice, then the house default. These figures come from the closings that made the choice; trust the held-out score.",
            "Chaque développement montre le choix, puis la méthode témoin. Ces chiffres viennent des arrêtés qui ont servi au choix ; fiez-vous au score sur les arrêtés mis de côté.");

    private final Choice choice;
    private final int developments;

    ChoiceExhibits(Choice choice) {
        this.choice = choice;
        developments = choice.evidence().closings().paid(0).developments();
    }

    void add(RunContext context) {
        context.exhibit("flow-indicators", this::flows);
        context.exhibit("ultimate-indicators", this::ultimates);
    }

    private static Table.Builder start() {
        return Table.builder()
                .column(Axes.DEVELOPMENT, Unit.LABEL)
                .column(Text.of("Role", "Rôle"), Unit.LABEL)
                .column(COMBINATION, Unit.LABEL)
                .column(Text.plain("Observations"), Unit.COUNT);
    }

    private Exhibit flows() {
        Table.Builder table = start().column(Text.of("Factor", "Facteur"), Unit.FACTOR)
                .column(Text.of("Bias", "Biais"), Unit.AMOUNT)
                .column(Text.of("Variability", "Variabilité"), Unit.AMOUNT)
                .column(Text.plain("Prudence"), Unit.AMOUNT)
                .column(Text.plain("Score"), Unit.AMOUNT);
        for (int age = 0; age < developments - 1; age++) {
            flowRow(table, age, Words.CHOICE, choice.forFlow(age));
            flowRow(table, age, Words.DEFAULT, choice.houseDefault());
        }
        return Exhibit.of(
                        BacktestParameters.GROUP.label(),
                        Text.of("Choice for the next flow", "Choix pour le flux suivant"),
                        table.build())
                .withNote(IN_SAMPLE);
    }

    private static void flowRow(Table.Builder table, int age, Text role, Indicators indicators) {
        Means gaps = indicators.flowGaps;
        table.row(
                Axes.column(age),
                role,
                indicators.replay.combination().label(),
                gaps.count(age),
                indicators.replay.at(0).factor(age),
                gaps.mean(age),
                gaps.meanAbsolute(age),
                gaps.meanNegative(age),
                gaps.score(age));
    }

    private Exhibit ultimates() {
        Table.Builder table = start().column(Text.of("Mean boni-mali", "Boni-mali moyen"), Unit.AMOUNT)
                .column(Words.GAP, Unit.AMOUNT)
                .column(Words.PROJECTION_EFFECT, Unit.AMOUNT)
                .column(Words.UPDATE_EFFECT, Unit.AMOUNT)
                .column(Text.of("Absolute boni-mali", "Boni-mali absolu"), Unit.AMOUNT)
                .column(Text.of("Share of the ultimate", "Part de la charge ultime"), Unit.PERCENT)
                .column(Text.of("Estimate ÷ final cost", "Estimation ÷ coût final"), Unit.FACTOR)
                .column(Text.of("Converges at", "Converge à"), Unit.NUMBER);
        for (int age = 0; age < developments; age++) {
            ultimateRow(table, age, Words.CHOICE, choice.forUltimate(age));
            ultimateRow(table, age, Words.DEFAULT, choice.houseDefault());
        }
        return Exhibit.of(
                        BacktestParameters.GROUP.label(),
                        Text.of("Choice for the ultimate", "Choix pour la charge ultime"),
                        table.build())
                .withNote(IN_SAMPLE);
    }

    private static void ultimateRow(Table.Builder table, int age, Text role, Indicators indicators) {
        table.row(
                age + 1,
                role,
                indicators.replay.combination().label(),
                indicators.boniMali.count(age),
                indicators.boniMali.mean(age),
                indicators.gaps.mean(age),
                indicators.projectionEffects.mean(age),
                indicators.updateEffects.mean(age),
                indicators.boniMali.meanAbsolute(age),
                indicators.relativeBoniMali.meanAbsolute(age),
                indicators.ratios.mean(age),
                indicators.convergence);
    }
}
