package dev.tardif.persistence.run;

import dev.tardif.api.Amount;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.api.data.Measure;
import dev.tardif.engine.Engine;
import dev.tardif.engine.Outcome;
import dev.tardif.io.archive.DataFile;
import dev.tardif.io.archive.RunRecipe;
import dev.tardif.io.archive.StoredJson;
import dev.tardif.persistence.access.UserRow;
import dev.tardif.persistence.audit.Change;
import dev.tardif.persistence.store.Typed;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A run as stored. Progress is written outside the order of changes, so an update touches only what it changes. */
@Entity
@DynamicUpdate
@Table(name = "run")
public class RunRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column(name = "study_id")
    private long studyId;

    private String purpose;
    private String label;

    @Column(name = "method_id")
    private String methodId;

    @Column(name = "method_version")
    private String methodVersion;

    @Column(name = "method_name_en")
    private String methodNameEnglish;

    @Column(name = "method_name_fr")
    private String methodNameFrench;

    @Column(name = "plugin_hash")
    private String pluginHash;

    @Column(name = "engine_version")
    private String engineVersion;

    @Column(name = "settings_json")
    private String settingsJson;

    @Column(name = "cut_at")
    private @Nullable LocalDate cutAt;

    private String status;
    private double progress;
    private int attempts;

    @Column(name = "error_en")
    private @Nullable String errorEnglish;

    @Column(name = "error_fr")
    private @Nullable String errorFrench;

    @Column(name = "outcome_hash")
    private @Nullable String outcomeHash;

    private @Nullable LocalDate valuation;

    private @Nullable String measure;

    @Column(name = "regulatory_floor")
    private boolean regulatoryFloor;

    private @Nullable Double latest;
    private @Nullable Double reserve;

    @Column(name = "standard_error")
    private @Nullable Double standardError;

    @Column(name = "warning_count")
    private int warningCount;

    private boolean withdrawn;

    @Column(name = "created_by")
    private long createdBy;

    @Column(name = "created_at")
    private Instant createdAt;

    @Column(name = "started_at")
    private @Nullable Instant startedAt;

    @Column(name = "finished_at")
    private @Nullable Instant finishedAt;

    @ElementCollection
    @CollectionTable(name = "run_input", joinColumns = @JoinColumn(name = "run_id"))
    @Column(name = "dataset_version_id")
    private Set<Long> inputs = new HashSet<>();

    protected RunRow() {}

    /** Makes a run that waits. */
    RunRow(
            Change change,
            long studyId,
            Purpose purpose,
            String label,
            Text methodName,
            String methodVersion,
            RunRecipe recipe) {
        this.studyId = studyId;
        this.purpose = purpose.name();
        this.label = label;
        this.methodVersion = methodVersion;
        methodId = recipe.method();
        methodNameEnglish = methodName.english();
        methodNameFrench = methodName.french();
        pluginHash = recipe.pluginHash();
        engineVersion = Engine.version();
        settingsJson = StoredJson.write(recipe.settings());
        cutAt = recipe.cutAt();
        inputs = recipe.inputs().stream().map(DataFile::id).collect(Collectors.toCollection(HashSet::new));
        status = RunStatus.WAITING.name();
        createdBy = change.user().id();
        createdAt = change.now();
    }

    long id() {
        return id;
    }

    long studyId() {
        return studyId;
    }

    RunStatus status() {
        return RunStatus.valueOf(status);
    }

    Purpose purpose() {
        return Purpose.valueOf(purpose);
    }

    int attempts() {
        return attempts;
    }

    void queue() {
        status = RunStatus.QUEUED.name();
    }

    void putBack() {
        queue();
        progress = 0;
        attempts--;
    }

    void start(Instant now) {
        status = RunStatus.RUNNING.name();
        progress = 0;
        attempts++;
        startedAt = now;
    }

    void succeed(Outcome outcome, String hash, Instant now) {
        Result result = outcome.result();
        status = RunStatus.DONE.name();
        progress = 1;
        outcomeHash = hash;
        valuation = result.valuation();
        measure = result.basis().measure().name();
        regulatoryFloor = result.isFloor();
        latest = total(result, Amount.LATEST);
        reserve = result.reserve();
        standardError = total(result, Amount.STANDARD_ERROR);
        warningCount = outcome.warnings().size();
        finishedAt = now;
    }

    private static @Nullable Double total(Result result, Amount amount) {
        OptionalDouble total = result.total(amount);
        return total.isPresent() ? total.getAsDouble() : null;
    }

    void fail(Text error, Instant now) {
        status = RunStatus.FAILED.name();
        errorEnglish = Typed.storable(error.english());
        errorFrench = Typed.storable(error.french());
        finishedAt = now;
    }

    void cancel(Instant now) {
        if (status().underWay()) {
            status = RunStatus.CANCELLED.name();
            finishedAt = now;
        }
    }

    void withdraw(Instant now) {
        cancel(now);
        withdrawn = true;
    }

    Run view(UserRow by, List<DataFile> files, boolean stale) {
        return new Run(
                id,
                studyId,
                label,
                Text.of(methodNameEnglish, methodNameFrench),
                methodVersion,
                engineVersion,
                new RunRecipe(methodId, pluginHash, StoredJson.readMap(settingsJson), cutAt, files),
                status(),
                progress,
                errorEnglish == null || errorFrench == null ? null : Text.of(errorEnglish, errorFrench),
                outcomeHash == null || valuation == null || reserve == null
                        ? null
                        : new Run.Summary(
                                valuation,
                                Measure.valueOf(Objects.requireNonNull(measure)),
                                latest,
                                reserve,
                                standardError,
                                regulatoryFloor,
                                warningCount,
                                outcomeHash),
                stale,
                withdrawn,
                by.person(),
                createdAt,
                startedAt,
                finishedAt);
    }
}
