package dev.tardif.engine.selection;

import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.api.data.Period;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a selection gives.
 *
 * @param result the best estimate by origin, with the reference run's cash flows and distribution rescaled to it
 * @param floor the regulatory minimum, where the selection names one
 */
public record SelectedReserve(
        Result result, Booking booking, @Nullable Floor floor, List<Text> warnings) {

    /**
     * A regulatory minimum beside the selected reserve for claims yet to occur.
     *
     * @param selected null where the selected runs cannot split their total
     */
    public record Floor(double minimum, @Nullable Double selected) {
        public boolean breached() {
            return selected != null && selected < minimum - 0.005;
        }
    }

    /**
     * Works out a selection.
     *
     * @param results of every run that it names
     * @param runNames for messages
     * @throws Refusal if the runs do not estimate the same thing
     */
    public static SelectedReserve of(Selection selection, Map<Long, Result> results, LongFunction<Text> runNames) {
        return new Weighing(selection, results, runNames).weigh();
    }

    /** Returns the labels of the origins, oldest first. */
    public List<String> origins() {
        return result.origins().stream().map(Period::toString).toList();
    }
}
