package dev.tardif.persistence.signoff;

import dev.tardif.api.Text;
import dev.tardif.io.archive.AuditMark;
import dev.tardif.io.archive.StoredJson;
import dev.tardif.io.archive.StudyContent;
import dev.tardif.persistence.access.Access;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.audit.Action;
import dev.tardif.persistence.audit.Change;
import dev.tardif.persistence.audit.Ledger;
import dev.tardif.persistence.store.Forbidden;
import dev.tardif.persistence.store.StoredFiles;
import dev.tardif.persistence.store.Typed;
import dev.tardif.persistence.study.Comments;
import dev.tardif.persistence.study.OpenStudy;
import dev.tardif.persistence.study.Study;
import dev.tardif.persistence.study.StudyStatus;
import dev.tardif.persistence.study.StudyVersionRow;
import dev.tardif.persistence.user.Logins;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * Takes a study through its sign-off. Each decision names the study's revision that the user saw, so that of two taken
 * together one wins, and nobody signs what they have not seen. A comment may be empty unless said otherwise.
 */
public final class SignOffs {
    private final Ledger ledger;
    private final StoredFiles files;
    private final Contents contents;
    private final Logins logins;

    public SignOffs(Ledger ledger, StoredFiles files, Contents contents, Logins logins) {
        this.ledger = ledger;
        this.files = files;
        this.contents = contents;
        this.logins = logins;
    }

    public SignOffState get(User actor, long studyId) {
        return ledger.read(actor, access -> {
            OpenStudy study = OpenStudy.find(access, studyId);
            StudyVersionRow version = study.version();
            Contents.Current current = contents.current(access, study);
            Set<Decision> allowed = EnumSet.noneOf(Decision.class);
            Map<Decision, Text> barred = new EnumMap<>(Decision.class);
            for (Decision decision : Decision.values()) {
                if (decision.follows(version.status())) {
                    bar(access, version, decision, current)
                            .ifPresentOrElse(reason -> barred.put(decision, reason), () -> allowed.add(decision));
                }
            }
            return new SignOffState(
                    study.view(),
                    current.checks(),
                    contents.changesSinceLastVersion(access, study, current.content()),
                    contents.changes(access, current.content(), version.returnedHash()),
                    version.signatures(access.session()),
                    Collections.unmodifiableSet(allowed),
                    Collections.unmodifiableMap(barred),
                    version.status() == StudyStatus.APPROVED ? version.contentHash() : null);
        });
    }

    private static Optional<Text> bar(
            Access access, StudyVersionRow version, Decision decision, Contents.Current current) {
        try {
            decision.checkUser(access, version);
        } catch (Forbidden forbidden) {
            return Optional.of(forbidden.text());
        }
        return current.blocked() ? Optional.of(current.refusal().text()) : Optional.empty();
    }

    /**
     * Freezes a draft for review.
     *
     * @throws Refusal with the checks that block
     */
    public Study submit(User actor, long studyId, long revision, String comment) {
        // Decodes the results before the lock is taken.
        ledger.read(actor, access -> contents.current(access, OpenStudy.find(access, studyId)));
        return decide(actor, studyId, revision, Decision.SUBMIT, comment, (change, study) -> {
            Contents.Current current = contents.current(change, study);
            if (current.blocked()) {
                throw current.refusal();
            }
            StudyContent content = current.required();
            String hash = files.put(change.session(), StoredJson.document(content));
            study.version().submit(actor.id(), change.now(), hash);
            study.version().setReserve(current.selected());
            study.record(change, Action.SUBMITTED, describe(study));
        });
    }

    /** Returns one's own submission to draft. */
    public Study takeBack(User actor, long studyId, long revision, String comment) {
        return decide(actor, studyId, revision, Decision.TAKE_BACK, comment, (change, study) -> {
            study.record(change, Action.TAKEN_BACK, describe(study));
            study.version().sendBack();
        });
    }

    /** Returns a submission to draft, with a comment that says why. */
    public Study requestChanges(User actor, long studyId, long revision, String comment) {
        return decide(actor, studyId, revision, Decision.REQUEST_CHANGES, comment, (change, study) -> {
            Typed.note(comment, Text.of("A comment on what to change", "Un commentaire sur ce qu'il faut modifier"));
            study.record(change, Action.CHANGES_REQUESTED, describe(study));
            study.version().sendBack();
        });
    }

    public Study review(User actor, long studyId, long revision, String comment) {
        return decide(actor, studyId, revision, Decision.REVIEW, comment, (change, study) -> {
            study.version().review(actor.id(), change.now());
            study.record(change, Action.REVIEWED, describe(study));
        });
    }

    /** Seals a reviewed version, on the approver's password. */
    public Study approve(User actor, long studyId, long revision, String password, String comment) {
        ledger.read(actor, access -> {
            Decision.APPROVE.checkUser(access, OpenStudy.find(access, studyId).version());
            return true;
        });
        logins.confirm(actor, password);
        return decide(actor, studyId, revision, Decision.APPROVE, comment, (change, study) -> {
            StudyVersionRow version = study.version();
            AuditMark entry = study.record(change, Action.APPROVED, describe(study));
            StudyContent content = contents.stored(change, Objects.requireNonNull(version.contentHash()));
            version.approve(actor.id(), change.now(), entry);
            version.keepSignatures(
                    files.put(change.session(), StoredJson.document(contents.signOff(change, study, content, entry))));
        });
    }

    private Study decide(
            User actor,
            long studyId,
            long revision,
            Decision decision,
            String comment,
            BiConsumer<Change, OpenStudy> step) {
        return ledger.change(actor, change -> {
            OpenStudy study = OpenStudy.find(change, studyId);
            decision.checkUser(change, study.version());
            study.checkRevision(change, revision);
            decision.checkStatus(study.version().status());
            if (!comment.isBlank()) {
                Comments.insert(change, study, comment);
            }
            step.accept(change, study);
            return study.view();
        });
    }

    private static Text describe(OpenStudy study) {
        StudyVersionRow version = study.version();
        return Text.of(
                "Version {0}, gross reserve {1}, SHA-256 {2}",
                "Version {0}, provision brute {1}, SHA-256 {2}",
                version.number(),
                Objects.requireNonNull(version.reserve()).gross(),
                Objects.requireNonNull(version.contentHash()));
    }
}
