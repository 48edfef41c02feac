package dev.tardif.persistence.user;

import dev.tardif.persistence.access.UserRow;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A token as stored. */
@Entity
@Table(name = "api_token")
public class TokenRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column(name = "user_id")
    private long userId;

    private String name;

    @Column(name = "secret_hash")
    private String secretHash;

    @Column(name = "created_at")
    private Instant createdAt;

    @Column(name = "expires_at")
    private Instant expiresAt;

    @Column(name = "revoked_at")
    private @Nullable Instant revokedAt;

    protected TokenRow() {}

    TokenRow(long userId, String name, String secretHash, Instant createdAt, Instant expiresAt) {
        this.userId = userId;
        this.name = name;
        this.secretHash = secretHash;
        this.createdAt = createdAt;
        this.expiresAt = expiresAt;
    }

    long userId() {
        return userId;
    }

    void revoke(Instant now) {
        revokedAt = now;
    }

    Token view(UserRow owner) {
        return new Token(id, owner.person(), name, createdAt, expiresAt, revokedAt);
    }
}
