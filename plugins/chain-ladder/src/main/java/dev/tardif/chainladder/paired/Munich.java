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
import dev.tardif.api.data.Triangle;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.numerics.diagnostics.Diagnostics;
import dev.tardif.numerics.factors.Axes;
import dev.tardif.numerics.factors.DataWarnings;
import dev.tardif.numerics.factors.FactorSelection;
import dev.tardif.numerics.factors.Factors;
import dev.tardif.numerics.factors.FutureFlows;
import java.util.List;

/** Quarg and Mack (2004): each chain-ladder step is corrected for how far the origin's paid-to-incurred ratio is from the usual. */
public final class Munich implements ReservingMethod {
    static final Text SECTION = Text.of("Paid and incurred", "Règlements et charges");

    private static final String INCURRED = "incurred.";

    private final Descriptor descriptor = Descriptor.builder(
                    "munich",
                    "1",
                    Text.of("Munich chain ladder", "Munich chain ladder"),
                    Text.of(
                            "Projects paid and incurred amounts together, so that their ultimates draw closer. It reports on the paid amounts.",
                            "Projette ensemble les règlements et les charges, pour rapprocher leurs ultimes. Le résultat porte sur les règlements."))
            .requires(Role.PAID, Role.INCURRED)
            .group(FactorSelection.GROUP)
            .group(FactorSelection.GROUP.prefixed(
                    INCURRED, Text.of("Factors of the incurred amounts", "Facteurs des charges")))
            .build();

    @Override
    public Descriptor descriptor() {
        return descriptor;
    }

    @Override
    public Result run(Inputs inputs, Parameters parameters, RunContext context) {
        Triangle paid = inputs.get(Role.PAID);
        Triangle incurred = inputs.get(Role.INCURRED);
        SameShape.require(Role.PAID, paid, Role.INCURRED, incurred);
        Factors paidFactors = FactorSelection.from(parameters).fit(paid);
        Factors incurredFactors = FactorSelection.from(parameters, INCURRED).fit(incurred);
        MunichSide paidSide = new MunichSide(paidFactors, incurred);
        MunichSide incurredSide = new MunichSide(incurredFactors, paid);
        for (Factors factors : List.of(paidFactors, incurredFactors)) {
            factors.report(context);
            factors.warnOfEmptyOrigins(context);
            Diagnostics.add(factors, context);
        }

        FutureFlows flows = new FutureFlows(paid, paidFactors.horizon());
        double[] incurredUltimates = new double[paid.origins()];
        for (int origin = 0; origin < paid.origins(); origin++) {
            double paidAmount = paid.latest(origin);
            double incurredAmount = incurred.latest(origin);
            for (int column = Math.max(0, paid.lastKnown(origin)); column < paidFactors.horizon() - 1; column++) {
                double next = paidSide.next(column, paidAmount, incurredAmount);
                if (column < paidFactors.columns()) {
                    incurredAmount = incurredSide.next(column, incurredAmount, paidAmount);
                }
                if (!(Math.abs(next) + Math.abs(incurredAmount) < 1e100)) {
                    throw new Refusal(
                            "The corrections run away for {0} at development {1}.",
                            "Les corrections divergent pour {0} au développement {1}.",
                            paid.origin(origin),
                            column + 2);
                }
                flows.add(origin, column + 1, next - paidAmount);
                paidAmount = next;
            }
            incurredUltimates[origin] = incurredAmount * incurredFactors.tailFactor();
        }

        double[] reserves = flows.reserves();
        warn(paidSide, incurredSide, context);
        DataWarnings.ofOutsizedReserves(paid, reserves).ifPresent(context::warn);
        context.exhibit("ultimates", () -> ultimates(paidFactors, incurredFactors, reserves, incurredUltimates));
        context.exhibit(
                "paid-correlation",
                () -> paidSide.exhibit(
                        Text.of(
                                "Paid ratios against incurred ÷ paid",
                                "Coefficients des règlements selon charge ÷ règlements"),
                        Text.of("Residual of incurred ÷ paid", "Résidu de charge ÷ règlements")));
        context.exhibit(
                "incurred-correlation",
                () -> incurredSide.exhibit(
                        Text.of(
                                "Incurred ratios against paid ÷ incurred",
                                "Coefficients des charges selon règlements ÷ charge"),
                        Text.of("Residual of paid ÷ incurred", "Résidu de règlements ÷ charge")));
        Result.Builder result =
                Result.builder(paid).byOrigin(Amount.RESERVE, reserves).cashFlows(flows.cashFlows());
        return incurredFactors
                .addFigures(paidFactors.addFigures(result))
                .figures("incurredUltimates", incurredUltimates)
                .figure("paidLambda", paidSide.lambda())
                .figure("incurredLambda", incurredSide.lambda())
                .build();
    }

    private static void warn(MunichSide paid, MunichSide incurred, RunContext context) {
        if (!paid.hasCorrelation() || !incurred.hasCorrelation()) {
            context.warn(
                    Text.of(
                            "The ratios are too few or too alike to measure a correlation, so at least one triangle follows the plain chain ladder.",
                            "Les ratios sont trop rares ou trop proches pour mesurer une corrélation : au moins un triangle suit le chain ladder simple."));
        }
        if (paid.lambda() < 0 || incurred.lambda() < 0) {
            context.warn(Text.of(
                    "A correlation is negative (paid {0}, incurred {1}), which pushes the two projections apart.",
                    "Une corrélation est négative (règlements {0}, charges {1}), ce qui écarte les deux projections.",
                    paid.lambda(),
                    incurred.lambda()));
        }
    }

    private static Exhibit ultimates(Factors paid, Factors incurred, double[] reserves, double[] incurredUltimates) {
        Table.Builder table = Table.builder()
                .column(Axes.ORIGIN, Unit.LABEL)
                .column(Text.of("Paid ultimate", "Ultime des règlements"), Unit.AMOUNT)
                .column(Text.of("Incurred ultimate", "Ultime des charges"), Unit.AMOUNT)
                .column(Text.of("Paid ÷ incurred", "Règlements ÷ charges"), Unit.PERCENT)
                .column(
                        Text.of("The same by separate chain ladders", "Idem par deux chain ladders séparés"),
                        Unit.PERCENT);
        for (int origin = 0; origin < reserves.length; origin++) {
            double ultimate = paid.triangle().latest(origin) + reserves[origin];
            table.row(
                    paid.triangle().origin(origin),
                    ultimate,
                    incurredUltimates[origin],
                    ultimate / incurredUltimates[origin],
                    paid.ultimate(origin) / incurred.ultimate(origin));
        }
        return Exhibit.of(SECTION, Text.of("The two ultimates", "Les deux ultimes"), table.build());
    }
}
