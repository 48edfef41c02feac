package dev.tardif.persistence.user;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;

/** The wrong passwords in a row for one login. */
@Entity
@Table(name = "login_failure")
public class LoginFailureRow {
    private static final int FREE_ATTEMPTS = 5;
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(15);

    @Id
    @Column(name = "login_hash")
    private String loginHash;

    private int failures;

    @Column(name = "last_at")
    private Instant lastAt;

    protected LoginFailureRow() {}

    LoginFailureRow(String loginHash, Instant now) {
        this.loginHash = loginHash;
        failures = 1;
        lastAt = now;
    }

    /** After five failures the wait is two seconds, and each further failure doubles it. */
    Duration waitLeft(Instant now) {
        if (failures < FREE_ATTEMPTS) {
            return Duration.ZERO;
        }
        long seconds = Math.min(LONGEST_WAIT.toSeconds(), 2L << Math.min(20, failures - FREE_ATTEMPTS));
        Instant end = lastAt.plusSeconds(seconds);
        return end.isAfter(now) ? Duration.between(now, end) : Duration.ZERO;
    }

    void add(Instant now) {
        failures++;
        lastAt = now;
    }
}
