package dev.tardif.cashflow;

import dev.tardif.api.Parameter;
import dev.tardif.api.Parameters;
import dev.tardif.api.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** How reserves are spread. */
final class CashFlowParameters {
    static final String EMPIRICAL = "empirical";
    static final Text RAW_PATTERN = Text.of("Raw pattern", "Cadence brute");

    static final Parameter<String> LAW = laws();
    static final Parameter<List<Double>> LAW_PARAMETERS = Parameter.numbers(
            "lawParameters",
            Text.of("Parameters of the law", "Paramètres de la loi"),
            Text.of(
                    "Fixes the law instead of fitting it. For Weibull: the shape, then the scale in years.",
                    "Fixe la loi au lieu de l'ajuster. Pour Weibull : la forme, puis l'échelle en années."));
    static final Parameter<Double> EFFORT = Parameter.number(
                    "effort",
                    Text.of("Effort", "Taux d'effort"),
                    Text.of(
                            "From 0, where the first flows are the fitted law's, to 1, where they are the paid chain ladder's.",
                            "De 0, où les premiers flux sont ceux de la loi ajustée, à 1, où ce sont ceux du chain ladder des règlements."))
            .between(0, 1)
            .withDefault(0.0);
    static final Parameter<Integer> CONSTRAINED_YEARS = Parameter.integer(
                    "constrainedYears",
                    Text.of("Years constrained", "Années contraintes"),
                    Text.of(
                            "How many first years the effort bears on.",
                            "Nombre de premières années sur lesquelles porte l'effort."))
            .between(1, 49)
            .withDefault(1);
    static final Parameter<Boolean> PER_YEAR = Parameter.flag(
            "perYear",
            Text.of("Each year by itself", "Chaque année séparément"),
            Text.of(
                    "Asks the effort of each constrained year, not of their sum.",
                    "Impose l'effort à chaque année contrainte, et non à leur somme."));
    static final Parameter<Double> MAXIMUM_DURATION = Parameter.number(
                    "maximumDuration",
                    Text.of("Maximum duration", "Duration maximale"),
                    Text.of(
                            "A bound on the flows' mean term, in years.",
                            "Borne de l'échéance moyenne des flux, en années."))
            .between(0.01, 50);
    static final Parameter<String> ASSUMPTIONS = Parameter.choice(
                    "assumptions",
                    Text.of("Assumptions", "Hypothèses"),
                    Text.of(
                            "Where the factors, and any reserves that are not given, come from.",
                            "Origine des facteurs, et des provisions si elles ne sont pas fournies."))
            .option("chain-ladder", Text.of("The factor selection", "La sélection des facteurs"))
            .option("backtested", Text.of("The back-tested selection", "La sélection par backtesting"))
            .withDefault("chain-ladder");

    private CashFlowParameters() {}

    private static Parameter<String> laws() {
        Parameter<String> laws = Parameter.choice(
                "law",
                Text.of("Law", "Loi"),
                Text.of(
                        "The law of payment delays that spreads the reserves.",
                        "Loi des délais de règlement qui écoule les provisions."));
        for (Law law : Law.values()) {
            laws = laws.option(law.id, law.label);
        }
        return laws.option(EMPIRICAL, RAW_PATTERN).withDefault(Law.WEIBULL.id);
    }

    /** Returns the law asked for, or none for the raw pattern. */
    static Optional<Law> law(Parameters parameters) {
        return Arrays.stream(Law.values())
                .filter(law -> law.id.equals(parameters.get(LAW)))
                .findFirst();
    }
}
