package dev.tardif.cashflow;

import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Grain;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.numerics.factors.Axes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every law against the pattern, and against efforts from 0 to 1. A law is fitted only once an exhibit needs it. */
final class LawExhibits {
    private static final Text SECTION = Text.of("Cash flows", "Flux");
    private static final Text LAWS = Text.of("Laws", "Lois");
    private static final int STEPS = 10;
    private static final int FIRST_YEARS = 3;

    private final Pattern pattern;
    private final Schedule schedule;
    private final Constraints constraints;
    private final RunContext context;
    private final @Nullable LawFit[] fits = new LawFit[Law.values().length];

    /** One row of the table for each law: a figure of a column's flows. */
    private record Line(Text label, Unit unit, ToDoubleFunction<double[]> figure) {}

    LawExhibits(Pattern pattern, Schedule schedule, Constraints constraints, RunContext context) {
        this.pattern = pattern;
        this.schedule = schedule;
        this.constraints = constraints;
        this.context = context;
    }

    void add(double effort) {
        context.exhibit("laws-and-efforts", this::lawsAndEfforts);
        context.exhibit("law-fits", this::lawFits);
        for (Law law : Law.values()) {
            context.exhibit("law-" + law.id, () -> chart(fit(law), effort));
        }
    }

    private LawFit fit(Law law) {
        LawFit fit = fits[law.ordinal()];
        if (fit == null) {
            fit = new LawFit(law, pattern, schedule, constraints);
            fits[law.ordinal()] = fit;
        }
        return fit;
    }

    private Exhibit lawsAndEfforts() {
        List<LawFit> all = Arrays.stream(Law.values()).map(this::fit).toList();
        LawFit.Solution[] solutions = new LawFit.Solution[all.size() * (STEPS + 1)];
        context.parallel(
                solutions.length,
                0,
                (cell, random) ->
                        solutions[cell] = all.get(cell / (STEPS + 1)).at(effort(cell % (STEPS + 1)), context));
        Table.Builder table = Table.builder()
                .column(CashFlowParameters.LAW.label(), Unit.LABEL)
                .column(Text.of("Figure", "Indicateur"), Unit.LABEL)
                .column(Words.PAID_CHAIN_LADDER, Unit.AMOUNT)
                .column(CashFlowParameters.RAW_PATTERN, Unit.AMOUNT);
        for (int step = 0; step <= STEPS; step++) {
            table.column(Text.of("Effort {0}%", "Effort {0} %", 100 * step / STEPS), Unit.AMOUNT);
        }
        double[] raw = schedule.flows(pattern.logSurvival(schedule), schedule.periods());
        for (Law law : Law.values()) {
            List<LawFit.Solution> row =
                    Arrays.asList(solutions).subList(law.ordinal() * (STEPS + 1), (law.ordinal() + 1) * (STEPS + 1));
            List<Object> efforts = new ArrayList<>(
                    List.of(law.label, Text.of("Effort reached", "Taux d'effort atteint"), Double.NaN, Double.NaN));
            IntStream.rangeClosed(0, STEPS)
                    .forEach(step -> efforts.add(row.get(step).worstEffort(effort(step))));
            table.rowIn(Unit.PERCENT, efforts.toArray());
            for (Line line : lines()) {
                List<Object> cells = new ArrayList<>(List.of(law.label, line.label()));
                Stream.concat(
                                Stream.of(constraints.reference(), raw),
                                row.stream().map(LawFit.Solution::flows))
                        .forEach(flows -> cells.add(line.figure().applyAsDouble(flows)));
                table.rowIn(line.unit(), cells.toArray());
            }
        }
        return Exhibit.of(SECTION, Text.of("Laws against efforts", "Lois et taux d'effort"), table.build())
                .withNote(
                        Text.of(
                                "Where the effort reached is not the column's, the law cannot make that effort. Prudence is the discounted reserve less the paid chain ladder's discounted flows. Without a curve or a rate, nothing is discounted.",
                                "Quand le taux atteint n'est pas celui de la colonne, la loi ne peut pas fournir cet effort. La prudence est la provision actualisée moins les flux actualisés du chain ladder des règlements. Sans courbe ni taux, rien n'est actualisé."));
    }

    private static double effort(int step) {
        return (double) step / STEPS;
    }

