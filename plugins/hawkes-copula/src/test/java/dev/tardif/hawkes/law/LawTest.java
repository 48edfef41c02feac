package dev.tardif.hawkes.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tardif.api.Text;
import dev.tardif.hawkes.maths.FitLog;
import dev.tardif.hawkes.maths.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LawTest {
    private static final Text NAME = Text.plain("Payment");

    private final SplittableRandom random = new SplittableRandom(1);
    private final FitLog log = FitLog.unwatched();

    private static Sample sample(DoubleStream values, int size) {
        return Sample.of(values.limit(size).toArray(), Numbers.each(size, at -> 1));
    }

    private double logNormal(double median, double sigma) {
        return median * Math.exp(sigma * random.nextGaussian());
    }

    private double excess(double scale, double shape) {
        return scale / shape * (Math.pow(1 - random.nextDouble(), -shape) - 1);
    }

    /** Each ceiling cuts off a tenth or more of the law, so a fit that ignored it would be far out. */
    @ParameterizedTest
    @CsvSource({
        "EXPONENTIAL, 1000, 1, 1, 2000",
        "LOG_NORMAL, 1000, 1.2, 1, 4000",
        "GAMMA, 1000, 2.5, 1, 1800",
        "WEIBULL, 1000, 0.7, 1, 3000",
        "BURR, 500, 4.9, 0.15, 10000"
    })
    void eachTruncatedFamilyIsRecoveredAndFitsBest(Family family, double m, double s, double f, double ceiling) {
        GammaDistribution gamma = new GammaDistribution(new Well19937c(1), s, m / s);
        DoubleSupplier draw = () -> switch (family) {
            case EXPONENTIAL, WEIBULL -> m * Math.pow(random.nextExponential(), 1 / s);
            case LOG_NORMAL -> logNormal(m, s);
            case GAMMA -> gamma.sample();
            case BURR -> m * Math.pow(Math.pow(1 - random.nextDouble(), -1 / f) - 1, 1 / s);
        };
        Sample sample = sample(DoubleStream.generate(draw).filter(value -> value <= ceiling), 40_000);

        Body body = Body.fit(sample, ceiling);

        // Some families hold others, or nearly, so the true one may come a close second.
        Body.Candidate own = body.candidates().stream()
                .filter(each -> each.family() == family)
                .findFirst()
                .orElseThrow();
        assertThat(Math.sqrt(own.distance())).isLessThan(0.003);
        assertThat(body.candidates().get(0).distance()).isLessThanOrEqualTo(own.distance());
        double[] fitted = own.estimate().point();
        for (int at = 0; at < fitted.length; at++) {
            assertThat(Math.exp(fitted[at])).isCloseTo(List.of(m, s, f).get(at), withinPercentage(6));
        }
        assertThat(body.expectedExcess(0)).isCloseTo(sample.mean(), withinPercentage(1));
        assertThat(body.quantile(1)).isCloseTo(ceiling, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"-0.2", "0.01", "0.3", "0.7"})
    void theParetoTailIsRecovered(double shape) {
        Sample sample = sample(DoubleStream.generate(() -> 150_000 + excess(70_000, shape)), 10_000);

        Pareto tail = Pareto.fit(sample, 150_000);

        // Smith (1987): the standard error of ξ is (1 + ξ)/√n, and that of ln σ is √(2(1 + ξ)/n).
        double error = (1 + shape) / 100;
        assertThat(tail.shape()).isCloseTo(shape, within(3 * error));
        assertThat(tail.scale()).isCloseTo(70_000, withinPercentage(4 * Math.sqrt(2 * (1 + shape))));
        assertThat(tail.distance(sample)).isLessThan(0.0136);
        assertThat(tail.hasVariance()).isEqualTo(shape < 0.5);
        assertThat(Math.sqrt(StatUtils.variance(
                        Numbers.each(400, at -> tail.redrawn(random).shape()))))
                .isCloseTo(error, withinPercentage(25));
    }

    @Test
    void theProposedSpliceHasTheMeanAndTheTailOfTheTrueLaw() {
        // 97% uniform in logarithm from 100 to 20,000, then a Pareto tail with ξ = 0.3.
        Sample sample = sample(
                DoubleStream.generate(() -> random.nextDouble() < 0.97
                        ? 100 * Math.pow(200, random.nextDouble())
                        : 20_000 + excess(30_000, 0.3)),
                60_000);

        Law law = Splicing.fit(sample, NAME, Optional.empty(), true, log);

        assertThat(law.mean())
                .isCloseTo(0.97 * 19_900 / Math.log(200) + 0.03 * (20_000 + 30_000 / 0.7), withinPercentage(4));
        assertThat(law.quantile(0.999)).isCloseTo(20_000 + 100_000 * (Math.pow(30, 0.3) - 1), withinPercentage(12));
        assertThat(log.notes()).isEmpty();
    }

    @Test
    void aThresholdIsKeptUnlessItLeavesTooFewClaims() {
        Sample sample = sample(DoubleStream.generate(() -> logNormal(1000, 1)), 2_000);

        assertThat(Objects.requireNonNull(Splicing.fit(sample, NAME, Optional.of(4_321.0), true, log)
                                .tail())
                        .threshold())
                .isEqualTo(4_321);
        assertThat(Splicing.fit(sample, NAME, Optional.of(0.0), true, log).tail())
                .isNull();
        assertThat(log.notes()).isEmpty();
        assertThat(Splicing.fit(sample, NAME, Optional.of(1e7), true, log).tail())
                .isNotNull();
        assertThat(log.notes()).singleElement().asString().contains("A proposed threshold is used");
    }

    @Test
    void equalValuesGiveALawAtThatValue() {
        Law law = Splicing.fit(sample(DoubleStream.generate(() -> 750), 500), NAME, Optional.empty(), true, log);

        assertThat(law.mean()).isCloseTo(750, withinPercentage(0.1));
    }

    @Property(tries = 8, seed = "2")
    void quantilesInvertLevelsAndAverageToTheMean(@ForAll long seed) {
        double sigma = new SplittableRandom(seed).nextDouble(0.3, 1.2);
        Law law = Splicing.fit(
                sample(DoubleStream.generate(() -> logNormal(900, sigma)), 800), NAME, Optional.empty(), true, log);

        double[] levels = Numbers.each(20_000, at -> (at + 0.5) / 20_000);
        double[] quantiles = Arrays.stream(levels).map(law::quantile).toArray();

        assertThat(quantiles).isSorted();
        assertThat(Arrays.stream(quantiles).map(law::level).toArray()).containsExactly(levels, within(1e-6));
        assertThat(StatUtils.mean(quantiles)).isCloseTo(law.mean(), withinPercentage(1));
    }

    @Test
    void kaplanMeierWeightsAreThoseOfAHandCalculation() {
        // Survival is 4/5 after day 1, then 4/5 × 2/3 after day 3, then 4/5 × 2/3 × 1/2 after day 4.
        KaplanMeier closing =
                KaplanMeier.of(new double[] {3, 1, 2, 5, 4}, new boolean[] {true, true, false, false, true});

        assertThat(closing.weights()).containsExactly(new double[] {4 / 3.0, 1, 0, 0, 4 / 3.0}, within(1e-12));
        assertThat(closing.unresolved()).isCloseTo(4 / 15.0, within(1e-12));
    }

    @Test
    void weightsGiveBackTheMeanThatSlowLargeClaimsHide() {
        double[] days = Numbers.each(30_000, at -> random.nextDouble(1_000));
        double[] watched = Numbers.each(days.length, at -> random.nextDouble(1_500));
        boolean[] closed = new boolean[days.length];
        int[] seen = Numbers.where(days.length, at -> days[at] <= watched[at]);
        Arrays.stream(seen).forEach(at -> closed[at] = true);

        double[] weights = KaplanMeier.of(Numbers.each(days.length, at -> Math.min(days[at], watched[at])), closed)
                .weights();

        assertThat(StatUtils.mean(Numbers.pick(days, seen))).isLessThan(430);
        assertThat(Numbers.mean(days, weights)).isCloseTo(500, withinPercentage(1.5));
    }

    @ParameterizedTest
    @CsvSource({"POISSON, 1.5, 0.2231", "BINOMIAL, 2, 0.0625", "NEGATIVE_BINOMIAL, 1.5, 0.4"})
    void eachZeroTruncatedCountIsRecognised(PositiveCount.Kind kind, double mean, double chanceOfNone) {
        DoubleSupplier draw = () -> switch (kind) {
            case POISSON -> Numbers.where(1_500, trial -> random.nextInt(1_000) == 0).length;
            case BINOMIAL -> Integer.bitCount(random.nextInt(16));
            case NEGATIVE_BINOMIAL -> Math.floor(random.nextExponential() / -Math.log(0.6));
        };

        PositiveCount law = PositiveCount.fit(DoubleStream.generate(draw)
                .filter(count -> count > 0)
                .limit(3_000)
                .toArray());

        assertThat(law.kind()).isEqualTo(kind);
        assertThat(StatUtils.mean(Numbers.each(20_000, at -> law.draw(random))))
                .isCloseTo(mean / (1 - chanceOfNone), withinPercentage(4));
    }
}
