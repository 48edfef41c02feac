package dev.tardif.persistence.study;

import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Measure;
import dev.tardif.engine.selection.SelectedReserve;
import dev.tardif.engine.selection.Selection;
import dev.tardif.io.archive.AuditMark;
import dev.tardif.io.archive.Signature;
import dev.tardif.io.archive.StoredJson;
import dev.tardif.persistence.access.Person;
import dev.tardif.persistence.access.UserRow;
import dev.tardif.persistence.store.Typed;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** A version of a study as stored. Once approved it never changes. */
@Entity
@Table(name = "study_version")
public class StudyVersionRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column(name = "study_id")
    private long studyId;

    @Column(name = "version_number")
    private int number;

    private String status;

    @Column(name = "selection_json")
    private @Nullable String selectionJson;

    @Column(name = "selection_revision")
    private long selectionRevision;

    @Column(name = "best_estimate")
    private @Nullable Double bestEstimate;

    @Column(name = "gross_reserve")
    private @Nullable Double grossReserve;

    @Column(name = "net_reserve")
    private @Nullable Double netReserve;

    private @Nullable String measure;

    private @Nullable String reinsurance;

    private @Nullable LocalDate valuation;

    @Column(name = "content_hash")
    private @Nullable String contentHash;

    @Column(name = "returned_hash")
    private @Nullable String returnedHash;

    @Column(name = "submitted_by")
    private @Nullable Long submittedBy;

    @Column(name = "submitted_at")
    private @Nullable Instant submittedAt;

    @Column(name = "reviewed_by")
    private @Nullable Long reviewedBy;

    @Column(name = "reviewed_at")
    private @Nullable Instant reviewedAt;

    @Column(name = "approved_by")
    private @Nullable Long approvedBy;

    @Column(name = "approved_at")
    private @Nullable Instant approvedAt;

    @Column(name = "signatures_hash")
    private @Nullable String signaturesHash;

    @Column(name = "audit_number")
    private @Nullable Long auditNumber;

    @Column(name = "audit_hash")
    private @Nullable String auditHash;

    @ElementCollection
    @CollectionTable(name = "study_editor", joinColumns = @JoinColumn(name = "study_version_id"))
    @Column(name = "user_id")
    private Set<Long> editors = new HashSet<>();

    protected StudyVersionRow() {}

    StudyVersionRow(long studyId, int number) {
        this.studyId = studyId;
        this.number = number;
        status = StudyStatus.DRAFT.name();
    }

    /** Returns a draft that starts from this version's selection. */
    StudyVersionRow next() {
        StudyVersionRow next = new StudyVersionRow(studyId, number + 1);
        selection().ifPresent(selection -> next.select(selection, selectionRevision));
        next.setReserve(reserve(), footing());
        return next;
    }

    public int number() {
        return number;
    }

    public StudyStatus status() {
        return StudyStatus.valueOf(status);
    }

    public Optional<Selection> selection() {
        return Optional.ofNullable(selectionJson).map(json -> StoredJson.read(json, Selection.class));
    }

    public long selectionRevision() {
        return selectionRevision;
    }

    public void select(Selection selection, long revision) {
        selectionJson = Typed.storable(StoredJson.write(selection));
        selectionRevision = revision;
    }

    public @Nullable Reserve reserve() {
        return bestEstimate == null || grossReserve == null || netReserve == null
                ? null
                : new Reserve(bestEstimate, grossReserve, netReserve);
    }

    @Nullable
    Footing footing() {
        return measure == null || reinsurance == null || valuation == null
                ? null
                : new Footing(Measure.valueOf(measure), Basis.Share.valueOf(reinsurance), valuation);
    }

    /** Keeps what lists show of a selection, or with null forgets it. */
    public void setReserve(@Nullable SelectedReserve selected) {
        setReserve(
                selected == null ? null : Reserve.of(selected.booking()),
                selected == null ? null : Footing.of(selected.result()));
    }

    private void setReserve(@Nullable Reserve reserve, @Nullable Footing footing) {
        measure = footing == null ? null : footing.measure().name();
        reinsurance = footing == null ? null : footing.reinsurance().name();
        valuation = footing == null ? null : footing.valuation();
        bestEstimate = reserve == null ? null : reserve.bestEstimate();
        grossReserve = reserve == null ? null : reserve.gross();
        netReserve = reserve == null ? null : reserve.net();
    }

    /** Returns those who have edited or submitted this version, even if it was then sent back. */
    public Set<Long> editors() {
        return Set.copyOf(editors);
    }

    void addEditor(long userId) {
        editors.add(userId);
    }

    /** Returns the hash of what was submitted, or null for a draft. */
    public @Nullable String contentHash() {
        return contentHash;
    }

    /** Returns the hash of what had been submitted when this version was last sent back. */
    public @Nullable String returnedHash() {
        return returnedHash;
    }

    public @Nullable String signaturesHash() {
        return signaturesHash;
    }

    public @Nullable Long reviewedBy() {
        return reviewedBy;
    }

    /** Returns the steps that the version has passed, in their order. */
    public List<Signature> signatures(Session session) {
        List<Signature> signatures = new ArrayList<>();
        sign(signatures, session, Signature.Step.SUBMITTED, submittedBy, submittedAt);
        sign(signatures, session, Signature.Step.REVIEWED, reviewedBy, reviewedAt);
        sign(signatures, session, Signature.Step.APPROVED, approvedBy, approvedAt);
        return List.copyOf(signatures);
    }

    private static void sign(
            List<Signature> signatures, Session session, Signature.Step step, @Nullable Long by, @Nullable Instant at) {
        if (by != null && at != null) {
            Person person = UserRow.find(session, by).person();
            signatures.add(new Signature(step, person.login(), person.name(), at));
        }
    }

    public void submit(long userId, Instant now, String hash) {
        status = StudyStatus.IN_REVIEW.name();
        contentHash = hash;
        submittedBy = userId;
        submittedAt = now;
        editors.add(userId);
    }

    public void review(long userId, Instant now) {
        status = StudyStatus.REVIEWED.name();
        reviewedBy = userId;
        reviewedAt = now;
    }

    public void approve(long userId, Instant now, AuditMark entry) {
        status = StudyStatus.APPROVED.name();
        approvedBy = userId;
        approvedAt = now;
        auditNumber = entry.number();
        auditHash = entry.hash();
    }

    public void keepSignatures(String hash) {
        signaturesHash = hash;
    }

    public void sendBack() {
        status = StudyStatus.DRAFT.name();
        returnedHash = contentHash;
        contentHash = null;
        submittedBy = null;
        submittedAt = null;
        reviewedBy = null;
        reviewedAt = null;
    }
}
