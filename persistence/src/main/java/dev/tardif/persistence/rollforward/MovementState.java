package dev.tardif.persistence.rollforward;

import dev.tardif.api.Text;
import dev.tardif.engine.selection.Movement;
import dev.tardif.io.archive.StudyContent;
import org.jspecify.annotations.Nullable;

/**
 * A study's movement as it stands.
 *
 * @param previous the reserve last signed for the segment, or null at its first closing
 * @param movement null where {@code note} says why there is none
 * @param note why there is no movement, or why experience is not told apart from changed assumptions
 */
public record MovementState(
        StudyContent.@Nullable Previous previous,
        @Nullable Movement movement,
        Experience experience,
        @Nullable Text note) {

    /** Where the runs of the last signed parameters on the new data stand. */
    public enum Experience {
        /** They are done, or there is nothing to explain. */
        SETTLED,
        /** {@link Movements#explain} would start them. */
        TO_RUN,
        UNDER_WAY,
        FAILED
    }
}
