package dev.tardif.io.archive;

import dev.tardif.api.Text;

/** Something that those who sign should know. A blocking check stops the submission. */
public record Check(Level level, Text text) {
    /** How much it matters. */
    public enum Level {
        PASSED,
        WARNING,
        BLOCKING
    }

    public static Check passed(String english, String french, Object... arguments) {
        return new Check(Level.PASSED, Text.of(english, french, arguments));
    }

    public static Check warning(String english, String french, Object... arguments) {
        return new Check(Level.WARNING, Text.of(english, french, arguments));
    }

    public static Check blocking(String english, String french, Object... arguments) {
        return new Check(Level.BLOCKING, Text.of(english, french, arguments));
    }

    public boolean blocks() {
        return level == Level.BLOCKING;
    }
}
