package dev.tardif.web.security;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Leads a stranger to the login page from every page that is not {@link AnonymousAllowed}, before it is built. */
@Singleton
public final class LoginGate {
    /** The address of the login page. */
    public static final String LOGIN = "login";

    /** The login page's query parameter for the page that was asked for. */
    public static final String NEXT = "next";

    private final CurrentUser currentUser;

    LoginGate(CurrentUser currentUser) {
        this.currentUser = currentUser;
    }

    void install(@Observes ServiceInitEvent event) {
        event.getSource().addUIInitListener(opened -> opened.getUI().addBeforeEnterListener(this::check));
    }

    private void check(BeforeEnterEvent event) {
        if (currentUser.find().isEmpty() && !event.getNavigationTarget().isAnnotationPresent(AnonymousAllowed.class)) {
            String wanted = event.getLocation().getPathWithQueryParameters();
            event.forwardTo(
                    LOGIN,
                    wanted.isEmpty() || wanted.equals(".")
                            ? QueryParameters.empty()
                            : QueryParameters.of(NEXT, wanted));
        }
    }
}
