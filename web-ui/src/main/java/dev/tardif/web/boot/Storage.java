package dev.tardif.web.boot;

import dev.tardif.api.Refusal;
import dev.tardif.persistence.store.Schema;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.BatchUpdateException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import javax.sql.DataSource;
import org.flywaydb.core.api.FlywayException;
import org.h2.api.ErrorCode;
import org.h2.jdbcx.JdbcDataSource;
import org.postgresql.Driver;
import org.postgresql.ds.PGSimpleDataSource;

/** The database that this server uses: PostgreSQL where a URL is given, else an H2 file in the data folder. */
final class Storage {
    private final String kind;
    private final String url;
    private final String place;
    private final String user;
    private final String password;
    private final DataSource source;
    private volatile boolean connected;

    private Storage(String kind, String url, String place, String user, String password, DataSource source) {
        this.kind = kind;
        this.url = url;
        this.place = place;
        this.user = user;
        this.password = password;
        this.source = source;
    }

    static Storage of(Path folder, Map<String, String> environment) {
        String url = environment.getOrDefault("TARDIF_DATABASE_URL", "").strip();
        return url.isEmpty()
                ? h2(folder)
                : postgresql(
                        url,
                        environment.getOrDefault("TARDIF_DATABASE_USER", ""),
                        environment.getOrDefault("TARDIF_DATABASE_PASSWORD", ""));
    }

    private static Storage h2(Path folder) {
        if (folder.toString().contains(";")) {
            throw new Refusal(
                    "H2 cannot keep its file in {0}, whose name holds a semicolon. Choose another folder with --data.",
                    "H2 ne peut pas écrire dans {0}, dont le nom contient un point-virgule. Choisissez un autre dossier avec --data.",
                    folder);
        }
        // Without WRITE_DELAY=0, a crash loses the last commits. The database closes after the runs, not before them.
        String url = "jdbc:h2:file:" + folder.resolve("tardif")
                + ";WRITE_DELAY=0;LOCK_TIMEOUT=30000;DB_CLOSE_DELAY=-1;DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0";
        JdbcDataSource source = new JdbcDataSource();
        source.setURL(url);
        return new Storage("h2", url, folder.toString(), "", "", source);
    }

    private static Storage postgresql(String given, String user, String password) {
        String url = given.replaceFirst("^postgres(ql)?:", "jdbc:postgresql:");
        PGSimpleDataSource source = new PGSimpleDataSource();
        // A message never repeats the parts of the URL that may hold a password.
        String place = url.replaceFirst("\\?.*", "");
        if (place.contains("@") || Driver.parseURL(url, null) == null) {
            throw new Refusal(
                    "TARDIF_DATABASE_URL must have the form jdbc:postgresql://HOST:PORT/DATABASE. Give the account in"
                            + " TARDIF_DATABASE_USER and TARDIF_DATABASE_PASSWORD.",
                    "TARDIF_DATABASE_URL doit avoir la forme jdbc:postgresql://HÔTE:PORT/BASE. Indiquez le compte dans"
                            + " TARDIF_DATABASE_USER et TARDIF_DATABASE_PASSWORD.");
        }
        source.setURL(url);
        if (!user.isEmpty()) {
            source.setUser(user);
        }
        if (!password.isEmpty()) {
            source.setPassword(password);
        }
        return new Storage("pg", url, place, user, password, source);
    }

    /** Returns the settings that make Quarkus use this database. */
    Map<String, String> settings() {
        String prefix = "quarkus.datasource." + kind;
        return Map.of(
                prefix + ".active", "true",
                prefix + ".jdbc.url", url,
                prefix + ".username", user,
                prefix + ".password", password);
    }

    static boolean existsIn(Path folder) {
        return Files.exists(folder.resolve("tardif.mv.db"));
    }

    boolean isEmbedded() {
        return source instanceof JdbcDataSource;
    }

    /** Returns its folder, or its address without any secret. */
    String place() {
        return place;
    }

    /** Returns the database, having reached it. H2 then stays open, and so locked, until it is closed. */
    DataSource connect() {
        try {
            source.getConnection().close();
            connected = true;
            return source;
        } catch (SQLException e) {
            if (e.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1) {
                throw new Refusal(
                        "Another Tardif is using the folder {0}. Stop it, or choose another folder with --data.",
                        "Un autre Tardif utilise le dossier {0}. Arrêtez-le, ou choisissez un autre dossier avec --data.",
                        place);
            }
            throw cannotUse(e);
        }
    }

    /**
     * Brings the schema up to date.
     *
     * @param afresh whether to empty it first, which only H2 can
     */
    void open(boolean afresh) {
        connect();
        try {
            if (afresh) {
                execute("drop all objects");
            }
            Schema.migrate(source);
        } catch (FlywayException | SQLException e) {
            throw cannotUse(e);
        }
    }

    /** Closes an H2 file in good order, which also compacts it. */
    void close() {
        if (isEmbedded() && connected) {
            try {
                execute("shutdown");
            } catch (SQLException e) {
                System.err.println(cannotUse(e).getMessage());
            }
        }
    }

    private void execute(String sql) throws SQLException {
        try (Connection connection = source.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    Refusal cannotUse(Exception fault) {
        // A batch's own message repeats the rows that it was writing.
        Exception cause = fault instanceof BatchUpdateException batch && batch.getNextException() != null
                ? batch.getNextException()
                : fault;
        return new Refusal(
                "Cannot use the database at {0}: {1}",
                "Impossible d'utiliser la base {0} : {1}", place, String.valueOf(cause.getMessage()));
    }
}
