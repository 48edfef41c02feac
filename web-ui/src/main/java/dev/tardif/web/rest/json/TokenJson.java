package dev.tardif.web.rest.json;

import dev.tardif.persistence.user.Token;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Token")
public record TokenJson(
        long id,
        PersonJson owner,
        String name,
        Instant createdAt,
        Instant expiresAt,
        @Nullable Instant revokedAt,

        @Schema(description = "Given once, when the token is made.") @Nullable
        String secret) {
    public static TokenJson of(Token token) {
        return of(token, null);
    }

    public static TokenJson of(Token token, @Nullable String secret) {
        return new TokenJson(
                token.id(),
                PersonJson.of(token.owner()),
                token.name(),
                token.createdAt(),
                token.expiresAt(),
                token.revokedAt(),
                secret);
    }

    @Schema(name = "NewToken")
    public record New(
            String name,
            @Schema(minimum = "1", maximum = "366") int days) {}
}
