package dev.tardif.hawkes.frequency;

import dev.tardif.api.Text;
import dev.tardif.hawkes.book.Contracts;
import dev.tardif.hawkes.law.PositiveCount;
import dev.tardif.hawkes.maths.FitLog;
import dev.tardif.hawkes.maths.Numbers;
import dev.tardif.hawkes.maths.Regression;
import dev.tardif.hawkes.tree.Cart;
import dev.tardif.hawkes.tree.DecisionTree;
import dev.tardif.hawkes.tree.Feature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * One year's hurdle model. Whether a contract has any claim is a logistic regression on its past claims, in each leaf of a
 * tree on the covariates. How many it then has is a zero-truncated law, in each leaf of a tree on covariates and past claims.
 */
record Hurdle(
        Contracts contracts,
        DecisionTree anyTree,
        List<Regression> any,
        DecisionTree countTree,
        List<PositiveCount> counts)
        implements YearlyCounts.Year {
    private static final int DEPTH = 3;
    private static final int FEWEST_COUNTS = 50;

    static Frequency fit(Experience experience, int minimumLeaf, FitLog log) {
        return YearlyCounts.fit(experience, true, rows -> fit(experience.contracts(), rows, minimumLeaf, log));
    }

    private static Hurdle fit(Contracts contracts, YearlyCounts.Rows rows, int minimumLeaf, FitLog log) {
        List<Feature> features = new ArrayList<>(Feature.select(contracts.covariates(), rows.contracts()));
        double[] hit = Arrays.stream(rows.counts()).map(Math::signum).toArray();
        DecisionTree anyTree =
                new Cart(Cart.Loss.SQUARED, minimumLeaf, DEPTH).fit(features, hit, rows.exposures(), log);
        List<Regression> any = new ArrayList<>();
        for (int[] leaf : anyTree.partition(features, hit.length)) {
            Regression.Rows regressors = (row, x) -> {
                x[0] = 1;
                x[1] = YearlyCounts.damped(rows.lastYear()[leaf[row]]);
                x[2] = YearlyCounts.damped(rows.cumulative()[leaf[row]]);
            };
            any.add(Regression.fit(
                    Regression.Link.LOGIT,
                    3,
                    regressors,
                    Numbers.pick(hit, leaf),
                    Numbers.pick(rows.exposures(), leaf),
                    log));
        }
        features.add(Feature.numeric(Text.of("Claims last year", "Sinistres de l'année précédente"), rows.lastYear()));
        features.add(Feature.numeric(Text.of("Earlier claims", "Sinistres antérieurs"), rows.cumulative()));
        int[] struck = Numbers.where(hit.length, row -> hit[row] > 0);
        List<Feature> ofStruck = Feature.select(features, struck);
        double[] counts = Numbers.pick(rows.counts(), struck);
        DecisionTree countTree = new Cart(Cart.Loss.POISSON, FEWEST_COUNTS, DEPTH)
                .fit(ofStruck, counts, Numbers.pick(rows.exposures(), struck), log);
        List<PositiveCount> laws = countTree.partition(ofStruck, struck.length).stream()
                .map(leaf -> PositiveCount.fit(Numbers.pick(counts, leaf)))
                .toList();
        return new Hurdle(contracts, anyTree, List.copyOf(any), countTree, laws);
    }

    @Override
    public int draw(int contract, int lastYear, int cumulative, RandomGenerator random) {
        double[] traits = contracts.traits(contract);
        Regression odds = any.get(anyTree.leaf(traits));
        double score = odds.coefficient(0)
                + odds.coefficient(1) * YearlyCounts.damped(lastYear)
                + odds.coefficient(2) * YearlyCounts.damped(cumulative);
        return random.nextDouble() * (1 + Math.exp(-score)) < 1
                ? counts.get(countTree.leaf(traits, lastYear, cumulative)).draw(random)
                : 0;
    }

    @Override
    public YearlyCounts.Year redrawn(RandomGenerator random) {
        return new Hurdle(
                contracts,
                anyTree,
                any.stream().map(odds -> odds.redrawn(random)).toList(),
                countTree,
                counts.stream().map(law -> law.redrawn(random)).toList());
    }
}
