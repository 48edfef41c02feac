package dev.tardif.hawkes.cost;

import dev.tardif.api.Text;
import dev.tardif.hawkes.book.Claim;
import dev.tardif.hawkes.law.Law;
import dev.tardif.hawkes.law.Sample;
import dev.tardif.hawkes.maths.Chance;
import dev.tardif.hawkes.maths.FitLog;
import dev.tardif.hawkes.maths.Numbers;
import dev.tardif.hawkes.tree.Cart;
import dev.tardif.hawkes.tree.DecisionTree;
import dev.tardif.hawkes.tree.Feature;
import java.util.Arrays;
import java.util.List;

/**
 * How claims that were still open at one age went on to close, given where they stood. Leaves weigh each claim by its
 * estimate, so that they are right in money rather than in number. For claims with no estimate, 1 stands in for it.
 *
 * @param learnt the number of closed claims behind it
 * @param nil the chance of closing at nil, for a claim with nothing paid, in each leaf of its tree
 */
public record RunOff(
        int age, int learnt, DecisionTree nilTree, List<Chance> nil, DecisionTree ratioTree, List<Ratio> ratios) {
    private static final double[] NO_TRAITS = {};
    static final int DEPTH = 3;
    private static final int GRID = 32;

    /**
     * The law of the final cost over the estimate, in one leaf.
     *
     * @param scale what multiplies the law so that, on the claims learnt from, it gives back what was left to pay
     * @param error the relative standard error of the mean
     */
    public record Ratio(Law law, double scale, double error) {
        public double mean() {
            return scale * law.mean();
        }
    }

    /** Learns from claims that closed after that age, of which some had a payment. */
    static RunOff fit(ClosedClaims closed, int age, int minimumLeaf, FitLog log) {
        Cart cart = new Cart(Cart.Loss.SQUARED, minimumLeaf, DEPTH);
        ClosedClaims unpaid = closed.where(claim -> claim.at(age).paid() == 0);
        List<Feature> ofUnpaid = features(unpaid, age);
        double[] nil = unpaid.each(claim -> claim.now().paid() > 0 ? 0 : 1);
        DecisionTree nilTree = cart.fit(ofUnpaid, nil, unpaid.weights(), log);
        List<Chance> chances = nilTree.partition(ofUnpaid, unpaid.size()).stream()
                .map(rows -> Chance.of(Numbers.pick(nil, rows), stakes(unpaid.select(rows), age)))
                .toList();
        ClosedClaims paid = closed.paid();
        List<Feature> ofPaid = features(paid, age);
        DecisionTree ratioTree =
                cart.fit(ofPaid, Arrays.stream(ratios(paid, age)).map(Math::log).toArray(), paid.weights(), log);
        List<Ratio> ratios = ratioTree.partition(ofPaid, paid.size()).stream()
                .map(rows -> ratio(paid.select(rows), age, log))
                .toList();
        return new RunOff(age, closed.size(), nilTree, chances, ratioTree, ratios);
    }

    private static Ratio ratio(ClosedClaims claims, int age, FitLog log) {
        log.checkCancelled();
        double[] stakes = stakes(claims, age);
        double[] ratios = ratios(claims, age);
        Sample sample = Sample.of(ratios, stakes);
        Law law = Law.plain(sample);
        // A drawn cost is never below what is paid, which would raise the mean; the scale allows for that.
        Sample paidShares = Sample.of(claims.each(claim -> paidShare(claim.at(age))), stakes);
        double[] floors = Numbers.each(GRID, at -> paidShares.quantile((at + 0.5) / GRID));
        double mean = sample.mean();
        double left = mean - paidShares.mean();
        double low = 0;
        double high = 2 * mean / law.mean();
        for (int halving = 0; halving < 20; halving++) {
            double scale = (low + high) / 2;
            if (Numbers.sum(Numbers.each(GRID, at -> scale * law.expectedExcess(floors[at] / scale))) / GRID < left) {
                low = scale;
            } else {
                high = scale;
            }
        }
        double spread = Math.sqrt(Numbers.sum(Numbers.each(
                stakes.length, row -> Math.pow(stakes[row] * (ratios[row] - mean), 2))));
        return new Ratio(law, high, Math.min(1, spread / Numbers.sum(stakes) / mean));
    }

    private static List<Feature> features(ClosedClaims claims, int age) {
        return List.of(
                Feature.numeric(
                        Text.of("Estimate", "Charge estimée"),
                        claims.each(claim -> claim.at(age).estimate())),
                Feature.numeric(Text.of("Paid share", "Part réglée"), claims.each(claim -> paidShare(claim.at(age)))));
    }

    private static double[] ratios(ClosedClaims claims, int age) {
        return claims.each(claim -> claim.now().paid() / base(claim.at(age)));
    }

    private static double[] stakes(ClosedClaims claims, int age) {
        return Numbers.each(
                claims.size(),
                row -> claims.weights()[row] * base(claims.claims().get(row).at(age)));
    }

    /** Returns what a ratio multiplies. */
    static double base(Claim.State state) {
        return state.estimate() > 0 ? state.estimate() : 1;
    }

    /** The unpaid share is 1 less this one, so a tree that splits on either makes the same leaves. */
    private static double paidShare(Claim.State state) {
        return state.paid() / base(state);
    }

    int nilLeaf(Claim.State state) {
        return nilTree.leaf(NO_TRAITS, state.estimate(), paidShare(state));
    }

    int ratioLeaf(Claim.State state) {
        return ratioTree.leaf(NO_TRAITS, state.estimate(), paidShare(state));
    }
}
