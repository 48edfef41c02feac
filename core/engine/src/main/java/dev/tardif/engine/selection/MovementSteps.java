package dev.tardif.engine.selection;

import dev.tardif.api.Amount;
import dev.tardif.api.CashFlows;
import dev.tardif.api.Refusal;
import dev.tardif.api.Result;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Period;
import dev.tardif.engine.selection.Movement.Cause;
import dev.tardif.engine.selection.Movement.Step;
import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Works out a {@link Movement}, origin by origin. */
final class MovementSteps {
    private final SelectedReserve opening;
    private final SelectedReserve closing;
    private final Result before;
    private final Result after;
    private final @Nullable Result rerun;

    MovementSteps(SelectedReserve opening, @Nullable SelectedReserve experience, SelectedReserve closing) {
        this.opening = opening;
        this.closing = closing;
        before = opening.result();
        after = closing.result();
        check();
        boolean usable = experience != null
                && experience.result().origins().equals(after.origins())
                && experience.result().basis().equals(after.basis())
                && experience.result().valuation().equals(after.valuation());
        rerun = usable && experience != null ? experience.result() : null;
        checkPayments();
    }

    private void check() {
        if (!after.valuation().isAfter(before.valuation())) {
            throw new Refusal(
                    "There is no movement to show: the data is as at {0}, and the last signed reserve as at {1}.",
                    "Il n'y a pas de variation à montrer : les données sont au {0}, et la dernière provision signée"
                            + " au {1}.",
                    after.valuation(),
                    before.valuation());
        }
        if (!before.basis().equals(after.basis())
                || before.total(Amount.LATEST).isPresent()
                        != after.total(Amount.LATEST).isPresent()
                || Collections.disjoint(before.origins(), after.origins())) {
            throw new Refusal(
                    "The movement cannot be split: the last signed reserve has other origins or another basis.",
                    "La variation ne peut être décomposée : la dernière provision signée a d'autres survenances ou une"
                            + " autre base.");
        }
    }

    /** Payments are the change in the latest amounts, which holds only if both closings count the same claims. */
    private void checkPayments() {
        if (after.total(Amount.LATEST).isEmpty()) {
            throw new Refusal(
                    "The movement cannot be split: the reference run does not say what is already paid.",
                    "La variation ne peut être décomposée : le calcul de référence ne donne pas les règlements.");
        }
        double latest = after.total(Amount.LATEST).orElseThrow();
        double asBefore = rerun == null ? latest : rerun.total(Amount.LATEST).orElse(latest);
        if (Math.abs(asBefore - latest) > 0.005 + 1e-6 * Math.abs(latest)) {
            throw new Refusal(
                    "The movement cannot be split: the reference run starts from {0}, but on the last signed view of the data it would start from {1}.",
                    "La variation ne peut être décomposée : le calcul de référence part de {0}, alors que la dernière vue signée des données donne {1}.",
                    latest,
                    asBefore);
        }
    }

    Movement movement() {
        List<Movement.Origin> lines = new ArrayList<>();
        double paid = 0;
        double paidOnOld = 0;
        double added = 0;
        for (int origin = 0; origin < after.origins().size(); origin++) {
            Movement.Origin line = line(origin);
            lines.add(line);
            paid += line.actual();
            double ultimate = line.experienceUltimate() == null ? line.closingUltimate() : line.experienceUltimate();
            if (line.openingUltimate() == null) {
                added += ultimate;
            } else {
                paidOnOld += line.actual();
            }
        }
        Booking old = opening.booking();
        Booking now = closing.booking();
        List<Step> steps = new ArrayList<>();
        Cause flow = after.basis().measure() == Measure.INCURRED ? Cause.INCURRED : Cause.PAYMENTS;
        steps.add(new Step(flow, Booking.cents(-paid)));
        steps.add(new Step(Cause.NEW_ORIGINS, Booking.cents(added)));
        addUnlessZero(steps, Cause.ORIGINS_LEFT_OUT, Booking.cents(-reserveLeftOut()));
        BigDecimal rest = now.bestEstimate().subtract(old.bestEstimate());
        for (Step step : steps) {
            rest = rest.subtract(step.amount());
        }
        if (rerun == null) {
            steps.add(new Step(Cause.REVISION, rest));
        } else {
            // Rounding goes to the experience, so that unchanged assumptions show exactly 0.
            BigDecimal assumptions = Booking.cents(sumOfUltimates(after) - sumOfUltimates(rerun));
            steps.add(new Step(Cause.EXPERIENCE, rest.subtract(assumptions)));
            steps.add(new Step(Cause.ASSUMPTIONS, assumptions));
        }
        addUnlessZero(steps, Cause.MARGIN, now.margin().subtract(old.margin()));
        addUnlessZero(steps, Cause.EXPENSES, now.expenses().subtract(old.expenses()));
        return new Movement(
                before.valuation(),
                after.valuation(),
                old.gross(),
                steps,
                now.gross(),
                lines,
                expectedInTotal(lines),
                paidOnOld);
    }

    private Movement.Origin line(int origin) {
        Period period = after.origins().get(origin);
        int old = before.origins().indexOf(period);
        return new Movement.Origin(
                period.toString(),
                old < 0 ? null : expected(old),
                latest(after, origin) - (old < 0 ? 0 : latest(before, old)),
                old < 0 ? null : ultimate(before, old),
                rerun == null ? null : ultimate(rerun, origin),
                ultimate(after, origin));
    }

    /** Origins that have left the data have no actual payments, so theirs are not expected either. */
    private @Nullable Double expectedInTotal(List<Movement.Origin> lines) {
        if (before.cashFlows().map(CashFlows::origins).orElse(0) == 0) {
            return expected(-1);
        }
        return lines.stream()
                .map(Movement.Origin::expected)
                .filter(Objects::nonNull)
                .reduce(0.0, Double::sum);
    }

    private double reserveLeftOut() {
        double[] reserves = before.byOrigin(Amount.RESERVE).orElseThrow();
        return IntStream.range(0, reserves.length)
                .filter(origin -> !after.origins().contains(before.origins().get(origin)))
                .mapToDouble(origin -> reserves[origin])
                .sum();
    }

    /**
     * The opening flows up to the closing date, of one origin or, for -1, of all. A period that has only begun counts
     * by its months gone.
     */
    private @Nullable Double expected(int origin) {
        CashFlows flows = before.cashFlows().orElse(null);
        if (flows == null || (origin >= 0 && flows.origins() == 0)) {
            return null;
        }
        double sum = 0;
        for (int period = 0; period < flows.periods(); period++) {
            Period when = flows.period(period);
            long months =
                    ChronoUnit.MONTHS.between(when.start(), after.valuation().plusDays(1));
            double gone = Math.max(0, Math.min(1, (double) months / when.grain().months()));
            sum += gone * (origin < 0 ? flows.amount(period) : flows.amount(origin, period));
        }
        return sum;
    }

    private static void addUnlessZero(List<Step> steps, Cause cause, BigDecimal amount) {
        if (amount.signum() != 0) {
            steps.add(new Step(cause, amount));
        }
    }

    private static double latest(Result result, int origin) {
        return result.byOrigin(Amount.LATEST).map(amounts -> amounts[origin]).orElse(0.0);
    }

    private static double ultimate(Result result, int origin) {
        return latest(result, origin) + result.byOrigin(Amount.RESERVE).orElseThrow()[origin];
    }

    private static double sumOfUltimates(Result result) {
        return result.total(Amount.LATEST).orElse(0) + result.reserve();
    }
}
