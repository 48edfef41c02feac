package dev.tardif.hawkes.cost;

import dev.tardif.hawkes.copula.Copula;
import dev.tardif.hawkes.maths.Chance;
import dev.tardif.hawkes.maths.FitLog;
import dev.tardif.hawkes.maths.Numbers;
import dev.tardif.hawkes.tree.Cart;
import dev.tardif.hawkes.tree.DecisionTree;
import dev.tardif.hawkes.tree.Feature;
import dev.tardif.hawkes.tree.Slice;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * How a claim ends, given its payment: whether it has recourse, how much, and when it closes.
 *
 * @param tree on the covariates, then the payment
 * @param chances of recourse, in each leaf
 */
public record Settlement(DecisionTree tree, List<Chance> chances, Branch.Paired withoutRecourse, Branch withRecourse) {
    private static final int DEPTH = 6;
    private static final int QUICK_ATTEMPTS = 6;

    /** Learns from claims that closed with a payment. */
    public static Settlement fit(ClosedClaims paid, CostOptions options, FitLog log) {
        List<Feature> features = new ArrayList<>(paid.covariates());
        features.add(Feature.numeric(Margin.PAYMENT.label(), paid.payments()));
        double[] recovers = paid.each(claim -> claim.now().recourse() > 0 ? 1 : 0);
        DecisionTree tree =
                new Cart(Cart.Loss.SQUARED, options.minimumLeaf(), DEPTH).fit(features, recovers, paid.weights(), log);
        List<Chance> chances = tree.partition(features, paid.size()).stream()
                .map(rows -> Chance.of(Numbers.pick(recovers, rows), Numbers.pick(paid.weights(), rows)))
                .toList();
        ClosedClaims with = withRecourse(paid);
        int without = paid.size() - with.size();
        if (without < Branch.FEWEST && with.size() > 0) {
            log.note(
                    "Only {0} paid claims closed without recourse, so their time to close is learnt from all paid claims.",
                    "Seuls {0} sinistres réglés sont clos sans recours : leur durée de vie est tirée de tous les sinistres réglés.",
                    without);
        }
        Branch.Paired plain = Branch.Paired.fit(withoutRecourse(paid), options, log);
        if (with.size() >= Branch.FEWEST) {
            return new Settlement(tree, chances, plain, Branch.Nested.fit(with, options, log));
        }
        if (with.size() == 0) {
            log.note(
                    "No closed claim had recourse, so none is projected.",
                    "Aucun sinistre clos n'a eu de recours : aucun n'est donc projeté.");
            return new Settlement(tree, chances, plain, plain);
        }
        double share = Numbers.mean(with.recourses(), with.weights()) / Numbers.mean(with.payments(), with.weights());
        log.note(
                "{0} claims with recourse are too few for a nested copula. A recourse is taken as {1}% of the payment, and such claims close like the others.",
                "{0} sinistres avec recours ne suffisent pas à une copule hiérarchique. Un recours vaut {1} % du règlement, et ces sinistres se clôturent comme les autres.",
                with.size(),
                Math.round(100 * Math.min(1, share)));
        return new Settlement(tree, chances, plain, plain.recovering(share));
    }

    /** Returns the claims that the branch with recourse learns from. */
    public static ClosedClaims withRecourse(ClosedClaims paid) {
        return paid.where(claim -> claim.now().recourse() > 0);
    }

    /** Returns the claims that the branch without recourse learns from: its own or, if they are too few, all. */
    public static ClosedClaims withoutRecourse(ClosedClaims paid) {
        ClosedClaims own = paid.where(claim -> claim.now().recourse() == 0);
        return own.size() < Branch.FEWEST ? paid : own;
    }

    private double chance(Slice contract, double payment) {
        return chances.get(contract.leaf(payment)).value();
    }

    /** Draws the ends of new claims whose costs are drawn, given each contract's slice of the tree. */
    public void draw(NewClaims claims, Slice[] byContract, RandomGenerator random) {
        int with = 0;
        for (int claim = 0; claim < claims.size(); claim++) {
            claims.withRecourse[with] = claim;
            claims.withoutRecourse[claim - with] = claim;
            with += Numbers.below(
                    random.nextDouble(), chance(byContract[claims.contracts[claim]], claims.costs[claim]));
        }
        withRecourse.draw(claims, claims.withRecourse, with, random);
        withoutRecourse.draw(claims, claims.withoutRecourse, claims.size() - with, random);
    }

    /**
     * Draws the end of a claim that has been open so many days, which by Bayes' rule favours the slower branch.
     *
     * @param recovering whether the claim has already had some recourse
     */
    public void drawOpen(
            Slice contract, double payment, double age, boolean recovering, RandomGenerator random, Ending ending) {
        double chance = recovering ? 1 : chance(contract, payment);
        // Most claims are young enough to be drawn like new ones until one lasts as long, which has the same law.
        for (int attempt = 0; attempt < QUICK_ATTEMPTS; attempt++) {
            Branch branch = random.nextDouble() < chance ? withRecourse : withoutRecourse;
            ending.days = branch.days().quantile(branch.timing().drawGiven(branch.rank(payment), random));
            if (ending.days > age) {
                ending.recourse = branch.drawRecourse(payment, random);
                return;
            }
        }
        drawOld(chance, payment, age, random, ending);
    }

    private void drawOld(double chance, double payment, double age, RandomGenerator random, Ending ending) {
        double rankWith = withRecourse.rank(payment);
        double floorWith = Copula.inside(withRecourse.days().level(age));
        double closedWith = withRecourse.timing().levelGiven(rankWith, floorWith);
        double rankWithout = withoutRecourse.rank(payment);
        double floorWithout = Copula.inside(withoutRecourse.days().level(age));
        double closedWithout = withoutRecourse.timing().levelGiven(rankWithout, floorWithout);
        // The small term leaves the choice to the tree for a claim older than either law allows.
        double oddsWith = chance * (1 - closedWith + 1e-12);
        double oddsWithout = (1 - chance) * (1 - closedWithout + 1e-12);
        boolean with = random.nextDouble() * (oddsWith + oddsWithout) < oddsWith;
        Branch branch = with ? withRecourse : withoutRecourse;
        double rank = branch.timing()
                .drawGivenAbove(
                        with ? rankWith : rankWithout,
                        with ? floorWith : floorWithout,
                        with ? closedWith : closedWithout,
                        random);
        ending.days = Math.max(age, branch.days().quantile(rank));
        ending.recourse = branch.drawRecourse(payment, random);
    }

    public Settlement redrawn(RandomGenerator random) {
        return new Settlement(
                tree,
                chances.stream().map(chance -> chance.redrawn(random)).toList(),
                withoutRecourse.redrawn(random),
                withRecourse.redrawn(random));
    }
}
