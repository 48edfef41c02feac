package dev.tardif.chainladder.exposure;

import dev.tardif.api.Amount;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameter;
import dev.tardif.api.Parameters;
import dev.tardif.api.Refusal;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.numerics.diagnostics.Diagnostics;
import dev.tardif.numerics.factors.Axes;
import dev.tardif.numerics.factors.FactorSelection;
import dev.tardif.numerics.factors.Factors;
import dev.tardif.numerics.factors.FutureFlows;
import dev.tardif.numerics.factors.Places;
import java.util.List;

/** An exposure and the share of the ultimate that has developed, for each origin; from them, an expected ultimate's reserve. */
final class Expectation {
    static final Parameter<List<Double>> LOSS_RATIO = Parameter.numbers(
                    "lossRatio",
                    Text.of("Expected loss ratio", "Ratio S/P attendu"),
                    Text.of(
                            "The expected ultimate per unit of exposure, as 0.65 for 65%: one for all origins, or one for each, oldest first.",
                            "Charge ultime attendue par unité d'exposition, 0.65 pour 65 % : une seule valeur, ou une par"
                                    + " survenance en partant de la plus ancienne."))
            .between(0, 1e15);

    private final Triangle triangle;
    private final Factors factors;
    private final double[] exposures;

    /** The share of the ultimate at each development of the projection, which is 1/CDF. */
    private final double[] pattern;

    Expectation(Inputs inputs, Parameters parameters, RunContext context) {
        triangle = inputs.get(Role.TRIANGLE);
        exposures = inputs.get(Role.EXPOSURE).forOrigins(triangle);
        factors = FactorSelection.from(parameters).fit(triangle);
        pattern = new double[factors.horizon()];
        pattern[pattern.length - 1] = 1;
        for (int column = pattern.length - 2; column >= 0; column--) {
            pattern[column] = pattern[column + 1] / factors.factor(column);
            if (!(factors.factor(column) > 0) || !Double.isFinite(pattern[column])) {
                throw new Refusal(
                        "The factor from development {0} is {1}, so the developed share has no meaning. Exclude a ratio or type the factor.",
                        "Le facteur du développement {0} vaut {1} : la part développée n'a pas de sens. Excluez un"
                                + " coefficient ou saisissez le facteur.",
                        column + 1,
                        factors.factor(column));
            }
        }
        factors.report(context);
        Diagnostics.add(factors, context);
        warn(context);
    }

    private void warn(RunContext context) {
        Places unknown = new Places();
        Places unexposed = new Places();
        for (int origin = 0; origin < exposures.length; origin++) {
            if (!isReported(origin)) {
                unknown.add(triangle.origin(origin));
            }
            if (exposures[origin] <= 0) {
                unexposed.add(triangle.origin(origin));
            }
        }
        if (unknown.any()) {
            context.warn(Text.of(
                    "No amount is given for {0}. The reserve there is what remains at that age, and the ultimate leaves out the past.",
                    "Aucun montant n'est donné pour {0}. La provision y est ce qui reste à cet âge, et la charge ultime omet le passé.",
                    unknown.text()));
        }
        if (unexposed.any()) {
            context.warn(Text.of(
                    "The exposure of {0} is zero or negative.",
                    "L'exposition de {0} est nulle ou négative.", unexposed.text()));
        }
    }

    Triangle triangle() {
        return triangle;
    }

    double exposure(int origin) {
        return exposures[origin];
    }

    /** Returns whether an origin has a known amount, which may be zero. */
    boolean isReported(int origin) {
        return triangle.lastKnown(origin) >= 0;
    }

    /** Returns 1/CDF at an origin's last known cell, or at the valuation if it has none. */
    double developed(int origin) {
        return share(reached(origin));
    }

    private int reached(int origin) {
        return isReported(origin)
                ? triangle.lastKnown(origin)
                : Math.max(-1, Math.min(-triangle.diagonal(origin, 0), triangle.developments() - 1));
    }

    private double share(int development) {
        return development < 0 ? 0 : pattern[development];
    }

    /** Returns the user's loss ratio times the exposure, for each origin. */
    double[] priors(Parameters parameters, RunContext context) {
        List<Double> ratios = parameters.get(LOSS_RATIO);
        if (ratios.size() != 1 && ratios.size() < exposures.length) {
            throw new Refusal(
                    "The parameter lossRatio has {0} values. Give one, or one for each of the {1} origins from {2} to {3}.",
                    "Le paramètre lossRatio compte {0} valeurs. Donnez-en une seule, ou une pour chacune des {1} survenances de {2} à {3}.",
                    ratios.size(),
                    exposures.length,
                    triangle.origin(0),
                    triangle.origin(exposures.length - 1));
        }
        // At an earlier valuation the youngest origins do not exist yet.
        if (ratios.size() > exposures.length) {
            context.warn(Text.of(
                    "The parameter lossRatio has {0} values for {1} origins. The first ones go to {2} to {3}; the rest"
                            + " are taken to be for later origins, and are not used.",
                    "Le paramètre lossRatio compte {0} valeurs pour {1} survenances. Les premières vont de {2} à {3} ;"
                            + " les autres, tenues pour celles de survenances ultérieures, ne sont pas utilisées.",
                    ratios.size(),
                    exposures.length,
                    triangle.origin(0),
                    triangle.origin(exposures.length - 1)));
        }
        double[] priors = new double[exposures.length];
        for (int origin = 0; origin < priors.length; origin++) {
            priors[origin] = ratios.get(ratios.size() == 1 ? 0 : origin) * exposures[origin];
        }
        return priors;
    }

    /** Starts the result that reserves the undeveloped share of each expected ultimate. */
    Result.Builder result(double[] expected, RunContext context) {
        FutureFlows flows = new FutureFlows(triangle, pattern.length);
        for (int origin = 0; origin < expected.length; origin++) {
            for (int development = reached(origin) + 1; development < pattern.length; development++) {
                flows.add(origin, development, expected[origin] * (share(development) - share(development - 1)));
            }
        }
        double[] reserves = flows.reserves();
        context.exhibit("loss-ratios", () -> lossRatios(expected, reserves));
        return factors.addFigures(
                Result.builder(triangle).byOrigin(Amount.RESERVE, reserves).cashFlows(flows.cashFlows()));
    }

    private Exhibit lossRatios(double[] expected, double[] reserves) {
        Table.Builder table = Table.builder()
                .column(Axes.ORIGIN, Unit.LABEL)
                .column(Text.of("Exposure", "Exposition"), Unit.COUNT)
                .column(Text.of("Developed", "Part développée"), Unit.PERCENT)
                .column(Text.of("Expected loss ratio", "S/P attendu"), Unit.PERCENT)
                .column(Text.of("Chain-ladder loss ratio", "S/P chain ladder"), Unit.PERCENT)
                .column(Text.of("Ultimate loss ratio", "S/P ultime"), Unit.PERCENT);
        for (int origin = 0; origin < expected.length; origin++) {
            table.row(
                    triangle.origin(origin),
                    exposures[origin],
                    developed(origin),
                    expected[origin] / exposures[origin],
                    factors.ultimate(origin) / exposures[origin],
                    (triangle.latest(origin) + reserves[origin]) / exposures[origin]);
        }
        Text title = Text.of("Loss ratios", "Ratios S/P");
        return Exhibit.of(title, title, table.build());
    }
}
