package dev.tardif.cashflow;

import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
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
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.numerics.diagnostics.Diagnostics;
import dev.tardif.numerics.factors.Axes;
import dev.tardif.numerics.factors.FactorSelection;
import dev.tardif.numerics.factors.Factors;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Today's chain ladder against that of the closing before, on the same factor selection. */
public final class RunOff implements ReservingMethod {
    private static final Text SECTION = Text.of("Run-off", "Liquidation");
    private static final Descriptor DESCRIPTOR = Descriptor.builder(
                    "run-off",
                    "1.0.0",
                    Text.of("Run-off and boni-mali", "Liquidation et boni-mali"),
                    Text.of(
                            "Explains the change in chain ladder's ultimates since the previous diagonal: actual against expected, its projection, and the update of the factors.",
                            "Explique la variation des charges ultimes de chain ladder depuis la diagonale précédente : écart entre réel et attendu, sa projection, et mise à jour des facteurs."))
            .requires(Role.TRIANGLE)
            .group(FactorSelection.GROUP)
            .build();

    /** One part of the boni-mali, for each origin of the previous closing. */
    private record Part(String figure, Text label, double[] amounts) {
        static Part of(String figure, Text label, List<BoniMali> changes, ToDoubleFunction<BoniMali> amount) {
            return new Part(figure, label, changes.stream().mapToDouble(amount).toArray());
        }
    }

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public Result run(Inputs inputs, Parameters parameters, RunContext context) {
        Triangle triangle = inputs.get(Role.TRIANGLE);
        FactorSelection selection = FactorSelection.from(parameters);
        Factors factors = selection.fit(triangle);
        Projection after = Projection.of(factors);
        Projection before = previous(triangle, selection);
        int origins = before.triangle().origins();
        List<BoniMali> changes = IntStream.range(0, origins)
                .mapToObj(origin -> BoniMali.of(before, after, origin))
                .toList();
        List<Part> parts = List.of(
                Part.of("actualVersusExpected", Words.GAP, changes, BoniMali::gap),
                Part.of("projectionEffect", Words.PROJECTION_EFFECT, changes, BoniMali::projectionEffect),
                Part.of("factorUpdateEffect", Words.UPDATE_EFFECT, changes, BoniMali::updateEffect),
                Part.of("boniMali", Words.BONI_MALI, changes, BoniMali::total));
        Result.Builder result = factors.result();
        parts.forEach(part -> result.figures(part.figure(), part.amounts()));

        double[] actuals =
                IntStream.range(0, origins).mapToDouble(triangle::latest).toArray();
        double[] ultimates =
                IntStream.range(0, origins).mapToDouble(after::ultimate).toArray();
        context.exhibit("boni-mali", () -> amounts(parts, before, ultimates));
        context.exhibit("boni-mali-chart", () -> chart(parts, before.triangle()));
        context.exhibit(
                "boni-mali-to-actual",
                () -> relative(
                        Text.of("As a share of the actual amount", "En part du montant réel"),
                        parts,
                        triangle,
                        actuals));
        context.exhibit(
                "boni-mali-to-ultimate",
                () -> relative(
                        Text.of("As a share of the new ultimate", "En part de la nouvelle charge ultime"),
                        parts,
                        triangle,
                        ultimates));
        factors.report(context);
        Diagnostics.add(factors, context);
        factors.warnOfEmptyOrigins(context);
        return result.build();
    }

    private static Projection previous(Triangle triangle, FactorSelection selection) {
        LocalDate date = triangle.calendarPeriod(-1).end();
        try {
            return Projection.of(selection.fit(triangle.asAt(date)));
        } catch (Refusal refusal) {
            throw new Refusal(
                    "The previous closing, {0}, cannot be computed. {1}",
                    "L'arrêté précédent, au {0}, ne peut pas être calculé. {1}", date, refusal.text());
        }
    }

    private static Exhibit amounts(List<Part> parts, Projection before, double[] ultimates) {
        List<Part> columns = new ArrayList<>(parts);
        double[] old = IntStream.range(0, ultimates.length)
                .mapToDouble(before::ultimate)
                .toArray();
        columns.add(0, new Part("", Text.of("Old ultimate", "Charge ultime précédente"), old));
        columns.add(new Part("", Text.of("New ultimate", "Nouvelle charge ultime"), ultimates));
        Table table = table(columns, before.triangle(), Unit.AMOUNT, origin -> 1, 1);
        return Exhibit.of(
                        SECTION,
                        Text.of(
                                "Boni-mali since {0}",
                                "Boni-mali depuis le {0}", before.triangle().valuation()),
                        table)
                .withNote(Words.SIGNS);
    }

    private static Exhibit relative(Text title, List<Part> parts, Triangle triangle, double[] bases) {
        return Exhibit.of(
                SECTION,
                title,
                table(
                        parts,
                        triangle,
                        Unit.PERCENT,
                        origin -> bases[origin],
                        Arrays.stream(bases).sum()));
    }

    private static Table table(
            List<Part> parts, Triangle triangle, Unit unit, IntToDoubleFunction base, double totalBase) {
        Table.Builder table = Table.builder().column(Axes.ORIGIN, Unit.LABEL);
        parts.forEach(part -> table.column(part.label(), unit));
        IntStream.range(0, parts.get(0).amounts().length)
                .forEach(origin -> table.row(cells(
                        triangle.origin(origin), parts, part -> part.amounts()[origin] / base.applyAsDouble(origin))));
        return table.total(cells(
                        Words.TOTAL,
                        parts,
                        part -> Arrays.stream(part.amounts()).sum() / totalBase))
                .build();
    }

    private static Object[] cells(Object label, List<Part> parts, ToDoubleFunction<Part> value) {
        return Stream.concat(Stream.of(label), parts.stream().map(value::applyAsDouble))
                .toArray();
    }

    private static Exhibit chart(List<Part> parts, Triangle previous) {
        List<Trace> traces = parts.stream()
                .map(part -> Trace.of(
                        part.label(),
                        part.figure().equals("boniMali") ? Trace.Style.POINTS : Trace.Style.STACKED_BARS,
                        part.amounts()))
                .toList();
        return Exhibit.of(
                SECTION,
                Text.of("The three parts of the boni-mali", "Les trois composantes du boni-mali"),
                Chart.of(Axes.origins(previous), Axis.of(Words.AMOUNT, Unit.AMOUNT), traces));
    }
}
