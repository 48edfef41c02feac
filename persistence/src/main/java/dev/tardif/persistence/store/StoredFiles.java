package dev.tardif.persistence.store;

import dev.tardif.io.archive.Sha256;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.function.Function;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.hibernate.Session;

/** Files and results in the database, each kept once under its SHA-256. Only one chunk of a file is in memory at a time. */
public final class StoredFiles {
    private static final int CHUNK = 1 << 20;

    private final Database database;

    public StoredFiles(Database database) {
        this.database = database;
    }

    /** Bytes that can be read more than once. */
    private interface Bytes {
        InputStream open() throws IOException;
    }

    /** Stores a file in a transaction of its own, and returns its hash. */
    public String put(Path file) {
        return put(() -> Files.newInputStream(file));
    }

    /** Stores bytes in a transaction of their own, and returns their hash. */
    public String put(byte[] bytes) {
        return put(() -> new ByteArrayInputStream(bytes));
    }

    /** Stores a small document within a change, and returns its hash. */
    public String put(Session session, byte[] bytes) {
        return insert(session, Sha256.of(bytes), () -> new ByteArrayInputStream(bytes));
    }

    private String put(Bytes bytes) {
        String hash;
        try (InputStream in = bytes.open()) {
            hash = Sha256.of(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        try {
            return database.transaction(session -> insert(session, hash, bytes));
        } catch (RuntimeException e) {
            // Someone else may have stored the same bytes at the same moment.
            if (database.transaction(session -> chunks(session, hash)) < 0) {
                throw e;
            }
            return hash;
        }
    }

    private static String insert(Session session, String hash, Bytes bytes) {
        if (chunks(session, hash) >= 0) {
            return hash;
        }
        session.createNativeMutationQuery("insert into stored_file (hash, byte_count, chunk_count) values (?1, 0, 0)")
                .setParameter(1, hash)
                .executeUpdate();
        MessageDigest digest = Sha256.start();
        long size = 0;
        int count = 0;
        try (InputStream in = new DigestInputStream(bytes.open(), digest)) {
            for (byte[] chunk = in.readNBytes(CHUNK); chunk.length > 0; chunk = in.readNBytes(CHUNK)) {
                session.createNativeMutationQuery(
                                "insert into stored_chunk (hash, chunk_number, deflated) values (?1, ?2, ?3)")
                        .setParameter(1, hash)
                        .setParameter(2, count++)
                        .setParameter(3, deflate(chunk))
                        .executeUpdate();
                size += chunk.length;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (!Sha256.finish(digest).equals(hash)) {
            throw new IllegalStateException("A file changed while it was being stored");
        }
        session.createNativeMutationQuery("update stored_file set byte_count = ?1, chunk_count = ?2 where hash = ?3")
                .setParameter(1, size)
                .setParameter(2, count)
                .setParameter(3, hash)
                .executeUpdate();
        return hash;
    }

    private static byte[] deflate(byte[] chunk) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream(chunk.length / 3);
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(packed, deflater, 1 << 14)) {
            out.write(chunk);
        } finally {
            deflater.end();
        }
        return packed.toByteArray();
    }

    /** Returns a whole document or result, within a transaction. */
    public byte[] read(Session session, String hash) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        copy(session, hash, bytes);
        return bytes.toByteArray();
    }

    /** Writes a file out within a transaction, to a stream that does not wait on anyone. */
    public void copy(Session session, String hash, OutputStream out) {
        copy(hash, chunks(session, hash), number -> chunk(session, hash, number), out);
    }

    /** Writes a file out, holding no connection while the stream waits. */
    public void copy(String hash, OutputStream out) {
        int count = database.transaction(session -> chunks(session, hash));
        copy(hash, count, number -> database.transaction(session -> chunk(session, hash, number)), out);
    }

    private static void copy(String hash, int count, Function<Integer, byte[]> chunks, OutputStream out) {
        MessageDigest digest = Sha256.start();
        try {
            for (int number = 0; number < count; number++) {
                try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(chunks.apply(number)))) {
                    in.transferTo(new DigestOutputStream(out, digest));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (!Sha256.finish(digest).equals(hash)) {
            throw new IllegalStateException("The stored file " + hash + " is missing or no longer has that hash");
        }
    }

    /** Returns -1 where there is no such file. */
    private static int chunks(Session session, String hash) {
        return session.createNativeQuery("select chunk_count from stored_file where hash = ?1", Integer.class)
                .setParameter(1, hash)
                .uniqueResultOptional()
                .orElse(-1);
    }

    private static byte[] chunk(Session session, String hash, int number) {
        return session.createNativeQuery(
                        "select deflated from stored_chunk where hash = ?1 and chunk_number = ?2", byte[].class)
                .setParameter(1, hash)
                .setParameter(2, number)
                .getSingleResult();
    }
}
