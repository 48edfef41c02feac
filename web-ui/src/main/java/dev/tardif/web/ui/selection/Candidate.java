package dev.tardif.web.ui.selection;

import dev.tardif.api.Amount;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.web.ui.parts.Mark;
import org.jspecify.annotations.Nullable;

/**
 * A run that might be given a weight.
 *
 * @param name one that no other run of the study has
 * @param alone what it gives with all the weight, against the reference run's payments; null where there is an obstacle
 */
record Candidate(
        long id,
        Text name,
        Mark mark,
        @Nullable Result alone,
        @Nullable Text obstacle) {

    /** Returns its amount for each origin of the reference run, or null. */
    double @Nullable [] amounts(Amount amount) {
        return alone == null ? null : alone.byOrigin(amount).orElse(null);
    }
}
