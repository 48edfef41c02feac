package dev.tardif.numerics.factors;

import dev.tardif.api.Parameter;
import dev.tardif.api.ParameterGroup;
import dev.tardif.api.Text;
import java.util.List;

/** The parameters of a factor selection, in the order in which they apply. */
final class SelectionParameters {
    static final Parameter<String> AVERAGE = Parameter.choice(
                    "average",
                    Text.of("Average", "Moyenne"),
                    Text.of(
                            "How a column's link ratios are averaged.",
                            "Façon de moyenner les coefficients individuels d'une colonne."))
            .option("volume", Text.of("Volume-weighted", "Pondérée par les montants"))
            .option("simple", Text.of("Simple", "Simple"))
            .option("regression", Text.of("Regression", "Régression"))
            .withDefault("volume");

    static final Parameter<List<String>> EXCLUDE = Parameter.texts(
            "exclude",
            Text.of("Excluded ratios", "Coefficients exclus"),
            Text.of(
                    "Link ratios to leave out, as origin:development or origin:development:reason. 2004:1 is the ratio"
                            + " from development 1 to 2.",
                    "Coefficients à écarter, notés survenance:développement ou survenance:développement:motif. 2004:1"
                            + " est le passage du développement 1 au 2."));

    static final Parameter<List<String>> EXCLUDE_VALUATIONS = Parameter.texts(
            "excludeValuations",
            Text.of("Excluded diagonals", "Diagonales exclues"),
            Text.of(
                    "Leaves out the ratios that end in these calendar periods, such as 2020, 2020-Q2 or 2020-12-31.",
                    "Écarte les coefficients qui aboutissent à ces périodes calendaires : 2020, 2020-Q2, 2020-12-31."));

    static final Parameter<List<String>> WEIGHTS = Parameter.texts(
            "weights",
            Text.of("Weights", "Poids"),
            Text.of(
                    "Weights from 0 to 1 for single ratios, as origin:development:weight.",
                    "Poids de 0 à 1 de certains coefficients, notés survenance:développement:poids."));

    static final Parameter<Integer> DEPTH = Parameter.integer(
                    "depth",
                    Text.of("Depth", "Profondeur d'historique"),
                    Text.of(
                            "Keeps only this many of each column's latest remaining ratios.",
                            "Ne garde que ce nombre de coefficients par colonne, les plus récents de ceux qui restent."))
            .between(1, Double.POSITIVE_INFINITY);

    static final Parameter<Boolean> EXCLUDE_EXTREMES = Parameter.flag(
            "excludeExtremes",
            Text.of("Exclude extremes", "Exclure les extrêmes"),
            Text.of(
                    "Leaves out the lowest and the highest ratio of each column that still has at least three.",
                    "Écarte le plus bas et le plus haut coefficient de chaque colonne qui en compte encore au moins trois."));

    static final Parameter<Integer> STABILITY = Parameter.integer(
                    "stability",
                    Text.of("Stable from", "Stabilité à partir de"),
                    Text.of(
                            "The development from which every factor is 1.",
                            "Développement à partir duquel tous les facteurs valent 1."))
            .between(1, Double.POSITIVE_INFINITY);

    static final Parameter<List<String>> FACTORS = Parameter.texts(
            "factors",
            Text.of("Typed factors", "Facteurs saisis"),
            Text.of(
                    "Factors to use in place of the estimates, as development:factor, such as 3:1.02.",
                    "Facteurs qui remplacent les estimations, notés développement:facteur, par exemple 3:1.02."));

    static final Parameter<String> TAIL = Parameter.text(
                    "tail",
                    Text.of("Tail", "Facteur de queue"),
                    Text.of(
                            "Development past the triangle: none, a factor such as 1.05, or a curve to fit.",
                            "Développement au-delà du triangle : aucun, un facteur tel que 1.05, ou une courbe à ajuster."))
            .option("none", Text.of("None", "Aucun"))
            .option(TailCurve.EXPONENTIAL.id(), TailCurve.EXPONENTIAL.label())
            .option(TailCurve.INVERSE_POWER.id(), TailCurve.INVERSE_POWER.label())
            .option(TailCurve.WEIBULL.id(), TailCurve.WEIBULL.label())
            .withDefault("none");

    static final Parameter<Integer> TAIL_FROM = Parameter.integer(
                    "tailFrom",
                    Text.of("Fit the tail from", "Ajuster la queue à partir de"),
                    Text.of(
                            "The first development whose factor enters the fit of the tail.",
                            "Premier développement dont le facteur entre dans l'ajustement de la queue."))
            .between(1, Double.POSITIVE_INFINITY);

    static final Parameter<Integer> TAIL_TO = Parameter.integer(
                    "tailTo",
                    Text.of("Fit the tail up to", "Ajuster la queue jusqu'à"),
                    Text.of(
                            "The last development whose factor enters the fit of the tail.",
                            "Dernier développement dont le facteur entre dans l'ajustement de la queue."))
            .between(1, Double.POSITIVE_INFINITY);

    static final Parameter<Integer> TAIL_PERIODS = Parameter.integer(
                    "tailPeriods",
                    Text.of("Length of the tail", "Longueur de la queue"),
                    Text.of(
                            "The number of developments over which a fitted tail runs: 100 years of them unless given.",
                            "Nombre de développements sur lesquels court une queue ajustée : 100 ans par défaut."))
            .between(1, 1200);

    static final Parameter<String> RATIONALE = Parameter.text(
            "rationale",
            Text.of("Rationale", "Justification"),
            Text.of(
                    "Why this average, these factors or this tail. It changes no figure, and is printed in the reports.",
                    "Pourquoi cette moyenne, ces facteurs ou cette queue. Sans effet sur les chiffres, elle figure dans les rapports."));

    static final ParameterGroup GROUP = ParameterGroup.of(
            ParameterGroup.FACTOR_SELECTION,
            Text.of("Factor selection", "Sélection des facteurs"),
            AVERAGE,
            EXCLUDE,
            EXCLUDE_VALUATIONS,
            WEIGHTS,
            DEPTH,
            EXCLUDE_EXTREMES,
            STABILITY,
            FACTORS,
            TAIL,
            TAIL_FROM,
            TAIL_TO,
            TAIL_PERIODS,
            RATIONALE);

    private SelectionParameters() {}
}
