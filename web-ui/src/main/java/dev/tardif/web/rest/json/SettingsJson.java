package dev.tardif.web.rest.json;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(name = "Settings")
public record SettingsJson(
        @Schema(description = "Whether the approver must be someone other than the reviewer.")
        boolean separateApprover) {}
