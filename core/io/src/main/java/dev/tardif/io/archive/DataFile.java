package dev.tardif.io.archive;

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
}
