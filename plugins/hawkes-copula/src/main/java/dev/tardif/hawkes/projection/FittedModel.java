package dev.tardif.hawkes.projection;

import dev.tardif.hawkes.cost.Delays;
import dev.tardif.hawkes.cost.OpenClaims;
import dev.tardif.hawkes.cost.Settlement;
import dev.tardif.hawkes.cost.Severity;
import dev.tardif.hawkes.frequency.Experience;
import dev.tardif.hawkes.frequency.Frequency;
import java.util.random.RandomGenerator;

/** All that was learnt from a book. */
public record FittedModel(
        Experience experience,
        Frequency frequency,
        Severity severity,
        Settlement settlement,
        OpenClaims openClaims,
        Delays delays) {

    /** Returns the model with its parameters drawn from their sampling laws. Trees, families and thresholds stay. */
    FittedModel redrawn(RandomGenerator random) {
        return new FittedModel(
                experience,
                frequency.redrawn(random),
                severity.redrawn(random),
                settlement.redrawn(random),
                openClaims.redrawn(random),
                delays);
    }
}
