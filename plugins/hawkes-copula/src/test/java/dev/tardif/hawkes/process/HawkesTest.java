package dev.tardif.hawkes.process;

import static dev.tardif.hawkes.maths.Numbers.YEAR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tardif.hawkes.maths.FitLog;
import dev.tardif.hawkes.maths.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class HawkesTest {
    private static final double[] RATES = {0.2, 0.6, 0.9, 0.5};
    private static final FitLog LOG = FitLog.unwatched();

    /** Ogata's thinning, written from the definition, with each event put at the middle of its day. */
    private static double[] thinned(double ratio, double decay, double until, SplittableRandom random) {
        List<Double> times = new ArrayList<>();
        double excitement = 0;
        double time = 0;
        while (true) {
            double bound = 1 / YEAR + excitement;
            double wait = random.nextExponential() / bound;
            time += wait;
            if (time >= until) {
                return times.stream()
                        .mapToDouble(each -> Math.floor(each) + 0.5)
                        .toArray();
            }
            excitement *= Math.exp(-decay * wait);
            if (random.nextDouble() * bound < RATES[(int) (time / YEAR)] / YEAR + excitement) {
                times.add(time);
                excitement += ratio * decay;
            }
        }
    }

    /** Half of the subjects are watched for less than the four years. */
    private static Histories histories(int subjects, double ratio, double decay) {
        SplittableRandom random = new SplittableRandom(1);
        double[] watched = Numbers.each(subjects, at -> Math.min(1461, random.nextInt(1, 2922)));
        double[][] times = new double[subjects][];
        Arrays.setAll(times, at -> thinned(ratio, decay, watched[at], random));
        return new Histories(times, watched);
    }

    private static HawkesFit fit(Histories histories) {
        return HawkesFit.of(histories, Baseline.yearly(new double[] {1, 1, 1, 1}, year -> false), LOG);
    }

    private static Hawkes fitAsPoisson(Histories histories) {
        double[] counts = histories.counts(4);
        double[] exposures = histories.exposures(4);
        return new Hawkes(Numbers.each(4, year -> counts[year] / exposures[year]), 0, 1);
    }

    private static double[] counts(Hawkes process, double[] past, double from, double until) {
        SplittableRandom random = new SplittableRandom(2);
        Events events = new Events();
        return Numbers.each(100_000, at -> {
            process.draw(past, from, until, random, events);
            return events.size();
        });
    }

    @Test
    void theCountHasItsClosedFormMeanFromAnyIntensity() {
        // E N = λ∞·t + (λ₀ − λ∞)·(1 − exp(−(β − α)t)) / (β − α), where λ∞ = μ / (1 − α/β).
        double mu = 0.5 / YEAR;
        double alpha = 0.0018;
        double beta = 0.003;
        Hawkes process = new Hawkes(new double[] {0.5, 0.5, 0.5, 0.5, 0.5}, alpha / beta, beta);
        double limit = mu / (1 - alpha / beta);
        double memory = (1 - Math.exp(-(beta - alpha) * 1000)) / (beta - alpha);
        double excited = mu + alpha * (Math.exp(-beta * 400) + 2 * Math.exp(-beta * 10));

        assertThat(StatUtils.mean(counts(process, new double[0], 500, 1500)))
                .isCloseTo(limit * 1000 + (mu - limit) * memory, withinPercentage(1));
        assertThat(StatUtils.mean(counts(process, new double[] {100, 490, 490}, 500, 1500)))
                .isCloseTo(limit * 1000 + (excited - limit) * memory, withinPercentage(1));
    }

    @Test
    void theCountHasTheLawThatThinningGives() {
        SplittableRandom random = new SplittableRandom(3);
        double[] expected = Numbers.each(100_000, at -> thinned(0.6, 0.01, 1300, random).length);

        double[] drawn = counts(new Hawkes(RATES, 0.6, 0.01), new double[0], 0, 1300);

        assertThat(StatUtils.mean(drawn)).isCloseTo(StatUtils.mean(expected), withinPercentage(1.5));
        assertThat(StatUtils.variance(drawn)).isCloseTo(StatUtils.variance(expected), withinPercentage(4));
    }

    @Test
    void theFitRecoversTheProcessFromUnexpiredAndClaimFreeSubjects() {
        Histories histories = histories(8_000, 0.4, 0.004);

        HawkesFit fit = fit(histories);

        assertThat(fit.process().branchingRatio()).isCloseTo(0.4, within(0.03));
        assertThat(fit.process().decay()).isCloseTo(0.004, withinPercentage(10));
        assertThat(Numbers.each(4, fit.process()::yearlyRate)).containsExactly(RATES, within(0.04));
        double[] residuals = fit.process().residuals(histories);
        assertThat(StatUtils.mean(residuals)).isCloseTo(1, within(0.01));
        assertThat(StatUtils.variance(residuals)).isCloseTo(1, within(0.06));
        assertThat(StatUtils.variance(fitAsPoisson(histories).residuals(histories)))
                .as("the residuals of a process that ignores excitation")
                .isGreaterThan(1.2);
    }

    @Test
    void theStandardErrorIsTheSpreadOfFitsToOtherSamples() {
        Histories all = histories(24_000, 0.4, 0.01);
        List<HawkesFit> fits = new ArrayList<>();
        for (int part = 0; part < 40; part++) {
            int own = part;
            fits.add(fit(all.select(Numbers.where(all.subjects(), subject -> subject % 40 == own))));
        }
        SplittableRandom random = new SplittableRandom(4);

        double spread =
                StatUtils.variance(Numbers.each(40, at -> fits.get(at).process().branchingRatio()));
        double redrawn = StatUtils.variance(
                Numbers.each(2_000, at -> fits.get(0).redraw(random).branchingRatio()));

        assertThat(fits.get(0).ratioError()).isCloseTo(Math.sqrt(spread), withinPercentage(30));
        assertThat(Math.sqrt(redrawn)).isCloseTo(fits.get(0).ratioError(), withinPercentage(6));
    }

    @Test
    void aYearThatWasNotSeenFollowsTheShapeGiven() {
        Histories all = histories(4_000, 0.4, 0.004);
        Histories young = all.until(Numbers.each(all.subjects(), at -> Math.min(1_095, all.watched()[at])));

        Hawkes process = HawkesFit.of(young, Baseline.yearly(RATES, year -> year == 3), LOG)
                .process();

        assertThat(process.yearlyRate(3)).isCloseTo(RATES[3], withinPercentage(8));
    }

    @Test
    void eventsOfOneDayDoNotExciteEachOther() {
        Histories poisson = histories(3_000, 0, 1);
        double[][] twins = Arrays.stream(poisson.times())
                .map(times -> times.length == 0 ? times : new double[] {times[0], times[0]})
                .toArray(double[][]::new);

        assertThat(fit(poisson).process().branchingRatio()).isZero();
        assertThat(fit(new Histories(twins, poisson.watched())).process().branchingRatio())
                .isZero();
    }

    @Test
    void explosiveDataGivesAStableProcessInEveryRedraw() {
        HawkesFit fit = fit(histories(150, 1.4, 0.004));
        SplittableRandom random = new SplittableRandom(5);

        assertThat(fit.process().branchingRatio()).isEqualTo(HawkesFit.HIGHEST_RATIO);
        assertThat(StatUtils.max(Numbers.each(500, at -> fit.redraw(random).branchingRatio())))
                .isLessThan(1);
        assertThatIllegalArgumentException().isThrownBy(() -> new Hawkes(RATES, 1, 0.01));
    }
}
