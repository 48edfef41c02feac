package dev.tardif.engine.backtest;

import dev.tardif.api.data.Triangle;
import dev.tardif.engine.Observed;
import dev.tardif.engine.Request;
import dev.tardif.numerics.factors.FactorSelection;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Whether a method's distributions held real outcomes as often as they claimed (Meyers 2015, CAS Monograph 1): if they
 * did, the percentiles of the outcomes are uniform.
 *
 * @param outcomes how many outcomes were placed in a distribution
 * @param held90 the share that fell between the 5th and the 95th percentile
 * @param kolmogorovSmirnov the greatest distance between the percentiles' law and the uniform one
 * @param medianError the median of |reserve − outcome| / |outcome|, which is infinite if most outcomes are zero
 */
public record Calibration(int outcomes, double held90, double kolmogorovSmirnov, double medianError) {
    /** Returns the calibration over every closing of some back-tests, if any of them placed an outcome. */
    public static Optional<Calibration> of(List<Backtest> backtests) {
        List<PastClosing> placed = backtests.stream()
                .flatMap(backtest -> backtest.closings().stream())
                .filter(closing -> closing.percentile().isPresent())
                .toList();
        int count = placed.size();
        if (count == 0) {
            return Optional.empty();
        }
        double[] percentiles = placed.stream()
                .mapToDouble(closing -> closing.percentile().orElseThrow())
                .sorted()
                .toArray();
        double distance = 0;
        for (int rank = 0; rank < count; rank++) {
            distance = Math.max(
                    distance,
                    Math.max((rank + 1.0) / count - percentiles[rank], percentiles[rank] - (double) rank / count));
        }
        double held = Arrays.stream(percentiles)
                .filter(percentile -> percentile >= 0.05 && percentile <= 0.95)
                .count();
        double[] errors = placed.stream()
                .map(closing -> closing.runOff().orElseThrow())
                .mapToDouble(runOff -> runOff.gap() == 0 ? 0 : Math.abs(runOff.gap() / runOff.actual()))
                .sorted()
                .toArray();
        return Optional.of(
                new Calibration(count, held / count, distance, (errors[(count - 1) / 2] + errors[count / 2]) / 2));
    }

    /**
     * Returns whether, at the request's valuation, every known cell and the chain-ladder reserve are positive: the books
     * on which methods that take logarithms and those that do not can be compared fairly.
     */
    public static boolean isPositive(Request request) {
        Optional<Triangle> observed = Observed.triangle(request);
        if (observed.isEmpty()) {
            return false;
        }
        Triangle triangle = observed.get();
        for (int origin = 0; origin < triangle.origins(); origin++) {
            for (int development = 0; development <= triangle.lastKnown(origin); development++) {
                if (triangle.value(origin, development) <= 0) {
                    return false;
                }
            }
        }
        return FactorSelection.defaults().fit(triangle).reserve() > 0;
    }

    /** Returns the distance above which uniformity is rejected at 5%, for independent outcomes. */
    public double criticalDistance() {
        return 1.36 / Math.sqrt(outcomes);
    }

    public boolean passes() {
        return kolmogorovSmirnov < criticalDistance();
    }
}
