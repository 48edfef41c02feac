package dev.tardif.io.read;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one cell as a number, before the file's decimal mark is known. One instance serves cell after cell. */
final class Numeral {
    /** What a cell turns out to be. */
    enum Kind {
        /** Empty, or a word for "not known". */
        NOTHING,
        /** Not a number. */
        WORD,
        /** The same number whatever the decimal mark. */
        PLAIN,
        /** A number only where the decimal mark is a point. */
        POINT,
        /** A number only where the decimal mark is a comma. */
        COMMA,
        /** Like 1.204: its value is the smaller reading, and the other is a thousand times that. */
        EITHER_POINT,
        /** Like 1,204, likewise. */
        EITHER_COMMA
    }

    private static final Set<String> NOTHING = Set.of("", "NA", "N/A", "#N/A", "NULL", "NAN");
    private static final List<String> CURRENCIES = List.of("€", "$", "£", "EUR", "USD", "GBP", "CHF");
    private static final double LARGEST = 1e30;
    private static final int EXACT_DIGITS = 15;
    private static final int LONGEST = 400;

    private double value;
    private boolean percent;

    static boolean isNumber(String text) {
        return new Numeral().read(text.toCharArray(), 0, text.length()).compareTo(Kind.WORD) > 0;
    }

    static boolean isNothing(String text) {
        return text.length() <= 4 && NOTHING.contains(text.toUpperCase(Locale.ROOT));
    }

    /** The number last read. */
    double value() {
        return value;
    }

    /** Whether it had a percent sign, which its value already reflects. */
    boolean isPercent() {
        return percent;
    }

    Kind read(char[] text, int from, int to) {
        percent = false;
        Kind kind = from == to ? Kind.NOTHING : readSimple(text, from, to);
        if (kind != Kind.WORD || to - from > LONGEST) {
            return kind;
        }
        String cell = Row.text(text, from, to);
        if (isNothing(cell)) {
            return Kind.NOTHING;
        }
        kind = readDressed(cell);
        if (kind == Kind.WORD || Math.abs(value) > LARGEST) {
            return Kind.WORD;
        }
        return text[from] == Row.TYPED ? Kind.PLAIN : kind;
    }

    /** Nearly every cell: a minus, digits and one mark. A quotient of two exact doubles is correctly rounded. */
    private Kind readSimple(char[] text, int from, int to) {
        int start = text[from] == '-' ? from + 1 : from;
        if (start == to || to - start > EXACT_DIGITS) {
            return Kind.WORD;
        }
        long digits = 0;
        double scale = 1;
        int mark = -1;
        for (int at = start; at < to; at++) {
            char letter = text[at];
            if (isDigit(letter)) {
                digits = 10 * digits + letter - '0';
                scale *= mark < 0 ? 1 : 10;
            } else if (mark < 0 && at > start && (letter == '.' || letter == ',')) {
                mark = at;
            } else {
                return Kind.WORD;
            }
        }
        value = (double) (start > from ? -digits : digits) / scale;
        return mark < 0 ? Kind.PLAIN : marked(text[mark], to - mark == 4 && mark - start <= 3 && text[start] != '0');
    }

    /** Takes off signs, brackets, currency and percent, from the outside in. */
    private Kind readDressed(String cell) {
        String rest = cell.replace('−', '-').replace('–', '-').replace('—', '-');
        int signs = 0;
        boolean negative = false;
        for (int length = -1; length != rest.length() && !rest.equals("-"); ) {
            length = rest.length();
            rest = withoutCurrency(rest);
            if (rest.endsWith("%") && !percent) {
                percent = true;
                rest = trim(rest, 0, 1);
            } else if (rest.length() > 1) {
                boolean brackets = rest.startsWith("(") && rest.endsWith(")");
                boolean leading = rest.startsWith("-") || rest.startsWith("+");
                if (brackets || leading || rest.endsWith("-")) {
                    signs++;
                    negative = !rest.startsWith("+");
                    rest = trim(rest, brackets || leading ? 1 : 0, leading ? 0 : 1);
                }
            }
        }
        if (rest.equals("-") || (rest.isEmpty() && signs == 1 && negative && cell.indexOf('(') < 0)) {
            value = 0;
            return rest.isEmpty() || signs == 0 ? Kind.PLAIN : Kind.WORD;
        }
        Kind kind = signs > 1 ? Kind.WORD : readDigits(rest);
        value = negative && value != 0 ? -value : value;
        return kind;
    }

