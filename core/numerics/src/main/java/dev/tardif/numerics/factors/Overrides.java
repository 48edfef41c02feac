package dev.tardif.numerics.factors;

import dev.tardif.api.Parameter;
import dev.tardif.api.Parameters;
import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.api.data.Period;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The parts of a selection that point at single ratios, diagonals or columns. */
record Overrides(List<Ratio> exclusions, List<Diagonals> valuations, List<Ratio> weights, List<Typed> factors) {
    static final Overrides NONE = new Overrides(List.of(), List.of(), List.of(), List.of());

    /** A weight for one link ratio. An exclusion has 0, and may have a reason. */
    record Ratio(String origin, int column, double weight, String reason) {
        String place() {
            return origin + ":" + (column + 1);
        }
    }

    /** A period or a single date, which names diagonals. */
    record Diagonals(String written, LocalDate first, LocalDate last) {
        boolean holds(Period diagonal) {
            return first.equals(last)
                    ? diagonal.indexOf(first) == 0
                    : !diagonal.end().isBefore(first) && !diagonal.end().isAfter(last);
        }
    }

    /** A factor that replaces a column's estimate. */
    record Typed(int column, double factor) {}

    static Overrides read(Parameters parameters, String prefix) {
        Overrides read = new Overrides(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (String item : items(parameters, SelectionParameters.EXCLUDE)) {
            String[] parts = item.split(":", 3);
            if (parts.length < 2 || parts[0].isBlank() || column(parts[1]) < 0) {
                throw malformed(prefix, SelectionParameters.EXCLUDE, item);
            }
            read.exclusions.add(
                    new Ratio(label(parts[0]), column(parts[1]), 0, parts.length > 2 ? parts[2].strip() : ""));
        }
        for (String item : items(parameters, SelectionParameters.EXCLUDE_VALUATIONS)) {
            read.valuations.add(diagonals(item, prefix));
        }
        for (String item : items(parameters, SelectionParameters.WEIGHTS)) {
            String[] parts = item.split(":", -1);
            double weight = parts.length == 3 ? number(parts[2]) : Double.NaN;
            if (!(weight >= 0 && weight <= 1) || parts[0].isBlank() || column(parts[1]) < 0) {
                throw malformed(prefix, SelectionParameters.WEIGHTS, item);
            }
            Ratio ratio = new Ratio(label(parts[0]), column(parts[1]), weight, "");
            for (Ratio earlier : read.weights) {
                if (earlier.column == ratio.column && earlier.origin.equals(ratio.origin) && earlier.weight != weight) {
                    throw twice(prefix, SelectionParameters.WEIGHTS, ratio.place());
                }
            }
            read.weights.add(ratio);
        }
        for (String item : items(parameters, SelectionParameters.FACTORS)) {
            String[] parts = item.split(":", -1);
            double factor = parts.length == 2 ? number(parts[1]) : Double.NaN;
            if (!(factor > 0) || column(parts[0]) < 0) {
                throw malformed(prefix, SelectionParameters.FACTORS, item);
            }
            Typed typed = new Typed(column(parts[0]), factor);
            for (Typed earlier : read.factors) {
                if (earlier.column == typed.column && earlier.factor != factor) {
                    throw twice(prefix, SelectionParameters.FACTORS, typed.column + 1);
                }
            }
            read.factors.add(typed);
        }
        return read;
    }

    /** Returns the finite number that is written, or else NaN. */
    static double number(String written) {
        try {
            double number = new BigDecimal(written.strip()).doubleValue();
            return Double.isFinite(number) ? number : Double.NaN;
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }

    static Refusal malformed(String prefix, Parameter<?> parameter, String item) {
        return new Refusal(
                "The parameter {0} cannot hold \"{1}\". {2}",
                "Le paramètre {0} ne peut pas contenir « {1} ». {2}",
                prefix + parameter.name(),
                item,
                parameter.help());
    }

    private static Refusal twice(String prefix, Parameter<?> parameter, Object place) {
        return new Refusal(Text.of(
                "The parameter {0} gives two different values for {1}.",
                "Le paramètre {0} donne deux valeurs différentes pour {1}.", prefix + parameter.name(), place));
    }

    private static List<String> items(Parameters parameters, Parameter<List<String>> parameter) {
        List<String> items = new ArrayList<>();
        for (String item : parameters.find(parameter).orElse(List.of())) {
            if (!item.isEmpty()) {
                items.add(item);
            }
        }
        return items;
    }

    private static String label(String written) {
        return written.strip().toUpperCase(Locale.ROOT);
    }

    /** Returns the column of a development written from 1, or -1 if it is not one. */
    private static int column(String development) {
        double number = number(development);
        return number >= 1 && number == (int) number ? (int) number - 1 : -1;
    }

    private static Diagonals diagonals(String item, String prefix) {
        try {
            if (item.matches("\\d{4}-\\d\\d-\\d\\d")) {
                LocalDate date = LocalDate.parse(item);
                return new Diagonals(item, date, date);
            }
            Period period = item.matches("\\d{1,4}") ? Period.year(Integer.parseInt(item)) : Period.parse(label(item));
            return new Diagonals(item, period.start(), period.end());
        } catch (IllegalArgumentException | DateTimeParseException unreadable) {
            throw malformed(prefix, SelectionParameters.EXCLUDE_VALUATIONS, item);
        }
    }
}
