package dev.tardif.hawkes.law;

import dev.tardif.hawkes.maths.Estimate;
import dev.tardif.hawkes.maths.Numbers;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The law of a count that is at least 1: a zero-truncated Poisson, binomial or negative binomial law, whichever has the
 * best AIC. All three are in Panjer's class, P(k) = (a + b/k)·P(k − 1). Counts stop at 20 past three times the largest seen.
 */
public final class PositiveCount {
    /** The families. */
    public enum Kind {
        POISSON,
        BINOMIAL,
        NEGATIVE_BINOMIAL
    }

    /** A family, with the number of trials of a binomial law. Its parameters are ln P(1)/P(0), then ln of the size r. */
    private record Form(Kind kind, int trials, int longest) {
        double[] chances(double[] parameters) {
            double first = Math.exp(parameters[0]);
            double a = switch (kind) {
                case POISSON -> 0;
                case BINOMIAL -> -first / trials;
                case NEGATIVE_BINOMIAL -> Math.min(0.999, first / Math.exp(parameters[1]));
            };
            double[] logs = new double[longest];
            for (int count = 2; count <= longest; count++) {
                logs[count - 1] = logs[count - 2] + Math.log(Math.max(0, a + (first - a) / count));
            }
            double top = Arrays.stream(logs).max().orElseThrow();
            double[] chances = Numbers.each(longest, at -> Math.exp(logs[at] - top));
            double sum = Numbers.sum(chances);
            return Numbers.each(longest, at -> chances[at] / sum);
        }
    }

    private final Form form;
    private final Estimate estimate;
    private final double[] chances;

    private PositiveCount(Form form, Estimate estimate, double[] parameters) {
        this.form = form;
        this.estimate = estimate;
        chances = form.chances(parameters);
    }

    /** Fits whole numbers of at least 1. With none at all, the count is all but surely 1. */
    public static PositiveCount fit(double[] counts) {
        int largest = (int) Arrays.stream(counts).max().orElse(1);
        int[] seen = new int[largest];
        seen[0] = counts.length == 0 ? 1 : 0;
        for (double count : counts) {
            seen[(int) count - 1]++;
        }
        int longest = 3 * largest + 20;
        PositiveCount best = fit(new Form(Kind.POISSON, 0, longest), seen);
        for (int extra = -1; extra < 8; extra++) {
            PositiveCount rival = fit(
                    extra < 0
                            ? new Form(Kind.NEGATIVE_BINOMIAL, 0, longest)
                            : new Form(Kind.BINOMIAL, largest + extra, longest),
                    seen);
            best = rival.merit() > best.merit() ? rival : best;
        }
        return best;
    }

    private static PositiveCount fit(Form form, int[] seen) {
        int size = form.kind == Kind.NEGATIVE_BINOMIAL ? 2 : 1;
        Estimate estimate = new Estimate(
                parameters -> {
                    double[] chances = form.chances(parameters);
                    return Numbers.sum(
                            Numbers.each(seen.length, at -> seen[at] == 0 ? 0 : seen[at] * Math.log(chances[at])));
                },
                Arrays.copyOf(new double[] {-1, 0}, size),
                Numbers.each(size, i -> -8),
                Numbers.each(size, i -> 6));
        return new PositiveCount(form, estimate, estimate.point());
    }

    private double merit() {
        return estimate.logLikelihood() - (form.kind == Kind.POISSON ? 1 : 2);
    }

    public Kind kind() {
        return form.kind;
    }

    public int draw(RandomGenerator random) {
        int count = 1;
        for (double left = random.nextDouble() - chances[0]; left > 0 && count < chances.length; count++) {
            left -= chances[count];
        }
        return count;
    }

    public PositiveCount redrawn(RandomGenerator random) {
        return new PositiveCount(form, estimate, estimate.redraw(random));
    }
}
