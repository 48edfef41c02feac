package dev.tardif.construction;

import dev.tardif.api.CashFlows;
import dev.tardif.numerics.factors.Factors;
import java.util.Arrays;

/** The reserves in calendar periods. The PSNEM is spread over delays by λ, then each cell over developments by f. */
final class Payments {
    private final TwoSteps steps;
    private final int developments;
    private final double[][] byDoc;
    private final double[] ibnr;
    private final double[] psnem;
    private int periods;

    Payments(TwoSteps steps) {
        this.steps = steps;
        developments = span(steps.occurrence());
        int delays = span(steps.doc());
        byDoc = new double[steps.pyramid().docs()][delays + developments];
        ibnr = new double[delays + developments];
        psnem = new double[delays + developments];
        double[] pattern = pattern();
        for (int doc = 0; doc < byDoc.length; doc++) {
            spreadIbnr(doc);
            spreadPsnem(doc, delays, pattern);
        }
    }

    /** Returns the number of developments after which every factor is 1. */
    private static int span(Factors factors) {
        int span = factors.horizon();
        while (span > 1 && factors.factor(span - 2) == 1) {
            span--;
        }
        return span;
    }

    /** Returns the share of an ultimate that each development pays. Factors that end at zero give no shares. */
    private double[] pattern() {
        Factors factors = steps.occurrence();
        if (factors.toUltimate(0) == 0) {
            return new double[] {1};
        }
        double[] pattern = new double[developments];
        double paid = 1 / factors.toUltimate(0);
        pattern[0] = paid;
        for (int development = 1; development < developments; development++) {
            pattern[development] = paid * (factors.factor(development - 1) - 1);
            paid += pattern[development];
        }
        return pattern;
    }

    private void spreadIbnr(int doc) {
        Factors factors = steps.occurrence();
        int past = steps.pyramid().periods();
        for (int occurrence = doc; occurrence < past; occurrence++) {
            double amount = steps.allocation().base(doc, occurrence - doc);
            for (int column = factors.triangle().lastKnown(occurrence); column < developments - 1; column++) {
                double increment = amount * (factors.factor(column) - 1);
                pay(ibnr, doc, Math.max(0, occurrence + column + 1 - past), increment);
                amount += increment;
            }
        }
    }

    private void spreadPsnem(int doc, int delays, double[] pattern) {
        Factors factors = steps.doc();
        int last = factors.triangle().lastKnown(doc);
        double amount = factors.triangle().latest(doc);
        for (int column = last; column < delays - 1; column++) {
            double ultimate = amount * (factors.factor(column) - 1);
            for (int development = 0; development < pattern.length; development++) {
                pay(psnem, doc, column - last + development, ultimate * pattern[development]);
            }
            amount += ultimate;
        }
    }

    private void pay(double[] part, int doc, int period, double amount) {
        if (amount != 0) {
            part[period] += amount;
            byDoc[doc][period] += amount;
            periods = Math.max(periods, period + 1);
        }
    }

    CashFlows cashFlows() {
        double[][] rows = new double[byDoc.length][];
        for (int doc = 0; doc < rows.length; doc++) {
            rows[doc] = Arrays.copyOf(byDoc[doc], periods);
        }
        return CashFlows.byOrigin(steps.pyramid().period(steps.pyramid().periods()), rows);
    }

    double[] ibnr() {
        return Arrays.copyOf(ibnr, periods);
    }

    double[] psnem() {
        return Arrays.copyOf(psnem, periods);
    }
}
