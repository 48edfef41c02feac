package dev.tardif.io.read;

import org.jspecify.annotations.Nullable;

/** Writes a workbook's numbers and dates as the text that the rest of the reader takes. */
final class TypedCell {
    private static final int LAST_SERIAL = 2_958_465;
    /** A smaller number in a date's format is a year or a count that took its neighbour's format. */
    private static final int FIRST_SERIAL = 10_000;

    private TypedCell() {}

    static String text(double number, boolean date, boolean from1904) {
        if (date && number >= FIRST_SERIAL && number <= LAST_SERIAL) {
            return Stamp.ofSerial((int) number + (from1904 ? 1462 : 0)).toString();
        }
        return number == (double) (long) number ? Long.toString((long) number) : Row.TYPED + Double.toString(number);
    }

    /** ECMA-376, 18.8.30: formats 14 to 17 and 22 are dates; so is one with a d, m or y outside quotes and brackets. */
    static boolean isDateFormat(int id, @Nullable String format) {
        if ((id >= 14 && id <= 17) || id == 22) {
            return true;
        }
        return format != null
                && format.replaceAll("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].", "").matches("(?is)(?=.*(?:d|y|mmm))[^#0?]*");
    }
}
