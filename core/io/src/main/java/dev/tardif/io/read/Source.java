package dev.tardif.io.read;

import dev.tardif.api.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file's name, and a way to open its bytes as often as reading takes. */
public final class Source {
    /** Opens the same bytes from their start at each call. */
    @FunctionalInterface
    public interface Opener {
        /** Returns a new stream, which the caller closes. */
        InputStream open() throws IOException;
    }

    private static final long UNKNOWN_SIZE = -1;

    private final String name;
    private final long size;
    private final Opener opener;

    private Source(String name, long size, Opener opener) {
        this.name = name;
        this.size = size;
        this.opener = opener;
    }

    /** Returns a file on disk, which messages call by its path. */
    public static Source of(Path file) {
        return of(file.toString(), file);
    }

    /** Returns a file on disk under another name, such as that of an upload. */
    public static Source of(String name, Path file) {
        return new Source(name, file.toFile().length(), () -> {
            // A pipe gives its bytes once, and would then seem to be a shorter file.
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new Refusal(
                        "This is a folder or a pipe, not a file.", "C'est un dossier ou un tube, pas un fichier.");
            }
            return Files.newInputStream(file);
        });
    }

    /** Returns bytes in memory. They are not copied, and must not change. */
    public static Source of(String name, byte[] bytes) {
        return new Source(name, bytes.length, () -> new ByteArrayInputStream(bytes));
    }

    /** Returns bytes kept elsewhere, such as in a database. */
    public static Source of(String name, Opener opener) {
        return new Source(name, UNKNOWN_SIZE, opener);
    }

    /** Returns text, such as cells pasted from a spreadsheet. */
    public static Source ofText(String name, String text) {
        return of(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Returns what messages call this file. */
    public String name() {
        return name;
    }

    /** The name without folder or ending: "icc" for "data/icc.csv.gz". */
    String stem() {
        String file = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        String unpacked = file.endsWith(".gz") ? file.substring(0, file.length() - 3) : file;
        int dot = unpacked.lastIndexOf('.');
        return dot > 0 ? unpacked.substring(0, dot) : unpacked;
    }

    /** The number of bytes, or a negative number where only reading them tells. */
    long size() {
        return size;
    }

    InputStream open() throws IOException {
        return opener.open();
    }
}
