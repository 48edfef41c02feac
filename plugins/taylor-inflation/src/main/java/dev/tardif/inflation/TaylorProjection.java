package dev.tardif.inflation;

import dev.tardif.api.Amount;
import dev.tardif.api.Result;
import dev.tardif.api.data.Triangle;
import dev.tardif.numerics.factors.FutureFlows;
import java.util.Arrays;
import java.util.Optional;

/** The future cells N·c(j)·λ(i+j) of a separated triangle, under one scenario. */
final class TaylorProjection {
    private final TaylorModel model;
    private final Optional<IndexFit> fit;
    private final Timeline timeline;
    private final double[] prices;
    private final double[] levels;

    /** Projects from the last fitted level by an index, or without one from the last separated level. */
    TaylorProjection(TaylorModel model, Optional<IndexFit> fit, Scenario scenario, double shock) {
        this.model = model;
        this.fit = fit;
        timeline = model.timeline();
        Triangle triangle = timeline.triangle();
        int horizon =
                Math.max(timeline.perYear(), triangle.diagonal(triangle.origins() - 1, triangle.developments() - 1));
        Scenario.Past past = fit.map(used -> used.index().past()).orElseGet(model::ownPast);
        prices = scenario.prices(past, timeline, horizon, fit.map(IndexFit::a).orElse(1.0), shock);
        levels = Arrays.copyOf(model.separation().bridgedLevels(), timeline.periods() + horizon);
        double today = fit.map(used -> used.fitted(timeline.last())).orElse(levels[timeline.last()]);
        for (int ahead = 1; ahead <= horizon; ahead++) {
            levels[timeline.last() + ahead] = today * prices[ahead];
        }
    }

    /** Returns the claims' price level relative to today's: 1, then one for each future period. */
    double[] prices() {
        return prices.clone();
    }

    double[] futureLevels() {
        return Arrays.copyOfRange(levels, timeline.periods(), levels.length);
    }

    /** Returns the claims' inflation over the next twelve months. */
    double nextYearInflation() {
        return prices[timeline.perYear()] - 1;
    }

    double increment(int origin, int development) {
        return weight(origin, development) * levels[Math.max(0, timeline.position(origin, development))];
    }

    private double weight(int origin, int development) {
        return model.costs().counts()[origin] * model.separation().pattern()[development];
    }

    FutureFlows flows() {
        Triangle triangle = timeline.triangle();
        FutureFlows flows = new FutureFlows(triangle, triangle.developments());
        for (int origin = 0; origin < triangle.origins(); origin++) {
            for (int development = triangle.lastKnown(origin) + 1;
                    development < triangle.developments();
                    development++) {
                flows.add(origin, development, increment(origin, development));
            }
        }
        return flows;
    }

    double reserve() {
        return Arrays.stream(flows().reserves()).sum();
    }

    /** Returns what the origins of the next twelve months pay within them, if each has the newest one's claims. */
    double nextOriginPayments() {
        double[] pattern = model.separation().pattern();
        double payments = 0;
        for (int ahead = 1; ahead <= timeline.perYear(); ahead++) {
            for (int development = 0; development < Math.min(ahead, pattern.length); development++) {
                payments += model.costs().firstCount() * pattern[development] * levels[timeline.last() + ahead];
            }
        }
        return payments;
    }

    /**
     * Adds the errors that come from the index model, if there is one: each future level has its own ε, which all origins
     * share, and all levels move with the estimates of a and b. The pattern, the counts and the scenario are taken as sure.
     */
    void addErrors(Result.Builder result) {
        if (fit.isEmpty()) {
            return;
        }
        Triangle triangle = timeline.triangle();
        double[] process = new double[triangle.origins()];
        double[] estimation = new double[process.length];
        double[] both = new double[process.length];
        double[] totalWeights = new double[prices.length];
        for (int origin = 0; origin < process.length; origin++) {
            double[] weights = new double[prices.length];
            for (int development = triangle.lastKnown(origin) + 1;
                    development < triangle.developments();
                    development++) {
                int ahead = Math.max(0, triangle.diagonal(origin, development));
                weights[ahead] += weight(origin, development);
                totalWeights[ahead] += weight(origin, development);
            }
            process[origin] = processError(fit.get(), weights);
            estimation[origin] = estimationError(fit.get(), weights);
            both[origin] = Math.hypot(process[origin], estimation[origin]);
        }
        double totalProcess = processError(fit.get(), totalWeights);
        double totalEstimation = estimationError(fit.get(), totalWeights);
        result.byOrigin(Amount.PROCESS_ERROR, process)
                .byOrigin(Amount.ESTIMATION_ERROR, estimation)
                .byOrigin(Amount.STANDARD_ERROR, both)
                .total(Amount.PROCESS_ERROR, totalProcess)
                .total(Amount.ESTIMATION_ERROR, totalEstimation)
                .total(Amount.STANDARD_ERROR, Math.hypot(totalProcess, totalEstimation));
    }

    private static double processError(IndexFit used, double[] weights) {
        return used.sigma()
                * Math.sqrt(Arrays.stream(weights)
                        .skip(1)
                        .map(weight -> weight * weight)
                        .sum());
    }

    private double estimationError(IndexFit used, double[] weights) {
        double elasticity = used.elasticity(timeline.last());
        double byA = 0;
        double byLogB = 0;
        for (int ahead = 1; ahead < weights.length; ahead++) {
            elasticity += (1 - prices[ahead - 1] / prices[ahead]) / used.a();
            double payments = weights[ahead] * levels[timeline.last() + ahead];
            byA += payments * elasticity;
            byLogB += payments;
        }
        return Math.sqrt(used.estimationVariance(byA, byLogB));
    }
}
