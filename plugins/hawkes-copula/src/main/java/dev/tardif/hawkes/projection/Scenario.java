package dev.tardif.hawkes.projection;

import dev.tardif.hawkes.book.Claim;
import dev.tardif.hawkes.book.Contracts;
import dev.tardif.hawkes.cost.Delays;
import dev.tardif.hawkes.cost.Ending;
import dev.tardif.hawkes.cost.NewClaims;
import dev.tardif.hawkes.cost.OpenClaims;
import dev.tardif.hawkes.law.Law;
import dev.tardif.hawkes.maths.Numbers;
import dev.tardif.hawkes.process.Events;
import java.util.random.RandomGenerator;

/** One future of the book, drawn a few contracts at a time. Days count from the end of the valuation day. */
final class Scenario {
    /** This scenario's payments by origin. */
    final double[] byOrigin;
    /** This scenario's payments by year. */
    final double[] byYear;

    /** This scenario's recourse. */
    double recovered;

    private final FittedModel model;
    private final Placement placement;
    private final Contracts contracts;
    private final Delays delays;
    private final Assumptions assumptions;
    private final double[] prices;
    private final Sums sums;
    private final RandomGenerator random;
    private final Events reports = new Events();
    private final NewClaims claims = new NewClaims();
    private final Ending ending = new Ending();
    private int nextOpen;

    /** Takes the price level on each day to come. */
    Scenario(
            FittedModel model,
            Placement placement,
            Assumptions assumptions,
            double[] prices,
            Sums sums,
            RandomGenerator random) {
        this.model = model;
        this.placement = placement;
        this.assumptions = assumptions;
        this.prices = prices;
        this.sums = sums;
        this.random = random;
        contracts = model.experience().contracts();
        delays = model.delays();
        byOrigin = new double[sums.flows.length];
        byYear = new double[sums.flows[0].length];
    }

    /**
     * Draws the future of some contracts, and adds their payments to those by contract. Contracts come in order, and none
     * with an open claim is skipped.
     */
    void project(int[] live, int from, int to, double[] byContract) {
        claims.clear();
        for (int at = from; at < to; at++) {
            if (model.experience().isInForce(live[at])) {
                report(live[at]);
            }
        }
        model.severity().draw(claims, placement.costClass, random);
        model.settlement().draw(claims, placement.recourse, random);
        for (int claim = 0; claim < claims.size(); claim++) {
            byContract[claims.contract(claim)] += newClaim(claim);
        }
        OpenClaims open = model.openClaims();
        for (; nextOpen < open.size() && open.claim(nextOpen).contract() <= live[to - 1]; nextOpen++) {
            int contract = open.claim(nextOpen).contract();
            byContract[contract] += openClaim(contract);
        }
    }

    private void report(int contract) {
        model.frequency().draw(contract, model.experience().coverEnd(), random, reports);
        sums.futureClaims += reports.size();
        double age = model.experience().histories().watched()[contract];
        for (int event = 0; event < reports.size(); event++) {
            if (random.nextDouble() >= model.severity().nil().value()) {
                claims.add(contract, reports.time(event) - age);
            }
        }
    }

    private double newClaim(int claim) {
        int origin = contracts.origin(claims.contract(claim));
        double payment = Math.min(claims.cost(claim), assumptions.limit());
        double report = claims.report(claim);
        double days = Math.min(claims.days(claim), delays.longestDays());
        double paid = pay(origin, report + days * delays.drawPaymentShare(random), payment);
        recover(origin, report + days, Math.min(payment, claims.recourse(claim)));
        sums.occurred[origin] += paid * delays.occurredShare((int) report);
        return paid;
    }

    private double openClaim(int contract) {
        Law law = model.severity().laws().get(placement.costClass[contract]);
        double cost = model.openClaims().draw(nextOpen, model.severity(), law, random);
        if (cost == 0) {
            return 0;
        }
        Claim.State state = model.openClaims().state(nextOpen);
        double age = model.openClaims().claim(nextOpen).days() + 1;
        model.settlement().drawOpen(placement.recourse[contract], cost, age, state.recourse() > 0, random, ending);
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
        byOrigin[origin] += paid;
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
