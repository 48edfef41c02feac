package dev.tardif.persistence.user;

import dev.tardif.api.Text;
import dev.tardif.persistence.access.Access;
import dev.tardif.persistence.access.Person;
import dev.tardif.persistence.access.SegmentRow;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.access.UserRow;
import dev.tardif.persistence.audit.Action;
import dev.tardif.persistence.audit.Change;
import dev.tardif.persistence.audit.Ledger;
import dev.tardif.persistence.audit.Subject;
import dev.tardif.persistence.store.Conflict;
import dev.tardif.persistence.store.NotFound;
import dev.tardif.persistence.store.Page;
import dev.tardif.persistence.store.Paging;
import dev.tardif.persistence.store.Typed;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.hibernate.query.SelectionQuery;

/**
 * Who may reach each segment. An administrator sees every segment's name and members, but reads a restricted one only by
 * being named in it, which the log records.
 */
public final class Segments {
    private final Ledger ledger;

    public Segments(Ledger ledger) {
        this.ledger = ledger;
    }

    public Page<Segment> list(User actor, Paging paging) {
        return ledger.read(actor, access -> {
            SelectionQuery<SegmentRow> query = access.user().has(UserRole.ADMIN)
                    ? access.query("from SegmentRow g order by g.name", SegmentRow.class)
                    : access.visible(
                            "from SegmentRow g where " + Access.VISIBLE + " order by g.name", SegmentRow.class);
            Map<Long, List<Person>> members = members(access);
            return paging.of(query, row -> view(row, members));
        });
    }

    /** Restricts a segment to these users, at every closing. With nobody named, it is open to all again. */
    public Segment restrict(User actor, long id, Set<Long> userIds) {
        return edit(actor, id, (change, row) -> {
            List<String> logins = userIds.stream()
                    .map(user -> UserRow.find(change.session(), user).view().login())
                    .sorted()
                    .toList();
            row.restrictTo(userIds);
            return logins.isEmpty()
                    ? Text.of("Open to all.", "Ouvert à tous.")
                    : Text.of("Restricted to {0}.", "Réservé à {0}.", logins);
        });
    }

    public Segment rename(User actor, long id, String name) {
        return edit(actor, id, (change, row) -> {
            String newName = Typed.name(name, Text.of("The segment's name", "Le nom du segment"));
            if (change.query("from SegmentRow where lower(name) = lower(:name) and id <> :id", SegmentRow.class)
                            .setParameter("name", newName)
                            .setParameter("id", id)
                            .getResultCount()
                    > 0) {
                throw new Conflict("A segment is already called {0}.", "Un segment s'appelle déjà {0}.", newName);
            }
            Text detail = Text.plain(row.name() + " → " + newName);
            row.rename(newName);
            return detail;
        });
    }

    private Segment edit(User actor, long id, BiFunction<Change, SegmentRow, Text> edit) {
        return ledger.change(actor, change -> {
            change.require(UserRole.ADMIN);
            SegmentRow row = change.session().find(SegmentRow.class, id);
            if (row == null) {
                throw new NotFound("There is no segment {0}.", "Le segment {0} n'existe pas.", id);
            }
            Text detail = edit.apply(change, row);
            change.record(Action.SEGMENT_CHANGED, Subject.segment(id, row.name()), detail);
            change.session().flush();
            return view(row, members(change));
        });
    }

    private static Segment view(SegmentRow row, Map<Long, List<Person>> members) {
        return new Segment(row.id(), row.name(), members.getOrDefault(row.id(), List.of()));
    }

    private static Map<Long, List<Person>> members(Access access) {
        return access
                .query(
                        "select g.id, u from SegmentRow g join g.members m join UserRow u on u.id = m order by u.name",
                        Object[].class)
                .getResultList()
                .stream()
                .collect(Collectors.groupingBy(
                        row -> (Long) row[0],
                        Collectors.mapping(row -> ((UserRow) row[1]).person(), Collectors.toList())));
    }
}
