package dev.tardif.hawkes.process;

import dev.tardif.hawkes.maths.Numbers;
import java.util.Arrays;

/**
 * The events of many subjects, each watched from its own day 0.
 *
 * @param times each subject's events, in order, all before the end of its watch
 * @param watched the days for which each subject has been watched
 */
public record Histories(double[][] times, double[] watched) {

    public int subjects() {
        return watched.length;
    }

    public int events() {
        return Arrays.stream(times).mapToInt(events -> events.length).sum();
    }

    /** Returns how many of a subject's events came before a day. */
    public int countBefore(int subject, double day) {
        return Numbers.countBelow(times[subject], day);
    }

    /** Returns a subject's events in a year of its own, counted from 0. */
    public int countIn(int subject, int year) {
        return countBefore(subject, (year + 1) * Numbers.YEAR) - countBefore(subject, year * Numbers.YEAR);
    }

    /** Returns the share of a year of its own for which a subject was watched. */
    public double exposure(int subject, int year) {
        return Numbers.clamp((watched[subject] - year * Numbers.YEAR) / Numbers.YEAR, 0, 1);
    }

    /** Returns the subject-years watched in each of the first years. */
    public double[] exposures(int years) {
        return Numbers.each(years, year -> Numbers.sum(Numbers.each(subjects(), subject -> exposure(subject, year))));
    }

    /** Returns the events in each of the first years. */
    public double[] counts(int years) {
        return Numbers.each(years, year -> Numbers.sum(Numbers.each(subjects(), subject -> countIn(subject, year))));
    }

    public Histories select(int[] subjects) {
        return new Histories(
                Arrays.stream(subjects).mapToObj(subject -> times[subject]).toArray(double[][]::new),
                Numbers.pick(watched, subjects));
    }

    /** Returns the histories as they stood when each watch had lasted the given days. */
    public Histories until(double[] days) {
        double[][] kept = new double[subjects()][];
        Arrays.setAll(kept, subject -> Arrays.copyOf(times[subject], countBefore(subject, days[subject])));
        return new Histories(kept, days);
    }
}
