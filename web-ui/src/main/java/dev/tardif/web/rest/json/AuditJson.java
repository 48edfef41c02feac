package dev.tardif.web.rest.json;

import dev.tardif.api.Text;
import dev.tardif.io.archive.AuditMark;
import dev.tardif.persistence.audit.AuditEntry;
import dev.tardif.persistence.audit.AuditLog;
import dev.tardif.persistence.audit.Subject;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "AuditEntry")
public record AuditJson(
        long number,
        Instant at,

        @Schema(description = "A login, or empty for the server.")
        String actor,

        @Schema(description = "One of the values of Action.")
        String action,

        Text label,
        @Nullable Long closingId,
        @Nullable Long segmentId,
        @Nullable Long studyId,
        String subject,
        Text detail,
        String previousHash,
        String hash) {
    public static AuditJson of(AuditEntry entry) {
        Subject subject = entry.subject();
        // The stored name is text, since in a damaged log it may be no action at all.
        return new AuditJson(
                entry.number(),
                entry.at(),
                entry.actor(),
                entry.action().toLowerCase(Locale.ROOT).replace('_', '-'),
                entry.label(),
                subject.closingId(),
                subject.segmentId(),
                subject.studyId(),
                subject.name(),
                entry.detail(),
                entry.previousHash(),
                entry.hash());
    }

    @Schema(name = "AuditMark", description = "An entry, whose hash vouches for all those before it.")
    public record Mark(long number, String hash) {
        static Mark of(AuditMark mark) {
            return new Mark(mark.number(), mark.hash());
        }
    }

    @Schema(name = "AuditVerdict")
    public record Verdict(
            boolean intact,
            Mark head,
            @Schema(description = "The first twenty.") List<Text> faults) {
        public static Verdict of(AuditLog.Verdict verdict) {
            return new Verdict(verdict.intact(), Mark.of(verdict.head()), verdict.faults());
        }
    }
}
