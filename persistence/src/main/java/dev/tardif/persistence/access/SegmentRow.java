package dev.tardif.persistence.access;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Table;
import java.util.HashSet;
import java.util.Set;

/** A line of business as stored. It lasts from one closing to the next, and so does its restriction. */
@Entity
@Table(name = "segment")
public class SegmentRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String name;
    private boolean restricted;

    @ElementCollection
    @CollectionTable(name = "segment_member", joinColumns = @JoinColumn(name = "segment_id"))
    @Column(name = "user_id")
    private Set<Long> members = new HashSet<>();

    protected SegmentRow() {}

    public SegmentRow(String name) {
        this.name = name;
    }

    public long id() {
        return id;
    }

    public String name() {
        return name;
    }

    public boolean restricted() {
        return restricted;
    }

    public boolean isOpenTo(long userId) {
        return !restricted || members.contains(userId);
    }

    public void rename(String newName) {
        name = newName;
    }

    /** With nobody named, the segment is open to all. */
    public void restrictTo(Set<Long> userIds) {
        restricted = !userIds.isEmpty();
        members.retainAll(userIds);
        members.addAll(userIds);
    }
}
