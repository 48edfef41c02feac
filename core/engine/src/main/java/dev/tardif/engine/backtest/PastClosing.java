package dev.tardif.engine.backtest;

import dev.tardif.api.Amount;
import dev.tardif.api.CashFlows;
import dev.tardif.api.Cover;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Triangle;
import dev.tardif.engine.distribution.ReserveDistribution;
import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A method's scores at one earlier closing, on the origins that were known then. What cannot be scored is absent.
 *
 * @param refusal why the method did not run
 * @param reserve the reserve that it gave
 * @param payments the next period's payments
 * @param ultimate its ultimate, beside the one that it gave a period later
 * @param runOff its reserve, beside all that followed, where every origin has reached the data's last development
 * @param percentile where that outcome fell in its distribution, from 0 to 1
 */
public record PastClosing(
        LocalDate valuation,
        Optional<Text> refusal,
        OptionalDouble reserve,
        Optional<Gap> payments,
        Optional<Gap> ultimate,
        Optional<Gap> runOff,
        OptionalDouble percentile) {

    static PastClosing refused(LocalDate valuation, Text why) {
        return new PastClosing(
                valuation,
                Optional.of(why),
                OptionalDouble.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                OptionalDouble.empty());
    }

    static PastClosing scored(LocalDate valuation, Result result, Optional<Result> next, Optional<Triangle> observed) {
        Optional<Triangle> outcome = observed.filter(triangle -> coversAllThatFollows(result));
        Optional<Gap> runOff = outcome.flatMap(triangle -> runOff(result, triangle));
        Optional<Double> percentile =
                runOff.flatMap(gap -> ReserveDistribution.of(result).map(law -> law.percentile(gap.actual())));
        return new PastClosing(
                valuation,
                Optional.empty(),
                OptionalDouble.of(result.reserve()),
                outcome.flatMap(triangle -> payments(result, triangle)),
                next.flatMap(later -> ultimate(result, later)),
                runOff,
                percentile.map(OptionalDouble::of).orElse(OptionalDouble.empty()));
    }

    /** A reserve for claims yet to occur alone, such as the regulatory floor, does not predict a row of the triangle. */
    private static boolean coversAllThatFollows(Result result) {
        return result.covers().contains(Cover.OCCURRED)
                && (result.basis().originAxis() != Basis.Axis.OCCURRENCE
                        || !result.covers().contains(Cover.NOT_YET_OCCURRED));
    }

    private static Optional<Gap> payments(Result result, Triangle observed) {
        Optional<CashFlows> flows = result.cashFlows();
        if (flows.isEmpty()) {
            return Optional.empty();
        }
        double actual = 0;
        for (Period origin : result.origins()) {
            actual += amountAt(observed, origin, flows.get().period(0).end())
                    - amountAt(observed, origin, result.valuation());
        }
        return known(flows.get().amount(0), actual);
    }

    private static Optional<Gap> runOff(Result result, Triangle observed) {
        double actual = 0;
        for (Period origin : result.origins()) {
            int row = row(observed, origin);
            double last = row < 0 ? Double.NaN : observed.value(row, observed.developments() - 1);
            actual += last - amountAt(observed, origin, result.valuation());
        }
        return known(result.reserve(), actual);
    }

    private static Optional<Gap> ultimate(Result result, Result later) {
        Optional<double[]> revised = later.byOrigin(Amount.ULTIMATE);
        if (revised.isEmpty() || result.isFloor() || !later.origins().containsAll(result.origins())) {
            return Optional.empty();
        }
        double sum = result.origins().stream()
                .mapToDouble(origin -> revised.get()[later.origins().indexOf(origin)])
                .sum();
        return known(result.total(Amount.ULTIMATE).orElse(Double.NaN), sum);
    }

    private static Optional<Gap> known(double expected, double actual) {
        return Double.isNaN(expected + actual) ? Optional.empty() : Optional.of(new Gap(expected, actual));
    }

    private static int row(Triangle triangle, Period origin) {
        int row = triangle.origin(0).indexOf(origin.start());
        return row >= 0 && row < triangle.origins() && triangle.origin(row).equals(origin) ? row : -1;
    }

    /** An origin's amount at the end of a calendar period, or NaN if the data does not say. */
    private static double amountAt(Triangle triangle, Period origin, LocalDate date) {
        int row = row(triangle, origin);
        int diagonal = triangle.calendarPeriod(0).indexOf(date);
        if (row < 0
                || date.isAfter(triangle.valuation())
                || !triangle.calendarPeriod(diagonal).end().equals(date)) {
            return Double.NaN;
        }
        int development = diagonal - triangle.diagonal(row, 0);
        // An origin past the last development is taken as settled, as every method without a tail takes it.
        return development < 0 ? 0 : triangle.value(row, Math.min(development, triangle.developments() - 1));
    }
}
