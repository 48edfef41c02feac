package dev.tardif.numerics.factors;

/** How link ratios are averaged: each counts for its base to the power α (Mack 1999). */
public enum Average {
    /** α = 0. */
    SIMPLE,
    /** α = 1. */
    VOLUME,
    /** α = 2, which is least squares through the origin. */
    REGRESSION;

    /** Returns α. */
    public int alpha() {
        return ordinal();
    }

    /** Returns C^α, what a ratio on this base counts for. */
    public double mass(double base) {
        return this == VOLUME ? base : this == SIMPLE ? 1 : base * base;
    }

    /** Returns C^α·F. Only the volume average has one on a zero base. */
    public double massTimesRatio(double base, double next) {
        return this == VOLUME ? next : this == SIMPLE ? next / base : base * next;
    }

    /** Returns |C|^(2 − α): the variance of the next amount, given this one, over σ². */
    public double varianceScale(double amount) {
        return this == VOLUME ? Math.abs(amount) : this == SIMPLE ? amount * amount : 1;
    }
}
