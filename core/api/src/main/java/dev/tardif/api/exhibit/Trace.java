package dev.tardif.api.exhibit;

import dev.tardif.api.Text;

/** One named set of points on a chart. */
public final class Trace {
    /** How the points are drawn. */
    public enum Style {
        /** Joined by a line. */
        LINE,
        /** Joined by a dashed line, for a projection or a reference. */
        DASHED,
        /** As dots. */
        POINTS,
        /** As bars, beside those of other traces. */
        BARS,
        /** As bars, on top of those of other stacked traces. */
        STACKED_BARS,
        /** As touching bars, each centred on its x. */
        HISTOGRAM,
        /** As the area between two lines. Several nested bands make a fan. */
        BAND
    }

    private final Text name;
    private final Style style;
    private final double[] x;
    private final double[] y;
    private final double[] upper;

    private Trace(Text name, Style style, double[] x, double[] y, double[] upper) {
        if (x.length != y.length || upper.length != y.length) {
            throw new IllegalArgumentException("The coordinates of " + name + " differ in number");
        }
        this.name = name;
        this.style = style;
        this.x = blanked(x);
        this.y = blanked(y);
        this.upper = style == Style.BAND ? blanked(upper) : this.y;
    }

    /** Makes a trace from its points' coordinates. */
    public static Trace of(Text name, Style style, double[] x, double[] y) {
        return new Trace(name, style, x, y, y);
    }

    /** Makes a trace at positions 0, 1, 2 and so on, as on an axis of categories. */
    public static Trace of(Text name, Style style, double[] y) {
        double[] x = new double[y.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = i;
        }
        return of(name, style, x, y);
    }

    /** Makes a band between two lines. */
    public static Trace band(Text name, double[] x, double[] lower, double[] upper) {
        return new Trace(name, Style.BAND, x, lower, upper);
    }

    private static double[] blanked(double[] values) {
        double[] kept = new double[values.length];
        for (int i = 0; i < kept.length; i++) {
            kept[i] = Double.isFinite(values[i]) ? values[i] : Double.NaN;
        }
        return kept;
    }

    /** Returns the name shown in the legend. */
    public Text name() {
        return name;
    }

    /** Returns how the points are drawn. */
    public Style style() {
        return style;
    }

    /** Returns the number of points. */
    public int size() {
        return x.length;
    }

    /** Returns a point's horizontal coordinate. */
    public double x(int point) {
        return x[point];
    }

    /** Returns a point's vertical coordinate, which is the lower edge of a band, or NaN for a gap. */
    public double y(int point) {
        return y[point];
    }

    /** Returns the upper edge of a band, which in other styles is the same as {@link #y}. */
    public double upper(int point) {
        return upper[point];
    }
}
