package dev.tardif.web.ui.look;

/** The unit in which amounts are shown. */
public enum Scale {
    UNITS("€", 1, 0),
    THOUSANDS("k€", 1e3, 0),
    MILLIONS("M€", 1e6, 2);

    private final String symbol;
    private final double divisor;
    private final int decimals;

    Scale(String symbol, double divisor, int decimals) {
        this.symbol = symbol;
        this.divisor = divisor;
        this.decimals = decimals;
    }

    public String symbol() {
        return symbol;
    }

    public double divisor() {
        return divisor;
    }

    public int decimals() {
        return decimals;
    }
}
