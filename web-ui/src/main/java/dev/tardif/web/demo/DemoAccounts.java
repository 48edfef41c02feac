package dev.tardif.web.demo;

import dev.tardif.persistence.Department;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.access.UserRole;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.StringJoiner;

/** One user for each role. Their passwords are kept in the demo's folder, to be shown again at each start. */
public final class DemoAccounts {
    /** Without the letters and digits that look alike. */
    private static final String ALPHABET = "abcdefghjkmnpqrstuvwxyz23456789";

    private final Properties passwords = new Properties();

    private DemoAccounts() {}

    /** Reads the passwords in a file, or makes them there. */
    static DemoAccounts in(Path file) throws IOException {
        DemoAccounts accounts = new DemoAccounts();
        if (Files.exists(file)) {
            try (Reader in = Files.newBufferedReader(file)) {
                accounts.passwords.load(in);
            }
        }
        if (accounts.passwords.isEmpty()) {
            Files.deleteIfExists(file);
            accounts.generate(file);
        }
        return accounts;
    }

    private void generate(Path file) throws IOException {
        SecureRandom random = new SecureRandom();
        for (UserRole role : UserRole.values()) {
            StringBuilder password = new StringBuilder();
            for (int i = 1; i < 15; i++) {
                password.append(i % 5 == 0 ? '-' : ALPHABET.charAt(random.nextInt(ALPHABET.length())));
            }
            passwords.setProperty(login(role), password.toString());
        }
        PosixFileAttributeView rights =
                Files.getFileAttributeView(Files.createFile(file), PosixFileAttributeView.class);
        if (rights != null) {
            rights.setPermissions(PosixFilePermissions.fromString("rw-------"));
        }
        try (Writer out = Files.newBufferedWriter(file)) {
            passwords.store(out, null);
        }
    }

    /** Creates the users in an empty database. The admin is the first, and so has every role. */
    public Map<UserRole, User> create(Department department) {
        User admin = department
                .users()
                .setUp(
                        department.users().newSetUpToken().orElseThrow(),
                        login(UserRole.ADMIN),
                        name(UserRole.ADMIN),
                        password(UserRole.ADMIN));
        Map<UserRole, User> users = new EnumMap<>(Map.of(UserRole.ADMIN, admin));
        for (UserRole role : UserRole.values()) {
            users.computeIfAbsent(
                    role,
                    ignored -> department.users().create(admin, login(role), name(role), Set.of(role), password(role)));
        }
        return users;
    }

    String password(UserRole role) {
        return passwords.getProperty(login(role), "");
    }

    private static String name(UserRole role) {
        return switch (role) {
            case VIEWER -> "Victor Lenoir";
            case ACTUARY -> "Alice Morel";
            case REVIEWER -> "Rémi Garnier";
            case APPROVER -> "Agnès Perrin";
            case ADMIN -> "Adam Roussel";
        };
    }

    private static String login(UserRole role) {
        return role.name().toLowerCase(Locale.ROOT);
    }

    /** Returns a line for each login, with its password. */
    public String table() {
        StringJoiner lines = new StringJoiner(System.lineSeparator());
        for (UserRole role : UserRole.values()) {
            lines.add("  %-10s%s".formatted(login(role), password(role)));
        }
        return lines.toString();
    }
}
