package dev.tardif.persistence.store;

import dev.tardif.api.Text;

/** The user lacks the right. */
public final class Forbidden extends Denial {
    private static final long serialVersionUID = 1L;

    public Forbidden(Text text) {
        super(text);
    }

    public Forbidden(String english, String french, Object... arguments) {
        super(Text.of(english, french, arguments));
    }
}
