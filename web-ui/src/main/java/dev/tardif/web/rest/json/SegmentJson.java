package dev.tardif.web.rest.json;

import dev.tardif.persistence.user.Segment;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(name = "Segment", description = "A line of business, which lasts from one closing to the next.")
public record SegmentJson(long id, String name, boolean restricted, List<PersonJson> members) {
    public static SegmentJson of(Segment segment) {
        return new SegmentJson(
                segment.id(),
                segment.name(),
                segment.restricted(),
                segment.members().stream().map(PersonJson::of).toList());
    }

    @Schema(name = "SegmentChange")
    public record Edit(String name) {}

    @Schema(name = "SegmentMembers")
    public record Members(
            @Schema(description = "With none, the segment is open to all.")
            List<Long> userIds) {}
}
