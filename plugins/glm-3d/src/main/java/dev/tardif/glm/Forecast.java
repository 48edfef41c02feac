package dev.tardif.glm;

import dev.tardif.api.CashFlows;

/** A fit's future cells, summed by origin and by calendar period, for IBNR and PSNEM apart. */
final class Forecast {
    private final Fit fit;
    private final double dispersion;
    private final Sum[] ibnr;
    private final Sum[] psnem;
    private final double[][] flows;
    private final double[] ibnrFlows;
    private final double[] psnemFlows;

    /** A sum of future cells. Its MSEP is φ·ΣV(μ) + gᵀ·Cov(β)·g with g = Σ μ·x (England and Verrall, 2002). */
    final class Sum {
        private final double[] gradient = new double[fit.design().parameters()];
        private double mean;
        private double variance;

        double mean() {
            return mean;
        }

        double processError() {
            return Math.sqrt(dispersion * variance);
        }

        double estimationError() {
            return Math.sqrt(dispersion * fit.variance(gradient));
        }

        double standardError() {
            return Math.sqrt(dispersion * (variance + fit.variance(gradient)));
        }

        private void addGradient(int axis, int level, double amount) {
            int parameter = fit.design().parameter(axis, level);
            if (parameter != Design.REFERENCE) {
                gradient[parameter] += amount;
            }
        }
    }

    Forecast(Fit fit) {
        this.fit = fit;
        dispersion = fit.dispersion();
        Design design = fit.design();
        int origins = design.increments().size(Increments.ORIGIN);
        ibnr = new Sum[origins];
        psnem = new Sum[origins];
        for (int origin = 0; origin < origins; origin++) {
            ibnr[origin] = new Sum();
            psnem[origin] = new Sum();
        }
        int periods = design.futurePeriods();
        flows = new double[origins][periods];
        ibnrFlows = new double[periods];
        psnemFlows = new double[periods];
        double[][] factors = fit.factors();
        for (Increments.Row row : design.increments().rows()) {
            if (design.isLive(row)) {
                project(row, factors);
            }
        }
    }

    private void project(Increments.Row row, double[][] factors) {
        Sum sum = (row.occurred() ? ibnr : psnem)[row.origin()];
        double[] partFlows = row.occurred() ? ibnrFlows : psnemFlows;
        double weight = factors[Increments.ORIGIN][row.origin()] * factors[Increments.DELAY][row.delay()];
        double[] developments = factors[Increments.DEVELOPMENT];
        double total = 0;
        for (int development = row.firstProjected(); development < developments.length; development++) {
            double mean = weight * developments[development];
            if (mean > 0) {
                total += mean;
                sum.variance += fit.family().variance(mean);
                sum.addGradient(Increments.DEVELOPMENT, development, mean);
                flows[row.origin()][row.period(development)] += mean;
                partFlows[row.period(development)] += mean;
            }
        }
        sum.mean += total;
        sum.addGradient(Increments.ORIGIN, row.origin(), total);
        sum.addGradient(Increments.DELAY, row.delay(), total);
    }

    Fit fit() {
        return fit;
    }

    int origins() {
        return ibnr.length;
    }

    /** Returns whether there is a dispersion, without which every error is NaN. */
    boolean hasErrors() {
        return !Double.isNaN(dispersion);
    }

    Sum ibnr(int origin) {
        return ibnr[origin];
    }

    Sum ibnr() {
        return total(ibnr);
    }

    Sum psnem(int origin) {
        return psnem[origin];
    }

    Sum psnem() {
        return total(psnem);
    }

    Sum reserve(int origin) {
        return total(ibnr[origin], psnem[origin]);
    }

    Sum reserve() {
        return total(ibnr(), psnem());
    }

    private Sum total(Sum... parts) {
        Sum total = new Sum();
        for (Sum part : parts) {
            total.mean += part.mean;
            total.variance += part.variance;
            for (int parameter = 0; parameter < total.gradient.length; parameter++) {
                total.gradient[parameter] += part.gradient[parameter];
            }
        }
        return total;
    }

    CashFlows cashFlows() {
        return CashFlows.byOrigin(fit.design().increments().calendarPeriod(1), flows);
    }

    double[] ibnrFlows() {
        return ibnrFlows;
    }

    double[] psnemFlows() {
        return psnemFlows;
    }
}
