package dev.tardif.chainladder;

import dev.tardif.api.Amount;
import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameters;
import dev.tardif.api.ReservingMethod;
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
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Benjamin and Eagles (1986): C(i,j+1) = f·C(i,j) + a, by least squares over the pairs that the selection keeps. A column
 * with no line of its own takes the selected factor.
 */
public final class LondonChain implements ReservingMethod {

    private final Descriptor descriptor = Descriptor.builder(
                    "london-chain",
                    "1",
                    Text.of("London chain", "London chain"),
                    Text.of(
                            "The chain ladder with a constant added at each development, for amounts that are not proportional to the previous ones.",
                            "Le chain ladder augmenté d'une constante à chaque développement, lorsque les montants ne sont pas proportionnels aux précédents."))
            .requires(Role.TRIANGLE)
            .group(FactorSelection.GROUP)
            .build();

    @Override
    public Descriptor descriptor() {
        return descriptor;
    }

    @Override
    public Result run(Inputs inputs, Parameters parameters, RunContext context) {
        Triangle triangle = inputs.get(Role.TRIANGLE);
        Factors factors = FactorSelection.from(parameters).fit(triangle);
        factors.report(context);
        Diagnostics.add(factors, context);
        Line[] lines = new Line[factors.horizon() - 1];
        for (int column = 0; column < lines.length; column++) {
            lines[column] = line(factors, column);
        }
        FutureFlows flows = new FutureFlows(triangle, factors.horizon());
        Places unknown = new Places();
        for (int origin = 0; origin < triangle.origins(); origin++) {
            if (triangle.lastKnown(origin) < 0) {
                unknown.add(triangle.origin(origin));
                continue;
            }
            double amount = triangle.latest(origin);
            for (int column = triangle.lastKnown(origin); column < lines.length; column++) {
                double next = lines[column].slope * amount + lines[column].intercept;
                flows.add(origin, column + 1, next - amount);
                amount = next;
            }
        }
        if (unknown.any()) {
            context.warn(Text.of(
                    "No amount is given for {0}, so there is no reserve there.",
                    "Aucun montant n'est donné pour {0} : il n'y a donc pas de provision.", unknown.text()));
        }
        Line[] inside = Arrays.copyOf(lines, factors.columns());
        context.exhibit("lines", () -> exhibit(inside, factors));
        return Result.builder(triangle)
                .byOrigin(Amount.RESERVE, flows.reserves())
                .cashFlows(flows.cashFlows())
                .figures(
                        "factors",
                        Arrays.stream(inside).mapToDouble(Line::slope).toArray())
                .figures(
                        "intercepts",
                        Arrays.stream(inside).mapToDouble(Line::intercept).toArray())
                .figure("tailFactor", factors.tailFactor())
                .build();
    }

    private record Line(double slope, double intercept) {}

    private static Line line(Factors factors, int column) {
        Line chainLadder = new Line(factors.factor(column), 0);
        if (column >= factors.columns() || factors.source(column) != Factors.Source.ESTIMATED) {
            return chainLadder;
        }
        int[] origins = IntStream.range(0, factors.triangle().origins())
                .filter(origin -> factors.weight(origin, column) > 0)
                .toArray();
        double weights = 0;
        double base = 0;
        double next = 0;
        for (int origin : origins) {
            double weight = factors.weight(origin, column);
            weights += weight;
            base += weight * factors.projected(origin, column);
            next += weight * factors.projected(origin, column + 1);
        }
        base /= weights;
        next /= weights;
        double squares = 0;
        double products = 0;
        for (int origin : origins) {
            double gap = factors.projected(origin, column) - base;
            squares += factors.weight(origin, column) * gap * gap;
            products += factors.weight(origin, column) * gap * (factors.projected(origin, column + 1) - next);
        }
        boolean equalBases = squares <= 1e-24 * weights * base * base;
        return origins.length < 3 || equalBases
                ? chainLadder
                : new Line(products / squares, next - products / squares * base);
    }

    private static Exhibit exhibit(Line[] lines, Factors factors) {
        Table.Builder table = Table.builder()
                .column(Axes.DEVELOPMENT, Unit.LABEL)
                .column(Text.of("Slope", "Pente"), Unit.FACTOR)
                .column(Text.of("Constant", "Constante"), Unit.AMOUNT)
                .column(Text.of("Chain-ladder factor", "Facteur chain ladder"), Unit.FACTOR);
        for (int column = 0; column < lines.length; column++) {
            table.row(Axes.column(column), lines[column].slope, lines[column].intercept, factors.factor(column));
        }
        return Exhibit.of(Text.of("Factors", "Facteurs"), Text.of("Fitted lines", "Droites ajustées"), table.build())
                .withNote(
                        Text.of(
                                "A column with fewer than three pairs, or with equal bases, takes the chain-ladder factor.",
                                "Une colonne de moins de trois couples, ou dont les bases sont égales, prend le facteur chain ladder."));
    }
}
