package dev.tardif.io.report.pdf;

import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Trace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws a chart as vectors. A trace has the colour of its place in the list, so an empty one can hold a place. */
final class ChartPainter {
    private static final int MOST_MARKED_POINTS = 30;
    private static final int MOST_IN_LEGEND = 48;
    private static final double KEY = 20;

    private final Flow flow;
    private final Chart chart;
    private final List<Trace> traces;
    private final double slot;
    private final Map<Double, double[]> stacks = new HashMap<>();

    ChartPainter(Flow flow, Chart chart) {
        this.flow = flow;
        this.chart = chart;
        traces = chart.traces();
        slot = chart.x().categories().isEmpty() ? smallestGap(traces.stream().filter(ChartPainter::isBars)) : 1;
    }

    private static boolean isBars(Trace trace) {
        return trace.style() == Trace.Style.BARS
                || trace.style() == Trace.Style.STACKED_BARS
                || trace.style() == Trace.Style.HISTOGRAM;
    }

    private static double smallestGap(Stream<Trace> bars) {
        double[] places = bars.flatMapToDouble(
                        trace -> IntStream.range(0, trace.size()).mapToDouble(trace::x))
                .filter(Double::isFinite)
                .distinct()
                .sorted()
                .toArray();
        return IntStream.range(1, places.length)
                .mapToDouble(at -> places[at] - places[at - 1])
                .min()
                .orElse(1);
    }

    private double barSlot(Trace trace) {
        return trace.style() == Trace.Style.HISTOGRAM ? smallestGap(Stream.of(trace)) : slot;
    }

    void draw(double below) {
        DoubleStream.Builder xs = DoubleStream.builder();
        DoubleStream.Builder ys = DoubleStream.builder();
        for (Trace trace : traces) {
            double half = isBars(trace) ? barSlot(trace) / 2 : 0;
            for (int point = 0; point < trace.size(); point++) {
                xs.add(trace.x(point) - half).add(trace.x(point) + half);
                double base = isBars(trace) ? base(trace, point) : trace.upper(point);
                ys.add(base).add(trace.y(point) + (isBars(trace) ? base : 0));
            }
        }
        stacks.clear();
        List<List<Integer>> legend = legend();
        Plot plot = new Plot(
                flow,
                Scale.of(chart.x(), xs.build(), false, flow.locale()),
                flow.say(chart.x().title()),
                Scale.of(chart.y(), ys.build(), true, flow.locale()),
                flow.say(chart.y().title()),
                below + 11 * legend.size());
        for (int index = 0; index < traces.size(); index++) {
            switch (traces.get(index).style()) {
                case LINE, DASHED, BAND -> stretches(plot, index);
                case POINTS -> marks(plot, index, traces.get(index).size() > 300 ? 1.1 : 2);
                case BARS, STACKED_BARS, HISTOGRAM -> bars(plot, index);
            }
        }
        legend.forEach(this::legendLine);
    }

    /** Returns where a bar starts, and raises its stack. Amounts above and below zero stack apart. */
    private double base(Trace trace, int point) {
        if (trace.style() != Trace.Style.STACKED_BARS || Double.isNaN(trace.y(point))) {
            return 0;
        }
        double[] stack = stacks.computeIfAbsent(trace.x(point), unused -> new double[2]);
        int side = trace.y(point) < 0 ? 1 : 0;
        double base = stack[side];
        stack[side] += trace.y(point);
        return base;
    }

    /** The bands of a fan share one colour, and darken where they overlap. */
    private int colour(int index) {
        int bands = count(Trace.Style.BAND, index);
        boolean band = traces.get(index).style() == Trace.Style.BAND;
        return Ink.series(band ? 0 : index - bands);
    }

    private int count(Trace.Style style, int before) {
        return (int) traces.subList(0, before).stream()
                .filter(trace -> trace.style() == style && trace.size() > 0)
                .count();
    }

    private void bars(Plot plot, int index) {
        Trace trace = traces.get(index);
        boolean histogram = trace.style() == Trace.Style.HISTOGRAM;
        int beside = count(Trace.Style.BARS, traces.size());
        int lanes = histogram ? 1 : Math.max(1, beside + Math.min(1, count(Trace.Style.STACKED_BARS, traces.size())));
        int lane = histogram ? 0 : trace.style() == Trace.Style.BARS ? count(Trace.Style.BARS, index) : beside;
        double width = barSlot(trace) * (histogram ? 0.96 : 0.72) / lanes;
        for (int point = 0; point < trace.size(); point++) {
            double start = trace.x(point) + (lane - lanes / 2.0) * width;
            double base = base(trace, point);
            if (plot.shows(start, trace.y(point))) {
                double left = plot.x(start);
                double right = plot.x(start + width);
                double foot = plot.y(base);
                double top = plot.y(base + trace.y(point));
                double[] corners = {left, foot, right, foot, right, top, left, top};
                if (histogram && count(Trace.Style.HISTOGRAM, traces.size()) > 1) {
                    flow.page().wash(colour(index), corners);
                    flow.page().line(colour(index), 0.8, left, top, right, top);
                } else {
                    flow.page().shape(Ink.tint(colour(index), histogram ? 0.6 : 0.9), corners);
                }
            }
        }
    }

