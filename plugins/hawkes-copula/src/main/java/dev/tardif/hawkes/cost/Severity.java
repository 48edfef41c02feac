package dev.tardif.hawkes.cost;

import dev.tardif.hawkes.law.Body;
import dev.tardif.hawkes.law.Law;
import dev.tardif.hawkes.law.Pareto;
import dev.tardif.hawkes.law.Sample;
import dev.tardif.hawkes.maths.Chance;
import dev.tardif.hawkes.maths.FitLog;
import dev.tardif.hawkes.maths.Numbers;
import dev.tardif.hawkes.tree.Cart;
import dev.tardif.hawkes.tree.DecisionTree;
import dev.tardif.hawkes.tree.Feature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The payment on a new claim: nil, or else a draw from the law of its contract's class. The classes share one tail.
 *
 * @param shares each class's share of the weighted claims
 */
public record Severity(Chance nil, DecisionTree tree, List<Law> laws, List<Double> shares) {
    private static final int DEPTH = 3;
    /** A class's chance of a large claim is pulled towards the book's, with the weight of so many large claims. */
    private static final double CREDIBLE_LARGE_CLAIMS = 5;

    public static Severity fit(ClosedClaims closed, CostOptions options, FitLog log) {
        ClosedClaims paid = closed.paid();
        Sample all = paid.sample(paid.payments());
        Law pooled = Margin.PAYMENT.fit(all, options, log);
        List<Feature> covariates = paid.covariates();
        DecisionTree tree = new Cart(Cart.Loss.SQUARED, options.minimumLeaf(), DEPTH)
                .fit(covariates, Arrays.stream(paid.payments()).map(Math::log).toArray(), paid.weights(), log);
        List<Law> laws = new ArrayList<>();
        List<Double> shares = new ArrayList<>();
        for (int[] rows : tree.partition(covariates, paid.size())) {
            log.checkCancelled();
            ClosedClaims own = paid.select(rows);
            Sample sample = own.sample(own.payments());
            Pareto tail = pooled.tail();
            int small = tail == null ? sample.size() : sample.countUpTo(tail.threshold());
            if (small < Body.FEWEST_TO_CHOOSE) {
                log.note(
                        "Cost class \"{0}\": {1} claims are too few to choose a law, so it takes that of the whole book, which is {2}.",
                        "Classe de coût « {0} » : {1} sinistres ne suffisent pas à choisir une loi, elle prend donc celle de tout le portefeuille : {2}.",
                        tree.rule(laws.size()),
                        small,
                        pooled.body().family().label());
            }
            laws.add(small < Body.FEWEST_TO_CHOOSE || tree.leaves() == 1 ? pooled : ofClass(sample, pooled));
            shares.add(Numbers.sum(own.weights()) / Numbers.sum(paid.weights()));
        }
        Chance nil = Chance.of(closed.each(claim -> claim.now().paid() > 0 ? 0 : 1), closed.weights());
        Severity severity = new Severity(nil, tree, List.copyOf(laws), List.copyOf(shares));
        Margin.PAYMENT.check(severity.meanPayment(), pooled.tail(), all, log);
        return severity;
    }

    private static Law ofClass(Sample sample, Law pooled) {
        Pareto tail = pooled.tail();
        if (tail == null) {
            return Law.plain(sample);
        }
        Law own = Law.under(tail, sample);
        double trials =
                own.large().trials() + CREDIBLE_LARGE_CLAIMS / pooled.large().value();
        double large = own.large().value() * own.large().trials() + CREDIBLE_LARGE_CLAIMS;
        return new Law(own.body(), new Chance(large / trials, own.large().trials()), tail);
    }

    public @Nullable Pareto tail() {
        return laws.get(0).tail();
    }

    /** Returns the mean payment on a claim that is not nil, over the classes as they were seen. */
    public double meanPayment() {
        return Numbers.sum(Numbers.each(
                laws.size(), leaf -> shares.get(leaf) * laws.get(leaf).mean()));
    }

    /** Draws a payment, which may be nil, from one of the {@link #laws}. */
    public double draw(Law law, RandomGenerator random) {
        return random.nextDouble() < nil.value() ? 0 : law.quantile(random.nextDouble());
    }

    /** Draws the payments on claims that are not nil, given each contract's class. */
    public void draw(NewClaims claims, int[] classes, RandomGenerator random) {
        for (int claim = 0; claim < claims.size(); claim++) {
            claims.costs[claim] = laws.get(classes[claims.contracts[claim]]).quantile(random.nextDouble());
        }
    }

    public Severity redrawn(RandomGenerator random) {
        Pareto fitted = tail();
        Pareto drawn = fitted == null ? null : fitted.redrawn(random);
        return new Severity(
                nil.redrawn(random),
                tree,
                laws.stream().map(law -> law.redrawn(random, drawn)).toList(),
                shares);
    }
}
