package dev.tardif.hawkes.frequency;

import static dev.tardif.hawkes.maths.Numbers.YEAR;

import dev.tardif.api.Refusal;
import dev.tardif.hawkes.maths.Numbers;
import dev.tardif.hawkes.process.Events;
import dev.tardif.hawkes.process.Histories;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;

/**
 * A model of a contract's count in each year since its DOC, given its claims in the year before and in all earlier ones.
 * Claims fall evenly within a year. Past claims count for no more than the most that the fit saw, so nothing explodes.
 */
final class YearlyCounts implements Frequency {
    /** The law of one year's count. */
    interface Year {
        int draw(int contract, int lastYear, int cumulative, RandomGenerator random);

        Year redrawn(RandomGenerator random);
    }

    /** What the contracts that reached one year had before it and in it. */
    record Rows(int[] contracts, double[] lastYear, double[] cumulative, double[] counts, double[] exposures) {
        static Rows of(Histories histories, int year, IntPredicate kept) {
            int[] contracts = Numbers.where(histories.subjects(), kept);
            return new Rows(
                    contracts,
                    Numbers.each(contracts.length, at -> histories.countIn(contracts[at], year - 1)),
                    Numbers.each(contracts.length, at -> histories.countBefore(contracts[at], year * YEAR)),
                    Numbers.each(contracts.length, at -> histories.countIn(contracts[at], year)),
                    Numbers.each(contracts.length, at -> histories.exposure(contracts[at], year)));
        }
    }

    private record Capped(Year law, int lastYear, int cumulative) {}

    private final Histories histories;
    private final List<Capped> years;

    private YearlyCounts(Histories histories, List<Capped> years) {
        this.histories = histories;
        this.years = years;
    }

    /**
     * Fits each year. One that too few contracts have reached takes the law of the year before.
     *
     * @param wholeYears whether to leave out a contract's year until it has ended
     */
    static YearlyCounts fit(Experience experience, boolean wholeYears, Function<Rows, Year> fit) {
        Histories histories = experience.histories();
        List<Capped> years = new ArrayList<>();
        for (int year = 0; year < experience.coverYears(); year++) {
            int own = year;
            Rows rows = Rows.of(
                    histories,
                    year,
                    contract -> wholeYears
                            ? histories.exposure(contract, own) == 1
                            : histories.exposure(contract, own) > 0);
            boolean seen = Numbers.sum(rows.exposures) >= Experience.LEAST_EXPOSURE;
            if (!seen && year == 0) {
                throw new Refusal(
                        "Too few contracts have been through their first year for a yearly frequency model. Use frequencyModel=hawkes.",
                        "Trop peu de contrats ont achevé leur première année pour un modèle de fréquence annuel. Utilisez frequencyModel=hawkes.");
            }
            years.add(
                    seen
                            ? new Capped(fit.apply(rows), most(rows.lastYear), most(rows.cumulative))
                            : years.get(year - 1));
        }
        return new YearlyCounts(histories, List.copyOf(years));
    }

    static int most(double[] counts) {
        return (int) Arrays.stream(counts).max().orElse(0);
    }

    /** Returns how past claims enter a regression: ln(1 + claims). */
    static double damped(double claims) {
        return claims == 0 ? 0 : Math.log(1 + claims);
    }

    @Override
    public void draw(int contract, double until, RandomGenerator random, Events events) {
        events.clear();
        double from = histories.watched()[contract];
        int year = (int) (from / YEAR);
        int lastYear = histories.countIn(contract, year - 1);
        int cumulative = histories.countBefore(contract, year * YEAR);
        for (int thisYear = histories.countIn(contract, year); year * YEAR < until; year++) {
            Capped model = years.get(year);
            int count = model.law.draw(
                    contract, Math.min(lastYear, model.lastYear), Math.min(cumulative, model.cumulative), random);
            for (; count > 0; count--) {
                double time = (year + random.nextDouble()) * YEAR;
                if (time >= from && time < until) {
                    events.add(time);
                    thisYear++;
                }
            }
            lastYear = thisYear;
            cumulative += thisYear;
            thisYear = 0;
        }
    }

    @Override
    public Frequency redrawn(RandomGenerator random) {
        return new YearlyCounts(
                histories,
                years.stream()
                        .map(year -> new Capped(year.law.redrawn(random), year.lastYear, year.cumulative))
                        .toList());
    }
}
