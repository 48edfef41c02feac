package dev.tardif.web.rest.json;

import dev.tardif.api.Text;
import dev.tardif.engine.names.Names;
import dev.tardif.persistence.overview.Task;
import dev.tardif.persistence.study.Reserve;
import dev.tardif.persistence.study.Study;
import dev.tardif.persistence.study.StudyStatus;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Study", description = "One segment at one closing, in its current version.")
public record StudyJson(
        long id,
        long closingId,
        String closing,
        LocalDate valuation,
        long segmentId,
        String segment,
        boolean restricted,
        PersonJson owner,
        int version,
        StudyStatus status,

        @Schema(description = "To be given back with a decision.")
        long revision,

        @Schema(description = "Absent until the selection gives one.") @Nullable
        Amounts reserve,

        @Schema(description = "The gross reserve signed at the latest earlier closing.") @Nullable
        Double lastSignedGross,

        @Schema(description = "Whether the caller may change it now.")
        boolean editable) {
    public static StudyJson of(Study study) {
        return new StudyJson(
                study.id(),
                study.closing().id(),
                study.closing().name(),
                study.closing().valuation(),
                study.segmentId(),
                study.segment(),
                study.restricted(),
                PersonJson.of(study.owner()),
                study.version(),
                study.status(),
                study.revision(),
                study.reserve() == null ? null : Amounts.of(study.reserve()),
                study.lastSigned(),
                study.editable());
    }

    @Schema(name = "Reserve", description = "Gross adds the margin and the expenses; net takes off the ceded share.")
    public record Amounts(double bestEstimate, double gross, double net) {
        static Amounts of(Reserve reserve) {
            return new Amounts(reserve.bestEstimate(), reserve.gross(), reserve.net());
        }
    }

    @Schema(name = "NewStudy")
    public record New(
            @Schema(description = "The segment's name. It is made if it is new.")
            String segment) {}

    @Schema(name = "StudyOwner")
    public record Owner(long userId) {}

    @Schema(name = "Task", description = "A study that waits for the caller.")
    public record Waiting(
            @Schema(enumeration = {"prepare", "rework", "review", "approve"})
            String kind,

            StudyJson study) {
        public static Waiting of(Task task) {
            return new Waiting(Names.of(task.kind()), StudyJson.of(task.study()));
        }
    }

    @Schema(name = "MethodFit", description = "A method, and the input roles that the study's data lacks for it.")
    public record Fit(String method, Text name, boolean applies, List<String> missing) {}
}
