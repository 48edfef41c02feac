package dev.tardif.persistence.audit;

import org.jspecify.annotations.Nullable;

/**
 * What an audit entry is about, which also settles who may read it. An entry with a segment is for those to whom the
 * segment is open, one with only a closing is for everyone, and one with neither is for administrators.
 */
public record Subject(
        @Nullable Long closingId,
        @Nullable Long segmentId,
        @Nullable Long studyId,
        String name) {
    public static Subject administration(String name) {
        return new Subject(null, null, null, name);
    }

    public static Subject closing(long id, String name) {
        return new Subject(id, null, null, name);
    }

    public static Subject segment(long id, String name) {
        return new Subject(null, id, null, name);
    }
}
