package dev.tardif.persistence.backup;

import dev.tardif.api.Refusal;
import dev.tardif.io.archive.StoredJson;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * What a backup holds.
 *
 * @param schema the version of the last migration
 * @param tables each after those that it refers to
 */
record Contents(String schema, List<Table> tables) {
    static final String ENTRY = "backup.json";

    /**
     * A table.
     *
     * @param nextIds by identity column. The log names deleted studies, so their ids must never be given again.
     */
    record Table(String name, List<String> columns, Map<String, Long> nextIds, long rows) {
        BufferedReader lines(ZipFile zip) throws IOException {
            return new BufferedReader(
                    new InputStreamReader(zip.getInputStream(find(zip, entry(name))), StandardCharsets.UTF_8));
        }
    }

    /** Reads a backup's contents, having checked every byte of it. */
    static Contents of(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            check(zip, ENTRY);
            Contents contents;
            try (InputStream in = zip.getInputStream(find(zip, ENTRY))) {
                contents = StoredJson.read(in.readAllBytes(), Contents.class);
            }
            for (Table table : contents.tables) {
                check(zip, entry(table.name()));
            }
            return contents;
        } catch (IOException | RuntimeException e) {
            throw new Refusal(
                    "{0} is not a whole backup of Tardif: {1}",
                    "{0} n'est pas une sauvegarde complète de Tardif : {1}", file, String.valueOf(e.getMessage()));
        }
    }

    static String entry(String table) {
        return "tables/" + table + ".jsonl";
    }

    long rows() {
        return tables.stream().mapToLong(Table::rows).sum();
    }

    /** {@link ZipFile} does not compare checksums by itself. */
    private static void check(ZipFile zip, String name) throws IOException {
        ZipEntry entry = find(zip, name);
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException(name + " is damaged");
            }
        }
    }

    private static ZipEntry find(ZipFile zip, String name) throws ZipException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException(name + " is missing");
        }
        return entry;
    }
}
