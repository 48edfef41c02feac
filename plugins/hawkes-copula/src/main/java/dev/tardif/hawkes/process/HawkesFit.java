package dev.tardif.hawkes.process;

import dev.tardif.hawkes.maths.Estimate;
import dev.tardif.hawkes.maths.FitLog;
import dev.tardif.hawkes.maths.Numbers;
import dev.tardif.hawkes.maths.SamplingLaw;
import java.util.random.RandomGenerator;

/** A Hawkes process fitted by maximum likelihood on every subject, with or without events, and its sampling law. */
public final class HawkesFit {
    /** The bound on α/β, fitted or redrawn. */
    public static final double HIGHEST_RATIO = 0.99;

    /** Excitation adds two parameters, and is kept if it raises ln L by half the 95% point of χ²(2). */
    private static final double LEAST_GAIN = 3;

    private static final double SLOWEST = Math.log(1 / 7305.0);
    private static final double FASTEST = Math.log(0.5);
    private static final int TRIALS = 7;

    private final Baseline baseline;
    private final double[] levels;
    private final Hawkes process;
    private final SamplingLaw errors;

    private HawkesFit(Baseline baseline, Likelihood best, double decay) {
        this.baseline = baseline;
        levels = best.levels.clone();
        process = new Hawkes(baseline.yearlyRates(levels), best.branchingRatio, decay);
        errors = new SamplingLaw(best.information());
    }

    /** Fits a process. Where the events show no excitation, it is a Poisson process, with α = 0. */
    public static HawkesFit of(Histories histories, Baseline baseline, FitLog log) {
        Likelihood likelihood = new Likelihood(histories, baseline, log);
        double poisson = likelihood.maximiseAsPoisson();
        // The profile in β may have several peaks, so a coarse search comes first.
        double step = (FASTEST - SLOWEST) / TRIALS;
        double[] profile = Numbers.each(TRIALS, at -> likelihood.maximiseAt(Math.exp(SLOWEST + (at + 0.5) * step)));
        double near = SLOWEST + (Numbers.order(profile)[TRIALS - 1] + 0.5) * step;
        double decay = Math.exp(Estimate.maximise(
                logDecay -> likelihood.maximiseAt(Math.exp(logDecay)),
                Math.max(SLOWEST, near - step),
                Math.min(FASTEST, near + step),
                1e-3));
        if (likelihood.maximiseAt(decay) - poisson < LEAST_GAIN) {
            likelihood.maximiseAsPoisson();
        }
        return new HawkesFit(baseline, likelihood, decay);
    }

    public Hawkes process() {
        return process;
    }

    /** Returns the standard error of α/β. */
    public double ratioError() {
        return process.branchingRatio() * Math.sqrt(errors.variance(levels.length));
    }

    /** Draws a process whose parameters are log-normal about the fitted ones, with the same means. */
    public Hawkes redraw(RandomGenerator random) {
        double[] error = errors.draw(random);
        double[] factors = Numbers.each(error.length, i -> Math.exp(error[i] - errors.variance(i) / 2));
        return new Hawkes(
                baseline.yearlyRates(Numbers.each(levels.length, i -> levels[i] * factors[i])),
                Math.min(HIGHEST_RATIO, process.branchingRatio() * factors[levels.length]),
                process.decay() * factors[levels.length + 1]);
    }
}
