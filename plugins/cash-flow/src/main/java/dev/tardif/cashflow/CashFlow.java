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
import dev.tardif.numerics.discount.Discounting;
import dev.tardif.numerics.factors.FactorSelection;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Spreads given reserves over future periods, by a law fitted to the paid pattern. Pestel (2024), chapters 4 and 5. */
public final class CashFlow implements ReservingMethod {
    private static final Descriptor DESCRIPTOR = Descriptor.builder(
                    "cash-flow",
                    "1.0.0",
                    Text.of("Cash flows of given reserves", "Écoulement des provisions"),
                    Text.of(
                            "Turns reserves into dated payments by a law fitted to the paid triangle, keeping the first flows as near to chain ladder's as you ask.",
                            "Transforme des provisions en règlements datés par une loi ajustée au triangle des règlements, en rapprochant les premiers flux de ceux de chain ladder autant que demandé."))
            .accepts(Role.PAID, Role.RESERVES, Role.INCURRED, Role.CURVE)
            .parameters(
                    CashFlowParameters.LAW,
                    CashFlowParameters.LAW_PARAMETERS,
                    CashFlowParameters.EFFORT,
                    CashFlowParameters.CONSTRAINED_YEARS,
                    CashFlowParameters.PER_YEAR,
                    CashFlowParameters.MAXIMUM_DURATION,
                    CashFlowParameters.ASSUMPTIONS)
            .group(FactorSelection.GROUP)
            .group(FactorSelection.GROUP.prefixed(
                    Book.INCURRED_PREFIX,
                    Text.of("Factors of the incurred triangle", "Facteurs du triangle des charges")))
            .group(BacktestParameters.GROUP)
            .group(Discounting.GROUP)
            .build();

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public Result run(Inputs inputs, Parameters parameters, RunContext context) {
        Book book = Book.of(inputs, parameters, context);
        Schedule schedule = book.schedule();
        Discounting discounting = Discounting.of(inputs, parameters).orElseGet(() -> Discounting.none(parameters));
        Constraints constraints = new Constraints(
                book.paid().map(Projection::flows).orElse(new double[0]),
                parameters.get(CashFlowParameters.CONSTRAINED_YEARS),
                parameters.get(CashFlowParameters.PER_YEAR),
                parameters.find(CashFlowParameters.MAXIMUM_DURATION).orElse(Double.POSITIVE_INFINITY),
                discounting);
        Optional<Pattern> pattern = book.paid().map(Pattern::of);
        double[] logSurvival = logSurvival(book, pattern, constraints, parameters, context);
        double[] flows = schedule.flows(logSurvival, schedule.periods());

        Result.Builder result = book.result().cashFlows(schedule.cashFlows(logSurvival));
        double duration = discounting.duration(flows, schedule.grain());
        if (Double.isFinite(duration)) {
            result.figure("duration", duration);
        }
        if (constraints.excessDuration(flows, schedule.grain()) > 1e-5) {
            context.warn(Text.of(
                    "The law cannot keep the duration within {0} years. The duration is {1}.",
                    "La loi ne peut pas contenir la duration à {0} ans. La duration est de {1}.",
                    constraints.maximumDuration(),
                    duration));
        }
        pattern.ifPresent(known -> {
            result.figures("pattern", known.increments())
                    .figure(
                            "prudence",
                            discounting.presentValue(flows, schedule.grain())
                                    - discounting.presentValue(constraints.reference(), schedule.grain()));
            new LawExhibits(known, schedule, constraints, context).add(parameters.get(CashFlowParameters.EFFORT));
        });
        context.exhibit("flow-chart", () -> LawExhibits.flowChart(flows, pattern, schedule, constraints));
        book.factors().forEach(factors -> factors.report(context));
        return result.build();
    }

    /** Returns ln(1 − F) by development, for the law that was typed or fitted or for the raw pattern, and adds its figures. */
    private static double[] logSurvival(
            Book book, Optional<Pattern> pattern, Constraints constraints, Parameters parameters, RunContext context) {
        Schedule schedule = book.schedule();
        Optional<Law> law = CashFlowParameters.law(parameters);
        Optional<List<Double>> typed = parameters.find(CashFlowParameters.LAW_PARAMETERS);
        double effort = parameters.get(CashFlowParameters.EFFORT);
        if (typed.isPresent() && law.isEmpty()) {
            throw new Refusal(
                    "The raw pattern has no parameters. Remove lawParameters, or choose another law.",
                    "La cadence brute n'a pas de paramètres. Retirez lawParameters, ou choisissez une autre loi.");
        }
        if (typed.isEmpty() && pattern.isEmpty()) {
            throw new Refusal(
                    "Give the input paid, to fit the law on, or fix the law with lawParameters.",
                    "Fournissez la donnée paid pour y ajuster la loi, ou fixez la loi avec lawParameters.");
        }
        if (effort > 0 && (typed.isPresent() || law.isEmpty())) {
            context.warn(Text.of(
                    "A fixed law or the raw pattern cannot reach the effort {0}. The effort reached is 0.",
                    "Une loi fixée ou la cadence brute ne peut pas atteindre le taux d'effort {0}. Le taux atteint est 0.",
                    effort));
        }
        book.result().figure("effort", 0);
        if (law.isEmpty()) {
            return pattern.orElseThrow().logSurvival(schedule);
        }
        double[] lawParameters = typed.map(law.get()::typed)
                .orElseGet(() -> fit(law.get(), pattern.orElseThrow(), book, constraints, effort, context));
        book.result().figures("lawParameters", lawParameters);
        return law.get().logSurvival(schedule, schedule.developments(), lawParameters);
    }

    private static double[] fit(
            Law law, Pattern pattern, Book book, Constraints constraints, double effort, RunContext context) {
        LawFit.Solution solution = new LawFit(law, pattern, book.schedule(), constraints).at(effort, context);
        book.result().figure("effort", solution.worstEffort(effort)).figure("logLikelihood", solution.logLikelihood());
        if (constraints.perYear()) {
            book.result().figures("efforts", solution.efforts());
        }
        if (!solution.reaches(effort)) {
            context.warn(Text.of(
                    "The law {0} cannot reach the effort {1}. The effort reached is {2}, by a law that may fit the pattern badly.",
                    "La loi {0} ne peut pas atteindre le taux d'effort {1}. Le taux atteint est {2}, par une loi qui peut mal s'ajuster à la cadence.",
                    law.label,
                    effort,
                    Arrays.stream(solution.efforts()).boxed().toList()));
        }
        if (Arrays.stream(pattern.increments()).filter(share -> share > 0).count() < 3) {
            context.warn(
                    Text.of(
                            "The paid pattern moves in fewer than three developments, which is too few to determine a law.",
                            "La cadence des règlements progresse sur moins de trois développements, ce qui ne suffit pas à déterminer une loi."));
        }
        return solution.parameters();
    }
}
