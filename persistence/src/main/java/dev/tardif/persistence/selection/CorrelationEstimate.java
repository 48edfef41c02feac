package dev.tardif.persistence.selection;

import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import dev.tardif.engine.Observed;
import dev.tardif.engine.aggregate.CorrelationMatrix;
import dev.tardif.engine.aggregate.ResidualCorrelation;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.closing.Dependence;
import dev.tardif.persistence.run.Runs;
import dev.tardif.persistence.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Correlations between studies' segments, from the residuals of their triangles. Nothing is saved. */
public record CorrelationEstimate(List<Dependence.Correlation> correlations, List<Text> warnings) {

    /**
     * Estimates them. A study whose data gives no triangle is left out, with a warning.
     *
     * @throws Refusal unless two studies have one
     */
    public static CorrelationEstimate of(User actor, List<Study> studies, Runs runs) {
        List<Study> kept = new ArrayList<>();
        List<Triangle> triangles = new ArrayList<>();
        List<Text> warnings = new ArrayList<>();
        for (Study study : studies) {
            Optional<Triangle> triangle = Observed.triangle(runs.request(actor, study.id()));
            if (triangle.isPresent()) {
                kept.add(study);
                triangles.add(triangle.get());
            } else {
                warnings.add(Text.of(
                        "{0} has no triangle, so its correlations are taken as 0.",
                        "{0} n'a pas de triangle : ses corrélations sont prises nulles.", study.segment()));
            }
        }
        if (kept.size() < 2) {
            throw new Refusal(
                    "Correlations are estimated from the triangles of two segments or more.",
                    "Les corrélations s'estiment sur les triangles d'au moins deux segments.");
        }
        CorrelationMatrix matrix =
                ResidualCorrelation.estimate(kept.stream().map(Study::segment).toList(), triangles, warnings::add);
        List<Dependence.Correlation> pairs = new ArrayList<>();
        for (int row = 0; row < kept.size(); row++) {
            for (int column = 0; column < row; column++) {
                pairs.add(new Dependence.Correlation(
                        kept.get(row).segmentId(), kept.get(column).segmentId(), matrix.value(row, column)));
            }
        }
        return new CorrelationEstimate(List.copyOf(pairs), List.copyOf(warnings));
    }
}
