package dev.tardif.persistence.user;

import dev.tardif.api.Refusal;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.text.Normalizer;
import java.util.Base64;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.jspecify.annotations.Nullable;

/**
 * Hashes passwords by PBKDF2 with HMAC-SHA-256 (RFC 8018), into the PHC string format. A hash names its scheme and its
 * cost, so either can be raised without locking anyone out.
 */
public final class Passwords {
    /** The 600,000 iterations are OWASP's figure for this scheme. */
    public static final Passwords STANDARD = new Passwords(600_000);

    /** The fewest characters in a password. */
    public static final int SHORTEST = 12;

    private static final int LONGEST = 1000;
    private static final String SCHEME = "pbkdf2-sha256";

    private final int iterations;

    public Passwords(int iterations) {
        this.iterations = iterations;
    }

    /** Refuses a password that is too short. */
    String hash(@Nullable String password) {
        if (password == null || password.length() < SHORTEST || password.length() > LONGEST) {
            throw new Refusal(
                    "A password has {0} to {1} characters.",
                    "Un mot de passe compte de {0} à {1} caractères.", SHORTEST, LONGEST);
        }
        byte[] salt = Secrets.bytes(16);
        Base64.Encoder base64 = Base64.getEncoder().withoutPadding();
        return "$" + SCHEME + "$i=" + iterations + "$" + base64.encodeToString(salt) + "$"
                + base64.encodeToString(derive(password, salt, iterations));
    }

    /** Takes as long with no hash as with one, so that the time does not tell whether a user exists. */
    boolean matches(String password, @Nullable String hash) {
        if (hash == null) {
            derive(password, new byte[16], iterations);
            return false;
        }
        String[] parts = hash.split("\\$");
        if (parts.length != 5 || !parts[1].equals(SCHEME)) {
            throw new IllegalStateException("A password is hashed by an unknown scheme");
        }
        Base64.Decoder base64 = Base64.getDecoder();
        byte[] derived = derive(password, base64.decode(parts[3]), Integer.parseInt(parts[2].substring(2)));
        return MessageDigest.isEqual(derived, base64.decode(parts[4]));
    }

    private static byte[] derive(String password, byte[] salt, int iterations) {
        // An accented letter must match however the keyboard composed it.
        char[] letters = Normalizer.normalize(password, Normalizer.Form.NFKC).toCharArray();
        try {
            return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                    .generateSecret(new PBEKeySpec(letters, salt, iterations, 256))
                    .getEncoded();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java platform lacks PBKDF2", e);
        }
    }
}
