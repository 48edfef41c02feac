package dev.tardif.chainladder;

import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameters;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.numerics.diagnostics.Diagnostics;
import dev.tardif.numerics.factors.FactorSelection;
import dev.tardif.numerics.factors.Factors;

/** Each origin's latest amount, multiplied by the selected factors. */
public final class ChainLadder implements ReservingMethod {
    private final Descriptor descriptor = Descriptor.builder(
                    "chain-ladder",
                    "1",
                    Text.of("Chain ladder", "Chain ladder"),
                    Text.of(
                            "Develops each origin as the older ones developed. The usual first estimate, where the pattern is steady.",
                            "Développe chaque survenance comme les précédentes. C'est l'estimation de départ, lorsque la cadence est stable."))
            .requires(Role.TRIANGLE)
            .group(FactorSelection.GROUP)
            .build();

    @Override
    public Descriptor descriptor() {
        return descriptor;
    }

    @Override
    public Result run(Inputs inputs, Parameters parameters, RunContext context) {
        Factors factors = FactorSelection.from(parameters).fit(inputs.get(Role.TRIANGLE));
        factors.report(context);
        factors.warnOfEmptyOrigins(context);
        Diagnostics.add(factors, context);
        return factors.result().build();
    }
}
