package dev.tardif.engine.backtest;

/** An estimate beside what was later seen. */
public record Gap(double expected, double actual) {
    /** Returns expected less actual, which is positive where the insurer had put aside more than was needed. */
    public double gap() {
        return expected - actual;
    }
}
