package dev.tardif.persistence.audit;

import dev.tardif.io.archive.AuditMark;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** The last entry of the log, kept apart so that removing the last rows shows. */
@Entity
@Table(name = "audit_head")
public class AuditHeadRow {
    static final int ID = 1;

    @Id
    private int id;

    @Column(name = "entry_number")
    private long number;

    private String hash;

    protected AuditHeadRow() {}

    AuditMark mark() {
        return new AuditMark(number, hash);
    }

    void moveTo(AuditMark mark) {
        number = mark.number();
        hash = mark.hash();
    }
}
