package dev.tardif.hawkes.cost;

import dev.tardif.hawkes.copula.Copula;
import dev.tardif.hawkes.copula.NestedCopula;
import dev.tardif.hawkes.copula.PairFamily;
import dev.tardif.hawkes.copula.Ranks;
import dev.tardif.hawkes.law.Law;
import dev.tardif.hawkes.maths.FitLog;
import dev.tardif.hawkes.maths.Numbers;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The claims with recourse, or those without: how their payment goes with the rest. The laws of the payment and of the
 * recourse only turn one into the other, and err together, so they are not redrawn.
 */
public sealed interface Branch {
    /** The fewest claims on which a copula is fitted. */
    int FEWEST = 50;

    Law payment();

    Law days();

    /** Returns the copula of the payment and the days to close. */
    Copula timing();

    /** Draws the recourse and the days to close, given the payment, of the claims in the first so many rows. */
    void draw(NewClaims claims, int[] rows, int count, RandomGenerator random);

    /** Draws the recourse alone, given the payment. */
    double drawRecourse(double amount, RandomGenerator random);

    Branch redrawn(RandomGenerator random);

    /** Returns a payment's rank among those of this branch. */
    default double rank(double amount) {
        return Copula.inside(payment().level(amount));
    }

    /**
     * A copula of payment and days, with recourse a fixed share of the payment.
     *
     * @param fits the families tried, the chosen one first; none if the claims were too few, and are taken as independent
     */
    record Paired(Law payment, Law days, Copula timing, List<PairFamily.Fit> fits, double recourseShare)
            implements Branch {
        static Paired fit(ClosedClaims claims, CostOptions options, FitLog log) {
            Law payment = Margin.PAYMENT_WITHOUT_RECOURSE.fit(claims.sample(claims.payments()), options, log);
            Law days = Margin.DAYS_WITHOUT_RECOURSE.fit(claims.sample(claims.days()), options, log);
            if (claims.size() < FEWEST) {
                log.note(
                        "{0} claims are too few for a copula, so the time to close is taken as independent of the payment.",
                        "{0} sinistres ne suffisent pas à une copule : la durée de vie est supposée indépendante du règlement.",
                        claims.size());
                return new Paired(payment, days, PairFamily.independence(), List.of(), 0);
            }
            List<PairFamily.Fit> fits = PairFamily.fitAll(
                    options.pairFamilies(), Ranks.of(claims.weights(), claims.payments(), claims.days()), log);
            return new Paired(payment, days, fits.get(0).copula(), fits, 0);
        }

        Paired recovering(double share) {
            return new Paired(payment, days, timing, fits, share);
        }

        @Override
        public void draw(NewClaims claims, int[] rows, int count, RandomGenerator random) {
            double[] ranks = claims.days;
            for (int at = 0; at < count; at++) {
                ranks[rows[at]] = rank(claims.costs[rows[at]]);
            }
            for (int at = 0; at < count; at++) {
                ranks[rows[at]] = timing.drawGiven(ranks[rows[at]], random);
            }
            for (int at = 0; at < count; at++) {
                claims.days[rows[at]] = days.quantile(ranks[rows[at]]);
                claims.recourses[rows[at]] = recourseShare * claims.costs[rows[at]];
            }
        }

        @Override
        public double drawRecourse(double amount, RandomGenerator random) {
            return recourseShare * amount;
        }

        @Override
        public Paired redrawn(RandomGenerator random) {
            double error = fits.isEmpty() ? 0 : fits.get(0).standardError() * random.nextGaussian();
            return new Paired(
                    payment, days.redrawn(random), timing.with(timing.parameter() + error), fits, recourseShare);
        }
    }

    /**
     * Payment and recourse in an inner copula, and the days to close in the outer one.
     *
     * @param fits the families tried, the chosen one first
     */
    record Nested(Law payment, Law recourse, Law days, NestedCopula copula, List<NestedCopula.Fit> fits)
            implements Branch {
        static Nested fit(ClosedClaims claims, CostOptions options, FitLog log) {
            Ranks ranks = Ranks.of(claims.weights(), claims.payments(), claims.recourses(), claims.days());
            log.checkCancelled();
            double inner = ranks.kendall(0, 1);
            double outer = Math.max(ranks.kendall(0, 2), ranks.kendall(1, 2));
            if (inner < outer) {
                log.note(
                        "Payment and recourse are not the closest pair: their Kendall τ is {0}, against {1} with the time to close. The nested copula cannot show that.",
                        "Le règlement et le recours ne sont pas le couple le plus lié : leur τ de Kendall vaut {0}, contre {1} avec la durée de vie. La copule hiérarchique ne peut pas le reproduire.",
                        Numbers.rounded(inner, 2),
                        Numbers.rounded(outer, 2));
            }
            List<NestedCopula.Fit> fits = NestedCopula.fitAll(options.nestedFamilies(), ranks, log);
            return new Nested(
                    Margin.PAYMENT_WITH_RECOURSE.fit(claims.sample(claims.payments()), options, log),
                    Margin.RECOURSE.fit(claims.sample(claims.recourses()), options, log),
                    Margin.DAYS_WITH_RECOURSE.fit(claims.sample(claims.days()), options, log),
                    fits.get(0).copula(),
                    fits);
        }

        @Override
        public Copula timing() {
            return copula.outerPair();
        }

        @Override
        public void draw(NewClaims claims, int[] rows, int count, RandomGenerator random) {
            // The two columns hold ranks until the last step.
            for (int at = 0; at < count; at++) {
                claims.days[rows[at]] = rank(claims.costs[rows[at]]);
            }
            double[] others = new double[2];
            for (int at = 0; at < count; at++) {
                copula.drawGiven(claims.days[rows[at]], random, others);
                claims.recourses[rows[at]] = others[0];
                claims.days[rows[at]] = others[1];
            }
            for (int at = 0; at < count; at++) {
                claims.recourses[rows[at]] = recourse.quantile(claims.recourses[rows[at]]);
                claims.days[rows[at]] = days.quantile(claims.days[rows[at]]);
            }
        }

        @Override
        public double drawRecourse(double amount, RandomGenerator random) {
            return recourse.quantile(copula.innerPair().drawGiven(rank(amount), random));
        }

        @Override
        public Branch redrawn(RandomGenerator random) {
            return new Nested(
                    payment, recourse, days.redrawn(random), fits.get(0).redraw(random), fits);
        }
    }
}
