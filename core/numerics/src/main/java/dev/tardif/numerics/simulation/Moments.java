package dev.tardif.numerics.simulation;

import dev.tardif.api.Amount;
import dev.tardif.api.Result;
import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The variance of a simulated amount, by origin and in total. Sums are of the gaps to a value near the mean, so that no
 * digit is lost when the square of the mean is taken off.
 */
public final class Moments {
    private final double[] centres;
    private final double totalCentre;
    private final double[] sums;
    private final double[] squares;
    private double openGap;
    private double lastGap;
    private int count;

    public Moments(double[] centres) {
        this.centres = centres;
        totalCentre = StatUtils.sum(centres);
        sums = new double[centres.length + 1];
        squares = new double[centres.length + 1];
    }

    /** Adds an origin's amount to the simulation under way. */
    public void add(int origin, double amount) {
        double gap = amount - centres[origin];
        sums[origin] += gap;
        squares[origin] += gap * gap;
        openGap += gap;
    }

    /** Ends the simulation under way. */
    public void close() {
        sums[centres.length] += openGap;
        squares[centres.length] += openGap * openGap;
        lastGap = openGap;
        openGap = 0;
        count++;
    }

    /** Returns the total of the simulation that ended last. */
    public double lastTotal() {
        return totalCentre + lastGap;
    }

    public void addAll(Moments other) {
        for (int at = 0; at < sums.length; at++) {
            sums[at] += other.sums[at];
            squares[at] += other.squares[at];
        }
        count += other.count;
    }

    /** Returns the variance of each origin, and after them that of the total. */
    public double[] variances() {
        double[] variances = new double[sums.length];
        for (int at = 0; at < sums.length; at++) {
            variances[at] = Math.max(0, squares[at] - sums[at] * sums[at] / count) / (count - 1);
        }
        return variances;
    }

    /** Gives a result the standard deviations, by origin and in total, as one of its errors. */
    public void addError(Result.Builder result, Amount error) {
        double[] errors = Arrays.stream(variances()).map(Math::sqrt).toArray();
        result.byOrigin(error, Arrays.copyOf(errors, centres.length)).total(error, errors[centres.length]);
    }
}
