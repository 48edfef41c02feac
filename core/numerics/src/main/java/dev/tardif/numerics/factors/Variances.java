package dev.tardif.numerics.factors;

import dev.tardif.api.Amount;
import dev.tardif.api.Result;

/** Puts variances in a result as errors, so that the standard error always agrees with its two parts. */
public final class Variances {
    private Variances() {}

    /** Adds the process, estimation and standard errors, and returns the result. */
    public static Result.Builder addErrors(
            Result.Builder result, double[] process, double totalProcess, double[] estimation, double totalEstimation) {
        double[] both = new double[process.length];
        for (int origin = 0; origin < both.length; origin++) {
            both[origin] = process[origin] + estimation[origin];
        }
        addError(result, Amount.STANDARD_ERROR, both, totalProcess + totalEstimation);
        addError(result, Amount.PROCESS_ERROR, process, totalProcess);
        return addError(result, Amount.ESTIMATION_ERROR, estimation, totalEstimation);
    }

    /** Adds one error, from its variances by origin and in total, and returns the result. */
    public static Result.Builder addError(Result.Builder result, Amount error, double[] variances, double total) {
        double[] errors = new double[variances.length];
        for (int origin = 0; origin < errors.length; origin++) {
            errors[origin] = Math.sqrt(variances[origin]);
        }
        return result.byOrigin(error, errors).total(error, Math.sqrt(total));
    }
}