    private Kind readDigits(String number) {
        int exponentAt = Math.max(number.indexOf('e'), number.indexOf('E'));
        String exponent = exponentAt < 0 ? "0" : number.substring(exponentAt + 1);
        if (exponentAt >= 0 && !exponent.matches("[-+]?[0-9]{1,3}")) {
            return Kind.WORD;
        }
        String body = exponentAt < 0 ? number : number.substring(0, exponentAt);
        int last = Math.max(body.lastIndexOf('.'), body.lastIndexOf(','));
        char mark = last < 0 ? 0 : body.charAt(last);
        // A mark that comes twice parts thousands, and so shows that the other is the decimal one.
        boolean repeated = last >= 0 && body.indexOf(mark) < last;
        String whole = last < 0 || repeated ? body : body.substring(0, last);
        String decimals = last < 0 || repeated ? "" : body.substring(last + 1);
        String digits = ungrouped(whole);
        if (digits == null || !isDigits(digits + decimals)) {
            return Kind.WORD;
        }
        value = Double.parseDouble(digits + "." + decimals + "e" + (Integer.parseInt(exponent) - (percent ? 2 : 0)));
        if (last < 0) {
            return Kind.PLAIN;
        }
        if (repeated) {
            return mark == '.' ? Kind.COMMA : Kind.POINT;
        }
        return marked(
                mark,
                decimals.length() == 3
                        && !whole.isEmpty()
                        && whole.length() <= 3
                        && whole.charAt(0) != '0'
                        && exponentAt < 0
                        && !percent);
    }

    /** The digits without what parts their thousands, or null if the groups are not threes under one sign. */
    private static @Nullable String ungrouped(String whole) {
        StringBuilder digits = new StringBuilder();
        char sign = 0;
        int group = 0;
        for (int at = 0; at < whole.length(); at++) {
            char letter = Row.isSpace(whole.charAt(at)) ? ' ' : whole.charAt(at);
            if (isDigit(letter)) {
                digits.append(letter);
                group++;
                continue;
            }
            boolean fits =
                    sign == 0 ? group >= 1 && group <= 3 && whole.charAt(0) != '0' : group == 3 && letter == sign;
            if (!fits || " .,'’".indexOf(letter) < 0) {
                return null;
            }
            sign = letter;
            group = 0;
        }
        return sign == 0 || group == 3 ? digits.toString() : null;
    }

    private static Kind marked(char mark, boolean couldBeThousands) {
        if (mark == '.') {
            return couldBeThousands ? Kind.EITHER_POINT : Kind.POINT;
        }
        return couldBeThousands ? Kind.EITHER_COMMA : Kind.COMMA;
    }

    private static String withoutCurrency(String text) {
        for (String currency : CURRENCIES) {
            if (text.startsWith(currency)) {
                return trim(text, currency.length(), 0);
            }
            if (text.endsWith(currency)) {
                return trim(text, 0, currency.length());
            }
        }
        return text;
    }

    private static String trim(String text, int before, int after) {
        int from = before;
        int to = text.length() - after;
        while (from < to && Row.isSpace(text.charAt(from))) {
            from++;
        }
        while (to > from && Row.isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    static boolean isDigits(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (!isDigit(text.charAt(at))) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    static boolean isDigit(char letter) {
        return letter >= '0' && letter <= '9';
    }
}
