package dev.tardif.hawkes.projection;

import dev.tardif.hawkes.book.Claim;
import dev.tardif.hawkes.book.Contracts;
import dev.tardif.hawkes.cost.Delays;
import dev.tardif.hawkes.cost.Ending;
import dev.tardif.hawkes.cost.OpenClaims;
import dev.tardif.hawkes.law.Law;
import dev.tardif.hawkes.maths.Numbers;
import dev.tardif.hawkes.process.Events;
import java.util.random.RandomGenerator;

/** One future of the book, drawn contract by contract. Days count from the end of the valuation day. */
final class Scenario {
    /** This scenario's payments by origin. */
    final double[] byOrigin;
    /** This scenario's payments by year. */
    final double[] byYear;

    /** This scenario's recourse. */
    double recovered;

    private final FittedModel model;
    private final Contracts contracts;
    private final Delays delays;
    private final Assumptions assumptions;
    private final double[] prices;
    private final Sums sums;
    private final RandomGenerator random;
    private final Events reports = new Events();
    private final Ending ending = new Ending();
    private int nextOpen;

    /** Takes the price level on each day to come. */
    Scenario(FittedModel model, Assumptions assumptions, double[] prices, Sums sums, RandomGenerator random) {
        this.model = model;
        this.assumptions = assumptions;
        this.prices = prices;
        this.sums = sums;
        this.random = random;
        contracts = model.experience().contracts();
        delays = model.delays();
        byOrigin = new double[sums.flows.length];
        byYear = new double[sums.flows[0].length];
    }

    /** Draws a contract's future and returns its payments. Contracts come in order, and none with an open claim is skipped. */
    double project(int contract) {
        double paid = model.experience().isInForce(contract) ? newClaims(contract) : 0;
        OpenClaims open = model.openClaims();
        for (; nextOpen < open.size() && open.claim(nextOpen).contract() == contract; nextOpen++) {
            paid += openClaim(contract);
        }
        byOrigin[contracts.origin(contract)] += paid;
        return paid;
    }

    private double newClaims(int contract) {
        model.frequency().draw(contract, model.experience().coverEnd(), random, reports);
        if (reports.size() == 0) {
            return 0;
        }
        sums.futureClaims += reports.size();
        int origin = contracts.origin(contract);
        double age = model.experience().histories().watched()[contract];
        double[] traits = contracts.traits(contract);
        Law law = model.severity().law(traits);
        double total = 0;
        for (int claim = 0; claim < reports.size(); claim++) {
            double cost = model.severity().draw(law, random);
            if (cost > 0) {
                model.settlement().draw(traits, cost, random, ending);
                double payment = Math.min(cost, assumptions.limit());
                double report = reports.time(claim) - age;
                double days = Math.min(ending.days(), delays.longestDays());
                double paid = pay(origin, report + days * delays.drawPaymentShare(random), payment);
                recover(origin, report + days, Math.min(payment, ending.recourse()));
                sums.occurred[origin] += paid * delays.occurredShare((int) report);
                total += paid;
            }
        }
        return total;
    }

    private double openClaim(int contract) {
        double[] traits = contracts.traits(contract);
        double cost = model.openClaims().draw(nextOpen, model.severity(), traits, random);
        if (cost == 0) {
            return 0;
        }
        Claim.State state = model.openClaims().state(nextOpen);
        double age = model.openClaims().claim(nextOpen).days() + 1;
        model.settlement().drawOpen(traits, cost, age, state.recourse() > 0, random, ending);
        double payment = Math.max(state.paid(), Math.min(cost, assumptions.limit()));
        double recourse = Math.max(0, Math.min(payment, ending.recourse()) - state.recourse());
        int origin = contracts.origin(contract);
        double days = Math.min(ending.days(), age + delays.longestDays());
        double paid =
                pay(origin, days * delays.drawPaymentShareAfter(age / days, random) - age, payment - state.paid());
        recover(origin, days - age, recourse);
        sums.occurred[origin] += paid;
        sums.paidOnOpenClaims += paid;
        return paid;
    }

    /** Books a payment at its day's prices, and returns it. */
    private double pay(int origin, double day, double payment) {
        double paid = payment * prices[(int) day];
        int year = (int) (day / Numbers.YEAR);
        byYear[year] += paid;
        sums.flows[origin][year] += paid;
        return paid;
    }

    private void recover(int origin, double day, double recourse) {
        if (recourse > 0) {
            double received = recourse * prices[(int) day] * (1 - assumptions.recourseDefault());
            sums.recoveries[origin][(int) (day / Numbers.YEAR)] += received;
            recovered += received;
        }
    }
}
