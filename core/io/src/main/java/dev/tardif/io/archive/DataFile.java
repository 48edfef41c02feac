package dev.tardif.io.archive;

import dev.tardif.api.Inputs;
import dev.tardif.api.Role;
import dev.tardif.api.data.Dataset;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * One version of a dataset: a file, and how it is read.
 *
 * @param id of the dataset's version
 * @param size in bytes
 */
public record DataFile(
        long id, String role, int version, String fileName, String sha256, long size, Map<String, String> options) {
    public DataFile {
        options = Collections.unmodifiableMap(new TreeMap<>(options));
    }

    /** Returns inputs that also hold what one file gave, which may be several roles. */
    public static Inputs merge(Inputs inputs, Inputs read) {
        Inputs merged = inputs;
        for (Role<?> role : read.roles()) {
            for (Dataset dataset : read.all(role)) {
                merged = merged.with(role, dataset);
            }
        }
        return merged;
    }
}
