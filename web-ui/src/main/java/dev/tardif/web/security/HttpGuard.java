package dev.tardif.web.security;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;

/** Gives every response its security headers, and refuses what another site's page asks a browser to send. */
@ApplicationScoped
class HttpGuard {
    private static final int BEFORE_ALL = 1000;

    /** Vaadin needs inline and evaluated scripts; nothing may be loaded from, or sent to, another site. */
    private static final String CONTENT_POLICY = "default-src 'self'; script-src 'self' 'unsafe-inline' 'unsafe-eval';"
            + " style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; font-src 'self' data:; object-src 'none';"
            + " base-uri 'self'; form-action 'self'; frame-ancestors 'none'";

    void register(@Observes Filters filters) {
        filters.register(HttpGuard::guard, BEFORE_ALL);
    }

    private static void guard(RoutingContext context) {
        HttpServerRequest request = context.request();
        context.addHeadersEndHandler(ignored -> harden(context.response().headers(), "https".equals(request.scheme())));
        boolean reads =
                (request.method().equals(HttpMethod.GET) || request.method().equals(HttpMethod.HEAD))
                        && request.getHeader(HttpHeaders.UPGRADE) == null;
        if (reads || !isCrossSite(request)) {
            context.next();
        } else {
            context.response()
                    .setStatusCode(403)
                    .putHeader(HttpHeaders.CONTENT_TYPE, "application/problem+json")
                    .end(
                            "{\"title\":\"Forbidden\",\"status\":403,\"detail\":\"This request comes from another site.\"}");
        }
    }

    /** Browsers say so by Fetch Metadata, or else by the origin. Scripts send neither header. */
    private static boolean isCrossSite(HttpServerRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        return origin != null && !origin.endsWith("://" + request.getHeader(HttpHeaders.HOST));
    }

    private static void harden(MultiMap headers, boolean secure) {
        headers.set("Content-Security-Policy", CONTENT_POLICY)
                .set("X-Content-Type-Options", "nosniff")
                .set("X-Frame-Options", "DENY")
                .set("Referrer-Policy", "same-origin");
        if (secure) {
            headers.set("Strict-Transport-Security", "max-age=31536000");
        }
        if (!headers.contains(HttpHeaders.CACHE_CONTROL)) {
            headers.set(HttpHeaders.CACHE_CONTROL, "no-store");
        }
        // Undertow writes the session's cookie itself, past Quarkus' same-site setting.
        List<String> cookies = headers.getAll(HttpHeaders.SET_COOKIE);
        headers.remove(HttpHeaders.SET_COOKIE);
        for (String cookie : cookies) {
            headers.add(HttpHeaders.SET_COOKIE, cookie + "; SameSite=Lax" + (secure ? "; Secure" : ""));
        }
    }
}
