package dev.tardif.web.rest.json;

import dev.tardif.api.Text;
import dev.tardif.persistence.closing.Dependence;
import dev.tardif.persistence.selection.CorrelationEstimate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "Dependence",
        description = "How a closing's segments are joined. Those with no coefficient are independent.")
public record DependenceJson(
        @Schema(description = "The closing's.") long revision,
        List<Pair> correlations,

        @Schema(description = "Of a Student copula. Without it the copula is Gaussian.") @Nullable
        Integer degreesOfFreedom) {
    public static DependenceJson of(long revision, Dependence dependence) {
        return new DependenceJson(revision, Pair.of(dependence.correlations()), dependence.degreesOfFreedom());
    }

    public Dependence toDependence() {
        return new Dependence(
                correlations.stream()
                        .map(pair -> new Dependence.Correlation(
                                pair.firstSegmentId(), pair.secondSegmentId(), pair.coefficient()))
                        .toList(),
                degreesOfFreedom);
    }

    @Schema(name = "Correlation")
    public record Pair(long firstSegmentId, long secondSegmentId, double coefficient) {
        public static List<Pair> of(List<Dependence.Correlation> correlations) {
            return correlations.stream()
                    .map(pair -> new Pair(pair.first(), pair.second(), pair.coefficient()))
                    .toList();
        }
    }

    @Schema(name = "CorrelationEstimate")
    public record Estimate(List<Pair> correlations, List<Text> warnings) {
        public static Estimate of(CorrelationEstimate estimate) {
            return new Estimate(Pair.of(estimate.correlations()), estimate.warnings());
        }
    }
}
