package dev.tardif.web.ui.selection;

import dev.tardif.api.Refusal;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.engine.names.Names;
import dev.tardif.engine.selection.SelectedReserve;
import dev.tardif.engine.selection.Selection;
import dev.tardif.persistence.run.Run;
import dev.tardif.persistence.store.Denial;
import dev.tardif.web.ui.parts.Mark;
import dev.tardif.web.ui.parts.Problems;
import dev.tardif.web.ui.shell.Workbench;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A study's runs, seen from one reference run. */
final class Bench {
    private final Workbench workbench;
    private final Function<Selection, SelectedReserve> previewer;
    private final List<Run> runs;
    private final long reference;
    private final Map<Long, Candidate> candidates = new HashMap<>();

    Bench(Workbench workbench, long studyId, List<Run> runs, long reference) {
        this.workbench = workbench;
        previewer = workbench.department().selections().previewer(workbench.user(), studyId);
        this.runs = runs;
        this.reference = reference;
    }

    /** Pairs each run that has left a list with the one newcomer of its method and name, if there is just one. */
    static Map<Long, Long> successors(List<Run> before, List<Run> now) {
        Set<Long> known = before.stream().map(Run::id).collect(Collectors.toSet());
        Map<Long, Long> successors = new HashMap<>();
        for (Run old : before) {
            List<Run> alike = now.stream()
                    .filter(run -> run.id() == old.id() || !known.contains(run.id()))
                    .filter(run ->
                            run.method().equals(old.method()) && run.label().equals(old.label()))
                    .toList();
            if (alike.size() == 1) {
                successors.put(old.id(), alike.get(0).id());
            }
        }
        return successors;
    }

    Optional<Run> run(long id) {
        return runs.stream().filter(run -> run.id() == id).findFirst();
    }

    /** Returns the runs that have a result. */
    List<Long> done() {
        return runs.stream().filter(run -> run.summary() != null).map(Run::id).toList();
    }

    List<Long> floors() {
        return runs.stream()
                .filter(run -> run.summary() != null && run.summary().floor())
                .map(Run::id)
                .toList();
    }

    Text name(long id) {
        return run(id).map(this::name).orElse(Text.of("Withdrawn run #{0}", "Calcul retiré nº {0}", id));
    }

    private Text name(Run run) {
        boolean shared =
                runs.stream().filter(other -> other.name().equals(run.name())).count() > 1;
        Text name = shared ? run.fullName() : run.name();
        return run.stale() ? Text.of("{0} (stale)", "{0} (à relancer)", name) : name;
    }

    Mark mark(long id) {
        return run(id).map(run -> workbench.mark(run, runs)).orElse(workbench.mark(""));
    }

    Candidate reference() {
        return candidate(reference);
    }

    /** Returns the name of the axis that the origins are on. */
    Text axis() {
        Result result = reference().alone();
        return result == null
                ? Text.of("Origin", "Survenance")
                : Names.label(result.basis().originAxis());
    }

    /** Returns the labels of the reference run's origins, of which it has none until it is done. */
    List<String> origins() {
        Result result = reference().alone();
        return result == null
                ? List.of()
                : result.origins().stream().map(Object::toString).toList();
    }

    Candidate candidate(long id) {
        return candidates.computeIfAbsent(id, this::tryAlone);
    }

    private Candidate tryAlone(long id) {
        Mark mark = mark(id);
        try {
            Selection alone = Selection.of(reference).withWeights(Map.of(id, 1.0));
            Result result = previewer.apply(alone).result();
            return new Candidate(id, name(id), mark, result, null);
        } catch (Refusal | Denial refused) {
            return new Candidate(id, name(id), mark, null, Problems.explain(refused));
        }
    }
}
