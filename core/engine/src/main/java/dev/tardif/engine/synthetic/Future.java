package dev.tardif.engine.synthetic;

import java.util.List;

/**
 * What a book went on to do after its valuation, in the money of each payment's date.
 *
 * @param claims the number of claims reported after the valuation
 * @param paidOnClaimsNotYetOccurred the part of {@code paidOnFutureClaims} that a PSNEM is for
 * @param paidByDoc the payments of each DOC year, oldest first
 * @param paidByYear the payments of each year after the valuation
 */
public record Future(
        int claims,
        double paidOnOpenClaims,
        double paidOnFutureClaims,
        double paidOnClaimsNotYetOccurred,
        double recourse,
        List<Double> paidByDoc,
        List<Double> paidByYear) {

    public Future {
        paidByDoc = List.copyOf(paidByDoc);
        paidByYear = List.copyOf(paidByYear);
    }

    /** Returns all the payments, gross of recourse: the reserve that would have been exactly enough. */
    public double paid() {
        return paidOnOpenClaims + paidOnFutureClaims;
    }
}
