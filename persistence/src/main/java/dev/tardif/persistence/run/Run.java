package dev.tardif.persistence.run;

import dev.tardif.api.Text;
import dev.tardif.api.data.Measure;
import dev.tardif.io.archive.RunRecipe;
import dev.tardif.io.archive.SealedRun;
import dev.tardif.persistence.access.Person;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A run, without its outcome.
 *
 * @param label what the user called it, which may be empty
 * @param progress from 0 to 1
 * @param summary null until it is done
 * @param stale whether any of its data has since been corrected or withdrawn
 * @param withdrawn whether it has been removed, or replaced by running it again
 */
public record Run(
        long id,
        long studyId,
        String label,
        Text methodName,
        String methodVersion,
        String engineVersion,
        RunRecipe recipe,
        RunStatus status,
        double progress,
        @Nullable Text error,
        @Nullable Summary summary,
        boolean stale,
        boolean withdrawn,
        Person by,
        Instant createdAt,
        @Nullable Instant startedAt,
        @Nullable Instant finishedAt) {

    /**
     * The figures that lists show.
     *
     * @param floor whether the reserve is a regulatory minimum
     * @param warnings how many the run gave
     */
    public record Summary(
            LocalDate valuation,
            Measure measure,
            @Nullable Double latest,
            double reserve,
            @Nullable Double standardError,
            boolean floor,
            int warnings,
            String outcomeHash) {}

    /** Returns the method's id. */
    public String method() {
        return recipe.method();
    }

    public Map<String, String> settings() {
        return recipe.settings();
    }

    /** Returns the label or, where there is none, the method's name. */
    public Text name() {
        return label.isEmpty() ? methodName : Text.plain(label);
    }

    /** Returns a name that no other run has. */
    public Text fullName() {
        return Text.of("{0} #{1}", "{0} nº {1}", name(), id);
    }

    /** Returns whether it is done, on the data now in use. */
    public boolean upToDate() {
        return status == RunStatus.DONE && !stale;
    }

    /** Returns whether it has to be run again to give a figure on the data now in use. */
    public boolean needsRunning() {
        return stale || (status != RunStatus.DONE && !status.underWay());
    }

    /** Returns a run that is done, as a signed version holds it. */
    public SealedRun sealed() {
        return new SealedRun(
                id,
                label,
                methodName,
                methodVersion,
                engineVersion,
                recipe,
                Objects.requireNonNull(summary).outcomeHash());
    }
}
