package dev.tardif.web.rest.json;

import dev.tardif.api.Text;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Problem", description = "Problem details (RFC 9457).")
public record ProblemJson(
        String type,
        String title,
        int status,
        Text detail,

        @Schema(description = "With 409: who changed what since the revision that was sent.") @Nullable
        List<Text> changes) {}
