package dev.tardif.cashflow;

import dev.tardif.api.RunContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresProblem;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.math3.util.Pair;

/**
 * A law fitted to a pattern by maximum likelihood, freely and then under constraints.
 *
 * <p>With q(j) = F(j) − F(j−1), Σ p·ln q is greatest where the deviance 2·Σ (p·ln(p/q) − p + q) is least, once the share
 * beyond the pattern is counted as a cell with p = 0. Each term is a square, so Levenberg-Marquardt applies. Constraints
 * join as further squares by the augmented Lagrangian (Nocedal and Wright 2006, chapter 17), which meets them exactly
 * where a plain penalty would fall short.
 */
final class LawFit {
    private static final int FREE_ITERATIONS = 300;
    private static final int ROUND_ITERATIONS = 40;
    private static final int ROUNDS = 9;
    private static final double STEP = 1e-6;
    private static final double PRECISION = 1e-6;
    private static final double HEAVY = 256;

    /** The mean delay, in years, of the law from which a second search starts. */
    private static final double SLOW_MEAN = 3;

    /** Too light to move a parameter that the pattern determines, it holds back those that it does not. */
    private static final double RIDGE = 1e-6;

    /** The bound on the duration prevails over the effort where the law cannot meet both. */
    private static final double DURATION_WEIGHT = 30;

    private final Law law;
    private final Schedule schedule;
    private final Constraints constraints;
    private final double[] shares;
    private final double[] start;
    private final double[] free;
    private final double[] freeSums;
    private final double[] gaps;
    private final double scale;

    /**
     * A law with its parameters, and what its flows achieve.
     *
     * @param efforts the effort reached on each constrained sum
     */
    record Solution(double[] parameters, double logLikelihood, double[] flows, double[] efforts) {
        boolean reaches(double effort) {
            return Arrays.stream(efforts).allMatch(reached -> Math.abs(reached - effort) < 1e-4);
        }

        /** Returns the effort reached that is furthest from the one asked for. */
        double worstEffort(double effort) {
            return Arrays.stream(efforts)
                    .boxed()
                    .max(Comparator.comparingDouble(reached -> Math.abs(reached - effort)))
                    .orElseThrow();
        }
    }

    LawFit(Law law, Pattern pattern, Schedule schedule, Constraints constraints) {
        this.law = law;
        this.schedule = schedule;
        this.constraints = constraints;
        shares = pattern.increments();
        double mean = IntStream.range(0, shares.length)
                .mapToDouble(development -> shares[development]
                        * (schedule.age(development) + Math.max(0, schedule.age(development - 1)))
                        / 2)
                .sum();
        start = law.start(mean);
        free = minimise(
                start,
                FREE_ITERATIONS,
                point -> residuals(point, law.logSurvival(schedule, shares.length, law.parameters(point)), 0));
        freeSums = constraints.sums(flows(law.parameters(free)), schedule.grain());
        gaps = constraints.sums(constraints.reference(), schedule.grain());
        Arrays.setAll(gaps, at -> gaps[at] - freeSums[at]);
        scale = Arrays.stream(schedule.reserves()).map(Math::abs).sum();
    }

    Law law() {
        return law;
    }

    Solution unconstrained() {
        return solution(free, 0);
    }

    /** Returns the most likely law that makes this effort within the bound on duration, or else the one that comes nearest. */
    Solution at(double effort, RunContext context) {
        Solution solution = solution(new Target(effort, false).nearest(context), effort);
        // A bound that is crossed holds as an equality, which spares the search a kink.
        return constraints.excessDuration(solution.flows(), schedule.grain()) > PRECISION
                ? solution(new Target(effort, true).nearest(context), effort)
                : solution;
    }

    /** An effort to make, and perhaps a duration to have. */
    private final class Target {
        private final double effort;
        private final boolean holdsDuration;
        private final int periods;
        private final int developments;

        Target(double effort, boolean holdsDuration) {
            this.effort = effort;
            this.holdsDuration = holdsDuration;
            periods = holdsDuration
                    ? schedule.periods()
                    : constraints.years() * schedule.grain().perYear();
            developments = Math.max(shares.length, schedule.developmentsFor(periods));
        }

        double[] nearest(RunContext context) {
            if (scale == 0 || isMet(misses(logSurvival(free)))) {
                return free;
            }
            // Rates of a mixture that have merged in the free fit must be able to part again.
            double[] loosened = IntStream.range(0, free.length)
                    .mapToDouble(at -> 0.9 * free[at] + 0.1 * start[at])
                    .toArray();
            double[] first = search(loosened, context);
            if (isMet(misses(logSurvival(first)))) {
                return first;
            }
            // Where the free fit pays everything at once, no small step moves a flow.
            double[] second = search(law.start(SLOW_MEAN), context);
            return distance(second) < 0.99 * distance(first) ? second : first;
        }

        private double[] search(double[] from, RunContext context) {
            double[] point = from;
            double[] shifts = new double[gaps.length + 1];
            double weight = 4;
            double before = Double.POSITIVE_INFINITY;
            for (int round = 0; round < ROUNDS; round++) {
                context.checkCancelled();
                point = minimise(point, ROUND_ITERATIONS, penalised(weight, shifts));
                double[] misses = misses(logSurvival(point));
                double distance = MathArrays.safeNorm(misses);
                // Once the constraints outweigh the likelihood, a search that no longer gains has met the law's limit.
                if (isMet(misses) || (weight >= HEAVY && distance > 0.999 * before)) {
                    break;
                }
                before = distance;
                // The multiplier is weight² × shift, and is kept as the weight rises.
                Arrays.setAll(shifts, at -> (misses[at] + shifts[at]) / 16);
                weight *= 4;
            }
            return point;
        }

