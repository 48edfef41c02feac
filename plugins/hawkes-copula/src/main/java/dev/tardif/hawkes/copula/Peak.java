package dev.tardif.hawkes.copula;

import dev.tardif.hawkes.maths.Estimate;
import dev.tardif.hawkes.maths.FitLog;
import dev.tardif.hawkes.maths.Numbers;
import java.util.function.DoubleUnaryOperator;

/** Where the log-likelihood of one parameter is highest, and the standard error that its curvature there gives. */
record Peak(double parameter, double logLikelihood, double standardError) {

    static Peak of(DoubleUnaryOperator logLikelihood, double lowest, double highest, FitLog log) {
        double step = Math.min(1e-3, (highest - lowest) / 4);
        if (step < 1e-4) {
            return new Peak(lowest, logLikelihood.applyAsDouble(lowest), 0);
        }
        // In asinh, the search spends as little on θ from 10 to 100 as on θ from 1 to 10.
        double best = Math.sinh(Estimate.maximise(
                x -> {
                    log.checkCancelled();
                    return logLikelihood.applyAsDouble(Math.sinh(x));
                },
                asinh(lowest),
                asinh(highest),
                1e-4));
        double centre = Numbers.clamp(best, lowest + step, highest - step);
        double bend = 2 * logLikelihood.applyAsDouble(centre)
                - logLikelihood.applyAsDouble(centre - step)
                - logLikelihood.applyAsDouble(centre + step);
        return new Peak(best, logLikelihood.applyAsDouble(best), bend > 0 ? step / Math.sqrt(bend) : 0);
    }

    private static double asinh(double x) {
        return Math.log(x + Math.sqrt(1 + x * x));
    }
}
