package dev.tardif.persistence.study;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** A study as stored. */
@Entity
@Table(name = "study")
public class StudyRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column(name = "closing_id")
    private long closingId;

    @Column(name = "segment_id")
    private long segmentId;

    @Column(name = "owner_id")
    private long ownerId;

    @Column(name = "current_version")
    private int currentVersion;

    private long revision;

    protected StudyRow() {}

    StudyRow(long closingId, long segmentId, long ownerId) {
        this.closingId = closingId;
        this.segmentId = segmentId;
        this.ownerId = ownerId;
        currentVersion = 1;
    }

    long id() {
        return id;
    }

    long revision() {
        return revision;
    }

    void revise(long entry) {
        revision = entry;
    }

    void assign(long userId) {
        ownerId = userId;
    }

    void nextVersion() {
        currentVersion++;
    }
}