    private List<Line> lines() {
        Grain grain = schedule.grain();
        ToDoubleFunction<double[]> value = flows -> constraints.discounting().presentValue(flows, grain);
        List<Line> lines = new ArrayList<>(List.of(
                new Line(Text.of("Discounted reserve", "Provision actualisée"), Unit.AMOUNT, value),
                new Line(
                        Text.of("Gain from discounting", "Effet d'actualisation"),
                        Unit.PERCENT,
                        flows -> 1
                                - value.applyAsDouble(flows)
                                        / Arrays.stream(flows).sum()),
                new Line(
                        Text.of("Duration, in years", "Duration, en années"),
                        Unit.NUMBER,
                        flows -> constraints.discounting().duration(flows, grain)),
                new Line(
                        Text.plain("Prudence"),
                        Unit.AMOUNT,
                        flows -> value.applyAsDouble(flows) - value.applyAsDouble(constraints.reference()))));
        IntStream.range(0, FIRST_YEARS)
                .forEach(year -> lines.add(new Line(
                        Text.of("Flow of year {0}", "Flux de l'année {0}", year + 1),
                        Unit.AMOUNT,
                        flows -> Arrays.stream(flows)
                                .skip((long) year * grain.perYear())
                                .limit(grain.perYear())
                                .sum())));
        return lines;
    }

    private Exhibit lawFits() {
        Table.Builder table = Table.builder()
                .column(CashFlowParameters.LAW.label(), Unit.LABEL)
                .column(Text.of("Log-likelihood", "Log-vraisemblance"), Unit.FACTOR)
                .column(Text.of("Parameters", "Paramètres"), Unit.LABEL);
        for (Law law : Law.values()) {
            LawFit.Solution free = fit(law).unconstrained();
            table.row(
                    law.label,
                    free.logLikelihood(),
                    Text.of("{0}: {1}", "{0} : {1}", law.parameterNames, listed(free.parameters())));
        }
        return Exhibit.of(LAWS, Text.of("Free fits", "Ajustements sans contrainte"), table.build());
    }

    /** Semicolons, since French numbers hold commas. */
    private static Text listed(double[] numbers) {
        return Arrays.stream(numbers)
                .mapToObj(number -> Text.of("{0}", "{0}", number))
                .reduce((left, right) -> Text.of("{0}; {1}", "{0} ; {1}", left, right))
                .orElseThrow();
    }

    private Exhibit chart(LawFit fit, double effort) {
        List<Trace> traces = new ArrayList<>(List.of(
                Trace.of(CashFlowParameters.RAW_PATTERN, Trace.Style.POINTS, pattern.cumulative()),
                Trace.of(
                        Text.of("Free fit", "Ajustement sans contrainte"),
                        Trace.Style.LINE,
                        cumulative(fit, fit.unconstrained()))));
        if (effort > 0 || constraints.boundsDuration()) {
            traces.add(Trace.of(
                    Text.of("Constrained fit", "Ajustement sous contrainte"),
                    Trace.Style.DASHED,
                    cumulative(fit, fit.at(effort, context))));
        }
        return Exhibit.of(
                LAWS,
                Text.of("{0} against the pattern", "{0} et cadence observée", fit.law().label),
                Chart.of(
                        Axes.developments(pattern.length()),
                        Axis.of(Text.of("Share paid", "Part réglée"), Unit.PERCENT),
                        traces));
    }

    private double[] cumulative(LawFit fit, LawFit.Solution solution) {
        return Arrays.stream(fit.law().logSurvival(schedule, pattern.length(), solution.parameters()))
                .map(left -> -Math.expm1(left))
                .toArray();
    }

    static Exhibit flowChart(double[] flows, Optional<Pattern> pattern, Schedule schedule, Constraints constraints) {
        double largest = Arrays.stream(flows).map(Math::abs).max().orElseThrow();
        int visible = 1
                + IntStream.range(0, flows.length)
                        .filter(period -> Math.abs(flows[period]) > 1e-3 * largest)
                        .max()
                        .orElse(0);
        int periods = Math.min(
                flows.length, Math.max(visible, pattern.map(Pattern::length).orElse(1) - 1));
        List<Trace> traces =
                new ArrayList<>(List.of(Trace.of(SECTION, Trace.Style.BARS, Arrays.copyOf(flows, periods))));
        pattern.ifPresent(known -> {
            traces.add(Trace.of(
                    Words.PAID_CHAIN_LADDER, Trace.Style.LINE, Arrays.copyOf(constraints.reference(), periods)));
            traces.add(Trace.of(
                    CashFlowParameters.RAW_PATTERN,
                    Trace.Style.DASHED,
                    schedule.flows(known.logSurvival(schedule), periods)));
        });
        return Exhibit.of(
                SECTION,
                Text.of("Future payments", "Règlements futurs"),
                Chart.of(
                        Axis.categories(
                                Text.of("Period", "Période"),
                                IntStream.range(0, periods)
                                        .mapToObj(schedule.first()::plus)
                                        .toList()),
                        Axis.of(Words.AMOUNT, Unit.AMOUNT),
                        traces));
    }
}