        private double[] logSurvival(double[] point) {
            return law.logSurvival(schedule, developments, law.parameters(point));
        }

        /** Returns how far each sum is from its target, as a share of the reserves, and last the duration from its own. */
        private double[] misses(double[] logSurvival) {
            double[] flows = schedule.flows(logSurvival, periods);
            double[] misses = Arrays.copyOf(constraints.sums(flows, schedule.grain()), gaps.length + 1);
            for (int at = 0; at < gaps.length; at++) {
                misses[at] = (misses[at] - freeSums[at] - effort * gaps[at]) / scale;
            }
            misses[gaps.length] =
                    holdsDuration ? DURATION_WEIGHT * constraints.excessDuration(flows, schedule.grain()) : 0;
            return misses;
        }

        private double distance(double[] point) {
            return MathArrays.safeNorm(misses(logSurvival(point)));
        }

        private boolean isMet(double[] misses) {
            boolean met = Math.abs(misses[gaps.length]) < PRECISION;
            for (int at = 0; at < gaps.length; at++) {
                met &= Math.abs(misses[at]) <= PRECISION * Math.abs(gaps[at]) / scale + 1e-12;
            }
            return met;
        }

        private UnaryOperator<double[]> penalised(double weight, double[] shifts) {
            return point -> {
                double[] logSurvival = logSurvival(point);
                double[] misses = misses(logSurvival);
                double[] residuals = residuals(point, logSurvival, misses.length);
                for (int at = 0; at < misses.length; at++) {
                    residuals[residuals.length - misses.length + at] = weight * (misses[at] + shifts[at]);
                }
                return residuals;
            };
        }
    }

    /** Returns the deviance residuals, then the ridge, then room for so many constraints. */
    private double[] residuals(double[] point, double[] logSurvival, int room) {
        double[] residuals = new double[shares.length + 1 + point.length + room];
        for (int development = 0; development < shares.length; development++) {
            double share = shares[development];
            double logShare = logShare(logSurvival, development);
            if (share > 0) {
                double logRatio = logShare - Math.log(share);
                residuals[development] =
                        Math.signum(logRatio) * Math.sqrt(2 * share * Math.max(0, Math.expm1(logRatio) - logRatio));
            } else {
                residuals[development] = Math.sqrt(2 * Math.exp(logShare));
            }
        }
        residuals[shares.length] = Math.sqrt(2 * Math.exp(logSurvival[shares.length - 1]));
        for (int at = 0; at < point.length; at++) {
            residuals[shares.length + 1 + at] = RIDGE * (point[at] - start[at]);
        }
        return residuals;
    }

    /** Returns ln q(j), with a floor that keeps the deviance finite where the law leaves a development nothing. */
    private static double logShare(double[] logSurvival, int development) {
        double before = development == 0 ? 0 : logSurvival[development - 1];
        double logShare = before + Math.log(-Math.expm1(logSurvival[development] - before));
        return logShare > -1e6 ? logShare : -1e6;
    }

    private static double[] minimise(double[] from, int iterations, UnaryOperator<double[]> residuals) {
        LeastSquaresProblem problem = new LeastSquaresBuilder()
                .start(from)
                .model(point -> linearised(point.toArray(), residuals))
                .target(new double[residuals.apply(from).length])
                .checker((iteration, before, after) -> iteration >= iterations)
                .maxIterations(Integer.MAX_VALUE)
                .maxEvaluations(Integer.MAX_VALUE)
                .build();
        return new LevenbergMarquardtOptimizer()
                .withInitialStepBoundFactor(1)
                .optimize(problem)
                .getPoint()
                .toArray();
    }

    private static Pair<RealVector, RealMatrix> linearised(double[] point, UnaryOperator<double[]> residuals) {
        double[] values = residuals.apply(point);
        double[][] slopes = new double[values.length][point.length];
        for (int at = 0; at < point.length; at++) {
            double[] moved = point.clone();
            moved[at] += STEP;
            double[] next = residuals.apply(moved);
            for (int row = 0; row < values.length; row++) {
                slopes[row][at] = (next[row] - values[row]) / STEP;
            }
        }
        return Pair.create(new ArrayRealVector(values, false), new Array2DRowRealMatrix(slopes, false));
    }

    private double[] flows(double[] parameters) {
        return schedule.flows(law.logSurvival(schedule, schedule.developments(), parameters), schedule.periods());
    }

    private Solution solution(double[] point, double effort) {
        double[] parameters = law.parameters(point);
        double[] logSurvival = law.logSurvival(schedule, shares.length, parameters);
        double logLikelihood = IntStream.range(0, shares.length)
                .mapToDouble(development -> shares[development] * logShare(logSurvival, development))
                .sum();
        double[] flows = flows(parameters);
        double[] efforts = constraints.sums(flows, schedule.grain());
        for (int at = 0; at < efforts.length; at++) {
            double moved = efforts[at] - freeSums[at];
            // Where the free fit already pays what chain ladder does, every effort is the same one.
            boolean onTarget = Math.abs(moved - effort * gaps[at]) <= 1e-9 * scale;
            efforts[at] =
                    onTarget ? effort : moved / Math.copySign(Math.max(Math.abs(gaps[at]), 1e-9 * scale), gaps[at]);
        }
        return new Solution(parameters, logLikelihood, flows, efforts);
    }
}
