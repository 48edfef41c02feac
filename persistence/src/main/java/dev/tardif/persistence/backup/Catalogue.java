package dev.tardif.persistence.backup;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** What a database says of its own tables. Names come out in lower case, which H2 does not keep. */
record Catalogue(Connection connection) {
    /** Flyway writes its own history, and the queue is made again from the runs. */
    private static final Set<String> LEFT_OUT = Set.of("flyway_schema_history", "scheduled_tasks");

    boolean isH2() throws SQLException {
        return connection.getMetaData().getDatabaseProductName().equals("H2");
    }

    /** Returns the tables, each after those that it refers to. */
    List<String> tables() throws SQLException {
        Set<String> names = new TreeSet<>(column(
                "select table_name from information_schema.tables where table_schema = ? and table_type = 'BASE TABLE'",
                connection.getSchema()));
        Set<String> ordered = new LinkedHashSet<>();
        for (String name : names) {
            place(name, ordered);
        }
        return ordered.stream()
                .map(Catalogue::lower)
                .filter(name -> !LEFT_OUT.contains(name))
                .toList();
    }

    private void place(String table, Set<String> ordered) throws SQLException {
        if (ordered.contains(table)) {
            return;
        }
        Set<String> parents = new TreeSet<>();
        try (ResultSet keys = connection.getMetaData().getImportedKeys(null, connection.getSchema(), table)) {
            while (keys.next()) {
                parents.add(keys.getString("PKTABLE_NAME"));
            }
        }
        parents.remove(table);
        for (String parent : parents) {
            place(parent, ordered);
        }
        ordered.add(table);
    }

    List<String> columns(String table) throws SQLException {
        return describe(table, "column_name", "").stream().map(Catalogue::lower).toList();
    }

    /** Returns the next value of each identity column. */
    Map<String, Long> nextIds(String table) throws SQLException {
        String identities = "and is_identity = 'YES'";
        List<String> columns = describe(table, "column_name", identities);
        List<String> next = describe(
                table,
                isH2()
                        ? "identity_base"
                        : "coalesce(pg_sequence_last_value(pg_get_serial_sequence(table_name, column_name)), 0) + 1",
                identities);
        Map<String, Long> ids = new HashMap<>();
        for (int i = 0; i < columns.size(); i++) {
            ids.put(lower(columns.get(i)), Long.valueOf(next.get(i)));
        }
        return ids;
    }

    private List<String> describe(String table, String what, String condition) throws SQLException {
        return column(
                "select " + what + " from information_schema.columns where table_schema = ? and lower(table_name) = ? "
                        + condition + " order by ordinal_position",
                connection.getSchema(),
                table);
    }

    /** Returns the first column of a query. */
    List<String> column(String sql, String... arguments) throws SQLException {
        try (PreparedStatement query = connection.prepareStatement(sql)) {
            for (int i = 0; i < arguments.length; i++) {
                query.setString(i + 1, arguments[i]);
            }
            List<String> values = new ArrayList<>();
            try (ResultSet rows = query.executeQuery()) {
                while (rows.next()) {
                    values.add(rows.getString(1));
                }
            }
            return values;
        }
    }

    void execute(String sql) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            statement.execute();
        }
    }

    private static String lower(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
