package dev.tardif.e2e;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A real PostgreSQL, which can be stopped and started again at the same address. */
final class Postgres implements AutoCloseable {
    private final Path folder;
    private EmbeddedPostgres server;

    Postgres(Path folder) throws IOException {
        this.folder = folder;
        start();
    }

    void start() throws IOException {
        server = EmbeddedPostgres.builder()
                .setDataDirectory(folder)
                .setCleanDataDirectory(false)
                .setPort(server == null ? 0 : server.getPort())
                .setServerConfig("synchronous_commit", "on")
                .setPGStartupWait(Server.PATIENCE)
                .start();
    }

    Map<String, String> environment() {
        return Map.of(
                "TARDIF_DATABASE_URL", "jdbc:postgresql://localhost:" + server.getPort() + "/postgres",
                "TARDIF_DATABASE_USER", "postgres",
                "TARDIF_DATABASE_PASSWORD", "not-to-be-printed");
    }

    /** Runs a statement, and returns the first column of its rows. */
    List<String> query(String sql) throws SQLException {
        try (Connection connection = server.getPostgresDatabase().getConnection();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            List<String> column = new ArrayList<>();
            while (rows.next()) {
                column.add(rows.getString(1));
            }
            return column;
        }
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
