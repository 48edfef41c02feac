package dev.tardif.web.rest.json;

import dev.tardif.io.archive.SealedRun;
import dev.tardif.io.archive.SignOff;
import dev.tardif.io.archive.StudyContent;
import dev.tardif.io.archive.StudySnapshot;
import dev.tardif.persistence.signoff.Version;
import dev.tardif.persistence.study.StudyStatus;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "StudyVersion")
public record VersionJson(
        int version,
        StudyStatus status,
        StudyJson.@Nullable Amounts reserve,
        List<SignOffJson.Signed> signatures,

        @Schema(description = "The SHA-256 of what was approved.") @Nullable
        String seal) {
    public static VersionJson of(Version version) {
        return new VersionJson(
                version.number(),
                version.status(),
                version.reserve() == null ? null : StudyJson.Amounts.of(version.reserve()),
                SignOffJson.Signed.of(version.signatures()),
                version.seal());
    }

    @Schema(name = "VersionContent", description = "What a version holds. Without a seal, it is not approved.")
    public record Content(
            String closing,
            LocalDate valuation,
            String segment,
            int version,
            String engineVersion,
            List<DatasetJson.File> data,
            @Schema(description = "The ids of its runs.") List<Long> runs,
            SelectionJson selection,
            SelectedJson selected,
            MovementJson.@Nullable LastSigned lastSigned,
            @Nullable MovementJson movement,
            List<SignOffJson.Finding> checks,
            List<SignOffJson.Signed> signatures,
            @Nullable String seal,

            @Schema(description = "The audit entry of the approval.")
            AuditJson.@Nullable Mark auditHead) {
        public static Content of(StudySnapshot snapshot) {
            StudyContent content = snapshot.content();
            SignOff signOff = snapshot.signOff();
            return new Content(
                    content.closing(),
                    content.valuation(),
                    content.segment(),
                    content.version(),
                    content.engineVersion(),
                    content.data().stream()
                            .map(data -> DatasetJson.File.of(data.file()))
                            .toList(),
                    content.runs().stream().map(SealedRun::id).toList(),
                    SelectionJson.of(content.selection()),
                    SelectedJson.of(snapshot.selected(), content.discounted()),
                    MovementJson.LastSigned.of(content.previous()),
                    MovementJson.of(content.movement()),
                    SignOffJson.Finding.of(content.checks()),
                    SignOffJson.Signed.of(signOff.signatures()),
                    signOff.seal(),
                    signOff.auditHead() == null ? null : AuditJson.Mark.of(signOff.auditHead()));
        }
    }
}
