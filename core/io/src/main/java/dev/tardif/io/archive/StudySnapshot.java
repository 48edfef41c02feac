package dev.tardif.io.archive;

import dev.tardif.api.Inputs;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.selection.SelectedReserve;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A version of a study with all that a report needs. It holds nothing of a database or a plugin.
 *
 * @param outcomes of the content's runs, by id
 * @param inputs the datasets as read
 */
public record StudySnapshot(
        StudyContent content, SignOff signOff, Map<Long, Outcome> outcomes, SelectedReserve selected, Inputs inputs) {

    public StudySnapshot {
        outcomes = Map.copyOf(outcomes);
    }

    public static StudySnapshot of(
            StudyContent content, SignOff signOff, Function<SealedRun, Outcome> results, Inputs inputs) {
        Map<Long, Outcome> outcomes = content.runs().stream().collect(Collectors.toMap(SealedRun::id, results));
        SelectedReserve selected = content.selected(run -> Objects.requireNonNull(outcomes.get(run.id())));
        return new StudySnapshot(content, signOff, outcomes, selected, inputs);
    }

    public Outcome outcome(long runId) {
        return Objects.requireNonNull(outcomes.get(content.run(runId).id()));
    }

    /** Returns whether it is approved. A report on anything else is a draft, and must say so. */
    public boolean signed() {
        return signOff.seal() != null;
    }
}
