package dev.tardif.web.ui.compare;

import dev.tardif.api.Cover;
import dev.tardif.api.Inputs;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.compare.Comparison;
import dev.tardif.engine.distribution.ReserveDistribution;
import dev.tardif.persistence.run.Run;
import dev.tardif.web.ui.look.Formats;
import dev.tardif.web.ui.parts.Mark;
import dev.tardif.web.ui.result.ResultCharts.Law;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The runs that are being compared, in the order of the comparison's lines. */
record LineUp(Comparison comparison, List<Entry> entries) {
    /**
     * One run.
     *
     * @param name one that no other run of the study has
     * @param law that of its reserve on the common footing
     */
    record Entry(Run run, Text name, Mark mark, Comparison.Line line, Optional<Law> law) {
        Result result() {
            return line.outcome().result();
        }

        /** Returns a quantile on the common footing, the method's own where it gives one, or NaN. */
        double quantile(double level) {
            Double own = result().quantiles().get(level);
            return own != null
                    ? own + line.caseReserves().orElse(Double.NaN)
                    : law.map(known -> known.quantile(level)).orElse(Double.NaN);
        }

        /** Returns the claims that its reserve is for, in a word or two. */
        Text cover() {
            if (!result().covers().contains(Cover.OCCURRED)) {
                return Text.of("PSNEM only", "PSNEM seule");
            }
            return result().covers().contains(Cover.NOT_YET_OCCURRED)
                    ? Text.of("occurred + PSNEM", "survenus + PSNEM")
                    : Text.of("occurred", "survenus");
        }
    }

    static LineUp of(
            List<Run> runs, List<Outcome> outcomes, Inputs data, Function<Run, Text> name, Function<Run, Mark> mark) {
        Comparison comparison = Comparison.of(outcomes, data);
        List<Entry> entries = new ArrayList<>();
        for (Run run : runs) {
            Comparison.Line line = comparison.lines().get(entries.size());

            Optional<Law> law = ReserveDistribution.of(line.outcome().result())
                    .filter(distribution -> line.caseReserves().isPresent())
                    .map(distribution ->
                            new Law(distribution, line.caseReserves().getAsDouble()));
            entries.add(new Entry(run, name.apply(run), mark.apply(run), line, law));
        }
        return new LineUp(comparison, entries);
    }

    Formats formats() {
        return Formats.of(entries.get(0).result().basis());
    }

    /** Returns whether the reserves are not all for the same claims. */
    boolean coversDiffer() {
        return entries.stream().map(Entry::cover).distinct().count() > 1;
    }

    /** Returns a run's name for a chart, which says what it covers unless all on that chart cover the same. */
    static Text legend(Entry entry, List<Entry> drawn) {
        return drawn.stream().allMatch(other -> other.cover().equals(entry.cover()))
                ? entry.name
                : Text.of("{0} ({1})", "{0} ({1})", entry.name, entry.cover());
    }
}
