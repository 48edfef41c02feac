package dev.tardif.persistence.user;

import java.security.SecureRandom;
import java.util.Base64;

/** Random values that cannot be guessed. */
final class Secrets {
    private Secrets() {}

    static byte[] bytes(int count) {
        byte[] bytes = new byte[count];
        new SecureRandom().nextBytes(bytes);
        return bytes;
    }

    /** Returns 256 bits that may stand in a URL. With so many, a plain SHA-256 is enough to store them by. */
    static String next() {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes(32));
    }
}
