package dev.tardif.settlement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tardif.numerics.random.Draws;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ConvergenceTest {
    private static double[] autoregression(double correlation) {
        Draws draws = new Draws(new SplittableRandom(1));
        double[] series = new double[200_000];
        for (int at = 1; at < series.length; at++) {
            series[at] = correlation * series[at - 1] + Math.sqrt(1 - correlation * correlation) * draws.normal();
        }
        return series;
    }

    /** n draws of a first-order autoregression are worth n·(1 − ρ)/(1 + ρ). */
    @Test
    void findsTheEffectiveSizeOfAnAutoregression() {
        Convergence convergence = Convergence.of(autoregression(0.8), 4);
        assertThat(convergence.effectiveSize()).isCloseTo(200_000 / 9.0, withinPercentage(10));
        assertThat(convergence.isPoor()).isFalse();
    }

    /** Two of eight half-chains lie 2 higher, so their means have a variance of 6/7. */
    @Test
    void seesAChainThatStandsApart() {
        double[] series = autoregression(0);
        Arrays.setAll(series, at -> series[at] + (at < 50_000 ? 2 : 0));
        Convergence convergence = Convergence.of(series, 4);
        assertThat(convergence.rHat()).isCloseTo(Math.sqrt(1 + 6.0 / 7), within(0.01));
        assertThat(convergence.isPoor()).isTrue();
    }
}
