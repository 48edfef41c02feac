package dev.tardif.persistence.overview;

import dev.tardif.api.Text;
import dev.tardif.persistence.closing.Closing;
import dev.tardif.persistence.study.Reserve;
import dev.tardif.persistence.study.Study;
import dev.tardif.persistence.study.UnlikeReserves;
import java.util.List;
import java.util.Objects;

/**
 * A closing, study by study.
 *
 * @param partial whether it has studies that are closed to the user, which the total then leaves out
 */
public record ClosingOverview(Closing closing, List<Line> lines, boolean partial) {
    /**
     * A study, with counts of its runs.
     *
     * @param outdated those that are stale, or wait for this closing's data
     * @param missingFiles the datasets that wait for a file
     */
    public record Line(Study study, int runs, int underWay, int failed, int outdated, int missingFiles) {}

    public ClosingOverview {
        lines = List.copyOf(lines);
    }

    /** Returns the sum over the studies that have a reserve. */
    public Reserve total() {
        return lines.stream()
                .map(line -> line.study().reserve())
                .filter(Objects::nonNull)
                .reduce(new Reserve(0, 0, 0), Reserve::plus);
    }

    /** Returns the studies that the total lacks because they have no reserve yet. */
    public List<Study> withoutReserve() {
        return lines.stream()
                .map(Line::study)
                .filter(study -> study.reserve() == null)
                .toList();
    }

    /** Returns how the reserves in the total are unlike. */
    public List<Text> warnings() {
        return UnlikeReserves.among(lines.stream().map(Line::study).toList());
    }
}
