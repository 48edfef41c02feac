package dev.tardif.io.archive;

import dev.tardif.api.Text;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Who has signed a content so far, and what was said.
 *
 * @param seal the hash of the content, once it is approved
 * @param auditHead the log's entry for the approval, which was then its last
 * @param changes since the version before, if there is one
 */
public record SignOff(
        @Nullable String seal,
        @Nullable AuditMark auditHead,
        List<Signature> signatures,
        List<Remark> comments,
        List<Text> changes) {

    /** A comment, on this version or an earlier one. */
    public record Remark(int version, String author, Instant at, String text) {}

    public SignOff {
        signatures = List.copyOf(signatures);
        comments = List.copyOf(comments);
        changes = List.copyOf(changes);
    }
}
