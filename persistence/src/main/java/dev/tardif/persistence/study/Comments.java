package dev.tardif.persistence.study;

import dev.tardif.api.Text;
import dev.tardif.persistence.access.Access;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.access.UserRow;
import dev.tardif.persistence.audit.Action;
import dev.tardif.persistence.audit.Change;
import dev.tardif.persistence.audit.Ledger;
import dev.tardif.persistence.store.Page;
import dev.tardif.persistence.store.Paging;
import dev.tardif.persistence.store.Typed;
import java.util.List;
import org.hibernate.query.SelectionQuery;

/** The discussion on a study. Commenting is not editing: it works on a frozen study, and bars nobody from signing. */
public final class Comments {
    private final Ledger ledger;

    public Comments(Ledger ledger) {
        this.ledger = ledger;
    }

    public Comment add(User actor, long studyId, String text) {
        return ledger.change(actor, change -> {
            OpenStudy study = OpenStudy.find(change, studyId);
            change.require(UserRole.ACTUARY, UserRole.REVIEWER, UserRole.APPROVER);
            return insert(change, study, text);
        });
    }

    /** Adds a comment within a larger change. */
    public static Comment insert(Change change, OpenStudy study, String text) {
        String content = Typed.note(text, Text.of("A comment", "Un commentaire"));
        CommentRow row = new CommentRow(
                study.id(), study.version().number(), change.user().id(), change.now(), content);
        change.session().persist(row);
        change.record(Action.COMMENTED, study.subject(), Text.plain(content));
        return row.view(UserRow.find(change.session(), change.user().id()));
    }

    /** Lists the comments on all versions, oldest first. */
    public Page<Comment> list(User actor, long studyId, Paging paging) {
        return ledger.read(actor, access -> paging.of(query(access, OpenStudy.find(access, studyId)), Comments::view));
    }

    /** Returns every comment, within a transaction. */
    public static List<Comment> all(Access access, OpenStudy study) {
        return query(access, study).getResultList().stream().map(Comments::view).toList();
    }

    private static SelectionQuery<Object[]> query(Access access, OpenStudy study) {
        return access.query(
                        "select m, u from CommentRow m join UserRow u on u.id = m.authorId where m.studyId = :id order by m.id",
                        Object[].class)
                .setParameter("id", study.id());
    }

    private static Comment view(Object[] row) {
        return ((CommentRow) row[0]).view((UserRow) row[1]);
    }
}
