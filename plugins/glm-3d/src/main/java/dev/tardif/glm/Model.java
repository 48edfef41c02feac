package dev.tardif.glm;

import dev.tardif.api.Amount;
import dev.tardif.api.Parameter;
import dev.tardif.api.Parameters;
import dev.tardif.api.Refusal;
import dev.tardif.api.Result;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import java.util.Optional;
import java.util.stream.IntStream;

/** What {@code glm} and {@code glm-3d} share: their parameters, the fit that these ask for, and its result. */
final class Model {
    private static final String ODP = "odp";
    private static final String GAMMA = "gamma";
    private static final String TWEEDIE = "tweedie";

    static final Parameter<String> FAMILY = Parameter.choice(
                    "family",
                    Text.of("Family", "Famille"),
                    Text.of(
                            "How the variance of an increment follows its mean. Only odp takes negative increments.",
                            "Le lien entre la variance d'un incrément et sa moyenne. Seule odp admet des incréments"
                                    + " négatifs."))
            .option(ODP, Family.POISSON.name())
            .option(GAMMA, Family.GAMMA.name())
            .option(TWEEDIE, Text.plain("Tweedie"))
            .option("negative-binomial", Text.of("Negative binomial", "Binomiale négative"))
            .withDefault(ODP);

    static final Parameter<Double> POWER = Parameter.number(
                    "power",
                    Text.of("Tweedie power", "Puissance de Tweedie"),
                    Text.of(
                            "The power of the mean in the variance. Left blank, it is chosen by profile likelihood.",
                            "La puissance de la moyenne dans la variance. À défaut, elle est choisie par vraisemblance"
                                    + " profilée."))
            .between(1, 2);

    private Model() {}

    /** Fits the family asked for, and adds to the result its reserves, errors, cash flows and figures. */
    static Forecast estimate(Increments increments, Parameters parameters, Result.Builder result, RunContext context) {
        Fit fit = fit(new Design(increments, context), parameters, context);
        Forecast forecast = new Forecast(fit);
        double[] reserves = new double[forecast.origins()];
        double[] process = new double[reserves.length];
        double[] estimation = new double[reserves.length];
        double[] errors = new double[reserves.length];
        for (int origin = 0; origin < reserves.length; origin++) {
            Forecast.Sum reserve = forecast.reserve(origin);
            reserves[origin] = reserve.mean();
            process[origin] = reserve.processError();
            estimation[origin] = reserve.estimationError();
            errors[origin] = Math.hypot(process[origin], estimation[origin]);
        }
        result.byOrigin(Amount.RESERVE, reserves).cashFlows(forecast.cashFlows());
        if (forecast.hasErrors()) {
            Forecast.Sum total = forecast.reserve();
            result.byOrigin(Amount.STANDARD_ERROR, errors)
                    .byOrigin(Amount.PROCESS_ERROR, process)
                    .byOrigin(Amount.ESTIMATION_ERROR, estimation)
                    .total(Amount.STANDARD_ERROR, total.standardError())
                    .total(Amount.PROCESS_ERROR, total.processError())
                    .total(Amount.ESTIMATION_ERROR, total.estimationError())
                    .figure("dispersion", fit.dispersion());
        } else {
            context.warn(Text.of(
                    "{0} cells for {1} parameters leave nothing from which to estimate the errors.",
                    "{0} cellules pour {1} paramètres ne laissent rien pour estimer les erreurs.",
                    fit.design().rows(),
                    fit.design().parameters()));
        }
        result.figure("degreesOfFreedom", fit.design().degreesOfFreedom());
        if (fit.family() instanceof Family.Power family) {
            result.figure("power", family.power());
        } else if (fit.family() instanceof Family.NegativeBinomial family) {
            result.figure("theta", family.theta());
        }
        FitExhibits.add(fit, context);
        return forecast;
    }

    private static Fit fit(Design design, Parameters parameters, RunContext context) {
        String family = parameters.get(FAMILY);
        Optional<Double> power = parameters.find(POWER);
        if (power.isPresent() && !family.equals(TWEEDIE)) {
            throw new Refusal(
                    "The parameter power belongs to the family tweedie, not to {0}.",
                    "Le paramètre power relève de la famille tweedie, et non de {0}.", family);
        }
        if (family.equals(ODP)) {
            return Fit.of(design, Family.POISSON, context);
        }
        int negative = firstNegative(design);
        if (negative >= 0) {
            throw new Refusal(
                    "The family {0} cannot take the negative increment {1} at {2}. The family odp can.",
                    "La famille {0} n'admet pas l'incrément négatif {1} ({2}). La famille odp l'admet.",
                    family,
                    design.amount(negative),
                    design.increments().place(design.cell(negative)));
        }
        if (family.equals(GAMMA)) {
            warnOfZeros(design, context);
            return Fit.of(design, Family.GAMMA, context);
        }
        if (power.isPresent()) {
            return Fit.of(design, new Family.Power(power.get()), context);
        }
        return family.equals(TWEEDIE)
                ? ProfileLikelihood.tweedie(design, context)
                : ProfileLikelihood.negativeBinomial(design, context);
    }

    /** Returns the first row with a negative amount, or -1. */
    static int firstNegative(Design design) {
        for (int row = 0; row < design.rows(); row++) {
            if (design.amount(row) < 0) {
                return row;
            }
        }
        return -1;
    }

    private static void warnOfZeros(Design design, RunContext context) {
        long zeros = IntStream.range(0, design.rows())
                .filter(row -> design.amount(row) == 0)
                .count();
        if (zeros > 0) {
            context.warn(Text.of(
                    "A gamma law has no zeros, and {0} of the {1} increments are 0. They stay in the quasi-likelihood"
                            + " fit; the family tweedie suits them better.",
                    "Une loi gamma n'a pas de zéro, or {0} des {1} incréments sont nuls. Ils restent dans l'ajustement"
                            + " par quasi-vraisemblance ; la famille tweedie leur convient mieux.",
                    zeros,
                    design.rows()));
        }
    }
}
