package dev.tardif.io.table;

import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Writes numbers for people. It does without the JDK's locale data, whose loading is a good part of a short command. */
public final class Numbers {
    private final boolean french;
    private final int amountDecimals;

    private Numbers(Locale locale, int amountDecimals) {
        french = locale.getLanguage().equals("fr");
        this.amountDecimals = amountDecimals;
    }

    /** Writes amounts in whole units. */
    public static Numbers in(Locale locale) {
        return new Numbers(locale, 0);
    }

    /** Writes amounts to the cent. */
    public static Numbers withCents(Locale locale) {
        return new Numbers(locale, 2);
    }

    /** Writes a table's amounts in whole units, or with two decimals if all of them are small. */
    public static Numbers of(Table table, Locale locale) {
        for (int row = 0; row < table.rows(); row++) {
            for (int column = 0; column < table.columns().size(); column++) {
                if (table.unit(row, column) == Unit.AMOUNT && Math.abs(table.number(row, column)) >= 10_000) {
                    return in(locale);
                }
            }
        }
        return withCents(locale);
    }

    /** Returns a number as its unit is written, or nothing for a blank. */
    public String format(double value, Unit unit) {
        if (!Double.isFinite(value)) {
            return "";
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        return switch (unit) {
            case AMOUNT -> grouped(exact, amountDecimals);
            case COUNT -> grouped(exact, 0);
            case FACTOR -> grouped(exact, 4);
            case PERCENT -> format(value, unit, Math.abs(value) < 0.1 ? 2 : 1);
            case LABEL -> exact.stripTrailingZeros().toPlainString();
            case NUMBER ->
                grouped(
                        exact,
                        Math.max(
                                0,
                                Math.min(
                                        10,
                                        exact.round(new MathContext(5))
                                                .stripTrailingZeros()
                                                .scale())));
        };
    }

    /** Returns a number with so many decimals, which for a percentage are those of the percentage. */
    public String format(double value, Unit unit, int decimals) {
        if (!Double.isFinite(value)) {
            return "";
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        return unit == Unit.PERCENT
                ? grouped(exact.movePointRight(2), decimals) + (french ? "\u00a0%" : "%")
                : grouped(exact, decimals);
    }

    private String grouped(BigDecimal number, int decimals) {
        BigDecimal rounded = number.setScale(decimals, RoundingMode.HALF_UP);
        StringBuilder digits = new StringBuilder(rounded.abs().toPlainString());
        int point = digits.length() - (decimals == 0 ? 0 : decimals + 1);
        if (french && decimals > 0) {
            digits.setCharAt(point, ',');
        }
        for (int gap = point - 3; gap > 0; gap -= 3) {
            digits.insert(gap, french ? '\u00a0' : ',');
        }
        return (rounded.signum() < 0 ? digits.insert(0, '-') : digits).toString();
    }
}
