package dev.tardif.web.rest.json;

import dev.tardif.api.Text;
import dev.tardif.io.json.AnalysisJson;
import dev.tardif.persistence.run.Run;
import dev.tardif.persistence.run.RunStatus;
import dev.tardif.persistence.run.Runs;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Run")
public record RunJson(
        long id,
        long studyId,
        String label,
        String method,
        Text methodName,
        String methodVersion,
        String pluginSha256,
        String engineVersion,

        @Schema(description = "Those that were set, as on the command line. The result has every value used.")
        Map<String, String> parameters,

        List<DatasetJson.File> inputs,

        @Schema(description = "The date at which data that runs past the closing is cut.") @Nullable
        LocalDate cutAt,

        RunStatus status,
        @Schema(minimum = "0", maximum = "1") double progress,
        @Nullable Text error,
        @Nullable Summary summary,

        @Schema(description = "Whether its data has since been corrected or withdrawn.")
        boolean stale,

        @Schema(description = "Whether it has been removed, or replaced by running it again.")
        boolean withdrawn,

        PersonJson createdBy,
        Instant createdAt,
        @Nullable Instant startedAt,
        @Nullable Instant finishedAt) {
    public static RunJson of(Run run) {
        Run.Summary done = run.summary();
        return new RunJson(
                run.id(),
                run.studyId(),
                run.label(),
                run.method(),
                run.methodName(),
                run.methodVersion(),
                run.recipe().pluginHash(),
                run.engineVersion(),
                run.settings(),
                run.recipe().inputs().stream().map(DatasetJson.File::of).toList(),
                run.recipe().cutAt(),
                run.status(),
                run.progress(),
                run.error(),
                done == null
                        ? null
                        : new Summary(
                                done.valuation(),
                                done.latest(),
                                done.reserve(),
                                done.standardError(),
                                done.floor(),
                                done.warnings()),
                run.stale(),
                run.withdrawn(),
                PersonJson.of(run.by()),
                run.createdAt(),
                run.startedAt(),
                run.finishedAt());
    }

    @Schema(name = "RunSummary")
    public record Summary(
            LocalDate valuation,
            @Nullable Double latest,
            double reserve,
            @Nullable Double standardError,

            @Schema(description = "Whether the reserve is a regulatory minimum.")
            boolean floor,

            int warningCount) {}

    @Schema(name = "NewRun")
    public record New(
            String method, @Nullable String label, @Nullable NamedValues parameters) {}

    @Schema(name = "Rerun")
    public record Again(
            @Schema(description = "They replace all the run's own. Without them, those are kept.") @Nullable
            NamedValues parameters) {}

    @Schema(name = "RunBatch")
    public record Batch(
            List<RunJson> started,

            @Schema(description = "Why each run that needed running was not started.")
            List<Text> skipped) {
        public static Batch of(Runs.Batch batch) {
            return new Batch(batch.started().stream().map(RunJson::of).toList(), batch.skipped());
        }
    }

    @Schema(name = "Job")
    public record Job(RunJson run, String closing, String segment) {
        public static Job of(Runs.Job job) {
            return new Job(RunJson.of(job.run()), job.closing(), job.segment());
        }
    }

    @Schema(name = "Comparison")
    public record SideBySide(
            @Schema(description = "Their ids, in the order of the results.")
            List<Long> runs,

            EngineJson comparison) {
        public static SideBySide of(Runs.Compared compared) {
            return new SideBySide(
                    compared.runs().stream().map(Run::id).toList(),
                    new EngineJson(json -> AnalysisJson.write(compared.comparison(), json)));
        }
    }
}
