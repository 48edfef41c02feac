package dev.tardif.numerics.factors;

import dev.tardif.api.ParameterGroup;
import dev.tardif.api.Parameters;
import dev.tardif.api.data.Triangle;
import java.util.Locale;

/** The actuary's judgement on which link ratios count, how they are averaged, and what follows the triangle. */
public final class FactorSelection {
    /** The parameters. A method that needs several selections takes each {@link ParameterGroup#prefixed prefixed}. */
    public static final ParameterGroup GROUP = SelectionParameters.GROUP;

    /** The depth or stability that changes nothing. */
    public static final int UNLIMITED = Integer.MAX_VALUE;

    private static final FactorSelection DEFAULTS =
            new FactorSelection("", Average.VOLUME, Overrides.NONE, UNLIMITED, false, UNLIMITED, TailChoice.NONE);

    private final String prefix;
    private final Average average;
    private final Overrides overrides;
    private final int depth;
    private final boolean excludesExtremes;
    private final int stability;
    private final TailChoice tail;

    private FactorSelection(
            String prefix,
            Average average,
            Overrides overrides,
            int depth,
            boolean excludesExtremes,
            int stability,
            TailChoice tail) {
        if (depth < 1 || stability < 1) {
            throw new IllegalArgumentException("Depth and stability count from 1: " + depth + ", " + stability);
        }
        this.prefix = prefix;
        this.average = average;
        this.overrides = overrides;
        this.depth = depth;
        this.excludesExtremes = excludesExtremes;
        this.stability = stability;
        this.tail = tail;
    }

    /** Returns the volume-weighted average of every ratio, with no tail. */
    public static FactorSelection defaults() {
        return DEFAULTS;
    }

    /** Reads the selection of a method that declares {@link #GROUP}. */
    public static FactorSelection from(Parameters parameters) {
        return from(parameters, "");
    }

    /**
     * Reads the selection that a method declares under a prefix, such as {@code "doc."}. Its exhibits and figures take
     * the same prefix, and its messages name it.
     *
     * @param parameters the run's parameters, not a view {@link Parameters#within within} the prefix
     */
    public static FactorSelection from(Parameters parameters, String prefix) {
        Parameters own = parameters.within(prefix);
        return new FactorSelection(
                prefix,
                Average.valueOf(own.get(SelectionParameters.AVERAGE).toUpperCase(Locale.ROOT)),
                Overrides.read(own, prefix),
                own.find(SelectionParameters.DEPTH).orElse(UNLIMITED),
                own.get(SelectionParameters.EXCLUDE_EXTREMES),
                own.find(SelectionParameters.STABILITY).orElse(UNLIMITED),
                TailChoice.read(own, prefix));
    }

    /**
     * Estimates a triangle's factors.
     *
     * @throws dev.tardif.api.Refusal if exclusions leave a column without a ratio, or a tail cannot be fitted
     */
    public Factors fit(Triangle triangle) {
        return new Factors(this, triangle);
    }

    /** Returns this selection with another average. */
    public FactorSelection withAverage(Average other) {
        return new FactorSelection(prefix, other, overrides, depth, excludesExtremes, stability, tail);
    }

    /** Returns this selection keeping so many ratios a column, or {@link #UNLIMITED}. */
    public FactorSelection withDepth(int ratios) {
        return new FactorSelection(prefix, average, overrides, ratios, excludesExtremes, stability, tail);
    }

    /** Returns this selection with or without each column's lowest and highest ratio. */
    public FactorSelection withExcludeExtremes(boolean excluded) {
        return new FactorSelection(prefix, average, overrides, depth, excluded, stability, tail);
    }

    /** Returns this selection with factors of 1 from a development on, counted from 1, or {@link #UNLIMITED}. */
    public FactorSelection withStability(int development) {
        return new FactorSelection(prefix, average, overrides, depth, excludesExtremes, development, tail);
    }

    /** Returns what stands before the names of its parameters, exhibits and figures. */
    public String prefix() {
        return prefix;
    }

    /** Returns how ratios are averaged. */
    public Average average() {
        return average;
    }

    /** Returns how many ratios a column keeps, or {@link #UNLIMITED}. */
    public int depth() {
        return depth;
    }

    /** Returns whether each column loses its lowest and highest ratio. */
    public boolean excludesExtremes() {
        return excludesExtremes;
    }

    /** Returns the development, counted from 1, from which factors are 1, or {@link #UNLIMITED}. */
    public int stability() {
        return stability;
    }

    Overrides overrides() {
        return overrides;
    }

    TailChoice tail() {
        return tail;
    }
}
