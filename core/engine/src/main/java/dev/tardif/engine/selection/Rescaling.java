package dev.tardif.engine.selection;

import dev.tardif.api.Amount;
import dev.tardif.api.CashFlows;
import dev.tardif.api.Cover;
import dev.tardif.api.Result;
import dev.tardif.api.Simulations;
import dev.tardif.api.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Carries the reference run's cash flows and distribution over to the selected reserves. Flows keep each origin's
 * pattern. The distribution keeps its coefficient of variation; where either reserve is not positive that has no
 * meaning, and it is shifted instead.
 */
final class Rescaling {
    private static final List<Amount> ERRORS =
            List.of(Amount.STANDARD_ERROR, Amount.PROCESS_ERROR, Amount.ESTIMATION_ERROR, Amount.ONE_YEAR_ERROR);

    private Rescaling() {}

    /** The PSNEM by origin is NaN where it is not known. */
    static Result of(Result reference, double[] reserves, double[] psnem, Consumer<Text> warnings) {
        Cover[] covers = reference.covers().toArray(new Cover[0]);
        Result.Builder selected = Result.builder(reference.basis(), reference.valuation(), reference.origins())
                .covers(covers[0], covers)
                .byOrigin(Amount.RESERVE, reserves);
        reference.byOrigin(Amount.LATEST).ifPresent(latest -> selected.byOrigin(Amount.LATEST, latest));
        if (reference.covers().contains(Cover.NOT_YET_OCCURRED)
                && Arrays.stream(psnem).noneMatch(Double::isNaN)) {
            selected.byOrigin(Amount.PSNEM, psnem);
            if (reference.covers().contains(Cover.OCCURRED)) {
                double[] occurred = new double[reserves.length];
                Arrays.setAll(occurred, origin -> reserves[origin] - psnem[origin]);
                selected.byOrigin(Amount.IBNR, occurred);
            }
        }
        double total = Arrays.stream(reserves).sum();
        reference.cashFlows().ifPresent(flows -> selected.cashFlows(flows(reference, flows, reserves, warnings)));
        boolean proportional = reference.reserve() > 0 && total > 0;
        double scale = proportional ? total / reference.reserve() : 1;
        double shift = proportional ? 0 : total - reference.reserve();
        for (Amount error : ERRORS) {
            reference.total(error).ifPresent(value -> selected.total(error, value * scale));
        }
        reference.quantiles().forEach((level, value) -> selected.quantile(level, value * scale + shift));
        reference.simulations().ifPresent(drawn -> selected.simulations(simulations(drawn.kept(), scale, shift)));
        return selected.build();
    }

    private static CashFlows flows(Result reference, CashFlows flows, double[] reserves, Consumer<Text> warnings) {
        List<Object> patternless = new ArrayList<>();
        double[][] rows = new double[Math.max(1, flows.origins())][Math.max(1, flows.periods())];
        for (int row = 0; row < rows.length; row++) {
            for (int period = 0; period < rows[row].length; period++) {
                rows[row][period] = flows.origins() == 0 ? flows.amount(period) : flows.amount(row, period);
            }
            if (!rescale(
                    rows[row], flows.origins() == 0 ? Arrays.stream(reserves).sum() : reserves[row])) {
                patternless.add(
                        flows.origins() == 0
                                ? Text.of("the total", "le total")
                                : reference.origins().get(row));
            }
        }
        if (!patternless.isEmpty()) {
            warnings.accept(Text.of(
                    "The reference run has no usable payment pattern for {0}: that reserve is taken as paid in the next"
                            + " period.",
                    "Le calcul de référence n'a pas de cadence utilisable pour {0} : cette provision est supposée réglée"
                            + " dans la prochaine période.",
                    patternless));
        }
        return flows.origins() == 0
                ? CashFlows.of(flows.period(0), rows[0])
                : CashFlows.byOrigin(flows.period(0), rows);
    }

    /** Makes the flows sum to the reserve, and returns whether they had a pattern to keep. */
    private static boolean rescale(double[] flows, double reserve) {
        double sum = Arrays.stream(flows).sum();
        double size = Arrays.stream(flows).map(Math::abs).sum();
        if (Math.abs(reserve - sum) <= 1e-9 * Math.max(1, size)) {
            return true;
        }
        // Flows that nearly cancel out would be blown up by the ratio.
        if (Math.abs(sum) > Math.max(0.005, 0.01 * size)) {
            Arrays.setAll(flows, period -> flows[period] * reserve / sum);
            return true;
        }
        Arrays.fill(flows, 0);
        flows[0] = reserve;
        return Math.abs(reserve) < 0.005;
    }

    private static Simulations simulations(Simulations drawn, double scale, double shift) {
        double[] totals = drawn.totals();
        double[] flows = new double[totals.length * drawn.years()];
        for (int simulation = 0; simulation < totals.length; simulation++) {
            totals[simulation] = totals[simulation] * scale + shift;
            for (int year = 0; year < drawn.years(); year++) {
                flows[simulation * drawn.years() + year] =
                        drawn.flow(simulation, year) * scale + (year == 0 ? shift : 0);
            }
        }
        return Simulations.of(totals, drawn.years(), flows);
    }
}
