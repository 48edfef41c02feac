package dev.tardif.numerics.factors;

import dev.tardif.api.data.Triangle;

/**
 * The variance of the claims development result of the next twelve months: Merz and Wüthrich (2008), linearised, and
 * written column by column so that it holds for any shape, grain and average.
 *
 * <p>An origin that crosses column j within the year reveals a surprise F − f, whose variance is σ²/C^α of its own plus
 * Var f in common with the others. The surprise moves its own ultimate, and moves the younger origins' by the share that
 * the new ratio takes in next year's factor. Today's ratios keep their weights, and a factor that is not estimated stays.
 */
final class OneYearView {
    private final Factors factors;
    private final Triangle triangle;
    private final double[] byOrigin;

    /** For each origin, the first column that it does not cross within the year. */
    private final int[] reached;

    private double total;

    OneYearView(Factors factors, Sigmas sigmas) {
        this.factors = factors;
        triangle = factors.triangle();
        byOrigin = new double[triangle.origins()];
        reached = new int[byOrigin.length];
        for (int origin = 0; origin < reached.length; origin++) {
            int inAYear = triangle.developmentGrain().perYear() - triangle.diagonal(origin, 0);
            reached[origin] = Math.max(inAYear, triangle.lastKnown(origin));
        }
        for (int column = 0; column <= factors.columns(); column++) {
            double after = Mack.afterColumn(factors, column);
            addColumn(column, sigmas.squared(column) * after * after, sigmas.factorVariance(column) * after * after);
        }
    }

    private void addColumn(int column, double sigmaSquared, double factorVariance) {
        Average average = factors.selection().average();
        double crossing = 0;
        double crossingScale = 0;
        double newMass = 0;
        double newSize = 0;
        double newSigned = 0;
        double waiting = 0;
        for (int origin = 0; origin < byOrigin.length; origin++) {
            if (isOpen(origin, column)) {
                double amount = factors.projected(origin, column);
                if (column >= reached[origin]) {
                    waiting += amount;
                    continue;
                }
                crossing += amount;
                crossingScale += average.varianceScale(amount);
                byOrigin[origin] += sigmaSquared * average.varianceScale(amount) + factorVariance * amount * amount;
                if (amount != 0) {
                    double mass = average.mass(amount);
                    newMass += mass;
                    newSize += Math.abs(mass);
                    newSigned += Math.signum(mass) * amount;
                }
            }
        }
        boolean moves = column < factors.columns() && factors.source(column) == Factors.Source.ESTIMATED;
        double nextMass = moves ? factors.mass(column) + newMass : 0;
        double share = Math.abs(nextMass) <= Factors.ROUNDING * newSize ? 0 : 1 / nextMass;
        double factorMove = share * share * (sigmaSquared * newSize + factorVariance * newMass * newMass);
        for (int origin = 0; origin < byOrigin.length; origin++) {
            if (column >= reached[origin] && isOpen(origin, column)) {
                double amount = factors.projected(origin, column);
                byOrigin[origin] += factorMove * amount * amount;
            }
        }
        // Σ (C + lever·C^α)²/|C|^α over the crossing origins, expanded; then the part that they have in common.
        double lever = waiting * share;
        double common = crossing + lever * newMass;
        total += sigmaSquared * Math.max(0, crossingScale + 2 * lever * newSigned + lever * lever * newSize)
                + factorVariance * common * common;
    }

    private boolean isOpen(int origin, int column) {
        int last = triangle.lastKnown(origin);
        return last >= 0 && last <= column;
    }

    double[] byOrigin() {
        return byOrigin;
    }

    double total() {
        return total;
    }
}
