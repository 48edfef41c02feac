package dev.tardif.chainladder.exposure;

import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameters;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.numerics.factors.FactorSelection;

/** Benktander (1976): reserve = (1 − 1/CDF) × the Bornhuetter-Ferguson ultimate. */
public final class Benktander implements ReservingMethod {

    private final Descriptor descriptor = Descriptor.builder(
                    "benktander",
                    "1",
                    Text.of("Benktander", "Benktander"),
                    Text.of(
                            "Bornhuetter-Ferguson applied again to its own ultimate, which moves it towards the chain ladder as an origin matures.",
                            "Bornhuetter-Ferguson appliqué à sa propre charge ultime, ce qui le rapproche du chain ladder à mesure que la survenance vieillit."))
            .requires(Role.TRIANGLE, Role.EXPOSURE)
            .parameters(Expectation.LOSS_RATIO)
            .group(FactorSelection.GROUP)
            .build();

    @Override
    public Descriptor descriptor() {
        return descriptor;
    }

    @Override
    public Result run(Inputs inputs, Parameters parameters, RunContext context) {
        Expectation expectation = new Expectation(inputs, parameters, context);
        double[] expected = expectation.priors(parameters, context);
        for (int origin = 0; origin < expected.length; origin++) {
            if (expectation.isReported(origin)) {
                expected[origin] =
                        expectation.triangle().latest(origin) + (1 - expectation.developed(origin)) * expected[origin];
            }
        }
        return expectation.result(expected, context).build();
    }
}
