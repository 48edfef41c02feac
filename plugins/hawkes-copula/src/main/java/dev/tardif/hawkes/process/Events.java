package dev.tardif.hawkes.process;

import java.util.Arrays;

/** A list of simulated event times, in no order, that is reused so that a simulation allocates nothing. */
public final class Events {
    private double[] times = new double[64];
    private int size;

    public void clear() {
        size = 0;
    }

    public void add(double time) {
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
        }
        times[size++] = time;
    }

    public int size() {
        return size;
    }

    public double time(int event) {
        return times[event];
    }
}
