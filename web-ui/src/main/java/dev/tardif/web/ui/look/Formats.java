package dev.tardif.web.ui.look;

import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Measure;
import dev.tardif.api.exhibit.Unit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/**
 * Writes numbers and dates for a reader. Tables and charts do so in the browser, by the same rules.
 *
 * @param symbol what follows an amount, which is nothing where amounts are numbers of claims
 */
public record Formats(Locale locale, Scale scale, String symbol) {
    private static final char NO_BREAK_SPACE = '\u00a0';

    public static Formats current() {
        Preferences preferences = Preferences.current();
        return new Formats(
                preferences.locale(), preferences.scale(), preferences.scale().symbol());
    }

    /** Returns the formats for amounts on a basis: numbers of claims are never scaled, nor marked as money. */
    public static Formats of(Basis basis) {
        return of(basis.measure());
    }

    public static Formats of(Measure measure) {
        return measure == Measure.COUNT ? new Formats(current().locale, Scale.UNITS, "") : current();
    }

    /** Writes an amount with its symbol, for a sentence or a headline. */
    public String money(double amount) {
        String figure = number(amount, Unit.AMOUNT);
        return symbol.isEmpty() || figure.isEmpty() ? figure : figure + NO_BREAK_SPACE + symbol;
    }

    /** Writes a change in an amount, with its sign and symbol. */
    public String change(double amount) {
        return (amount > 0 ? "+" : "") + money(amount);
    }

    /** Writes a number without a symbol, and nothing for NaN. */
    public String number(double value, Unit unit) {
        return number(value, unit, Math.abs(value));
    }

    /** Writes one of several numbers, of which the largest in size settles the decimals. */
    public String number(double value, Unit unit, double largest) {
        if (!Double.isFinite(value)) {
            return "";
        }
        return switch (unit) {
            case AMOUNT -> {
                boolean small = largest > 0 && largest / scale.divisor() < 100;
                yield fixed(value / scale.divisor(), small ? 2 : scale.decimals());
            }
            case COUNT -> fixed(value, 0);
            case FACTOR -> fixed(value, 4);
            case PERCENT ->
                fixed(BigDecimal.valueOf(value).movePointRight(2).doubleValue(), largest > 0 && largest < 0.1 ? 2 : 1)
                        + (locale.getLanguage().equals("fr") ? NO_BREAK_SPACE + "%" : "%");
            case LABEL -> written(BigDecimal.valueOf(value).stripTrailingZeros(), false);
            case NUMBER ->
                Math.abs(value) >= 1000
                        ? fixed(value, 0)
                        : written(
                                BigDecimal.valueOf(value)
                                        .round(new MathContext(4))
                                        .stripTrailingZeros(),
                                true);
        };
    }

    public String date(LocalDate date) {
        return DateTimeFormatter.ofPattern("d MMM uuuu", locale).format(date);
    }

    /** Writes a moment in the server's time zone, which is the department's. */
    public String moment(Instant instant) {
        return DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm", locale).format(instant.atZone(ZoneId.systemDefault()));
    }

    private String fixed(double value, int decimals) {
        return written(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP), true);
    }

    private String written(BigDecimal value, boolean grouped) {
        NumberFormat format = NumberFormat.getNumberInstance(locale);
        format.setGroupingUsed(grouped);
        format.setMaximumFractionDigits(Math.max(0, value.scale()));
        format.setMinimumFractionDigits(Math.max(0, value.scale()));
        // The narrow space that groups French digits is all but invisible in many fonts.
        return format.format(value).replace('\u202f', NO_BREAK_SPACE);
    }
}
