package dev.tardif.hawkes;

import dev.tardif.api.Amount;
import dev.tardif.api.CashFlows;
import dev.tardif.api.Cover;
import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameters;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Grain;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Series;
import dev.tardif.hawkes.book.Book;
import dev.tardif.hawkes.cost.Branch;
import dev.tardif.hawkes.cost.ClosedClaims;
import dev.tardif.hawkes.exhibit.DependenceExhibits;
import dev.tardif.hawkes.exhibit.FrequencyExhibits;
import dev.tardif.hawkes.exhibit.OpenClaimExhibits;
import dev.tardif.hawkes.exhibit.ProjectionExhibits;
import dev.tardif.hawkes.exhibit.ScreeningExhibits;
import dev.tardif.hawkes.exhibit.SeverityExhibits;
import dev.tardif.hawkes.frequency.Experience;
import dev.tardif.hawkes.frequency.HawkesClasses;
import dev.tardif.hawkes.law.Pareto;
import dev.tardif.hawkes.maths.FitLog;
import dev.tardif.hawkes.maths.Numbers;
import dev.tardif.hawkes.projection.Assumptions;
import dev.tardif.hawkes.projection.FittedModel;
import dev.tardif.hawkes.projection.Projection;
import dev.tardif.hawkes.projection.Simulator;
import dev.tardif.numerics.simulation.Sampling;
import java.time.YearMonth;

/** Projects each contract from its own traits and claims: those still to be reported, and the run-off of open ones. */
public final class HawkesCopula implements ReservingMethod {
    private static final double FITTED = 0.25;

    @Override
    public Descriptor descriptor() {
        return Settings.declare(
                        Descriptor.builder(
                                "hawkes-copula",
                                "1.0",
                                Text.of("Claim-by-claim projection", "Projection sinistre par sinistre"),
                                Text.of(
                                        "Simulates each dommages-ouvrage contract: its future claims by Hawkes processes, and their payment, recourse and time to close by copulas. It needs claim-level data.",
                                        "Simule chaque contrat dommages-ouvrage : ses sinistres futurs par des processus de Hawkes, puis leur règlement, leur recours et leur durée de vie par des copules. Elle demande des données ligne à ligne.")))
                .requires(Role.CONTRACTS, Role.CLAIMS, Role.MOVEMENTS, Role.INDEX)
                .build();
    }

    @Override
    public Result run(Inputs inputs, Parameters parameters, RunContext context) {
        Settings settings = new Settings(parameters);
        FitLog log = new FitLog(context::checkCancelled);
        Series index = inputs.get(Role.INDEX);
        if (inputs.all(Role.INDEX).size() > 1) {
            log.note(
                    "Of the indices given, only the first is used: \"{0}\".",
                    "Des indices fournis, seul le premier est utilisé : « {0} ».", index.name());
        }
        Book book =
                Book.of(inputs.get(Role.CONTRACTS), inputs.get(Role.CLAIMS), inputs.get(Role.MOVEMENTS), index, log);
        ClosedClaims closed = ClosedClaims.of(book, log);
        Experience experience = Experience.of(book, settings.coverYears(), log);
        log.notes().forEach(context::warn);
        FittedModel model =
                Fitting.fit(book, experience, closed, settings, context, share -> context.progress(FITTED * share));
        Assumptions assumptions = settings.assumptions(book.indexTrend());
        double simulated = context.wantsExhibits() ? 0.85 : 1;
        Projection projection = Simulator.run(
                model, assumptions, context, share -> context.progress(FITTED + (simulated - FITTED) * share));
        Period firstYear =
                Period.of(Grain.YEAR, YearMonth.from(book.valuation()).plusMonths(1));
        Sampling.warnIfErratic(projection.totals(), context);
        if (context.wantsExhibits()) {
            ClosedClaims paid = closed.paid();
            ProjectionExhibits.add(context, book, projection, firstYear);
            ScreeningExhibits.add(context, experience, paid);
            FrequencyExhibits.add(context, book, model, settings.frequency());
            context.progress(0.95);
            SeverityExhibits.add(context, model, paid);
            DependenceExhibits.add(context, model.settlement(), paid);
            OpenClaimExhibits.add(context, model.openClaims());
        }
        Basis basis =
                inputs.get(Role.MOVEMENTS).basis().withMeasure(Measure.PAID).withOriginAxis(Basis.Axis.DOC);
        Result.Builder result = Result.builder(
                        basis, book.valuation(), book.contracts().years())
                .covers(Cover.OCCURRED, Cover.NOT_YET_OCCURRED)
                .byOrigin(Amount.LATEST, book.contracts().byOrigin(book.paid()))
                .cashFlows(CashFlows.byOrigin(firstYear, projection.flows()));
        addProjected(result, projection, model.delays().knowsOccurrence());
        addFitted(result, model);
        return result.figure("futureInflation", assumptions.inflation()).build();
    }

    private static void addProjected(Result.Builder result, Projection projection, boolean knowsOccurrence) {
        double[] reserves = projection.reserves();
        double recourse = Numbers.sum(projection.recourse());
        result.byOrigin(Amount.RESERVE, reserves)
                .byOrigin(
                        Amount.STANDARD_ERROR,
                        Numbers.each(
                                reserves.length, origin -> Projection.standardDeviation(projection.totals(origin))))
                .total(Amount.STANDARD_ERROR, Projection.standardDeviation(projection.totals()))
                .simulations(projection.simulations())
                .figure("futureClaims", projection.futureClaims())
                .figure("paidOnFutureClaims", Math.max(0, Numbers.sum(reserves) - projection.paidOnOpenClaims()))
                .figure("paidOnOpenClaims", projection.paidOnOpenClaims())
                .figure("recourse", recourse)
                .figure("netReserve", Numbers.sum(reserves) - recourse);
        if (knowsOccurrence) {
            double[] occurred = projection.occurred();
            result.byOrigin(Amount.IBNR, occurred)
                    .byOrigin(
                            Amount.PSNEM, Numbers.each(reserves.length, origin -> reserves[origin] - occurred[origin]));
        }
    }

    private static void addFitted(Result.Builder result, FittedModel model) {
        if (model.frequency() instanceof HawkesClasses hawkes) {
            result.figures(
                    "branchingRatio",
                    hawkes.classes().stream()
                            .mapToDouble(risk -> risk.fit().process().branchingRatio())
                            .toArray());
        }
        if (model.settlement().withRecourse() instanceof Branch.Nested nested) {
            result.figure("innerTau", nested.copula().innerPair().tau())
                    .figure("outerTau", nested.copula().outerPair().tau());
        }
        Pareto tail = model.severity().tail();
        if (tail != null) {
            result.figure("threshold", tail.threshold()).figure("tailShape", tail.shape());
        }
    }
}
