package dev.tardif.hawkes.maths;

import dev.tardif.api.Text;
import java.util.ArrayList;
import java.util.List;

/** The doubts of one fit, in the order met. Each thread has its own, so that their order never depends on timing. */
public final class FitLog {
    private final Runnable cancellation;
    private final List<Text> notes = new ArrayList<>();

    /** Makes a log whose check throws once the run is cancelled. */
    public FitLog(Runnable cancellation) {
        this.cancellation = cancellation;
    }

    /** Returns a log that is never cancelled. */
    public static FitLog unwatched() {
        return new FitLog(() -> {});
    }

    public void note(String english, String french, Object... arguments) {
        notes.add(Text.of(english, french, arguments));
    }

    public void checkCancelled() {
        cancellation.run();
    }

    public List<Text> notes() {
        return List.copyOf(notes);
    }
}
