package dev.tardif.persistence.study;

import dev.tardif.persistence.access.UserRow;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Immutable;

/** A comment as stored. */
@Entity
@Immutable
@Table(name = "study_comment")
public class CommentRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column(name = "study_id")
    private long studyId;

    @Column(name = "version_number")
    private int versionNumber;

    @Column(name = "author_id")
    private long authorId;

    @Column(name = "written_at")
    private Instant writtenAt;

    private String content;

    protected CommentRow() {}

    CommentRow(long studyId, int versionNumber, long authorId, Instant writtenAt, String content) {
        this.studyId = studyId;
        this.versionNumber = versionNumber;
        this.authorId = authorId;
        this.writtenAt = writtenAt;
        this.content = content;
    }

    Comment view(UserRow author) {
        return new Comment(id, versionNumber, author.person(), writtenAt, content);
    }
}
