package dev.tardif.persistence.store;

import dev.tardif.api.Text;

/** There is no such thing, or it lies in a segment that is closed to the user. The two cannot be told apart. */
public final class NotFound extends Denial {
    private static final long serialVersionUID = 1L;

    public NotFound(String english, String french, Object... arguments) {
        super(Text.of(english, french, arguments));
    }
}
