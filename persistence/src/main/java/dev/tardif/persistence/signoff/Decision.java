package dev.tardif.persistence.signoff;

import dev.tardif.api.Text;
import dev.tardif.persistence.access.Access;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.store.Conflict;
import dev.tardif.persistence.store.Forbidden;
import dev.tardif.persistence.study.StudyStatus;
import dev.tardif.persistence.study.StudyVersionRow;
import dev.tardif.persistence.user.Settings;
import java.util.Objects;
import java.util.Set;

/** The steps of the sign-off, and who may take each. */
public enum Decision {
    SUBMIT(Text.of("Submit for review", "Soumettre à la revue"), Set.of(StudyStatus.DRAFT), UserRole.ACTUARY),
    /** By someone who worked on the version. */
    TAKE_BACK(Text.of("Take back", "Reprendre"), Set.of(StudyStatus.IN_REVIEW, StudyStatus.REVIEWED), UserRole.ACTUARY),
    REQUEST_CHANGES(
            Text.of("Request changes", "Demander des modifications"),
            Set.of(StudyStatus.IN_REVIEW, StudyStatus.REVIEWED),
            UserRole.REVIEWER,
            UserRole.APPROVER),
    REVIEW(Text.of("Mark as reviewed", "Valider la revue"), Set.of(StudyStatus.IN_REVIEW), UserRole.REVIEWER),
    APPROVE(Text.of("Approve and seal", "Approuver et sceller"), Set.of(StudyStatus.REVIEWED), UserRole.APPROVER);

    private final Text label;
    private final Set<StudyStatus> from;
    private final UserRole[] roles;

    Decision(Text label, Set<StudyStatus> from, UserRole... roles) {
        this.label = label;
        this.from = from;
        this.roles = roles;
    }

    public Text label() {
        return label;
    }

    boolean follows(StudyStatus status) {
        return from.contains(status);
    }

    /** Refuses a user who may not take this step on this version. */
    void checkUser(Access access, StudyVersionRow version) {
        access.require(roles);
        long user = access.user().id();
        boolean author = version.editors().contains(user);
        if (author && (this == REVIEW || this == APPROVE)) {
            throw new Forbidden(
                    "You edited or submitted this version, so someone else must review and approve it.",
                    "Vous avez modifié ou soumis cette version : quelqu'un d'autre doit la revoir et l'approuver.");
        }
        if (!author && this == TAKE_BACK) {
            throw new Forbidden(
                    "Only someone who edited or submitted this version may take it back.",
                    "Seul quelqu'un qui a modifié ou soumis cette version peut la reprendre.");
        }
        if (this == APPROVE && Objects.equals(version.reviewedBy(), user) && Settings.separateApproverIn(access)) {
            throw new Forbidden(
                    "You reviewed this version, so someone else must approve it.",
                    "Vous avez revu cette version : quelqu'un d'autre doit l'approuver.");
        }
    }

    void checkStatus(StudyStatus status) {
        if (!follows(status)) {
            throw new Conflict(
                    "\"{0}\" is not possible while the study's status is: {1}.",
                    "« {0} » est impossible quand l'état de l'étude est : {1}.", label, status.label());
        }
    }
}
