package dev.tardif.persistence.study;

import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.persistence.access.Person;
import dev.tardif.persistence.access.SegmentRow;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.access.UserRow;
import dev.tardif.persistence.audit.Action;
import dev.tardif.persistence.audit.Change;
import dev.tardif.persistence.audit.Ledger;
import dev.tardif.persistence.closing.ClosingRow;
import dev.tardif.persistence.store.Conflict;
import dev.tardif.persistence.store.Forbidden;
import dev.tardif.persistence.store.Page;
import dev.tardif.persistence.store.Paging;
import dev.tardif.persistence.store.Typed;
import java.util.List;
import java.util.Map;

/** Makes and finds studies. Any actuary to whom a segment is open may work on it; its owner is who answers for it. */
public final class Studies {
    private final Ledger ledger;

    public Studies(Ledger ledger) {
        this.ledger = ledger;
    }

    /** Starts a study that the actor owns. The segment is made if it is new. */
    public Study create(User actor, long closingId, String segmentName) {
        return ledger.change(actor, change -> {
            change.require(UserRole.ACTUARY);
            ClosingRow.find(change, closingId);
            SegmentRow segment =
                    segment(change, Typed.name(segmentName, Text.of("The segment's name", "Le nom du segment")));
            Map<String, Long> pair = Map.of("closing", closingId, "segment", segment.id());
            if (OpenStudy.where(change, "c.id = :closing and g.id = :segment", pair, Paging.FIRST)
                            .total()
                    > 0) {
                throw new Conflict(
                        "This closing already has a study of {0}.",
                        "Cet arrêté a déjà une étude de {0}.", segment.name());
            }
            return OpenStudy.insert(change, closingId, segment.id(), actor.id(), Text.plain(segment.name()))
                    .view();
        });
    }

    private static SegmentRow segment(Change change, String name) {
        SegmentRow segment = change.query("from SegmentRow where lower(name) = lower(:name)", SegmentRow.class)
                .setParameter("name", name)
                .getSingleResultOrNull();
        if (segment == null) {
            segment = new SegmentRow(name);
            change.session().persist(segment);
        } else if (!segment.isOpenTo(change.user().id())) {
            throw new Forbidden(
                    "You cannot use this name for a segment.", "Vous ne pouvez pas donner ce nom à un segment.");
        }
        return segment;
    }

    public Study get(User actor, long id) {
        return ledger.read(actor, access -> OpenStudy.find(access, id).view());
    }

    /** Refuses a user who may not change a study now, ahead of long work such as an upload. */
    public void checkEditable(User actor, long id) {
        ledger.read(actor, access -> OpenStudy.find(access, id).checkEditable());
    }

    /** Lists a closing's studies by segment. */
    public Page<Study> list(User actor, long closingId, Paging paging) {
        return ledger.read(actor, access -> {
            ClosingRow.find(access, closingId);
            return OpenStudy.where(access, "c.id = :id", Map.of("id", closingId), paging)
                    .map(OpenStudy::view);
        });
    }

    /** Lists, by name, those to whom a study can be handed. */
    public List<Person> possibleOwners(User actor, long id) {
        return ledger.read(actor, access -> {
            OpenStudy study = OpenStudy.find(access, id);
            access.require(UserRole.ACTUARY, UserRole.ADMIN);
            return access.query("from UserRow order by name, id", UserRow.class).getResultList().stream()
                    .filter(row -> mayOwn(row.view(), study))
                    .map(UserRow::person)
                    .toList();
        });
    }

    private static boolean mayOwn(User user, OpenStudy study) {
        return user.enabled() && user.has(UserRole.ACTUARY) && study.segment().isOpenTo(user.id());
    }

    /** Hands a study to an actuary to whom its segment is open. */
    public Study assign(User actor, long id, long ownerId) {
        return ledger.change(actor, change -> {
            OpenStudy study = OpenStudy.find(change, id);
            change.require(UserRole.ACTUARY, UserRole.ADMIN);
            UserRow owner = UserRow.find(change.session(), ownerId);
            User user = owner.view();
            if (!mayOwn(user, study)) {
                throw new Refusal(
                        "{0} is not an actuary who can work on this segment.",
                        "{0} n'est pas un actuaire pouvant travailler sur ce segment.", user.name());
            }
            Text detail = Text.plain(study.view().owner().login() + " → " + user.login());
            study.assign(owner);
            change.record(Action.OWNER_CHANGED, study.subject(), detail);
            return study.view();
        });
    }

    /** Opens a new version of an approved study, as any change to it would. A draft is left as it is. */
    public Study reopen(User actor, long id) {
        return ledger.change(actor, change -> {
            OpenStudy study = OpenStudy.find(change, id);
            study.reopen(change);
            return study.view();
        });
    }

    /** Deletes one's own draft, if it has never been signed. Its entries in the log stay. */
    public void delete(User actor, long id) {
        ledger.apply(actor, change -> {
            OpenStudy study = OpenStudy.find(change, id).checkEditable();
            if (study.view().owner().id() != actor.id()) {
                throw new Forbidden(
                        "Only its owner may delete a study.", "Seul son responsable peut supprimer une étude.");
            }
            if (study.version().number() > 1 || study.version().status() == StudyStatus.APPROVED) {
                throw new Conflict(
                        "A study that has been signed cannot be deleted.",
                        "Une étude qui a été signée ne peut être supprimée.");
            }
            change.record(
                    Action.STUDY_DELETED,
                    study.subject(),
                    Text.plain(study.segment().name()));
            study.remove();
        });
    }
}
