package dev.tardif.api;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.NumberFormat;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Words for the user, in English and French. They are plain text, never markup. */
public final class Text implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final Object[] NONE = {};

    private final String english;
    private final String french;
    private final transient Object[] arguments;

    private Text(String english, String french, Object[] arguments) {
        this.english = english;
        this.french = french;
        this.arguments = arguments;
    }

    /**
     * Makes a text in which {@code {0}} to {@code {9}} stand for the arguments; apostrophes need no escape. A {@code
     * Text} is shown in the same language, a {@code Double} in that language's number format, a collection as a list
     * with commas, and anything else, which must be immutable, by its {@code toString}.
     */
    public static Text of(String english, String french, Object... arguments) {
        Object[] kept = arguments.clone();
        for (int i = 0; i < kept.length; i++) {
            if (kept[i] instanceof Collection<?> items) {
                kept[i] = List.copyOf(items);
            }
        }
        return new Text(english, french, kept);
    }

    /** Makes a text that is the same in every language, such as a name or a period. */
    public static Text plain(Object value) {
        String words = value.toString();
        return new Text(words, words, NONE);
    }

    /** Returns the English words. */
    public String english() {
        return fill(english, Locale.ENGLISH);
    }

    /** Returns the French words. */
    public String french() {
        return fill(french, Locale.FRENCH);
    }

    /** Returns the words in this locale's language, or else in English. */
    public String in(Locale locale) {
        return locale.getLanguage().equals("fr") ? french() : english();
    }

    private String fill(String template, Locale locale) {
        if (arguments.length == 0) {
            return template;
        }
        StringBuilder words = new StringBuilder();
        int at = 0;
        while (at < template.length()) {
            boolean braces = template.charAt(at) == '{' && at + 2 < template.length() && template.charAt(at + 2) == '}';
            int index = braces ? Character.digit(template.charAt(at + 1), 10) : -1;
            if (index >= 0 && index < arguments.length) {
                words.append(show(arguments[index], locale));
                at += 3;
            } else {
                words.append(template.charAt(at++));
            }
        }
        return words.toString();
    }

    private static String show(Object argument, Locale locale) {
        if (argument instanceof Text text) {
            return text.in(locale);
        }
        if (argument instanceof List<?> items) {
            StringJoiner list = new StringJoiner(", ");
            items.forEach(item -> list.add(show(item, locale)));
            return list.toString();
        }
        if (argument instanceof Double number && Double.isFinite(number)) {
            BigDecimal exact = BigDecimal.valueOf(number);
            NumberFormat format = NumberFormat.getNumberInstance(locale);
            format.setMaximumFractionDigits(20);
            return format.format(
                    Math.abs(number) >= 1000
                            ? exact.setScale(2, RoundingMode.HALF_UP)
                            : exact.round(new MathContext(5)));
        }
        return String.valueOf(argument);
    }

    private Object writeReplace() {
        return new Text(english(), french(), NONE);
    }

    private Object readResolve() {
        return new Text(english, french, NONE);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        // Filling in the arguments is slow, and most texts differ before their first one.
        return other instanceof Text text
                && english.regionMatches(0, text.english, 0, Math.min(fixedLength(), text.fixedLength()))
                && english().equals(text.english())
                && french().equals(text.french());
    }

    private int fixedLength() {
        int brace = english.indexOf('{');
        return brace < 0 ? english.length() : brace;
    }

    @Override
    public int hashCode() {
        return english().hashCode();
    }

    @Override
    public String toString() {
        return english();
    }
}
