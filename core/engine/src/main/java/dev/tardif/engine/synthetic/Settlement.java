package dev.tardif.engine.synthetic;

import dev.tardif.engine.synthetic.BookModel.Branch;
import dev.tardif.engine.synthetic.BookModel.Costs;
import dev.tardif.engine.synthetic.BookModel.LogNormal;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.special.Erf;

/**
 * How one claim ends, in the money of the valuation date.
 *
 * @param apparentCost what the handler's estimates aim at, which is the payment unless the claim closes at nil
 */
record Settlement(double payment, double recourse, int days, double apparentCost) {
    private static final double LONGEST_DAYS = 25 * SyntheticBook.YEAR;

    /** Draws ranks from Gumbel copulas by their frailties: Marshall and Olkin (1988), nested as in McNeil (2008). */
    static Settlement draw(Costs costs, double recourseShare, RandomGenerator random) {
        boolean nil = random.nextDouble() < costs.nilShare();
        boolean recourse = !nil && random.nextDouble() < recourseShare;
        Branch branch = recourse ? costs.withRecourse() : costs.withoutRecourse();
        double outer = 1 - branch.tau();
        double inner = recourse ? 1 - costs.innerTau() : outer;
        double logOuterFrailty = logStable(outer, random);
        double logInnerFrailty = logOuterFrailty * outer / inner + logStable(inner / outer, random);
        double days = quantile(branch.days(), rank(outer, logOuterFrailty, random));
        double cost = payment(branch, costs.tailShape(), rank(inner, logInnerFrailty, random));
        double recovered = recourse
                ? costs.recourseLevel() * payment(branch, costs.tailShape(), rank(inner, logInnerFrailty, random))
                : 0;
        return new Settlement(
                nil ? 0 : cost, Math.min(cost, recovered), (int) Math.ceil(Math.min(days, LONGEST_DAYS)), cost);
    }

    /** Kanter (1975): the logarithm of a positive stable variable with Laplace transform exp(−s^index). */
    private static double logStable(double index, RandomGenerator random) {
        if (index >= 1) {
            return 0;
        }
        double angle = Math.PI * random.nextDouble(1e-12, 1);
        return Math.log(Math.sin(index * angle))
                - Math.log(Math.sin(angle)) / index
                + (1 - index) / index * Math.log(Math.sin((1 - index) * angle) / random.nextExponential());
    }

    private static double rank(double index, double logFrailty, RandomGenerator random) {
        double rank = Math.exp(-Math.exp(index * (Math.log(random.nextExponential()) - logFrailty)));
        return Math.max(1e-12, Math.min(1 - 1e-12, rank));
    }

    private static double payment(Branch branch, double tailShape, double rank) {
        if (1 - rank >= branch.largeShare()) {
            return quantile(branch.payment(), rank);
        }
        double threshold = quantile(branch.payment(), 1 - branch.largeShare());
        double scale = 0.45 * branch.payment().sigma() * threshold;
        return threshold + scale / tailShape * (Math.pow((1 - rank) / branch.largeShare(), -tailShape) - 1);
    }

    private static double quantile(LogNormal law, double rank) {
        return law.median() * Math.exp(law.sigma() * Math.sqrt(2) * Erf.erfInv(2 * rank - 1));
    }
}
