package dev.tardif.persistence.run;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.tardif.api.Refusal;
import dev.tardif.api.Result;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.compare.Comparison;
import dev.tardif.engine.selection.SelectedReserve;
import dev.tardif.engine.selection.Selection;
import dev.tardif.io.json.OutcomeJson;
import dev.tardif.persistence.audit.Ledger;
import dev.tardif.persistence.store.StoredFiles;
import dev.tardif.persistence.study.StudyVersionRow;
import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.hibernate.Session;

/** Stored outcomes, the most recently used of them kept decoded within a bound. It checks no rights. */
public final class Outcomes {
    private static final long KEPT_BYTES = 128 << 20;

    /** A small outcome weighs this much, so that at most 400 are kept: a few for each study of a large closing. */
    private static final int LEAST_WEIGHT = (int) (KEPT_BYTES / 400);

    private final StoredFiles files;
    private final Cache<String, Kept> decoded = Caffeine.newBuilder()
            .maximumWeight(KEPT_BYTES)
            .<String, Kept>weigher((hash, kept) -> Math.max(LEAST_WEIGHT, kept.bytes()))
            .softValues()
            .build();

    private record Kept(Outcome outcome, int bytes) {}

    public Outcomes(StoredFiles files) {
        this.files = files;
    }

    public Outcome get(Session session, String hash) {
        Kept kept = decoded.getIfPresent(hash);
        if (kept == null) {
            byte[] stored = files.read(session, hash);
            kept = new Kept(OutcomeJson.fromStored(new ByteArrayInputStream(stored)), stored.length);
            decoded.put(hash, kept);
        }
        return kept.outcome();
    }

    /** Stores an outcome in a transaction of its own, and returns its hash. */
    String put(byte[] stored, Outcome outcome) {
        String hash = files.put(stored);
        decoded.put(hash, new Kept(outcome, stored.length));
        return hash;
    }

    /**
     * Works out a selection on a study's runs.
     *
     * @throws Refusal if it names a run that is not among them or is not done, or runs that do not go together
     */
    public SelectedReserve weigh(Session session, Selection selection, List<Run> runs) {
        return weigh(hash -> get(session, hash), selection, runs);
    }

    /** Does the same outside a transaction, and opens one only for an outcome that is not in memory. */
    public SelectedReserve weigh(Ledger ledger, Selection selection, List<Run> runs) {
        return weigh(
                hash -> {
                    Kept kept = decoded.getIfPresent(hash);
                    return kept != null ? kept.outcome() : ledger.unattended(session -> get(session, hash));
                },
                selection,
                runs);
    }

    private static SelectedReserve weigh(Function<String, Outcome> byHash, Selection selection, List<Run> runs) {
        Map<Long, Result> results = new HashMap<>();
        Map<Long, Map<String, String>> scopes = new HashMap<>();
        for (long id : selection.runs()) {
            Run run = named(runs, id);
            if (run.summary() == null) {
                throw new Refusal(
                        "{0} has no result. Its status is: {1}.",
                        "{0} n'a pas de résultat. Son état est : {1}.",
                        run.fullName(),
                        run.status().label());
            }
            Outcome outcome = byHash.apply(run.summary().outcomeHash());
            results.put(id, outcome.result());
            scopes.put(id, Comparison.scope(outcome));
        }
        for (long id : selection.weighedRuns()) {
            if (!Objects.equals(scopes.get(id), scopes.get(selection.referenceRun()))) {
                throw new Refusal(
                        "{0} cannot be weighed with the reference run, {1}: they do not take the same claims from the data.",
                        "{0} ne peut être pondéré avec le calcul de référence, {1} : ils ne retiennent pas les mêmes sinistres.",
                        named(runs, id).fullName(),
                        named(runs, selection.referenceRun()).fullName());
            }
        }
        return SelectedReserve.of(selection, results, id -> named(runs, id).fullName());
    }

    /** Returns one of a study's runs, and refuses any other id. */
    public static Run named(List<Run> runs, long id) {
        return runs.stream()
                .filter(run -> run.id() == id)
                .findFirst()
                .orElseThrow(() -> new Refusal("The study has no run {0}.", "L'étude n'a pas de calcul {0}.", id));
    }

    /** Brings the figures that lists show into line with a draft's selection. */
    public void refreshReserve(Session session, long studyId, StudyVersionRow version) {
        Selection selection = version.selection().orElse(null);
        if (selection == null) {
            return;
        }
        try {
            version.setReserve(weigh(session, selection, RunQueries.listed(session, studyId)));
        } catch (Refusal shownWithTheSelection) {
            version.setReserve(null);
        }
    }
}
