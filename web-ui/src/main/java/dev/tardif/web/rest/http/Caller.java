package dev.tardif.web.rest.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tardif.persistence.Department;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.store.Forbidden;
import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Who sent the request, and in which language they read. */
@RequestScoped
public class Caller {
    private final Department department;
    private final HttpServerRequest request;
    private @Nullable User user;

    Caller(Department department, HttpServerRequest request) {
        this.department = department;
        this.request = request;
    }

    /** Returns the owner of the request's token. A browser's cookie counts for nothing here. */
    public User user() {
        if (user == null) {
            user = department
                    .tokens()
                    .authenticate(bearer())
                    .orElseThrow(() -> new Rejection(
                            401,
                            "This token is unknown, expired or revoked.",
                            "Ce jeton est inconnu, expiré ou révoqué."));
        }
        return user;
    }

    /** Returns the secret that follows {@code Bearer}. */
    public String bearer() {
        return credentials("Bearer ")
                .orElseThrow(() -> new Rejection(
                        401,
                        "Send a personal token, in the header Authorization: Bearer.",
                        "Envoyez un jeton personnel, dans l'en-tête Authorization: Bearer."));
    }

    /** Returns the user whose login and password were sent by Basic authentication. */
    public User byPassword() {
        String[] pair = credentials("Basic ").map(Caller::decoded).orElse("").split(":", 2);
        if (pair.length < 2) {
            throw new Rejection(
                    401,
                    "Send your login and password, by Basic authentication.",
                    "Envoyez votre identifiant et votre mot de passe, par authentification Basic.");
        }
        try {
            return department.logins().signIn(pair[0], pair[1]).user();
        } catch (Forbidden wrong) {
            throw new Rejection(401, wrong.text());
        }
    }

    private static String decoded(String base64) {
        try {
            return new String(Base64.getDecoder().decode(base64), UTF_8);
        } catch (IllegalArgumentException malformed) {
            return "";
        }
    }

    private Optional<String> credentials(String scheme) {
        return Optional.ofNullable(request.getHeader(HttpHeaders.AUTHORIZATION))
                .filter(header -> header.regionMatches(true, 0, scheme, 0, scheme.length()))
                .map(header -> header.substring(scheme.length()).strip());
    }

    public Locale locale() {
        return language(request.getHeader(HttpHeaders.ACCEPT_LANGUAGE));
    }

    static Locale language(@Nullable String accepted) {
        try {
            Locale found = accepted == null
                    ? null
                    : Locale.lookup(Locale.LanguageRange.parse(accepted), List.of(Locale.ENGLISH, Locale.FRENCH));
            return found == null ? Locale.ENGLISH : found;
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return Locale.ENGLISH;
        }
    }
}
