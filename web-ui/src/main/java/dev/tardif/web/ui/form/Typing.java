package dev.tardif.web.ui.form;

import dev.tardif.api.Parameter;
import dev.tardif.api.Text;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Converts between a setting and what a person types or reads: in French, 0.5,1.5 is 0,5 ; 1,5. */
public final class Typing {
    private static final String DECIMAL = "[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?";

    private Typing() {}

    /** Returns the setting for what was typed. What is not understood is left for the parameter to refuse. */
    public static String setting(Parameter<?> parameter, String typed, Locale locale) {
        return switch (parameter.type()) {
            case INTEGER, NUMBER -> number(typed, locale);
            case NUMBERS ->
                Arrays.stream(typed.split(isFrench(locale) ? ";" : "[;,]", -1))
                        // A comma left in an item that was not understood must not split it in two.
                        .map(item -> number(item, locale).replace(",", "\\,"))
                        .collect(Collectors.joining(","));
            case TEXT -> !parameter.options().isEmpty() && typed.matches("\\d+,\\d+") ? number(typed, locale) : typed;
            default -> typed;
        };
    }

    /** Returns a typed number with a decimal point. It may have had spaces between its thousands, or a percent sign. */
    public static String number(String typed, Locale locale) {
        String digits = typed.replaceAll("[\\s\\h]", "");
        digits = isFrench(locale) ? digits.replace(',', '.') : digits;
        if (digits.matches(DECIMAL + "%")) {
            return new BigDecimal(digits.replace("%", "")).movePointLeft(2).toPlainString();
        }
        return digits.matches(DECIMAL) ? digits : typed.strip();
    }

    /** Returns what a field shows for a setting. */
    static String typed(Parameter<?> parameter, String setting, Locale locale) {
        return switch (parameter.type()) {
            case INTEGER, NUMBER, NUMBERS ->
                Arrays.stream(setting.split(","))
                        .map(item -> plain(item.strip(), locale))
                        .collect(Collectors.joining(isFrench(locale) ? " ; " : ", "));
            default -> setting;
        };
    }

    /** Returns a value that a run used, in words: an option by its label, a flag as yes or no. */
    public static Text shown(Parameter<?> parameter, Object value) {
        if (value instanceof List<?> items) {
            List<Text> all = items.stream().map(item -> shown(parameter, item)).toList();
            return Text.of(
                    all.stream().map(Text::english).collect(Collectors.joining("; ")),
                    all.stream().map(Text::french).collect(Collectors.joining(" ; ")));
        } else if (value instanceof Boolean flag) {
            return flag ? Text.of("Yes", "Oui") : Text.of("No", "Non");
        } else if (value instanceof Number) {
            return Text.of(plain(value.toString(), Locale.UK), plain(value.toString(), Locale.FRANCE));
        }
        return parameter.options().getOrDefault(value.toString(), Text.plain(value));
    }

    private static String plain(String number, Locale locale) {
        if (!number.matches(DECIMAL)) {
            return number;
        }
        String digits = new BigDecimal(number).stripTrailingZeros().toPlainString();
        return isFrench(locale) ? digits.replace('.', ',') : digits;
    }

    private static boolean isFrench(Locale locale) {
        return locale.getLanguage().equals("fr");
    }
}
