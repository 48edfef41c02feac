package dev.tardif.persistence.store;

import dev.tardif.api.Text;

/** A request that is well formed but cannot be granted. It has words for the user, and no stack trace. */
public abstract sealed class Denial extends RuntimeException permits Forbidden, NotFound, Conflict, Unavailable {
    private static final long serialVersionUID = 1L;

    private final Text text;

    Denial(Text text) {
        super(null, null, true, false);
        this.text = text;
    }

    public Text text() {
        return text;
    }

    @Override
    public String getMessage() {
        return text.english();
    }
}
