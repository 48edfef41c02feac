package dev.tardif.web.ui.entry;

import dev.tardif.web.ui.look.Preferences;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.Locale;
import java.util.OptionalDouble;

/**
 * How one kind of number is typed.
 *
 * @param power of ten by which what is typed is multiplied: 3 for thousands, -2 for a percentage
 * @param decimals the most that are shown
 * @param fraction whether a percent sign is understood, which it is not in an amount
 */
public record Notation(Locale locale, int power, int decimals, boolean fraction) {
    private static final String DECIMAL = "[-+]?(\\d{1,18}\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?";
    private static final String GROUPED_BY_COMMAS = "[-+]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?";

    /** Returns that of amounts in the reader's unit, to the cent. */
    public static Notation amounts() {
        Preferences reader = Preferences.current();
        int power = (int) Math.round(Math.log10(reader.scale().divisor()));
        return new Notation(reader.locale(), power, power + 2, false);
    }

    public static Notation percents() {
        return new Notation(Preferences.current().locale(), -2, 4, true);
    }

    public static Notation coefficients() {
        return new Notation(Preferences.current().locale(), 0, 4, true);
    }

    public String write(double value) {
        NumberFormat format = NumberFormat.getNumberInstance(locale);
        format.setMaximumFractionDigits(decimals);
        return format.format(BigDecimal.valueOf(value).movePointLeft(power)).replace('\u202f', ' ');
    }

    /** Returns the number that was typed, or nothing where there is any doubt, as over 1,5 in English. */
    public OptionalDouble read(String typed) {
        String digits = typed.replaceAll("[\\s\\h]", "").replace('−', '-');
        if (locale.getLanguage().equals("fr")) {
            digits = digits.replace(',', '.');
        }
        boolean percent = fraction && digits.endsWith("%");
        digits = percent ? digits.substring(0, digits.length() - 1) : digits;
        if (digits.matches(GROUPED_BY_COMMAS)) {
            digits = digits.replace(",", "");
        }
        return digits.matches(DECIMAL)
                ? OptionalDouble.of(new BigDecimal(digits)
                        .movePointRight(percent ? -2 : power)
                        .doubleValue())
                : OptionalDouble.empty();
    }
}
