package org.example.additive;

import dev.tardif.api.Amount;
import dev.tardif.api.CashFlows;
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
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import java.util.List;
import java.util.stream.IntStream;

/** The additive method: each development pays the same share of every origin's exposure. */
public final class Additive implements ReservingMethod {
    private static final Text NAME = Text.of("Additive method", "Méthode additive");
    private static final Text RATIOS = Text.of("Incremental loss ratios", "S/P incrémentaux");
    private static final Parameter<Integer> DEPTH = Parameter.integer(
                    "depth",
                    Text.of("Depth", "Profondeur"),
                    Text.of("The number of diagonals used.", "Le nombre de diagonales utilisées."))
            .between(1, Double.POSITIVE_INFINITY);

    @Override
    public Descriptor descriptor() {
        Text summary = Text.of("Projects increments from exposure.", "Projette les incréments selon l'exposition.");
        return Descriptor.builder("additive", "1", NAME, summary)
                .requires(Role.TRIANGLE, Role.EXPOSURE)
                .parameters(DEPTH)
                .build();
    }

    @Override
    public Result run(Inputs inputs, Parameters parameters, RunContext context) {
        Triangle triangle = inputs.get(Role.TRIANGLE);
        double[] exposure = inputs.get(Role.EXPOSURE).forOrigins(triangle);
        int depth = parameters.find(DEPTH).orElse(Integer.MAX_VALUE);
        double[] ratios = IntStream.range(0, triangle.developments())
                .mapToDouble(development -> ratio(triangle, exposure, development, depth))
                .toArray();
        double[] reserves = new double[triangle.origins()];
        double[][] flows = new double[triangle.origins()][ratios.length];
        for (int origin = 0; origin < reserves.length; origin++) {
            for (int development = triangle.lastKnown(origin) + 1; development < ratios.length; development++) {
                double expected = exposure[origin] * ratios[development];
                reserves[origin] += expected;
                // A past cell that the file lacks falls in the first future period.
                flows[origin][Math.max(0, triangle.diagonal(origin, development) - 1)] += expected;
            }
        }
        context.exhibit("ratios", () -> Exhibit.of(NAME, RATIOS, chart(ratios)));
        return Result.builder(triangle)
                .byOrigin(Amount.RESERVE, reserves)
                .cashFlows(CashFlows.byOrigin(triangle.calendarPeriod(1), flows))
                .figures("ratios", ratios)
                .build();
    }

    /** Σ increments / Σ exposures, over the origins whose increment is known. */
    private static double ratio(Triangle triangle, double[] exposure, int development, int depth) {
        double amounts = 0;
        double exposures = 0;
        for (int origin = 0; origin < exposure.length; origin++) {
            double increment = triangle.increment(origin, development);
            if (!Double.isNaN(increment) && triangle.diagonal(origin, development) > -depth) {
                amounts += increment;
                exposures += exposure[origin];
            }
        }
        if (exposures <= 0) {
            throw new Refusal(
                    "Development {0} has no known increment with a positive exposure.",
                    "Le développement {0} n'a aucun incrément connu d'exposition positive.", development + 1);
        }
        return amounts / exposures;
    }

    private static Chart chart(double[] ratios) {
        List<Integer> developments =
                IntStream.rangeClosed(1, ratios.length).boxed().toList();
        Axis x = Axis.categories(Text.of("Development", "Développement"), developments);
        return Chart.of(x, Axis.of(RATIOS, Unit.PERCENT), List.of(Trace.of(RATIOS, Trace.Style.BARS, ratios)));
    }
}
