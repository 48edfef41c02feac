package dev.tardif.persistence.backup;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A kind of column, and how its values become text and come back unchanged. */
enum Cell {
    TEXT(Types.VARCHAR, text -> text),
    INTEGER(Types.BIGINT, Long::valueOf),
    NUMBER(Types.DOUBLE, Double::valueOf),
    FLAG(Types.BOOLEAN, Boolean::valueOf),
    DATE(Types.DATE, LocalDate::parse),
    INSTANT(Types.TIMESTAMP_WITH_TIMEZONE, OffsetDateTime::parse),
    BYTES(Types.VARBINARY, Base64.getDecoder()::decode);

    private final int sqlType;
    private final Function<String, Object> parser;

    Cell(int sqlType, Function<String, Object> parser) {
        this.sqlType = sqlType;
        this.parser = parser;
    }

    static List<Cell> of(ResultSetMetaData columns) throws SQLException {
        List<Cell> cells = new ArrayList<>();
        for (int column = 1; column <= columns.getColumnCount(); column++) {
            cells.add(
                    switch (columns.getColumnType(column)) {
                        case Types.VARCHAR -> TEXT;
                        case Types.SMALLINT, Types.INTEGER, Types.BIGINT -> INTEGER;
                        case Types.DOUBLE -> NUMBER;
                        case Types.BOOLEAN, Types.BIT -> FLAG;
                        case Types.DATE -> DATE;
                        case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE -> INSTANT;
                        case Types.BINARY, Types.VARBINARY -> BYTES;
                        default ->
                            throw new SQLException(
                                    "A backup cannot hold the type " + columns.getColumnTypeName(column));
                    });
        }
        return cells;
    }

    @Nullable
    String read(ResultSet row, int column) throws SQLException {
        Object value = switch (this) {
            case DATE -> row.getObject(column, LocalDate.class);
            case INSTANT -> row.getObject(column, OffsetDateTime.class);
            default -> row.getObject(column);
        };
        if (value instanceof byte[] bytes) {
            return Base64.getEncoder().encodeToString(bytes);
        }
        return value == null ? null : value.toString();
    }

    void write(PreparedStatement row, int column, @Nullable String text) throws SQLException {
        if (text == null) {
            row.setNull(column, sqlType);
        } else {
            row.setObject(column, parser.apply(text));
        }
    }
}