    private boolean isMarked(Trace trace) {
        return trace.style() == Trace.Style.LINE && trace.size() <= MOST_MARKED_POINTS && trace.size() != 2;
    }

    /** Draws each run of points between gaps. */
    private void stretches(Plot plot, int index) {
        Trace trace = traces.get(index);
        int from = 0;
        for (int point = 0; point <= trace.size(); point++) {
            if (point == trace.size()
                    || !plot.shows(trace.x(point), trace.y(point))
                    || Double.isNaN(trace.upper(point))) {
                if (point > from) {
                    stretch(plot, index, from, point);
                }
                from = point + 1;
            }
        }
        if (isMarked(trace)) {
            marks(plot, index, 1.7);
        }
    }

    private void stretch(Plot plot, int index, int from, int to) {
        Trace trace = traces.get(index);
        DoubleStream.Builder points = DoubleStream.builder();
        for (int point = from; point < to; point++) {
            points.add(plot.x(trace.x(point))).add(plot.y(trace.y(point)));
        }
        if (trace.style() == Trace.Style.BAND) {
            for (int point = to - 1; point >= from; point--) {
                points.add(plot.x(trace.x(point))).add(plot.y(trace.upper(point)));
            }
            flow.page().wash(colour(index), points.build().toArray());
        } else if (to - from == 1) {
            flow.page().mark(index, colour(index), plot.x(trace.x(from)), plot.y(trace.y(from)), 1.7);
        } else {
            line(index, points.build().toArray());
        }
    }

    private void line(int index, double... points) {
        if (traces.get(index).style() == Trace.Style.DASHED) {
            flow.page().dashed(colour(index), 1.1, points);
        } else {
            flow.page().line(colour(index), points.length > 600 ? 0.6 : 1.2, points);
        }
    }

    private void marks(Plot plot, int index, double radius) {
        Trace trace = traces.get(index);
        for (int point = 0; point < trace.size(); point++) {
            if (plot.shows(trace.x(point), trace.y(point))) {
                flow.page().mark(index, colour(index), plot.x(trace.x(point)), plot.y(trace.y(point)), radius);
            }
        }
    }

    private String name(int index) {
        return flow.regular(8).shortened(flow.say(traces.get(index).name()), flow.width() - 2 * KEY);
    }

    private double entryWidth(int index) {
        return KEY + flow.regular(8).width(name(index)) + 12;
    }

    /** Returns the traces to name, line by line. */
    private List<List<Integer>> legend() {
        List<List<Integer>> lines = new ArrayList<>();
        boolean named =
                traces.size() == 1 && traces.get(0).name().equals(chart.y().title());
        double used = flow.width();
        for (int index = 0; index < traces.size() && traces.size() <= MOST_IN_LEGEND && !named; index++) {
            if (traces.get(index).size() > 0) {
                if (used + entryWidth(index) > flow.width()) {
                    lines.add(new ArrayList<>());
                    used = 0;
                }
                lines.get(lines.size() - 1).add(index);
                used += entryWidth(index);
            }
        }
        return lines;
    }

    private void legendLine(List<Integer> entries) {
        double top = flow.take(11);
        double x = flow.left()
                + (flow.width() - entries.stream().mapToDouble(this::entryWidth).sum()) / 2
                + 6;
        for (int index : entries) {
            Trace trace = traces.get(index);
            if (trace.style() == Trace.Style.BAND) {
                flow.page()
                        .box(
                                Ink.tint(colour(index), 1 - Math.pow(0.8, (double) bandsUnder(trace))),
                                x + 4,
                                top + 2,
                                12,
                                7);
            } else if (isBars(trace)) {
                flow.page()
                        .box(
                                Ink.tint(colour(index), trace.style() == Trace.Style.HISTOGRAM ? 0.6 : 0.9),
                                x + 4,
                                top + 2,
                                12,
                                7);
            } else if (trace.style() != Trace.Style.POINTS) {
                line(index, x, top + 5.5, x + 16, top + 5.5);
            }
            if (trace.style() == Trace.Style.POINTS || isMarked(trace)) {
                flow.page().mark(index, colour(index), x + (isMarked(trace) ? 8 : 13), top + 5.5, 2);
            }
            flow.page().text(flow.regular(8), name(index), x + KEY, top);
            x += entryWidth(index);
        }
    }

    /** Counts the bands of a fan that are at least as wide as one, itself included. */
    private long bandsUnder(Trace band) {
        return traces.stream()
                .filter(other -> other.style() == Trace.Style.BAND && area(other) >= area(band))
                .count();
    }

    private static double area(Trace band) {
        return IntStream.range(0, band.size())
                .mapToDouble(point -> band.upper(point) - band.y(point))
                .filter(Double::isFinite)
                .sum();
    }
}
