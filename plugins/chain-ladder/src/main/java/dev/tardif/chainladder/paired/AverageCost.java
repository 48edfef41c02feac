package dev.tardif.chainladder.paired;

import dev.tardif.api.Amount;
import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameters;
import dev.tardif.api.Refusal;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Dataset;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Series;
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
import java.util.stream.IntStream;

/** Ultimate count × ultimate average cost, each by chain ladder. The selection without a prefix is the average cost's. */
public final class AverageCost implements ReservingMethod {
    private static final String COUNTS = "counts.";

    private final Descriptor descriptor = Descriptor.builder(
                    "average-cost",
                    "1",
                    Text.of("Average cost", "Coût moyen"),
                    Text.of(
                            "Projects the number of claims and their average cost apart, then multiplies them. For books whose frequency has changed.",
                            "Projette séparément le nombre de sinistres et leur coût moyen, puis les multiplie. Pour un portefeuille dont la fréquence a changé."))
            .requires(Role.TRIANGLE, Role.COUNTS)
            .group(FactorSelection.GROUP)
            .group(FactorSelection.GROUP.prefixed(COUNTS, Text.of("Factors of the counts", "Facteurs des nombres")))
            .build();

    @Override
    public Descriptor descriptor() {
        return descriptor;
    }

    @Override
    public Result run(Inputs inputs, Parameters parameters, RunContext context) {
        Triangle amounts = inputs.get(Role.TRIANGLE);
        Triangle counts = counts(inputs.get(Role.COUNTS), amounts);
        SameShape.require(Role.TRIANGLE, amounts, Role.COUNTS, counts);
        Factors numbers = FactorSelection.from(parameters, COUNTS).fit(counts);
        Factors costs = FactorSelection.from(parameters).fit(averages(amounts, counts, context));
        for (Factors factors : List.of(costs, numbers)) {
            factors.report(context);
            Diagnostics.add(factors, context);
        }
        costs.warnOfEmptyOrigins(context);

        int horizon = Math.max(costs.horizon(), numbers.horizon());
        FutureFlows flows = new FutureFlows(amounts, horizon);
        for (int origin = 0; origin < amounts.origins(); origin++) {
            double amount = amounts.latest(origin);
            for (int column = Math.max(0, amounts.lastKnown(origin)); column < horizon - 1; column++) {
                double next = amount * costs.factor(column) * numbers.factor(column);
                flows.add(origin, column + 1, next - amount);
                amount = next;
            }
        }
        context.exhibit("average-costs", () -> exhibit(numbers, costs));
        Result.Builder result = Result.builder(amounts)
                .byOrigin(Amount.RESERVE, flows.reserves())
                .cashFlows(flows.cashFlows());
        return numbers.addFigures(costs.addFigures(result))
                .figures("ultimateCounts", ultimates(numbers))
                .figures("ultimateAverageCosts", ultimates(costs))
                .build();
    }

    /** One number an origin is a count that does not develop. */
    private static Triangle counts(Dataset given, Triangle amounts) {
        if (given instanceof Triangle triangle) {
            return triangle;
        }
        if (!(given instanceof Series series)) {
            throw new Refusal(
                    "The input counts must be a triangle, or one number for each origin.",
                    "La donnée counts doit être un triangle, ou un nombre par survenance.");
        }
        double[] numbers = series.forOrigins(amounts);
        Triangle.Builder counts = amounts.toBuilder().basis(amounts.basis().withMeasure(Measure.COUNT));
        for (int origin = 0; origin < numbers.length; origin++) {
            for (int development = 0; development <= amounts.lastKnown(origin); development++) {
                counts.set(origin, development, numbers[origin]);
            }
        }
        return counts.build();
    }

    private static Triangle averages(Triangle amounts, Triangle counts, RunContext context) {
        Triangle.Builder averages = amounts.toBuilder();
        Places uncounted = new Places();
        for (int origin = 0; origin < amounts.origins(); origin++) {
            int last = amounts.lastKnown(origin);
            for (int development = 0; development <= last; development++) {
                double amount = amounts.value(origin, development);
                double count = counts.value(origin, development);
                if (count < 0 || (count == 0 && amount != 0 && development == last)) {
                    throw new Refusal(
                            "{0} has a count of {2} at development {1}, which gives its amount no average cost.",
                            "{0} compte {2} sinistre au développement {1} : son montant n'a donc pas de coût moyen.",
                            amounts.origin(origin),
                            development + 1,
                            count);
                }
                if (count == 0 && Math.abs(amount) > 0) {
                    uncounted.add(amounts, origin, development);
                }
                averages.set(origin, development, count != 0 ? amount / count : development == last ? 0 : Double.NaN);
            }
        }
        if (uncounted.any()) {
            context.warn(Text.of(
                    "There is an amount but no claim at {0}. Those cells are left out of the average costs.",
                    "Il y a un montant mais aucun sinistre en {0}. Ces cellules sont écartées des coûts moyens.",
                    uncounted.text()));
        }
        return averages.build();
    }

    private static double[] ultimates(Factors factors) {
        return IntStream.range(0, factors.triangle().origins())
                .mapToDouble(factors::ultimate)
                .toArray();
    }

    private static Exhibit exhibit(Factors numbers, Factors costs) {
        Table.Builder table = Table.builder()
                .column(Axes.ORIGIN, Unit.LABEL)
                .column(Text.of("Latest count", "Dernier nombre"), Unit.COUNT)
                .column(Text.of("Ultimate count", "Nombre ultime"), Unit.COUNT)
                .column(Text.of("Latest average cost", "Dernier coût moyen"), Unit.NUMBER)
                .column(Text.of("Ultimate average cost", "Coût moyen ultime"), Unit.NUMBER);
        for (int origin = 0; origin < numbers.triangle().origins(); origin++) {
            table.row(
                    numbers.triangle().origin(origin),
                    numbers.triangle().latest(origin),
                    numbers.ultimate(origin),
                    costs.triangle().latest(origin),
                    costs.ultimate(origin));
        }
        Text title = Text.of("Counts and average costs", "Nombres et coûts moyens");
        return Exhibit.of(title, title, table.build());
    }
}
