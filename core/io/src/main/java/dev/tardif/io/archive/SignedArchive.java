package dev.tardif.io.archive;

import dev.tardif.api.Refusal;
import dev.tardif.engine.Outcome;
import dev.tardif.io.json.OutcomeJson;
import dev.tardif.io.read.Source;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * A signed version as one ZIP file: {@code study.json}, whose hash is the seal, {@code sign-off.json}, and the data and
 * results under their hashes. The ZIP's comment is the SHA-256 of every byte before it.
 */
public final class SignedArchive implements AutoCloseable {
    private static final String CONTENT = "study.json";
    private static final String SIGN_OFF = "sign-off.json";
    private static final int HASH_LENGTH = 64;
    private static final int LARGEST_DOCUMENT = 64 << 20;

    private final Path path;
    private final ZipFile zip;

    private SignedArchive(Path path, ZipFile zip) {
        this.path = path;
        this.zip = zip;
    }

    /**
     * Writes an archive, and leaves the stream open.
     *
     * @param content the very bytes that were sealed
     * @param files writes out the file or result that has a hash
     */
    public static void write(byte[] content, byte[] signOff, BiConsumer<String, OutputStream> files, OutputStream out) {
        try {
            Trailer trailer = new Trailer(out);
            try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(trailer, 1 << 16))) {
                zip.setComment("0".repeat(HASH_LENGTH));
                zip.putNextEntry(entry(CONTENT));
                zip.write(content);
                zip.putNextEntry(entry(SIGN_OFF));
                zip.write(signOff);
                for (Map.Entry<String, String> part :
                        parts(StudyContent.read(content)).entrySet()) {
                    zip.putNextEntry(entry(part.getKey()));
                    files.accept(part.getValue(), zip);
                }
            }
            trailer.end();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A fixed date gives the same bytes at each export. */
    private static ZipEntry entry(String name) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        return entry;
    }

    /** Returns the hash of each file and result, by its name in the archive. */
    static Map<String, String> parts(StudyContent content) {
        Map<String, String> parts = new TreeMap<>();
        content.data().forEach(data -> parts.put(name(data.file()), data.file().sha256()));
        for (SealedRun run : content.runs()) {
            run.recipe().inputs().forEach(file -> parts.put(name(file), file.sha256()));
            parts.put(name(run), run.outcomeHash());
        }
        return parts;
    }

    /** Only a plain ending is kept of what the user called the file, so that no name can leave its folder. */
    private static String name(DataFile file) {
        String ending = file.fileName().substring(file.fileName().lastIndexOf('.') + 1);
        boolean plain = file.fileName().contains(".") && ending.matches("[A-Za-z0-9]{1,5}");
        return "data/" + file.sha256() + (plain ? "." + ending : "");
    }

    private static String name(SealedRun run) {
        return "results/" + run.outcomeHash() + ".json";
    }

    /**
     * Opens an archive, of which nothing has been checked yet.
     *
     * @throws Refusal if it is not a ZIP file
     */
    static SignedArchive open(Path path) {
        if (!Files.isRegularFile(path)) {
            throw new Refusal("There is no file {0}.", "Le fichier {0} n'existe pas.", path.toString());
        }
        try {
            return new SignedArchive(path, new ZipFile(path.toFile()));
        } catch (IOException | IllegalArgumentException e) {
            throw new Refusal(
                    "{0} is not an archive, or is damaged.",
                    "{0} n'est pas une archive, ou est endommagé.", path.toString());
        }
    }

    /** Returns whether every byte of the file is as it was written. */
    boolean matchesItsChecksum() throws IOException {
        MessageDigest digest = Sha256.start();
        try (InputStream in = Files.newInputStream(path)) {
            for (long left = Files.size(path) - HASH_LENGTH; left > 0; left -= 1 << 16) {
                digest.update(in.readNBytes((int) Math.min(left, 1 << 16)));
            }
            return Arrays.equals(in.readAllBytes(), Sha256.finish(digest).getBytes(StandardCharsets.US_ASCII));
        }
    }

    byte[] content() throws IOException {
        return document(CONTENT);
    }

    byte[] signOff() throws IOException {
        return document(SIGN_OFF);
    }

    private byte[] document(String name) throws IOException {
        try (InputStream in = part(name)) {
            return in.readNBytes(LARGEST_DOCUMENT);
        }
    }

    InputStream part(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new Refusal("The archive lacks {0}.", "Il manque {0} dans l'archive.", name);
        }
        return zip.getInputStream(entry);
    }

    Source source(DataFile file) {
        return Source.of(file.fileName(), () -> part(name(file)));
    }

    Outcome outcome(SealedRun run) {
        try (InputStream in = part(name(run))) {
            return OutcomeJson.fromStored(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** Holds back the last bytes, which are the ZIP's comment, and writes the hash of the others in their place. */
    private static final class Trailer extends OutputStream {
        private final OutputStream out;
        private final MessageDigest digest = Sha256.start();
        private byte[] held = {};

        Trailer(OutputStream out) {
            this.out = out;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            byte[] all = Arrays.copyOf(held, held.length + length);
            System.arraycopy(bytes, offset, all, held.length, length);
            int passed = Math.max(0, all.length - HASH_LENGTH);
            digest.update(all, 0, passed);
            out.write(all, 0, passed);
            held = Arrays.copyOfRange(all, passed, all.length);
        }

        void end() throws IOException {
            out.write(Sha256.finish(digest).getBytes(StandardCharsets.US_ASCII));
            out.flush();
        }
    }
}
