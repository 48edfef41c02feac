package dev.tardif.io.read;

import dev.tardif.io.read.Numeral.Kind;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;

/** A column of numbers, parsed as they stream by and given their meaning once the decimal mark is settled. */
final class Amounts {
    private static final Kind[] KINDS = Kind.values();

    private final Numeral numeral = new Numeral();
    private final Texts words = new Texts();
    private final BitSet percents = new BitSet();
    private byte[] kinds = new byte[0];
    private double[] values = new double[0];
    private boolean decimalComma;

    /** Sets a row's cell. Rows come in order, and those that are skipped hold nothing. */
    void set(int row, char[] text, int from, int to) {
        Kind kind = numeral.read(text, from, to);
        if (kind == Kind.NOTHING) {
            return;
        }
        if (row >= kinds.length) {
            kinds = Arrays.copyOf(kinds, row + row / 2 + 16);
            values = Arrays.copyOf(values, kinds.length);
        }
        kinds[row] = (byte) kind.ordinal();
        values[row] = numeral.value();
        if (kind == Kind.WORD) {
            words.set(row, text, from, to);
        } else if (numeral.isPercent()) {
            percents.set(row);
        }
    }

    void settle(boolean comma) {
        decimalComma = comma;
    }

    Kind kind(int row) {
        return row < kinds.length ? KINDS[kinds[row]] : Kind.NOTHING;
    }

    boolean isNumber(int row) {
        return kind(row) != Kind.NOTHING && kind(row) != Kind.WORD;
    }

    boolean isPercent(int row) {
        return percents.get(row);
    }

    /** Whether the cell holds something that is not a number under the settled decimal mark. */
    boolean isBad(int row) {
        return kind(row) == Kind.WORD || kind(row) == (decimalComma ? Kind.POINT : Kind.COMMA);
    }

    /** The number, or NaN if there is none. */
    double value(int row) {
        if (!isNumber(row)) {
            return Double.NaN;
        }
        return kind(row) == (decimalComma ? Kind.EITHER_POINT : Kind.EITHER_COMMA)
                ? Math.rint(1000 * values[row])
                : values[row];
    }

    /** The cell much as it was written. */
    String text(int row) {
        if (!isNumber(row)) {
            return words.text(row);
        }
        BigDecimal number = BigDecimal.valueOf(values[row]).stripTrailingZeros();
        boolean either = kind(row) == Kind.EITHER_POINT || kind(row) == Kind.EITHER_COMMA;
        String text = (either ? number.setScale(3) : number).toPlainString();
        return kind(row) == Kind.COMMA || kind(row) == Kind.EITHER_COMMA ? text.replace('.', ',') : text;
    }

    /** Adds two amounts, exactly where both are whole cents. */
    static double sum(double first, double second) {
        double firstCents = Math.rint(first * 100);
        double secondCents = Math.rint(second * 100);
        return firstCents / 100 == first && secondCents / 100 == second
                ? (firstCents + secondCents) / 100
                : first + second;
    }

    /** Applies a unit in decimal arithmetic, so that 1.005 thousands are exactly 1005. */
    static double times(double amount, double unit) {
        return unit == 1 || Double.isNaN(amount)
                ? amount
                : BigDecimal.valueOf(amount).multiply(BigDecimal.valueOf(unit)).doubleValue();
    }
}
