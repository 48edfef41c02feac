package dev.tardif.persistence;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.tardif.persistence.store.Database;
import dev.tardif.persistence.store.Schema;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import javax.sql.DataSource;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.Configuration;

/** The two databases. Each is started once for all the tests, and emptied for each. */
public enum Databases {
    H2,
    POSTGRESQL;

    private static final List<String> TABLES = List.of(
            "run_input",
            "run",
            "dataset_version",
            "dataset",
            "study_comment",
            "study_editor",
            "study_version",
            "study",
            "closing_correlation",
            "closing",
            "segment_member",
            "segment",
            "api_token",
            "login_failure",
            "app_user",
            "stored_chunk",
            "stored_file",
            "setting",
            "audit_entry");

    private static EmbeddedPostgres server;
    private Opened shared;

    /** A database with Hibernate over it, as a host would have. */
    public static final class Opened implements Database, AutoCloseable {
        private final HikariDataSource pool;
        private final SessionFactory sessions;
        private final ThreadLocal<Boolean> inside = ThreadLocal.withInitial(() -> false);

        public Opened(String url) {
            HikariConfig config = new HikariConfig();
            config.setJdbcUrl(url);
            config.setMinimumIdle(1);
            pool = new HikariDataSource(config);
            Schema.migrate(pool);
            Configuration hibernate = new Configuration();
            Department.entities().forEach(hibernate::addAnnotatedClass);
            hibernate.getProperties().put("jakarta.persistence.nonJtaDataSource", pool);
            sessions = hibernate
                    .setProperty("hibernate.hbm2ddl.auto", "validate")
                    .setProperty("hibernate.generate_statistics", true)
                    .buildSessionFactory();
        }

        @Override
        public <T> T transaction(Function<Session, T> work) {
            if (inside.get()) {
                throw new AssertionError("A service opened a transaction within another");
            }
            inside.set(true);
            try {
                return sessions.fromTransaction(work);
            } finally {
                inside.set(false);
            }
        }

        public DataSource pool() {
            return pool;
        }

        public void execute(String sql) {
            try (Connection connection = pool.getConnection();
                    Statement statement = connection.createStatement()) {
                statement.execute(sql);
            } catch (SQLException e) {
                throw new IllegalStateException(e);
            }
        }

        public List<String> column(String sql) {
            return transaction(session -> session.createNativeQuery(sql, Object.class).getResultList().stream()
                    .map(String::valueOf)
                    .toList());
        }

        /** Returns how many statements some work sends. */
        public long statements(Runnable work) {
            long before = sessions.getStatistics().getPrepareStatementCount();
            work.run();
            return sessions.getStatistics().getPrepareStatementCount() - before;
        }

        @Override
        public void close() {
            sessions.close();
            pool.close();
        }
    }

    public synchronized Opened empty() {
        if (shared == null) {
            shared = new Opened(this == H2 ? "jdbc:h2:mem:shared;DB_CLOSE_DELAY=-1;LOCK_TIMEOUT=30000" : newPostgres());
        }
        TABLES.forEach(table -> shared.execute("delete from " + table));
        shared.execute("update audit_head set entry_number = 0, hash = repeat('0', 64)");
        return shared;
    }

    /** Returns the address of a new database, with no schema, that outlives the process that writes to it. */
    public String fresh(Path folder) {
        return this == H2
                ? "jdbc:h2:file:" + folder.resolve("tardif") + ";WRITE_DELAY=0;LOCK_TIMEOUT=30000"
                : newPostgres();
    }

    private static synchronized String newPostgres() {
        try {
            if (server == null) {
                server = EmbeddedPostgres.builder()
                        .setPGStartupWait(Duration.ofMinutes(2))
                        .start();
            }
            String name = "tardif" + UUID.randomUUID().toString().replace("-", "");
            try (Connection connection = server.getPostgresDatabase().getConnection();
                    Statement statement = connection.createStatement()) {
                statement.execute("create database " + name);
            }
            return server.getJdbcUrl("postgres", name);
        } catch (IOException | SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
