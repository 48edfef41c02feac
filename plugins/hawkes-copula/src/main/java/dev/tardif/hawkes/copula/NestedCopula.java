package dev.tardif.hawkes.copula;

import dev.tardif.hawkes.maths.FitLog;
import dev.tardif.hawkes.maths.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * C(u, v, w) = outer(inner(u, v), w), of one Archimedean family (McNeil, 2008). Differentiating in u and v shows that, given
 * them, the outer φ(w) is a {@link Archimedean#gap gap} of order 2 with a chance equal to the ratio of the two curvatures at
 * inner(u, v), and of order 1 otherwise. That gives both the density and an exact draw.
 */
public record NestedCopula(Archimedean family, double inner, double outer) {

    /**
     * A family's fit.
     *
     * @param distance the root mean squared distance to the empirical copula
     */
    public record Fit(NestedCopula copula, double innerError, double outerError, double distance) {
        public NestedCopula redraw(RandomGenerator random) {
            Archimedean family = copula.family;
            double inner =
                    Numbers.clamp(copula.inner + innerError * random.nextGaussian(), family.lowest, family.highest);
            double outer = Numbers.clamp(copula.outer + outerError * random.nextGaussian(), family.lowest, inner);
            return new NestedCopula(family, inner, outer);
        }
    }

    public NestedCopula {
        if (!(family.lowest <= outer && outer <= inner && inner <= family.highest)) {
            throw new IllegalArgumentException(
                    "No nested " + family + " copula has θ = " + inner + " inside θ = " + outer);
        }
    }

    /** Fits each family to three variables, and returns the fits from the closest to the farthest. */
    public static List<Fit> fitAll(List<Archimedean> families, Ranks ranks, FitLog log) {
        return families.stream()
                .map(family -> fit(family, ranks, log))
                .sorted(Comparator.comparingDouble(Fit::distance))
                .toList();
    }

    /** Maximises the likelihood in two stages, the inner pair's first (Okhrin, Okhrin and Schmid, 2013). */
    private static Fit fit(Archimedean family, Ranks ranks, FitLog log) {
        Peak first = PairFamily.peak(ArchimedeanCopula.of(family, family.lowest), ranks, log);
        double inner = Numbers.clamp(first.parameter(), family.lowest, family.highest);
        Copula pair = ArchimedeanCopula.of(family, inner);
        double[] joint = Numbers.each(ranks.size(), row -> pair.level(ranks.rank(0, row), ranks.rank(1, row)));
        Peak second = Peak.of(
                outer -> ranks.logLikelihood(
                        row -> logDensityOfThird(family, inner, outer, joint[row], ranks.rank(2, row))),
                family.lowest,
                inner,
                log);
        NestedCopula copula = new NestedCopula(family, inner, Numbers.clamp(second.parameter(), family.lowest, inner));
        double distance = ranks.distance(row -> copula.outerPair().level(joint[row], ranks.rank(2, row)));
        return new Fit(copula, first.standardError(), second.standardError(), distance);
    }

    private static double logDensityOfThird(
            Archimedean family, double inner, double outer, double joint, double third) {
        double s = family.generator(joint, outer);
        double t = family.generator(third, outer);
        double secondOrder = Math.min(1, family.curvature(joint, outer) / family.curvature(joint, inner));
        double slope = family.logDerivative(1, t, outer);
        return Math.log(secondOrder
                        * Math.exp(family.logDerivative(3, s + t, outer) - family.logDerivative(2, s, outer) - slope)
                + (1 - secondOrder)
                        * Math.exp(family.logDerivative(2, s + t, outer) - family.logDerivative(1, s, outer) - slope));
    }

    /** Returns the copula of the first two variables. */
    public Copula innerPair() {
        return ArchimedeanCopula.of(family, inner);
    }

    /** Returns the copula of the third variable with either of the others. */
    public Copula outerPair() {
        return ArchimedeanCopula.of(family, outer);
    }

    /** Draws the second and third ranks given the first, and writes them in the two places of the array. */
    public void drawGiven(double first, RandomGenerator random, double[] others) {
        double s = family.generator(first, inner);
        double t = family.gap(1, first, s, inner, random);
        double joint = Copula.inside(family.inverse(s + t, inner));
        int order = random.nextDouble() * family.curvature(joint, inner) < family.curvature(joint, outer) ? 2 : 1;
        others[0] = Copula.inside(family.inverse(t, inner));
        others[1] = Copula.inside(
                family.inverse(family.gap(order, joint, family.generator(joint, outer), outer, random), outer));
    }
}
