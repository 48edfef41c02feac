package dev.tardif.persistence.user;

import dev.tardif.persistence.access.Person;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A personal token for scripts, without its secret. */
public record Token(
        long id,
        Person owner,
        String name,
        Instant createdAt,
        Instant expiresAt,
        @Nullable Instant revokedAt) {}
