package dev.tardif.construction;

import dev.tardif.api.Amount;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import dev.tardif.numerics.factors.Mack;
import dev.tardif.numerics.pyramid.Pyramids;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The variance of each DOC's ultimate and of the total, under one view of what the first step adds to the second's. */
final class Variances {
    /** What is added to Mack's variance on the DOC triangle, which takes that triangle's estimates for known. */
    enum Kind {
        TWO_DIMENSIONAL("two-dimensional", "twoDimensionalError", Text.of("Two-dimensional", "Bidimensionnelle")),
        PUBLISHED("published", "publishedError", Text.of("Published", "Publiée")),
        COMPLETE("complete", "completeError", Text.of("Complete", "Complète"));

        final String option;
        final String figure;

        @SuppressWarnings("ImmutableEnumChecker") // A Text is immutable.
        final Text label;

        Kind(String option, String figure, Text label) {
            this.option = option;
            this.figure = figure;
            this.label = label;
        }
    }

    /** By DOC, with the total in the last place. */
    private final double[] process;

    private final double[] estimation;
    private final int total;

    Variances(Kind kind, TwoSteps steps, Mack occurrence, Mack doc) {
        total = steps.pyramid().docs();
        process = new double[total + 1];
        estimation = new double[total + 1];
        for (int origin = 0; origin < total; origin++) {
            process[origin] = doc.processVariance(origin);
            if (kind != Kind.TWO_DIMENSIONAL) {
                process[origin] += firstStepProcess(kind, steps, occurrence, origin);
            }
            process[total] += process[origin];
            estimation[origin] = doc.estimationVariance(origin);
        }
        estimation[total] = doc.totalEstimationVariance();
        if (kind == Kind.COMPLETE) {
            addFirstStepEstimation(steps, occurrence);
        }
    }

    /**
     * A cell with a share x of its occurrence period has x of that period's variance, as Mack's model has it. The thesis
     * gives it x², as if it were x of the period's outcome and yet independent of the other DOCs.
     */
    private static double firstStepProcess(Kind kind, TwoSteps steps, Mack occurrence, int doc) {
        Triangle occurrences = steps.occurrence().triangle();
        double sum = 0;
        for (int period = doc; period < occurrences.origins(); period++) {
            double latest = occurrences.latest(period);
            double share = latest == 0 ? 0 : Math.abs(steps.allocation().base(doc, period - doc) / latest);
            sum += (kind == Kind.PUBLISHED ? share * share : share) * occurrence.processVariance(period);
        }
        double toUltimate = steps.doc().originToUltimate(doc);
        return toUltimate * toUltimate * sum;
    }

    private void addFirstStepEstimation(TwoSteps steps, Mack occurrence) {
        Derivatives derivatives = new Derivatives(steps);
        for (int column = 0; column <= steps.occurrence().columns(); column++) {
            double variance = occurrence.factorVariance(column);
            if (variance != 0) {
                double[] slopes = derivatives.ofUltimates(column);
                for (int doc = 0; doc < total; doc++) {
                    estimation[doc] += slopes[doc] * slopes[doc] * variance;
                }
                double slope = Pyramids.sum(slopes);
                estimation[total] += slope * slope * variance;
            }
        }
    }

    /** Returns whether the triangles had the sigmas that this variance needs. */
    boolean exist() {
        return Double.isFinite(totalError());
    }

    double error(int doc) {
        return Math.sqrt(process[doc] + estimation[doc]);
    }

    double totalError() {
        return error(total);
    }

    void addErrors(Result.Builder result) {
        add(result, Amount.STANDARD_ERROR, this::error);
        add(result, Amount.PROCESS_ERROR, doc -> Math.sqrt(process[doc]));
        add(result, Amount.ESTIMATION_ERROR, doc -> Math.sqrt(estimation[doc]));
    }

    private void add(Result.Builder result, Amount amount, IntToDoubleFunction error) {
        double[] errors = new double[total];
        Arrays.setAll(errors, error);
        result.byOrigin(amount, errors).total(amount, error.applyAsDouble(total));
    }
}
