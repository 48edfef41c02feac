package dev.tardif.web.rest.http;

import dev.tardif.api.Text;
import jakarta.ws.rs.WebApplicationException;

/** A request that never reached the services: it has no valid token, or is not well formed. */
public final class Rejection extends WebApplicationException {
    private static final long serialVersionUID = 1L;

    private final Text text;

    Rejection(int status, Text text) {
        super(text.english(), status);
        this.text = text;
    }

    public Rejection(int status, String english, String french, Object... arguments) {
        this(status, Text.of(english, french, arguments));
    }

    Text text() {
        return text;
    }
}
