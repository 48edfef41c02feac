package dev.tardif.web.ui.look;

import dev.tardif.api.Text;

/** Says things in the reader's language. */
public final class Words {
    private Words() {}

    public static String say(Text text) {
        return text.in(Preferences.current().locale());
    }

    /** Says the text that {@link Text#of} makes of these arguments. */
    public static String say(String english, String french, Object... arguments) {
        return say(Text.of(english, french, arguments));
    }
}
