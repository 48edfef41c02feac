package dev.tardif.web.rest.http;

import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.persistence.store.Conflict;
import dev.tardif.persistence.store.Forbidden;
import dev.tardif.persistence.store.NotFound;
import dev.tardif.persistence.store.Unavailable;
import dev.tardif.web.rest.json.ProblemJson;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jspecify.annotations.Nullable;

/** Turns whatever went wrong into problem details (RFC 9457). */
class Problems {
    static final String MEDIA_TYPE = "application/problem+json";
    static final Text NO_ROUTE = Text.of(
            "There is no such route. /api/v1/openapi lists them.",
            "Cette route n'existe pas. /api/v1/openapi en donne la liste.");

    private static final System.Logger LOG = System.getLogger(Problems.class.getName());

    private final Caller caller;

    Problems(Caller caller) {
        this.caller = caller;
    }

    @ServerExceptionMapper
    Response rejected(WebApplicationException fault) {
        int status = fault.getResponse().getStatus();
        return answer(status, fault instanceof Rejection own ? own.text() : reason(status), null);
    }

    private static Text reason(int status) {
        return switch (status) {
            case 404 -> NO_ROUTE;
            case 405 ->
                Text.of("This route does not take this HTTP method.", "Cette route n'accepte pas cette méthode HTTP.");
            case 406 ->
                Text.of(
                        "This route cannot answer in the form that Accept asks for.",
                        "Cette route ne peut pas répondre dans la forme que demande Accept.");
            case 415 ->
                Text.of(
                        "Send the body with the header Content-Type: application/json.",
                        "Envoyez le corps avec l'en-tête Content-Type: application/json.");
            default -> Text.of("The request is not well formed.", "La requête est mal formée.");
        };
    }

    @ServerExceptionMapper
    Response failed(Throwable fault) {
        if (fault instanceof Refusal refusal) {
            return answer(422, refusal.text(), null);
        } else if (fault instanceof Conflict conflict) {
            return answer(409, conflict.text(), conflict.changes());
        } else if (fault instanceof Forbidden forbidden) {
            return answer(403, forbidden.text(), null);
        } else if (fault instanceof NotFound missing) {
            return answer(404, missing.text(), null);
        } else if (fault instanceof CancellationException) {
            return answer(
                    503,
                    Text.of("The work was stopped. Try again.", "Le traitement a été interrompu. Réessayez."),
                    null);
        }
        Optional<Unavailable> outage = Unavailable.behind(fault);
        if (outage.isPresent()) {
            return answer(503, outage.get().text(), null);
        }
        LOG.log(System.Logger.Level.ERROR, "A request failed", fault);
        return answer(
                500,
                Text.of(
                        "Something went wrong in Tardif. The cause is in the server's log.",
                        "Une erreur s'est produite dans Tardif. La cause est dans le journal du serveur."),
                null);
    }

    private Response answer(int status, Text detail, @Nullable List<Text> changes) {
        return Response.status(status)
                .type(MEDIA_TYPE)
                .header(HttpHeaders.WWW_AUTHENTICATE, status == 401 ? "Bearer realm=\"Tardif\"" : null)
                .entity(body(status, detail, changes, caller.locale()))
                .build();
    }

    static byte[] body(int status, Text detail, @Nullable List<Text> changes, Locale locale) {
        Response.Status known = Response.Status.fromStatusCode(status);
        // Jakarta REST does not know 422 yet.
        String title = known == null ? "Unprocessable Content" : known.getReasonPhrase();
        return Json.write(new ProblemJson("about:blank", title, status, detail, changes), locale);
    }
}
