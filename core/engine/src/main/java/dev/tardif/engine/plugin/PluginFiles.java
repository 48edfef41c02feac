package dev.tardif.engine.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/** The jars that make up plugins: where they are, their hash, and copies that nobody will overwrite. */
final class PluginFiles {
    private PluginFiles() {}

    /** Returns the jars and the folders of a folder, by name. */
    static List<Path> entries(Path folder) throws IOException {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
            for (Path entry : listing) {
                if (!entry.getFileName().toString().startsWith(".") && (isJar(entry) || Files.isDirectory(entry))) {
                    entries.add(entry);
                }
            }
        }
        Collections.sort(entries);
        return entries;
    }

    static List<Path> jars(Path plugin) throws IOException {
        if (!Files.isDirectory(plugin)) {
            return List.of(plugin);
        }
        List<Path> jars = entries(plugin);
        jars.removeIf(Files::isDirectory);
        return jars;
    }

    static String name(Path plugin) {
        String file = plugin.getFileName().toString();
        return isJar(plugin) ? file.substring(0, file.length() - ".jar".length()) : file;
    }

    private static boolean isJar(Path path) {
        return path.getFileName().toString().toLowerCase(Locale.ROOT).endsWith(".jar");
    }

    /** The SHA-256 of the jars' bytes, one jar after another in the order of their names. */
    static String hash(List<Path> jars) throws IOException {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            for (Path jar : jars) {
                try (InputStream bytes = new DigestInputStream(Files.newInputStream(jar), digest)) {
                    bytes.transferTo(OutputStream.nullOutputStream());
                }
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every JDK has SHA-256", impossible);
        }
    }

    /** Copies a plugin to {@code store/hash/name}, unless it is there already, and returns that folder. */
    static Path keep(Path plugin, Path store) throws IOException {
        List<Path> jars = jars(plugin);
        Path kept = store.resolve(hash(jars)).resolve(name(plugin));
        if (!Files.isDirectory(kept)) {
            Files.createDirectories(store);
            Path draft = Files.createTempDirectory(store, ".copy");
            for (Path jar : jars) {
                Files.copy(jar, draft.resolve(jar.getFileName()));
            }
            // The source may have changed since it was hashed; the copy is filed under what it really holds.
            kept = Files.createDirectories(store.resolve(hash(jars(draft)))).resolve(name(plugin));
            Files.move(draft, kept, StandardCopyOption.ATOMIC_MOVE);
        }
        return kept;
    }
}
