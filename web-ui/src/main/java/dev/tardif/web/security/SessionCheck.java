package dev.tardif.web.security;

import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinRequestInterceptor;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.WrappedSession;
import dev.tardif.persistence.Department;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.store.Unavailable;
import dev.tardif.persistence.user.Logins.SignedIn;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.lang.System.Logger.Level;
import java.util.Optional;

/**
 * At each request, ends the session of a user who has since logged out, changed password or been disabled. Unlike a
 * servlet filter, it also sees what comes by a web socket.
 */
@Singleton
class SessionCheck implements VaadinRequestInterceptor {
    private static final long serialVersionUID = 1L;
    private static final System.Logger LOG = System.getLogger(SessionCheck.class.getName());

    private final transient Department department;

    SessionCheck(Department department) {
        this.department = department;
    }

    void install(@Observes ServiceInitEvent event) {
        event.addVaadinRequestInterceptor(this);
    }

    @Override
    public void requestStart(VaadinRequest request, VaadinResponse response) {
        WrappedSession session = request.getWrappedSession(false);
        try {
            if (session != null
                    && session.getAttribute(CurrentUser.ATTRIBUTE) instanceof SignedIn known
                    && !lasts(session, known)) {
                session.invalidate();
            }
        } catch (Unavailable outage) {
            // The page keeps what was typed in it, and says itself that nothing can be read or saved for now.
            LOG.log(Level.DEBUG, outage);
        } catch (IllegalStateException endedMeanwhile) {
            LOG.log(Level.DEBUG, endedMeanwhile);
        }
    }

    private boolean lasts(WrappedSession session, SignedIn known) {
        Optional<User> user = department.logins().resume(known.user().id(), known.stamp());
        if (user.isPresent() && !user.get().equals(known.user())) {
            session.setAttribute(CurrentUser.ATTRIBUTE, new SignedIn(user.get(), known.stamp()));
        }
        return user.isPresent();
    }

    @Override
    public void handleException(
            VaadinRequest request, VaadinResponse response, VaadinSession session, Exception fault) {}

    @Override
    public void requestEnd(VaadinRequest request, VaadinResponse response, VaadinSession session) {}
}
