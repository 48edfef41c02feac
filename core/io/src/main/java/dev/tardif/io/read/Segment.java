package dev.tardif.io.read;

import dev.tardif.api.Refusal;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rows of a file that share their values in some columns: their reading, or why they have none. */
public final class Segment {
    private final Map<String, String> key;
    private final @Nullable Reading reading;
    private final @Nullable Refusal refusal;

    Segment(Map<String, String> key, @Nullable Reading reading, @Nullable Refusal refusal) {
        this.key = Collections.unmodifiableMap(key);
        this.reading = reading;
        this.refusal = refusal;
    }

    /** Returns the value of each column, under the names and in the order asked for. */
    public Map<String, String> key() {
        return key;
    }

    /**
     * Returns the reading.
     *
     * @throws Refusal if these rows could not be read
     */
    public Reading reading() {
        if (reading == null) {
            throw Objects.requireNonNull(refusal);
        }
        return reading;
    }

    /** Returns why these rows could not be read, if they could not. */
    public Optional<Refusal> refusal() {
        return Optional.ofNullable(refusal);
    }
}
