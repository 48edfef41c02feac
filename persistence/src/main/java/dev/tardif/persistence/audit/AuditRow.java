package dev.tardif.persistence.audit;

import dev.tardif.api.Text;
import dev.tardif.io.archive.AuditMark;
import dev.tardif.io.archive.Sha256;
import dev.tardif.persistence.store.Typed;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** An audit entry as stored. */
@Entity
@Immutable
@Table(name = "audit_entry")
public class AuditRow {
    @Id
    @Column(name = "entry_number")
    private long number;

    @Column(name = "recorded_at")
    private Instant recordedAt;

    private String actor;
    private String action;

    @Column(name = "closing_id")
    private @Nullable Long closingId;

    @Column(name = "segment_id")
    private @Nullable Long segmentId;

    @Column(name = "study_id")
    private @Nullable Long studyId;

    private String subject;

    @Column(name = "detail_en")
    private String detailEnglish;

    @Column(name = "detail_fr")
    private String detailFrench;

    @Column(name = "previous_hash")
    private String previousHash;

    private String hash;

    protected AuditRow() {}

    AuditRow(AuditMark previous, Instant recordedAt, String actor, Action action, Subject about, Text detail) {
        number = previous.number() + 1;
        previousHash = previous.hash();
        this.recordedAt = recordedAt;
        this.actor = actor;
        this.action = action.name();
        closingId = about.closingId();
        segmentId = about.segmentId();
        studyId = about.studyId();
        subject = Typed.storable(about.name());
        detailEnglish = Typed.storable(detail.english());
        detailFrench = Typed.storable(detail.french());
        hash = "";
        hash = hashOfContent();
    }

    /** Hashes each field as its length in UTF-8 bytes, a colon and those bytes, so that no two entries read alike. */
    final String hashOfContent() {
        MessageDigest digest = Sha256.start();
        List<?> fields = Arrays.asList(
                previousHash,
                number,
                recordedAt,
                actor,
                action,
                closingId,
                segmentId,
                studyId,
                subject,
                detailEnglish,
                detailFrench);
        for (Object field : fields) {
            byte[] bytes = Objects.toString(field, "").getBytes(StandardCharsets.UTF_8);
            digest.update((bytes.length + ":").getBytes(StandardCharsets.UTF_8));
            digest.update(bytes);
        }
        return Sha256.finish(digest);
    }

    AuditMark mark() {
        return new AuditMark(number, hash);
    }

    AuditEntry view() {
        return new AuditEntry(
                number,
                recordedAt,
                actor,
                action,
                new Subject(closingId, segmentId, studyId, subject),
                Text.of(detailEnglish, detailFrench),
                previousHash,
                hash);
    }
}
