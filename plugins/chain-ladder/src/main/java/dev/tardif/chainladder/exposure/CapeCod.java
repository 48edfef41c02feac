package dev.tardif.chainladder.exposure;

import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameter;
import dev.tardif.api.Parameters;
import dev.tardif.api.Refusal;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import dev.tardif.numerics.factors.FactorSelection;

/** The generalised Cape Cod method of Gluck (1997): the loss ratio is reported amounts over the exposure used up. */
public final class CapeCod implements ReservingMethod {
    private static final Parameter<Double> TREND = Parameter.number(
                    "trend",
                    Text.of("Trend", "Tendance"),
                    Text.of(
                            "The growth of the loss ratio from one origin to the next, as 0.03 for 3%.",
                            "Croissance du ratio S/P d'une survenance à la suivante, 0.03 pour 3 %."))
            .between(-0.5, 1)
            .withDefault(0.0);

    private static final Parameter<Double> DECAY = Parameter.number(
                    "decay",
                    Text.of("Decay", "Amortissement"),
                    Text.of(
                            "The weight of an origin one period away: 1 pools all origins, and 0 gives the chain ladder.",
                            "Poids d'une survenance distante d'une période : 1 les mutualise toutes, 0 redonne le chain ladder."))
            .between(0, 1)
            .withDefault(1.0);

    private final Descriptor descriptor = Descriptor.builder(
                    "cape-cod",
                    "1",
                    Text.of("Cape Cod", "Cape Cod"),
                    Text.of(
                            "Bornhuetter-Ferguson with a loss ratio drawn from the triangle itself, for when there is no view from pricing.",
                            "Bornhuetter-Ferguson avec un ratio S/P tiré du triangle lui-même, lorsque la tarification n'en fournit pas."))
            .requires(Role.TRIANGLE, Role.EXPOSURE)
            .parameters(TREND, DECAY)
            .group(FactorSelection.GROUP)
            .build();

    @Override
    public Descriptor descriptor() {
        return descriptor;
    }

    @Override
    public Result run(Inputs inputs, Parameters parameters, RunContext context) {
        Expectation expectation = new Expectation(inputs, parameters, context);
        double[] lossRatios = new double[expectation.triangle().origins()];
        double[] expected = new double[lossRatios.length];
        for (int origin = 0; origin < expected.length; origin++) {
            lossRatios[origin] = lossRatio(expectation, origin, parameters.get(TREND), parameters.get(DECAY));
            expected[origin] = lossRatios[origin] * expectation.exposure(origin);
        }
        return expectation
                .result(expected, context)
                .figures("lossRatios", lossRatios)
                .build();
    }

    private static double lossRatio(Expectation expectation, int origin, double trend, double decay) {
        Triangle triangle = expectation.triangle();
        double reported = 0;
        double usedUp = 0;
        for (int other = 0; other < triangle.origins(); other++) {
            if (expectation.isReported(other)) {
                double weight = StrictMath.pow(decay, Math.abs(origin - other));
                reported += weight * StrictMath.pow(1 + trend, origin - other) * triangle.latest(other);
                usedUp += weight * expectation.exposure(other) * expectation.developed(other);
            }
        }
        if (!(usedUp > 0)) {
            throw new Refusal(
                    "The loss ratio of {0} cannot be estimated: the exposure behind it sums to {1}.",
                    "Le ratio S/P de {0} ne peut pas être estimé : l'exposition qui le fonde totalise {1}.",
                    triangle.origin(origin),
                    usedUp);
        }
        return reported / usedUp;
    }
}
