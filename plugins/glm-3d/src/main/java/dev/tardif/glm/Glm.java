package dev.tardif.glm;

import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameters;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import dev.tardif.numerics.factors.DataWarnings;
import java.util.Arrays;

/** A log-linear model of a triangle's increments (England and Verrall, 2002). */
public final class Glm implements ReservingMethod {
    @Override
    public Descriptor descriptor() {
        return Descriptor.builder(
                        "glm",
                        "1",
                        Text.of("Generalised linear model", "Modèle linéaire généralisé"),
                        Text.of(
                                "Fits each increment as an origin effect times a development effect, with prediction"
                                        + " errors. The default family gives the chain-ladder reserve.",
                                "Ajuste chaque incrément comme le produit d'un effet d'origine et d'un effet de"
                                        + " développement, avec erreurs de prédiction. La famille par défaut redonne la"
                                        + " provision de chain ladder."))
                .requires(Role.TRIANGLE)
                .parameters(Model.FAMILY, Model.POWER)
                .build();
    }

    @Override
    public Result run(Inputs inputs, Parameters parameters, RunContext context) {
        Triangle triangle = inputs.get(Role.TRIANGLE);
        Result.Builder result = Result.builder(triangle);
        Forecast forecast = Model.estimate(Increments.of(triangle), parameters, result, context);
        double[] reserves = new double[triangle.origins()];
        Arrays.setAll(reserves, origin -> forecast.reserve(origin).mean());
        DataWarnings.ofOverdueOrigins(triangle).ifPresent(context::warn);
        DataWarnings.ofOutsizedReserves(triangle, reserves).ifPresent(context::warn);
        return result.build();
    }
}
