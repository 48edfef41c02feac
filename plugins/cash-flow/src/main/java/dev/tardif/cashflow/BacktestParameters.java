package dev.tardif.cashflow;

import dev.tardif.api.Parameter;
import dev.tardif.api.ParameterGroup;
import dev.tardif.api.Text;
import java.util.List;

/** What a back-tested selection tries, and how it judges. */
final class BacktestParameters {
    static final Parameter<Integer> CLOSINGS = Parameter.integer(
                    "closings",
                    Text.of("Closings", "Arrêtés"),
                    Text.of(
                            "How many past diagonals are replayed, at most.",
                            "Nombre maximal de diagonales passées à rejouer."))
            .between(1, 600)
            .withDefault(15);
    static final Parameter<Integer> HOLD_OUT = Parameter.integer(
                    "holdOut",
                    Text.of("Closings held out", "Arrêtés mis de côté"),
                    Text.of(
                            "The last closings, on which a choice made without them is scored.",
                            "Derniers arrêtés, sur lesquels est évalué un choix fait sans eux."))
            .between(0, 600)
            .withDefault(3);
    static final Parameter<String> OBJECTIVE = Parameter.choice(
                    "objective",
                    Text.of("Objective", "Objectif"),
                    Text.of("What the choice of an ultimate seeks.", "Critère de choix de la charge ultime."))
            .option("accuracy", Text.of("Nearest to the final cost", "Au plus près du coût final"))
            .option("prudence", Text.of("At least the final cost, and stable", "Au moins le coût final, et stable"))
            .withDefault("accuracy");
    static final Parameter<String> BAND = Parameter.text(
                    "band",
                    Text.of("Convergence band", "Seuil de convergence"),
                    Text.of(
                            "How near to the final cost an estimate must stay: an amount, or a percentage such as 5%.",
                            "Écart toléré autour du coût final : un montant, ou un pourcentage tel que 5%."))
            .withDefault("5%");
    static final Parameter<List<Double>> DEPTHS = Parameter.numbers(
                    "depths",
                    Text.of("Depths", "Profondeurs"),
                    Text.of(
                            "The depths to try. By default, all from 3.",
                            "Profondeurs à essayer. Par défaut, toutes à partir de 3."))
            .between(1, 600);
    static final Parameter<String> EXTREMES = Parameter.choice(
                    "extremes",
                    Text.of("Extreme ratios", "Coefficients extrêmes"),
                    Text.of(
                            "Whether to try with each column's lowest and highest ratio, without them, or both.",
                            "Essaie avec le plus bas et le plus haut coefficient de chaque colonne, sans eux, ou les deux."))
            .option("both", Text.of("Try both", "Essayer les deux"))
            .option("kept", Text.of("Kept", "Conservés"))
            .option("excluded", Text.of("Excluded", "Exclus"))
            .withDefault("both");
    static final Parameter<List<Double>> STABILITIES = Parameter.numbers(
                    "stabilities",
                    Text.of("Stabilities", "Stabilités"),
                    Text.of(
                            "The developments from which factors are 1, to try. By default, all; the last changes nothing.",
                            "Développements à partir desquels les facteurs valent 1, à essayer. Par défaut, tous ; le dernier ne change rien."))
            .between(1, 600);
    static final Parameter<List<String>> SOURCES = sources();
    static final Parameter<String> FROM_ORIGIN = Parameter.text(
            "fromOrigin",
            Text.of("First origin scored", "Première survenance évaluée"),
            Text.of(
                    "Older origins enter the factors, but no score.",
                    "Les survenances antérieures entrent dans les facteurs, mais dans aucun indicateur."));
    static final Parameter<String> TO_ORIGIN = Parameter.text(
            "toOrigin",
            Text.of("Last origin scored", "Dernière survenance évaluée"),
            Text.of(
                    "Newer origins enter the factors, but no score.",
                    "Les survenances postérieures entrent dans les facteurs, mais dans aucun indicateur."));

    static final ParameterGroup GROUP = ParameterGroup.of(
            "backtest",
            Text.of("Back-test", "Backtesting"),
            CLOSINGS,
            HOLD_OUT,
            OBJECTIVE,
            BAND,
            DEPTHS,
            EXTREMES,
            STABILITIES,
            SOURCES,
            FROM_ORIGIN,
            TO_ORIGIN);

    private BacktestParameters() {}

    private static Parameter<List<String>> sources() {
        Parameter<List<String>> sources = Parameter.texts(
                "sources",
                Text.plain("Sources"),
                Text.of(
                        "What may give the ultimate. By default, all that the inputs allow.",
                        "Ce qui peut donner la charge ultime. Par défaut, tout ce que permettent les données."));
        for (Combination.Source source : Combination.Source.values()) {
            sources = sources.option(source.id, source.label);
        }
        return sources;
    }
}
