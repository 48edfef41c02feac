package dev.tardif.persistence.study;

import dev.tardif.api.Text;
import dev.tardif.persistence.access.Person;
import dev.tardif.persistence.closing.Closing;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One segment at one closing, in its current version.
 *
 * @param revision to be given back with a decision, so that nobody decides on what they have not seen
 * @param reserve null until a selection gives one
 * @param footing null while there is no reserve
 * @param lastSigned the gross reserve signed for this segment at the latest earlier closing
 * @param editable whether the user may change it now; a change to an approved study opens a new version
 */
public record Study(
        long id,
        Closing closing,
        long segmentId,
        String segment,
        boolean restricted,
        Person owner,
        int version,
        StudyStatus status,
        long revision,
        @Nullable Reserve reserve,
        @Nullable Footing footing,
        @Nullable Double lastSigned,
        boolean editable) {

    /** Returns the change in the gross reserve since it was last signed, where both are known. */
    public OptionalDouble move() {
        return reserve == null || lastSigned == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(reserve.gross() - lastSigned);
    }

    /** Names the first five of some studies, and counts the others. */
    public static Text some(List<Study> studies) {
        List<String> names = studies.stream().limit(5).map(Study::segment).toList();
        return names.size() == studies.size()
                ? Text.of("{0}", "{0}", names)
                : Text.of("{0} and {1} more", "{0} et {1} de plus", names, studies.size() - names.size());
    }
}
