package dev.tardif.web.security;

import dev.tardif.persistence.Department;
import dev.tardif.persistence.user.Logins.SignedIn;
import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;

/** At each request, ends the session of a user who has since logged out, changed password or been disabled. */
@WebFilter(urlPatterns = "/*", asyncSupported = true)
public class SessionCheck extends HttpFilter {
    private static final long serialVersionUID = 1L;

    @Inject
    transient Department department;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        HttpSession session = request.getSession(false);
        if (session != null && session.getAttribute(CurrentUser.ATTRIBUTE) instanceof SignedIn known) {
            department
                    .logins()
                    .resume(known.user().id(), known.stamp())
                    .ifPresentOrElse(
                            user -> session.setAttribute(CurrentUser.ATTRIBUTE, new SignedIn(user, known.stamp())),
                            session::invalidate);
        }
        chain.doFilter(request, response);
    }
}
