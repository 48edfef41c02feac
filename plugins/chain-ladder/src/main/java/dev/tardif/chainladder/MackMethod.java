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
import dev.tardif.numerics.factors.Mack;

/** The chain ladder with its prediction error, to the ultimate (Mack 1993, 1999) and over one year. */
public final class MackMethod implements ReservingMethod {
    private final Descriptor descriptor = Descriptor.builder(
                    "mack",
                    "1",
                    Text.of("Mack", "Mack"),
                    Text.of(
                            "The chain ladder with its standard error, to the ultimate and over one year (Merz-Wüthrich).",
                            "Le chain ladder avec son erreur de prédiction, à l'ultime et à un an (Merz-Wüthrich)."))
            .requires(Role.TRIANGLE)
            .group(FactorSelection.GROUP)
            .group(Mack.GROUP)
            .build();

    @Override
    public Descriptor descriptor() {
        return descriptor;
    }

    @Override
    public Result run(Inputs inputs, Parameters parameters, RunContext context) {
        Factors factors = FactorSelection.from(parameters).fit(inputs.get(Role.TRIANGLE));
        Mack mack = Mack.of(factors, parameters);
        factors.report(context);
        factors.warnOfEmptyOrigins(context);
        Diagnostics.add(factors, context);
        mack.report(context);
        return mack.addErrors(factors.result()).build();
    }
}
