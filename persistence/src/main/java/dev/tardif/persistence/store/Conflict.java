package dev.tardif.persistence.store;

import dev.tardif.api.Text;
import java.util.List;

/** The thing is no longer as the user saw it, or its state does not allow the action. Nothing was changed. */
public final class Conflict extends Denial {
    private static final long serialVersionUID = 1L;

    private final Text[] changes;

    public Conflict(String english, String french, Object... arguments) {
        this(Text.of(english, french, arguments), List.of());
    }

    public Conflict(Text text, List<Text> changes) {
        super(text);
        this.changes = changes.toArray(new Text[0]);
    }

    /** Returns who changed what in the meantime, oldest first. */
    public List<Text> changes() {
        return List.of(changes);
    }
}
