package dev.tardif.persistence.access;

import dev.tardif.persistence.store.Forbidden;
import java.util.Arrays;
import org.hibernate.Session;
import org.hibernate.query.SelectionQuery;

/** One user's transaction. */
public class Access {
    /** The condition that the segment called {@code g} in a query is open to the user. See {@link #visible}. */
    public static final String VISIBLE = "(g.restricted = false or :viewer in elements(g.members))";

    private final Session session;
    private final User user;

    /** Reads the user again, and refuses one who has been disabled. */
    public Access(Session session, User actor) {
        this.session = session;
        UserRow row = session.find(UserRow.class, actor.id());
        if (row == null || !row.view().enabled()) {
            throw new Forbidden("This account is disabled.", "Ce compte est désactivé.");
        }
        user = row.view();
    }

    public Session session() {
        return session;
    }

    public User user() {
        return user;
    }

    /** Refuses a user who holds none of these roles. */
    public void require(UserRole... anyOf) {
        if (Arrays.stream(anyOf).noneMatch(user::has)) {
            throw new Forbidden(
                    anyOf.length == 1 ? "This needs the role {0}." : "This needs one of the roles {0}.",
                    anyOf.length == 1 ? "Il faut pour cela le rôle {0}." : "Il faut pour cela l'un des rôles {0}.",
                    Arrays.stream(anyOf).map(UserRole::label).toList());
        }
    }

    public <T> SelectionQuery<T> query(String hql, Class<T> type) {
        return session.createSelectionQuery(hql, type);
    }

    /** Makes a query that holds the condition {@link #VISIBLE}. */
    public <T> SelectionQuery<T> visible(String hql, Class<T> type) {
        return query(hql, type).setParameter("viewer", user.id());
    }
}
