package dev.tardif.persistence.signoff;

import dev.tardif.io.archive.SignOff;
import dev.tardif.io.archive.SignedArchive;
import dev.tardif.io.archive.StoredJson;
import dev.tardif.io.archive.StudyContent;
import dev.tardif.io.archive.StudySnapshot;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.access.UserRow;
import dev.tardif.persistence.audit.Ledger;
import dev.tardif.persistence.dataset.Readings;
import dev.tardif.persistence.run.Outcomes;
import dev.tardif.persistence.store.Conflict;
import dev.tardif.persistence.store.Page;
import dev.tardif.persistence.store.Paging;
import dev.tardif.persistence.store.StoredFiles;
import dev.tardif.persistence.study.OpenStudy;
import dev.tardif.persistence.study.StudyStatus;
import dev.tardif.persistence.study.StudyVersionRow;
import java.io.OutputStream;
import java.util.Objects;
import java.util.function.Consumer;

/** Gives a study's versions back. A signed one needs no plugin. */
public final class Versions {
    private final Ledger ledger;
    private final StoredFiles files;
    private final Contents contents;
    private final Outcomes outcomes;
    private final Readings readings;

    public Versions(Ledger ledger, StoredFiles files, Contents contents, Outcomes outcomes, Readings readings) {
        this.ledger = ledger;
        this.files = files;
        this.contents = contents;
        this.outcomes = outcomes;
        this.readings = readings;
    }

    /** Lists a study's versions, newest first. */
    public Page<Version> list(User actor, long studyId, Paging paging) {
        return ledger.read(actor, access -> {
            OpenStudy.find(access, studyId);
            // Brings every signer into the session at once.
            access.query(
                            "from UserRow u where exists (select 1 from StudyVersionRow v where v.studyId = :id"
                                    + " and u.id in (v.submittedBy, v.reviewedBy, v.approvedBy))",
                            UserRow.class)
                    .setParameter("id", studyId)
                    .getResultList();
            return paging.of(
                    access.query("from StudyVersionRow where studyId = :id order by number desc", StudyVersionRow.class)
                            .setParameter("id", studyId),
                    row -> new Version(
                            row.number(),
                            row.status(),
                            row.reserve(),
                            row.signatures(access.session()),
                            row.status() == StudyStatus.APPROVED ? row.contentHash() : null));
        });
    }

    /**
     * Returns a version with all that a report needs.
     *
     * @throws Refusal for a draft whose selection gives no figure
     */
    public StudySnapshot snapshot(User actor, long studyId, int version) {
        return ledger.read(actor, access -> {
            OpenStudy study = OpenStudy.find(access, studyId);
            StudyVersionRow row = study.version(version);
            String signatures = row.signaturesHash();
            StudyContent content = signatures == null
                    ? contents.current(access, study).required()
                    : contents.stored(access, Objects.requireNonNull(row.contentHash()));
            SignOff signOff = signatures == null
                    ? contents.signOff(access, study, content, null)
                    : StoredJson.read(files.read(access.session(), signatures), SignOff.class);
            return StudySnapshot.of(
                    content,
                    signOff,
                    run -> outcomes.get(access.session(), run.outcomeHash()),
                    readings.inputs(
                            access.session(),
                            content.data().stream().map(StudyContent.Data::file).toList()));
        });
    }

    /** An archive that the user may have, and that has not been written yet. */
    public record Archive(String fileName, Consumer<OutputStream> writer) {
        /** Writes it, and leaves the stream open. */
        public void writeTo(OutputStream out) {
            writer.accept(out);
        }
    }

    /**
     * Returns a signed version as one archive, which has the same bytes each time.
     *
     * @throws Conflict if the version is not approved
     */
    public Archive archive(User actor, long studyId, int version) {
        return ledger.read(actor, access -> {
            OpenStudy study = OpenStudy.find(access, studyId);
            StudyVersionRow row = study.version(version);
            String signatures = row.signaturesHash();
            if (signatures == null) {
                throw new Conflict(
                        "Only an approved version has an archive.", "Seule une version approuvée a une archive.");
            }
            byte[] content = files.read(access.session(), Objects.requireNonNull(row.contentHash()));
            byte[] signOff = files.read(access.session(), signatures);
            String name = (study.segment().name() + "-" + study.closing().valuation() + "-v" + version)
                    .replaceAll("[^\\p{L}\\p{N}]+", "-");
            return new Archive(
                    name.replaceFirst("^-", "") + ".zip",
                    out -> SignedArchive.write(content, signOff, files::copy, out));
        });
    }
}
