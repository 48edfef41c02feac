package dev.tardif.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A setting of a method: its name, type, default, bounds and one line of help. One without a default may be left unset.
 *
 * @param <T> the type of its value
 */
public final class Parameter<T> {
    /** The kinds of value. */
    public enum Type {
        /** An {@code Integer}. */
        INTEGER,
        /** A finite {@code Double}. */
        NUMBER,
        /** A {@code Boolean}. */
        FLAG,
        /** A {@code String} among the parameter's options. */
        CHOICE,
        /** Any {@code String}. Options, if there are some, are only suggestions. */
        TEXT,
        /** A list of finite {@code Double}s, written with commas between them. */
        NUMBERS,
        /**
         * A list of {@code String}s, written with commas between them, in which a backslash protects a comma or a
         * backslash. If there are options, each item is one of them.
         */
        TEXTS
    }

    private final String name;
    private final Type type;
    private final Text label;
    private final Text help;
    private final @Nullable T defaultValue;
    private final double minimum;
    private final double maximum;
    private final Map<String, Text> options;

    private Parameter(
            String name,
            Type type,
            Text label,
            Text help,
            @Nullable T defaultValue,
            double minimum,
            double maximum,
            Map<String, Text> options) {
        this.name = name;
        this.type = type;
        this.label = label;
        this.help = help;
        this.defaultValue = defaultValue;
        this.minimum = minimum;
        this.maximum = maximum;
        this.options = options;
    }

    private static <T> Parameter<T> of(String name, Type type, Text label, Text help) {
        return new Parameter<>(
                name, type, label, help, null, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Map.of());
    }

    /** Makes a whole-number parameter. */
    public static Parameter<Integer> integer(String name, Text label, Text help) {
        return of(name, Type.INTEGER, label, help);
    }

    /** Makes a number parameter. Rates are decimals: 0.02 for 2%. */
    public static Parameter<Double> number(String name, Text label, Text help) {
        return of(name, Type.NUMBER, label, help);
    }

    /** Makes a yes-or-no parameter, false by default. */
    public static Parameter<Boolean> flag(String name, Text label, Text help) {
        return Parameter.<Boolean>of(name, Type.FLAG, label, help).withDefault(false);
    }

    /** Makes a choice among the values that {@link #option} adds. */
    public static Parameter<String> choice(String name, Text label, Text help) {
        return of(name, Type.CHOICE, label, help);
    }

    /** Makes a free-text parameter. */
    public static Parameter<String> text(String name, Text label, Text help) {
        return of(name, Type.TEXT, label, help);
    }

    /** Makes a list of numbers. */
    public static Parameter<List<Double>> numbers(String name, Text label, Text help) {
        return of(name, Type.NUMBERS, label, help);
    }

    /** Makes a list of texts. */
    public static Parameter<List<String>> texts(String name, Text label, Text help) {
        return of(name, Type.TEXTS, label, help);
    }

    /** Returns this parameter with a default. */
    public Parameter<T> withDefault(T value) {
        return new Parameter<>(name, type, label, help, value, minimum, maximum, options);
    }

    /** Returns this parameter with bounds, which are allowed values and may be infinite. */
    public Parameter<T> between(double lowest, double highest) {
        return new Parameter<>(name, type, label, help, defaultValue, lowest, highest, options);
    }

    /** Returns this parameter with one more option. */
    public Parameter<T> option(String value, Text optionLabel) {
        Map<String, Text> more = new LinkedHashMap<>(options);
        more.put(value, optionLabel);
        return new Parameter<>(
                name, type, label, help, defaultValue, minimum, maximum, Collections.unmodifiableMap(more));
    }

    Parameter<T> prefixed(String prefix) {
        return new Parameter<>(prefix.concat(name), type, label, help, defaultValue, minimum, maximum, options);
    }

    /** Returns the name used on the command line and in REST. */
    public String name() {
        return name;
    }

    /** Returns the kind of value. */
    public Type type() {
        return type;
    }

    /** Returns the name shown to people. */
    public Text label() {
        return label;
    }

