package dev.tardif.engine.synthetic;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The laws of an invented book. Amounts are in the money of the valuation date.
 *
 * @param contracts how many sites open, evenly, from the start of {@code firstYear} to the valuation
 * @param lastYear the year at whose end the book is valued
 * @param classes four classes: sites under 300,000, sites under 1,500,000, larger ones, and larger blocks of flats
 * @param shape what multiplies a class's rate in each year since the DOC; the cover lasts as many years
 * @param inflation the yearly trend of the index, and its exact growth after the valuation
 */
public record BookModel(
        int contracts,
        int firstYear,
        int lastYear,
        List<RiskClass> classes,
        List<Double> shape,
        Costs costs,
        double inflation) {

    /**
     * A Hawkes process of report dates.
     *
     * @param claimsPerYear the rate of claims that no other claim sets off, before the shape
     * @param branchingRatio how many claims one claim sets off, on average
     * @param recourseShare the share of paid claims that have recourse, which are the dearer ones
     */
    public record RiskClass(double claimsPerYear, double branchingRatio, double decayPerDay, double recourseShare) {
        public RiskClass {
            if (!(claimsPerYear >= 0 && branchingRatio >= 0 && branchingRatio < 1 && decayPerDay > 0)) {
                throw new IllegalArgumentException("A class needs a rate, a decay and a branching ratio below 1");
            }
        }
    }

    /** A log-normal law, by its median and the standard deviation of its logarithm. */
    public record LogNormal(double median, double sigma) {}

    /**
     * The claims with recourse, or those without.
     *
     * @param largeShare the share of payments, the largest, that follow a Pareto tail in place of the log-normal law
     * @param tau Kendall's τ of the Gumbel copula between the payment and the days to close
     */
    public record Branch(LogNormal payment, double largeShare, LogNormal days, double tau) {}

    /**
     * What claims cost.
     *
     * @param tailShape the ξ of the generalised Pareto tails
     * @param recourseLevel a recourse over the payment of the same rank
     * @param innerTau Kendall's τ between payment and recourse, which is at least the τ of {@code withRecourse}
     */
    public record Costs(
            double nilShare,
            Branch withoutRecourse,
            Branch withRecourse,
            double tailShape,
            double recourseLevel,
            double innerTau) {
        public Costs {
            if (!(innerTau >= withRecourse.tau() && innerTau < 1 && tailShape > 0)) {
                throw new IllegalArgumentException("The inner τ lies from the outer τ to 1, and ξ is positive");
            }
        }
    }

    public BookModel {
        if (contracts < 1 || lastYear < firstYear || classes.size() != 4 || shape.isEmpty()) {
            throw new IllegalArgumentException("A book needs contracts, years in order, four classes and a shape");
        }
        classes = List.copyOf(classes);
        shape = List.copyOf(shape);
    }

    /** Returns a book of 6,000 contracts and about 10,000 known claims, small enough to load at start-up. */
    public static BookModel demo() {
        return thesisSize().withContracts(6_000);
    }

    /** Returns a book of the size of Geron (2021): about 42,000 contracts in force and 60,000 claims to come. */
    public static BookModel thesisSize() {
        return new BookModel(
                84_000,
                2000,
                2025,
                List.of(
                        new RiskClass(0.026, 0.25, 0.004, 0.15),
                        new RiskClass(0.085, 0.35, 0.003, 0.22),
                        new RiskClass(0.162, 0.45, 0.003, 0.28),
                        new RiskClass(0.323, 0.55, 0.0035, 0.32)),
                List.of(0.15, 0.5, 0.95, 1.2, 1.25, 1.15, 1.05, 1.05, 1.15, 1.3, 1.5, 1.1, 0.5),
                new Costs(
                        0.12,
                        new Branch(new LogNormal(1_300, 0.8), 0.01, new LogNormal(120, 0.9), 0.25),
                        new Branch(new LogNormal(9_000, 1.0), 0.03, new LogNormal(400, 0.7), 0.3),
                        0.25,
                        0.6,
                        0.8),
                0.025);
    }

    /** Returns a book of so many contracts, in which every law has parameters drawn from wide ranges. */
    public static BookModel varied(int contracts, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        BookModel usual = thesisSize();
        List<RiskClass> classes = new ArrayList<>();
        for (RiskClass near : usual.classes) {
            classes.add(new RiskClass(
                    near.claimsPerYear * random.nextDouble(0.5, 1.3),
                    random.nextDouble(0.05, 0.7),
                    random.nextDouble(0.001, 0.01),
                    random.nextDouble(0.1, 0.45)));
        }
        List<Double> shape = new ArrayList<>();
        for (double near : usual.shape) {
            shape.add(near * random.nextDouble(0.6, 1.4));
        }
        Costs costs = new Costs(
                random.nextDouble(0.02, 0.3),
                varied(usual.costs.withoutRecourse, random),
                varied(usual.costs.withRecourse, random),
                random.nextDouble(0.1, 0.4),
                random.nextDouble(0.3, 0.8),
                random.nextDouble(0.6, 0.92));
        int firstYear = usual.lastYear - random.nextInt(17, 28);
        return new BookModel(contracts, firstYear, usual.lastYear, classes, shape, costs, random.nextDouble(0, 0.05));
    }

    private static Branch varied(Branch near, SplittableRandom random) {
        return new Branch(
                varied(near.payment, random),
                near.largeShare * random.nextDouble(0.5, 2),
                varied(near.days, random),
                random.nextDouble(0.1, 0.45));
    }

    private static LogNormal varied(LogNormal near, SplittableRandom random) {
        return new LogNormal(near.median * random.nextDouble(0.5, 1.7), near.sigma * random.nextDouble(0.75, 1.25));
    }

    /** Returns the same laws for another number of contracts. */
    public BookModel withContracts(int count) {
        return new BookModel(count, firstYear, lastYear, classes, shape, costs, inflation);
    }

    /** Returns the last day of which the book's files know. */
    public LocalDate valuation() {
        return LocalDate.of(lastYear, 12, 31);
    }
}
