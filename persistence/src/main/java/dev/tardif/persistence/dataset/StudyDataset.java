package dev.tardif.persistence.dataset;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One of a study's datasets.
 *
 * @param fileName that of its last file, which after a roll forward is the last closing's
 * @param options those that the next file like it is read with
 * @param current null while it waits for its first file
 */
public record StudyDataset(
        long id,
        long studyId,
        String role,
        String fileName,
        Map<String, String> options,
        @Nullable DatasetVersion current) {

    /** Returns the number to give back with a correction, which is 0 while it waits. */
    public int version() {
        return current == null ? 0 : current.file().version();
    }
}