    /** Returns one line of help. */
    public Text help() {
        return help;
    }

    /** Returns the value used where the user gives none. */
    public Optional<T> defaultValue() {
        return Optional.ofNullable(defaultValue);
    }

    /** Returns the lowest number allowed, or minus infinity. */
    public double minimum() {
        return minimum;
    }

    /** Returns the highest number allowed, or infinity. */
    public double maximum() {
        return maximum;
    }

    /** Returns the options and their labels, in order. */
    public Map<String, Text> options() {
        return options;
    }

    /**
     * Reads a value as it is written on the command line.
     *
     * @throws Refusal if it has the wrong type or is out of bounds
     */
    @SuppressWarnings("unchecked") // Each factory ties T to its Type.
    public T parse(String written) {
        String value = written.strip();
        Object parsed = switch (type) {
            case INTEGER -> wholeNumber(value);
            case NUMBER -> boundedNumber(value);
            case FLAG -> Boolean.valueOf(among(value, List.of("true", "false")));
            case CHOICE -> among(value, List.copyOf(options.keySet()));
            case TEXT -> value;
            case NUMBERS -> items(value).stream().map(this::boundedNumber).toList();
            case TEXTS ->
                items(value).stream()
                        .map(item -> options.isEmpty() ? item : among(item, List.copyOf(options.keySet())))
                        .toList();
        };
        return (T) parsed;
    }

    /** Writes a value in the form that {@link #parse} reads. */
    public String format(T value) {
        if (value instanceof List<?> items) {
            List<String> written = new ArrayList<>();
            for (Object item : items) {
                written.add(item.toString().replace("\\", "\\\\").replace(",", "\\,"));
            }
            return String.join(",", written);
        }
        return value.toString();
    }

    private Integer wholeNumber(String value) {
        double number = boundedNumber(value);
        if (number != (int) number) {
            throw new Refusal(
                    "The parameter {0} must be a whole number of at most 2,147,483,647, not \"{1}\".",
                    "Le paramètre {0} doit être un entier d'au plus 2 147 483 647, et non « {1} ».", name, value);
        }
        return (int) number;
    }

    private Double boundedNumber(String value) {
        // Double.parseDouble alone would take "3d" and "NaN".
        double number =
                value.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?") ? Double.parseDouble(value) : Double.NaN;
        if (!Double.isFinite(number)) {
            throw new Refusal(
                    "The parameter {0} must be a number, with a point for decimals, not \"{1}\".",
                    "Le paramètre {0} doit être un nombre, avec un point décimal, et non « {1} ».", name, value);
        }
        if (number < minimum) {
            throw new Refusal(
                    "The parameter {0} must be at least {1}, not {2}.",
                    "Le paramètre {0} doit valoir au moins {1}, et non {2}.", name, minimum, value);
        }
        if (number > maximum) {
            throw new Refusal(
                    "The parameter {0} must be at most {1}, not {2}.",
                    "Le paramètre {0} doit valoir au plus {1}, et non {2}.", name, maximum, value);
        }
        return number;
    }

    private String among(String value, List<String> allowed) {
        for (String option : allowed) {
            if (option.equalsIgnoreCase(value)) {
                return option;
            }
        }
        throw new Refusal(
                "The parameter {0} cannot be \"{1}\". Choose among: {2}.",
                "Le paramètre {0} ne peut pas valoir « {1} ». Choisissez parmi : {2}.", name, value, allowed);
    }

    private static List<String> items(String list) {
        List<String> items = new ArrayList<>();
        StringBuilder item = new StringBuilder();
        int at = 0;
        while (at < list.length()) {
            char letter = list.charAt(at++);
            if (letter == '\\' && at < list.length() && ",\\".indexOf(list.charAt(at)) >= 0) {
                item.append(list.charAt(at++));
            } else if (letter == ',') {
                items.add(item.toString().strip());
                item.setLength(0);
            } else {
                item.append(letter);
            }
        }
        if (!list.isEmpty()) {
            items.add(item.toString().strip());
        }
        return items;
    }

    @Override
    public String toString() {
        return name;
    }
}
