package dev.tardif.persistence.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tardif.api.Refusal;
import dev.tardif.io.archive.StoredJson;
import dev.tardif.persistence.store.Schema;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Writes out a database as it stood at one instant, while people go on working in it. */
public final class Backup {
    /** A row may hold a megabyte. */
    private static final int ROWS_IN_MEMORY = 50;

    private Backup() {}

    /**
     * Writes a backup, and closes the stream.
     *
     * @param database gives connections that are not pooled, since their settings are changed
     * @throws Refusal if the database is not Tardif's
     */
    public static void write(DataSource database, OutputStream out) throws SQLException, IOException {
        String schema = Schema.version(database)
                .orElseThrow(() -> new Refusal(
                        "This database holds nothing of Tardif's.", "Cette base ne contient aucune donnée de Tardif."));
        try (Connection connection = database.getConnection();
                ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out))) {
            zip.setLevel(Deflater.BEST_SPEED);
            Catalogue catalogue = new Catalogue(connection);
            List<String> names = catalogue.tables();
            if (catalogue.isH2()) {
                catalogue.execute("set lazy_query_execution true");
            }
            // At this level both databases read every table from one snapshot, and neither holds up a writer.
            connection.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
            connection.setAutoCommit(false);
            List<Contents.Table> tables = new ArrayList<>();
            for (String name : names) {
                tables.add(copy(catalogue, name, zip));
            }
            connection.rollback();
            // Last, so that a backup which was cut short cannot pass for a whole one.
            zip.putNextEntry(new ZipEntry(Contents.ENTRY));
            zip.write(StoredJson.document(new Contents(schema, tables)));
        }
    }

    /**
     * Reads a backup through, and returns how many rows it holds.
     *
     * @throws Refusal if it is damaged or incomplete
     */
    public static long check(Path file) {
        return Contents.of(file).rows();
    }

    private static Contents.Table copy(Catalogue catalogue, String name, ZipOutputStream zip)
            throws SQLException, IOException {
        List<String> columns = catalogue.columns(name);
        zip.putNextEntry(new ZipEntry(Contents.entry(name)));
        long count = 0;
        try (Statement query = catalogue.connection().createStatement()) {
            query.setFetchSize(ROWS_IN_MEMORY);
            try (ResultSet rows = query.executeQuery("select " + String.join(", ", columns) + " from " + name)) {
                List<Cell> cells = Cell.of(rows.getMetaData());
                for (; rows.next(); count++) {
                    List<@Nullable String> row = new ArrayList<>();
                    for (int i = 0; i < cells.size(); i++) {
                        row.add(cells.get(i).read(rows, i + 1));
                    }
                    zip.write((StoredJson.write(row) + "\n").getBytes(UTF_8));
                }
            }
        }
        return new Contents.Table(name, columns, catalogue.nextIds(name), count);
    }
}
