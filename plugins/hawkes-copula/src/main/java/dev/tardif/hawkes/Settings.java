package dev.tardif.hawkes;

import dev.tardif.api.Descriptor;
import dev.tardif.api.Parameter;
import dev.tardif.api.ParameterGroup;
import dev.tardif.api.Parameters;
import dev.tardif.api.Simulations;
import dev.tardif.api.Text;
import dev.tardif.hawkes.copula.Archimedean;
import dev.tardif.hawkes.copula.PairFamily;
import dev.tardif.hawkes.cost.CostOptions;
import dev.tardif.hawkes.cost.Margin;
import dev.tardif.hawkes.frequency.FrequencyModel;
import dev.tardif.hawkes.projection.Assumptions;
import dev.tardif.numerics.simulation.Sampling;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** The method's parameters, and their values as each part of the model takes them. */
record Settings(Parameters values) {
    private static final String BEST = "best";
    private static final Text BEST_FIT = Text.of("The closest fit", "Le meilleur ajustement");

    private static final Parameter<Integer> SCENARIOS = Parameter.integer(
                    "scenarios",
                    Text.of("Scenarios", "Scénarios"),
                    Text.of(
                            "How many futures of the whole book are drawn.",
                            "Nombre de futurs simulés pour l'ensemble du portefeuille."))
            .withDefault(1_000)
            .between(2, Simulations.KEPT);
    private static final Parameter<Double> INFLATION = Parameter.number(
                    "futureInflation",
                    Text.of("Future inflation", "Inflation future"),
                    Text.of(
                            "Yearly growth of costs up to each payment. If blank, the trend of the index.",
                            "Hausse annuelle des coûts jusqu'à chaque règlement. À défaut, la tendance de l'indice."))
            .between(-0.5, 1);
    private static final Parameter<Boolean> PARAMETER_RISK = Parameter.flag(
                    "parameterRisk",
                    Text.of("Parameter risk", "Risque de paramètre"),
                    Text.of(
                            "Redraw the fitted parameters in each scenario.",
                            "Tirer à nouveau les paramètres ajustés dans chaque scénario."))
            .withDefault(true);
    private static final Parameter<Double> LIMIT = Parameter.number(
                    "limit",
                    Text.of("Limit per claim", "Plafond par sinistre"),
                    Text.of(
                            "The most that one claim pays, in the money of the valuation date.",
                            "Règlement maximal d'un sinistre, en euros de la date d'arrêté."))
            .between(0.01, Double.POSITIVE_INFINITY);
    private static final Parameter<Double> RECOURSE_DEFAULT = Parameter.number(
                    "recourseDefault",
                    Text.of("Default on recourse", "Défaut sur recours"),
                    Text.of(
                            "Share of future recourse lost to failed insurers, beyond what the history already lost.",
                            "Part des recours futurs perdue par défaillance d'assureurs, en plus de celle que l'historique reflète déjà."))
            .withDefault(0.0)
            .between(0, 1);

    private static final Parameter<String> FREQUENCY_MODEL = withOptions(
                    Parameter.choice(
                            "frequencyModel",
                            Text.of("Frequency model", "Modèle de fréquence"),
                            Text.of(
                                    "The model that draws the claims still to be reported.",
                                    "Modèle qui simule les sinistres restant à déclarer.")),
                    FrequencyModel.values(),
                    FrequencyModel::label)
            .withDefault("hawkes");
    private static final Parameter<Integer> COVER_YEARS = Parameter.integer(
                    "coverYears",
                    Text.of("Years of cover", "Durée de couverture"),
                    Text.of(
                            "Years after the DOC during which claims are reported.",
                            "Années après la DOC pendant lesquelles des sinistres sont déclarés."))
            .withDefault(13)
            .between(1, 30);
    private static final Parameter<String> BASELINE = Parameter.choice(
                    "baseline",
                    Text.of("Baseline rate", "Intensité de base"),
                    Text.of(
                            "How the Hawkes baseline μ varies with the time since the DOC.",
                            "Évolution de l'intensité de base μ avec le temps écoulé depuis la DOC."))
            .option("yearly", Text.of("One rate a year", "Une intensité par année"))
            .option("constant", Text.of("Constant", "Constante"))
            .withDefault("yearly");
    private static final Parameter<Integer> MINIMUM_LEAF = Parameter.integer(
                    "minimumLeaf",
                    Text.of("Smallest frequency class", "Plus petite classe de fréquence"),
                    Text.of("The fewest contracts in a class.", "Nombre minimal de contrats par classe."))
            .withDefault(300)
            .between(20, Double.POSITIVE_INFINITY);

