package dev.tardif.persistence.store;

import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Checks what users type before it is stored, so that both databases take and give back the same. */
public final class Typed {
    /** The length of a name. */
    public static final int NAME = 200;

    /** The length of a comment or a reason. */
    public static final int NOTE = 10_000;

    private Typed() {}

    /** Returns a name of one line, stripped. */
    public static String name(@Nullable String typed, Text what) {
        String name = note(typed, what, NAME);
        if (name.chars().anyMatch(Character::isISOControl)) {
            throw new Refusal("{0} must be one line of text.", "{0} doit tenir sur une ligne de texte.", what);
        }
        return name;
    }

    /** Returns text that is not blank, stripped. */
    public static String note(@Nullable String typed, Text what) {
        return note(typed, what, NOTE);
    }

    private static String note(@Nullable String typed, Text what, int limit) {
        if (typed == null || typed.isBlank()) {
            throw new Refusal("{0} is needed.", "{0} est obligatoire.", what);
        }
        String text = storable(typed.strip());
        if (text.length() > limit) {
            throw new Refusal("{0} has more than {1} characters.", "{0} dépasse {1} caractères.", what, limit);
        }
        return text;
    }

    /** Replaces what PostgreSQL cannot hold: the null character, and half of a surrogate pair. */
    public static String storable(String text) {
        StringBuilder kept = new StringBuilder(text.length());
        text.codePoints()
                .map(point -> point == 0 || Character.getType(point) == Character.SURROGATE ? 0xFFFD : point)
                .forEach(kept::appendCodePoint);
        return kept.toString();
    }

    /** Returns settings or options without those that are blank, which mean the default. */
    public static Map<String, String> settings(Map<String, String> typed) {
        Map<String, String> kept = new TreeMap<>();
        typed.forEach((name, value) -> {
            if (value != null && !value.isBlank()) {
                kept.put(storable(name), storable(value));
            }
        });
        return Collections.unmodifiableMap(kept);
    }
}
