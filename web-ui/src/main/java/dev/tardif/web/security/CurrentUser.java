package dev.tardif.web.security;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinServletRequest;
import com.vaadin.flow.server.VaadinSession;
import dev.tardif.persistence.Department;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.store.Forbidden;
import dev.tardif.persistence.user.Logins.SignedIn;
import jakarta.inject.Singleton;
import java.util.Optional;

/** The person whose page is being served. It needs Vaadin's session: other threads must be given the {@link User}. */
@Singleton
public final class CurrentUser {
    static final String ATTRIBUTE = SignedIn.class.getName();

    private final Department department;

    CurrentUser(Department department) {
        this.department = department;
    }

    /** Returns the user as they were at their last request. */
    public User get() {
        return find().orElseThrow(() -> new Forbidden("Please log in again.", "Veuillez vous reconnecter."));
    }

    public Optional<User> find() {
        return Optional.ofNullable(VaadinSession.getCurrent())
                .map(VaadinSession::getSession)
                .map(session -> (SignedIn) session.getAttribute(ATTRIBUTE))
                .map(SignedIn::user);
    }

    /**
     * Checks a password, and makes this browser its owner's.
     *
     * @throws Forbidden if it is wrong, or there have been too many failures
     */
    public void signIn(String login, String password) {
        admit(department.logins().signIn(login, password));
    }

    /** Makes this browser the user's, however they were recognised. */
    private static void admit(SignedIn signedIn) {
        // Whoever knew the session's id before the login must gain nothing by it.
        VaadinServletRequest.getCurrent().changeSessionId();
        VaadinSession.getCurrent().getSession().setAttribute(ATTRIBUTE, signedIn);
    }

    /** Keeps this browser signed in after the user has changed their password, which ends their other sessions. */
    public void refresh(String newPassword) {
        signIn(get().login(), newPassword);
    }

    /** Ends the user's sessions, in every browser, and shows the login page. */
    public void signOut() {
        find().ifPresent(department.logins()::signOut);
        UI.getCurrent().getPage().setLocation(LoginGate.LOGIN);
    }
}
