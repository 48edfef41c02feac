package dev.tardif.api.exhibit;

import java.util.List;

/** Traces on two axes: a line, bar, scatter, histogram or fan chart, or a mix of them. */
public final class Chart implements Content {
    private final Axis x;
    private final Axis y;
    private final List<Trace> traces;

    private Chart(Axis x, Axis y, List<Trace> traces) {
        this.x = x;
        this.y = y;
        this.traces = List.copyOf(traces);
    }

    /** Makes a chart whose traces are drawn in order, the last on top. */
    public static Chart of(Axis x, Axis y, List<Trace> traces) {
        return new Chart(x, y, traces);
    }

    /** Returns the horizontal axis. */
    public Axis x() {
        return x;
    }

    /** Returns the vertical axis. */
    public Axis y() {
        return y;
    }

    /** Returns the traces. */
    public List<Trace> traces() {
        return traces;
    }
}
