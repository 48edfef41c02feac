package dev.tardif.io.archive;

import dev.tardif.api.Amount;
import dev.tardif.api.Refusal;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.discount.DiscountedFigures;
import dev.tardif.engine.selection.Booking;
import dev.tardif.engine.selection.Movement;
import dev.tardif.engine.selection.SelectedReserve;
import dev.tardif.engine.selection.Selection;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All that is signed. It names files and results by their hashes, so the hash of its own JSON, the seal, covers them.
 *
 * @param format raised when an older Tardif could no longer read it rightly
 * @param runs the selected ones, and the others that were up to date
 * @param reserves the selected best estimate, by the origin's label
 * @param discounted the selection under the reference run's curve or rate, or empty
 * @param previous the reserve last signed for this segment at an earlier closing
 */
public record StudyContent(
        int format,
        String closing,
        LocalDate valuation,
        String segment,
        int version,
        String engineVersion,
        List<Data> data,
        List<SealedRun> runs,
        Selection selection,
        Map<String, Double> reserves,
        Booking booking,
        List<DiscountedFigures.Figure> discounted,
        @Nullable Previous previous,
        @Nullable Movement movement,
        List<Check> checks) {

    /** The format that this version writes. */
    public static final int FORMAT = 1;

    /** A dataset, with what its reader left out or warned of. */
    public record Data(DataFile file, List<Text> notes) {
        public Data {
            notes = List.copyOf(notes);
        }
    }

    /** An earlier signed version, by which each closing's seal holds the one before. */
    public record Previous(String closing, int version, String seal, BigDecimal gross) {}

    private record Header(int format) {}

    public StudyContent {
        Objects.requireNonNull(selection, "selection");
        Objects.requireNonNull(booking, "booking");
        data = List.copyOf(data);
        runs = List.copyOf(runs);
        reserves = Collections.unmodifiableMap(new TreeMap<>(reserves));
        discounted = List.copyOf(discounted);
        checks = List.copyOf(checks);
    }

    /**
     * Reads the stored form.
     *
     * @throws Refusal if a later version of Tardif wrote it
     */
    public static StudyContent read(byte[] json) {
        int format = StoredJson.read(json, Header.class).format();
        if (format > FORMAT) {
            throw new Refusal(
                    "This study has format {0}, from a later Tardif. Upgrade Tardif to open it.",
                    "Cette étude est au format {0}, d'un Tardif plus récent. Mettez Tardif à jour pour l'ouvrir.",
                    format);
        }
        return StoredJson.read(json, StudyContent.class);
    }

    /** Returns a result's reserves as this record holds them. */
    public static Map<String, Double> reservesOf(Result result) {
        double[] amounts = result.byOrigin(Amount.RESERVE).orElseThrow();
        Map<String, Double> reserves = new TreeMap<>();
        for (int origin = 0; origin < amounts.length; origin++) {
            reserves.put(result.origins().get(origin).toString(), amounts[origin]);
        }
        return reserves;
    }

    public SealedRun run(long id) {
        return runs.stream()
                .filter(run -> run.id() == id)
                .findFirst()
                .orElseThrow(
                        () -> new Refusal("The study lacks its run {0}.", "Il manque à l'étude son calcul {0}.", id));
    }

    /** Works the selection out again from the runs' results. */
    public SelectedReserve weigh(Function<SealedRun, Outcome> outcomes) {
        Map<Long, Result> results = new HashMap<>();
        selection.runs().forEach(id -> results.put(id, outcomes.apply(run(id)).result()));
        return SelectedReserve.of(selection, results, id -> run(id).name());
    }

    /** Returns the selection in detail, with the amounts that were booked. */
    public SelectedReserve selected(Function<SealedRun, Outcome> outcomes) {
        SelectedReserve weighed = weigh(outcomes);
        return new SelectedReserve(weighed.result(), booking, weighed.floor(), weighed.warnings());
    }

    /** Returns how this differs from an earlier content: its data, the selected runs' parameters, and the selection. */
    public List<Text> changesSince(StudyContent earlier) {
        return new ContentChanges(earlier, this).list();
    }
}
