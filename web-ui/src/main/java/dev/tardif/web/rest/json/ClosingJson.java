package dev.tardif.web.rest.json;

import dev.tardif.api.Text;
import dev.tardif.persistence.closing.Closing;
import dev.tardif.persistence.overview.ClosingOverview;
import dev.tardif.persistence.study.Study;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(name = "Closing")
public record ClosingJson(
        long id,
        String name,
        LocalDate valuation,

        @Schema(description = "To be given back with a change.")
        long revision) {
    public static ClosingJson of(Closing closing) {
        return new ClosingJson(closing.id(), closing.name(), closing.valuation(), closing.revision());
    }

    @Schema(name = "NewClosing")
    public record New(String name, LocalDate valuation) {}

    @Schema(name = "ClosingChange")
    public record Edit(long revision, String name) {}

    @Schema(name = "ClosingOverview")
    public record Overview(
            ClosingJson closing,
            List<Line> studies,

            @Schema(description = "The sum over the studies listed that have a reserve.")
            StudyJson.Amounts total,

            @Schema(description = "The ids of the studies listed that have none.")
            List<Long> withoutReserve,

            @Schema(description = "Whether the closing has other studies, which are closed to the caller.")
            boolean partial,

            @Schema(description = "Where the total adds reserves that are not paid, gross and at the closing date.")
            List<Text> warnings) {
        public static Overview of(ClosingOverview overview) {
            return new Overview(
                    ClosingJson.of(overview.closing()),
                    overview.lines().stream()
                            .map(line -> new Line(
                                    StudyJson.of(line.study()),
                                    line.runs(),
                                    line.underWay(),
                                    line.failed(),
                                    line.outdated(),
                                    line.missingFiles()))
                            .toList(),
                    StudyJson.Amounts.of(overview.total()),
                    overview.withoutReserve().stream().map(Study::id).toList(),
                    overview.partial(),
                    overview.warnings());
        }
    }

    @Schema(
            name = "ClosingLine",
            description = "A study, with counts of its runs and of the datasets that wait for a file.")
    public record Line(
            StudyJson study, int runs, int runsUnderWay, int runsFailed, int runsOutdated, int missingFiles) {}
}
