package dev.tardif.persistence.user;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Optional;
import org.hibernate.Session;

/** A setting as stored. */
@Entity
@Table(name = "setting")
public class SettingRow {
    @Id
    private String name;

    private String content;

    protected SettingRow() {}

    private SettingRow(String name, String content) {
        this.name = name;
        this.content = content;
    }

    static Optional<String> get(Session session, String name) {
        return Optional.ofNullable(session.find(SettingRow.class, name)).map(SettingRow::content);
    }

    static void put(Session session, String name, String content) {
        session.merge(new SettingRow(name, content));
    }

    String content() {
        return content;
    }
}
