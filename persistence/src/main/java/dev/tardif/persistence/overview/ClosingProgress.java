package dev.tardif.persistence.overview;

import dev.tardif.persistence.closing.Closing;
import dev.tardif.persistence.study.StudyStatus;
import java.util.Map;

/**
 * A closing in one line, over the studies that are open to the user.
 *
 * @param gross the sum of the gross reserves selected so far
 */
public record ClosingProgress(Closing closing, Map<StudyStatus, Integer> studies, double gross) {
    public ClosingProgress {
        studies = Map.copyOf(studies);
    }

    public int count(StudyStatus status) {
        return studies.getOrDefault(status, 0);
    }

    public int count() {
        return studies.values().stream().mapToInt(count -> count).sum();
    }

    /** Returns whether work remains. */
    public boolean open() {
        return count() == 0 || count(StudyStatus.APPROVED) < count();
    }
}
