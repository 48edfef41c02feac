package dev.tardif.persistence.selection;

import dev.tardif.api.Text;
import dev.tardif.engine.selection.SelectedReserve;
import dev.tardif.engine.selection.Selection;
import dev.tardif.persistence.run.Run;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A study's selection as it stands.
 *
 * @param selection null until one is saved
 * @param revision to be given back with an edit; 0 at first
 * @param selected what it gives, or null where {@code problem} says why it gives nothing
 * @param staleRuns the selected runs whose data has since changed
 */
public record SelectionState(
        @Nullable Selection selection,
        long revision,
        @Nullable SelectedReserve selected,
        @Nullable Text problem,
        List<Run> staleRuns) {}
