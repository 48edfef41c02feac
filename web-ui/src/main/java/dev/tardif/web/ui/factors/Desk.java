package dev.tardif.web.ui.factors;

import dev.tardif.io.archive.DataFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One study's drafts in one browser tab, so that looking at another page or another run loses no work. */
final class Desk {
    private final Map<String, Draft> drafts = new HashMap<>();
    private List<DataFile> data = List.of();
    private String chosen = "";
    private String step = "";

    /** Returns what the draft in view started from. */
    String chosen() {
        return chosen;
    }

    void choose(String start) {
        chosen = start;
    }

    /** Returns the prefix of the factor selection in view. */
    String step() {
        return step;
    }

    void step(String prefix) {
        step = prefix;
    }

    /** Returns the draft in view, which starts from these settings if it is new. */
    Draft draft(Map<String, String> settings) {
        return drafts.computeIfAbsent(chosen, start -> new Draft(settings));
    }

    /** Hears which versions of the data are in use. A reserve on other ones is no measure of a draft's effect. */
    void worksOn(List<DataFile> files) {
        if (!files.equals(data)) {
            data = files;
            drafts.values().forEach(draft -> draft.startsAt(Double.NaN));
        }
    }

    /** Drops the draft in view. */
    void forget() {
        drafts.remove(chosen);
    }
}
