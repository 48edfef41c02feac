package dev.tardif.web.rest.json;

import dev.tardif.persistence.study.Comment;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(name = "Comment")
public record CommentJson(
        long id,

        @Schema(description = "The study's version when it was written.")
        int version,

        PersonJson createdBy,
        Instant createdAt,
        String text) {
    public static CommentJson of(Comment comment) {
        return new CommentJson(
                comment.id(), comment.version(), PersonJson.of(comment.author()), comment.at(), comment.text());
    }

    @Schema(name = "NewComment")
    public record New(String text) {}
}
