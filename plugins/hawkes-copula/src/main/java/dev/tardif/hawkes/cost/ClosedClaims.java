package dev.tardif.hawkes.cost;

import dev.tardif.api.Refusal;
import dev.tardif.hawkes.book.Book;
import dev.tardif.hawkes.book.Claim;
import dev.tardif.hawkes.book.Contracts;
import dev.tardif.hawkes.law.KaplanMeier;
import dev.tardif.hawkes.law.Sample;
import dev.tardif.hawkes.maths.FitLog;
import dev.tardif.hawkes.maths.Numbers;
import dev.tardif.hawkes.tree.Feature;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Closed claims, each weighted by the inverse chance of having closed by now, since large claims stay open longer. */
public record ClosedClaims(Contracts contracts, List<Claim> claims, double[] weights) {
    private static final int FEWEST_PAID = 20;

    /**
     * Weights a book's closed claims.
     *
     * @throws Refusal if too few closed with a payment for any law to be fitted
     */
    public static ClosedClaims of(Book book, FitLog log) {
        List<Claim> all = book.claims();
        boolean[] closed = new boolean[all.size()];
        for (int row = 0; row < closed.length; row++) {
            closed[row] = all.get(row).closed();
        }
        KaplanMeier closing =
                KaplanMeier.of(Numbers.each(all.size(), row -> all.get(row).days()), closed);
        log.checkCancelled();
        ClosedClaims claims = new ClosedClaims(book.contracts(), all, closing.weights()).where(Claim::closed);
        log.checkCancelled();
        if (claims.paid().size() < FEWEST_PAID) {
            throw new Refusal(
                    "Only {0} claims had closed with a payment by {1}. The claim-by-claim projection needs at least {2}.",
                    "Seuls {0} sinistres étaient clos avec un règlement au {1}. La projection sinistre par sinistre en demande au moins {2}.",
                    claims.paid().size(),
                    book.valuation(),
                    FEWEST_PAID);
        }
        if (closing.unresolved() > 0.005) {
            log.note(
                    "About {0}% of claims stay open longer than any closed claim did. They tend to be the dearest, and the costs learnt from closed claims leave them out.",
                    "Environ {0} % des sinistres restent ouverts plus longtemps qu'aucun sinistre clos. Ce sont souvent les plus chers, et les coûts tirés des sinistres clos les ignorent.",
                    Numbers.rounded(100 * closing.unresolved(), 2));
        }
        double late = claims.shareAfterClosing(Claim.State::paid);
        double lateRecourse = claims.shareAfterClosing(Claim.State::recourse);
        if (Math.max(late, lateRecourse) > 0.02) {
            log.note(
                    "{0}% of payments and {1}% of recourse on closed claims came after the closing date. Nothing more is projected on claims that are already closed.",
                    "{0} % des règlements et {1} % des recours des sinistres clos sont postérieurs à la clôture. Plus rien n'est projeté sur les sinistres déjà clos.",
                    Math.round(100 * late),
                    Math.round(100 * lateRecourse));
        }
        return claims;
    }

    private double shareAfterClosing(ToDoubleFunction<Claim.State> amount) {
        double total = Numbers.sum(each(claim -> amount.applyAsDouble(claim.now())));
        return total > 0 ? 1 - Numbers.sum(each(claim -> amount.applyAsDouble(claim.at(claim.days())))) / total : 0;
    }

    public int size() {
        return claims.size();
    }

    public ClosedClaims where(Predicate<Claim> test) {
        return select(Numbers.where(size(), row -> test.test(claims.get(row))));
    }

    ClosedClaims select(int[] rows) {
        return new ClosedClaims(
                contracts, Arrays.stream(rows).mapToObj(claims::get).toList(), Numbers.pick(weights, rows));
    }

    /** Returns the claims that did not close at nil. */
    public ClosedClaims paid() {
        return where(claim -> claim.now().paid() > 0);
    }

    public double[] each(ToDoubleFunction<Claim> value) {
        return Numbers.each(size(), row -> value.applyAsDouble(claims.get(row)));
    }

    public double[] payments() {
        return each(claim -> claim.now().paid());
    }

    public double[] recourses() {
        return each(claim -> claim.now().recourse());
    }

    /** Returns the days to close, with half a day added so that a claim closed on the day of its report has a logarithm. */
    public double[] days() {
        return each(claim -> claim.days() + 0.5);
    }

    /** Returns one value for each claim, as a weighted sample. */
    public Sample sample(double[] values) {
        return Sample.of(values, weights);
    }

    /** Returns the covariates of each claim's contract. */
    public List<Feature> covariates() {
        return Feature.select(
                contracts.covariates(),
                claims.stream().mapToInt(Claim::contract).toArray());
    }
}
