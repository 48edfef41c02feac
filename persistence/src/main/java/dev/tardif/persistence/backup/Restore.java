package dev.tardif.persistence.backup;

import dev.tardif.api.Refusal;
import dev.tardif.io.archive.StoredJson;
import dev.tardif.persistence.store.Schema;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import javax.sql.DataSource;

/** Fills a database that nobody has used from a backup: with all of it, or with nothing. */
public final class Restore {
    private static final int BATCH_CHARACTERS = 1 << 20;

    private Restore() {}

    /**
     * Restores a backup, brings it up to this version's schema, and returns how many rows it held.
     *
     * @throws Refusal if the backup is damaged or from a later version, or the database is in use
     */
    public static long from(Path file, DataSource database) throws SQLException, IOException {
        Contents contents = Contents.of(file);
        try (Connection connection = database.getConnection();
                ZipFile zip = new ZipFile(file.toFile())) {
            Catalogue catalogue = new Catalogue(connection);
            requireUnused(catalogue);
            Schema.migrateTo(database, contents.schema());
            requireSameTables(catalogue, contents);
            // Before the transaction, which H2 would commit at any change of a definition.
            for (Contents.Table table : contents.tables()) {
                for (Map.Entry<String, Long> id : table.nextIds().entrySet()) {
                    catalogue.execute("alter table " + table.name() + " alter column " + id.getKey() + " restart with "
                            + id.getValue());
                }
            }
            connection.setAutoCommit(false);
            for (int i = contents.tables().size() - 1; i >= 0; i--) {
                catalogue.execute("delete from " + contents.tables().get(i).name());
            }
            for (Contents.Table table : contents.tables()) {
                fill(connection, table, zip);
            }
            connection.commit();
        }
        Schema.migrate(database);
        return contents.rows();
    }

    private static void requireUnused(Catalogue catalogue) throws SQLException {
        if (catalogue.tables().contains("app_user")
                && !catalogue.column("select id from app_user").isEmpty()) {
            throw new Refusal(
                    "This database already has users, and a restore never overwrites. Restore into a new folder or a new database.",
                    "Cette base a déjà des utilisateurs, et une restauration n'écrase rien. Restaurez dans un nouveau dossier ou une nouvelle base.");
        }
    }

    /** Names from the file go into statements, so they must be the database's own. */
    private static void requireSameTables(Catalogue catalogue, Contents contents) throws SQLException {
        List<String> known = catalogue.tables();
        for (Contents.Table table : contents.tables()) {
            List<String> columns = known.contains(table.name()) ? catalogue.columns(table.name()) : List.of();
            if (columns.isEmpty()
                    || !columns.containsAll(table.columns())
                    || !columns.containsAll(table.nextIds().keySet())) {
                throw new Refusal(
                        "The backup's table {0} does not match schema {1} of Tardif.",
                        "La table {0} de la sauvegarde ne correspond pas au schéma {1} de Tardif.",
                        table.name(),
                        contents.schema());
            }
        }
    }

    private static void fill(Connection connection, Contents.Table table, ZipFile zip)
            throws SQLException, IOException {
        String columns = String.join(", ", table.columns());
        String places = String.join(", ", Collections.nCopies(table.columns().size(), "?"));
        try (PreparedStatement shape = connection.prepareStatement("select " + columns + " from " + table.name());
                PreparedStatement insert = connection.prepareStatement(
                        "insert into " + table.name() + " (" + columns + ") values (" + places + ")");
                BufferedReader lines = table.lines(zip)) {
            List<Cell> cells = Cell.of(shape.getMetaData());
            int waiting = 0;
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                String[] row = StoredJson.read(line, String[].class);
                for (int i = 0; i < cells.size(); i++) {
                    cells.get(i).write(insert, i + 1, row[i]);
                }
                insert.addBatch();
                waiting += line.length();
                if (waiting > BATCH_CHARACTERS) {
                    insert.executeBatch();
                    waiting = 0;
                }
            }
            insert.executeBatch();
        }
    }
}