    private static final Parameter<Integer> MINIMUM_CLAIMS = Parameter.integer(
                    "minimumClaims",
                    Text.of("Smallest cost class", "Plus petite classe de coût"),
                    Text.of(
                            "The fewest closed claims in a leaf of the trees of cost, recourse and open claims.",
                            "Nombre minimal de sinistres clos par feuille des arbres de coût, de recours et des sinistres ouverts."))
            .withDefault(100)
            .between(30, Double.POSITIVE_INFINITY);
    private static final Parameter<String> COPULA = withOptions(
            Parameter.choice(
                            "copula",
                            Text.of("Copula without recourse", "Copule sans recours"),
                            Text.of(
                                    "The copula of payment and time to close.",
                                    "Copule du règlement et de la durée de vie."))
                    .option(BEST, BEST_FIT)
                    .withDefault(BEST),
            PairFamily.values(),
            PairFamily::label);
    private static final Parameter<String> NESTED_COPULA = withOptions(
            Parameter.choice(
                            "nestedCopula",
                            Text.of("Copula with recourse", "Copule avec recours"),
                            Text.of(
                                    "The nested copula of payment, recourse and time to close.",
                                    "Copule hiérarchique du règlement, du recours et de la durée de vie."))
                    .option(BEST, BEST_FIT)
                    .withDefault(BEST),
            Archimedean.values(),
            Archimedean::label);

    static Descriptor.Builder declare(Descriptor.Builder method) {
        return method.parameters(SCENARIOS, Sampling.SEED, INFLATION, PARAMETER_RISK, LIMIT, RECOURSE_DEFAULT)
                .group(ParameterGroup.of(
                        "frequency",
                        Text.of("Frequency", "Fréquence"),
                        FREQUENCY_MODEL,
                        COVER_YEARS,
                        BASELINE,
                        MINIMUM_LEAF))
                .group(ParameterGroup.of(
                        "cost",
                        Text.of("Cost and dependence", "Coût et dépendance"),
                        MINIMUM_CLAIMS,
                        COPULA,
                        NESTED_COPULA))
                .group(ParameterGroup.of(
                        "thresholds",
                        Text.of("Thresholds of the Pareto tails", "Seuils des queues de Pareto"),
                        Arrays.stream(Margin.values()).map(Settings::threshold).toArray(Parameter<?>[]::new)));
    }

    private static Parameter<Double> threshold(Margin margin) {
        String name = switch (margin) {
            case PAYMENT -> "threshold";
            case PAYMENT_WITHOUT_RECOURSE -> "paymentThresholdWithoutRecourse";
            case DAYS_WITHOUT_RECOURSE -> "daysThresholdWithoutRecourse";
            case PAYMENT_WITH_RECOURSE -> "paymentThresholdWithRecourse";
            case RECOURSE -> "recourseThreshold";
            case DAYS_WITH_RECOURSE -> "daysThresholdWithRecourse";
        };
        return Parameter.number(
                        name,
                        margin.label(),
                        Text.of(
                                "Where the Pareto tail starts; 0 for no tail. If blank, one is proposed.",
                                "Début de la queue de Pareto ; 0 pour aucune. À défaut, un seuil est proposé."))
                .between(0, Double.POSITIVE_INFINITY);
    }

    private static <E extends Enum<E>> Parameter<String> withOptions(
            Parameter<String> choice, E[] options, Function<E, Text> label) {
        Parameter<String> full = choice;
        for (E option : options) {
            full = full.option(name(option), label.apply(option));
        }
        return full;
    }

    private static String name(Enum<?> option) {
        return option.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private <E extends Enum<E>> List<E> chosen(Parameter<String> choice, E[] options) {
        String value = values.get(choice);
        return Arrays.stream(options)
                .filter(option -> value.equals(BEST) || value.equals(name(option)))
                .toList();
    }

    int coverYears() {
        return values.get(COVER_YEARS);
    }

    FrequencyModel frequencyModel() {
        return chosen(FREQUENCY_MODEL, FrequencyModel.values()).get(0);
    }

    FrequencyModel.Options frequency() {
        return new FrequencyModel.Options(
                values.get(MINIMUM_LEAF), values.get(BASELINE).equals("constant"));
    }

    CostOptions cost() {
        Map<Margin, Double> thresholds = new EnumMap<>(Margin.class);
        for (Margin margin : Margin.values()) {
            values.find(threshold(margin)).ifPresent(value -> thresholds.put(margin, value));
        }
        return new CostOptions(
                values.get(MINIMUM_CLAIMS),
                thresholds,
                chosen(COPULA, PairFamily.values()),
                chosen(NESTED_COPULA, Archimedean.values()));
    }

    Assumptions assumptions(double indexTrend) {
        return new Assumptions(
                values.get(SCENARIOS),
                values.get(Sampling.SEED),
                values.get(PARAMETER_RISK),
                values.find(INFLATION).orElse(indexTrend),
                values.find(LIMIT).orElse(Double.POSITIVE_INFINITY),
                values.get(RECOURSE_DEFAULT));
    }
}
