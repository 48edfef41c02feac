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

/** Bornhuetter and Ferguson (1972): reserve = (1 − 1/CDF) × loss ratio × exposure. */
public final class BornhuetterFerguson implements ReservingMethod {

    private final Descriptor descriptor = Descriptor.builder(
                    "bornhuetter-ferguson",
                    "1",
                    Text.of("Bornhuetter-Ferguson", "Bornhuetter-Ferguson"),
                    Text.of(
                            "Reserves the undeveloped share of an expected loss. For young origins, whose own amounts say little.",
                            "Provisionne la part non développée d'une charge attendue. Pour les survenances récentes, dont les montants disent peu."))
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
        return expectation
                .result(expectation.priors(parameters, context), context)
                .build();
    }
}
