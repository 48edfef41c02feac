package dev.tardif.persistence.audit;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Which entries are wanted. A part that is null does not filter.
 *
 * @param until left out, as {@code from} is included
 */
public record AuditFilter(
        @Nullable Long closingId,
        @Nullable Long studyId,
        @Nullable String actor,
        @Nullable Action action,
        @Nullable Instant from,
        @Nullable Instant until) {

    public static final AuditFilter ALL = new AuditFilter(null, null, null, null, null, null);

    public static AuditFilter study(long id) {
        return new AuditFilter(null, id, null, null, null, null);
    }
}
