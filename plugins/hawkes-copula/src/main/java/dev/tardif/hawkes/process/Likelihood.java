package dev.tardif.hawkes.process;

import static dev.tardif.hawkes.maths.Numbers.YEAR;

import dev.tardif.hawkes.maths.FitLog;
import dev.tardif.hawkes.maths.Numbers;
import java.util.Arrays;

/**
 * ln L = Σ ln λ(tᵢ) − ∫μ − (α/β)·Σ (1 − exp(−β·(T − tᵢ))), and the levels and α/β that maximise it at one β at a time.
 * Intensities are per year here, so that levels are yearly rates; that shifts ln L by a constant.
 */
final class Likelihood {
    final double[] levels;
    double branchingRatio;

    private final Histories histories;
    private final FitLog log;
    private final double[] exposures;
    private final int[] level;
    private final double[] shape;
    /** For each event, β·Σ exp(−β·(tᵢ − tⱼ)) over earlier days, per year. */
    private final double[] kernel;
    /** The derivative of the kernel in ln β. */
    private final double[] kernelSlope;

    private double kernelMass;

    Likelihood(Histories histories, Baseline baseline, FitLog log) {
        this.histories = histories;
        this.log = log;
        levels = new double[baseline.levels()];
        exposures = new double[levels.length];
        double[] yearly = histories.exposures(baseline.years());
        for (int year = 0; year < yearly.length; year++) {
            exposures[baseline.levelOfYear()[year]] += yearly[year] * baseline.shape()[year];
        }
        level = new int[histories.events()];
        shape = new double[level.length];
        kernel = new double[level.length];
        kernelSlope = new double[level.length];
        int event = 0;
        for (double[] times : histories.times()) {
            for (double time : times) {
                level[event] = baseline.levelOfYear()[(int) (time / YEAR)];
                shape[event++] = baseline.shape()[(int) (time / YEAR)];
            }
        }
    }

    /** Fits the levels with no excitation, and returns ln L. */
    double maximiseAsPoisson() {
        Arrays.fill(levels, 1);
        branchingRatio = 0;
        improve();
        return value();
    }

    /** Fits the levels and α/β, in which ln L is concave, from where they stand, and returns ln L. */
    double maximiseAt(double decay) {
        excite(decay);
        branchingRatio = Math.max(branchingRatio, 0.05);
        double change = 1;
        for (int round = 0; round < 300 && change > 1e-6; round++) {
            if (round % 16 == 0) {
                log.checkCancelled();
            }
            change = improve();
        }
        return value();
    }

    /** Ozaki (1979): each event's sum follows from the one before, so the work is linear. */
    private void excite(double decay) {
        kernelMass = 0;
        int event = 0;
        for (int subject = 0; subject < histories.subjects(); subject++) {
            double[] times = histories.times()[subject];
            double sum = 0;
            double lagged = 0;
            int sameDay = 0;
            for (int at = 0; at < times.length; at++) {
                if (at > 0 && times[at] > times[at - 1]) {
                    double gap = decay * (times[at] - times[at - 1]);
                    double fading = Math.exp(-gap);
                    lagged = fading * (lagged + gap * (sum + sameDay));
                    sum = fading * (sum + sameDay);
                    sameDay = 0;
                }
                sameDay++;
                kernel[event] = decay * YEAR * sum;
                kernelSlope[event++] = decay * YEAR * (sum - lagged);
            }
            if (times.length > 0) {
                double rest = histories.watched()[subject] - times[times.length - 1];
                kernelMass += times.length - (sum + sameDay) * Math.exp(-decay * rest);
            }
        }
    }

    /** One EM step (Veen and Schoenberg, 2008): shares each event between its causes. Returns how far α/β moved. */
    private double improve() {
        double[] spontaneous = new double[levels.length];
        for (int event = 0; event < level.length; event++) {
            double base = levels[level[event]] * shape[event];
            spontaneous[level[event]] += base / (base + branchingRatio * kernel[event]);
        }
        Arrays.setAll(levels, at -> spontaneous[at] > 0 ? spontaneous[at] / exposures[at] : 0);
        double before = branchingRatio;
        double excited = level.length - Numbers.sum(spontaneous);
        branchingRatio = excited > 0 ? Math.min(HawkesFit.HIGHEST_RATIO, excited / kernelMass) : 0;
        return Math.abs(branchingRatio - before);
    }

    private double intensity(int event) {
        return levels[level[event]] * shape[event] + branchingRatio * kernel[event];
    }

    private double value() {
        double sum = -branchingRatio * kernelMass;
        for (int at = 0; at < levels.length; at++) {
            sum -= levels[at] * exposures[at];
        }
        for (int event = 0; event < level.length; event++) {
            sum += Math.log(intensity(event));
        }
        return sum;
    }

    /** Ogata (1978): Σ ∇λ·∇λᵀ / λ², in the logarithms of the levels, α/β and β. Only the lower triangle is filled. */
    double[][] information() {
        int ratio = levels.length;
        int decay = ratio + 1;
        double[][] information = new double[decay + 1][decay + 1];
        for (int event = 0; event < level.length; event++) {
            double excited = branchingRatio * kernel[event] / intensity(event);
            double slope = branchingRatio * kernelSlope[event] / intensity(event);
            information[level[event]][level[event]] += (1 - excited) * (1 - excited);
            information[ratio][level[event]] += excited * (1 - excited);
            information[ratio][ratio] += excited * excited;
            information[decay][level[event]] += slope * (1 - excited);
            information[decay][ratio] += slope * excited;
            information[decay][decay] += slope * slope;
        }
        return information;
    }
}
