package dev.tardif.engine.selection;

import dev.tardif.api.Refusal;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How one origin's ultimate is chosen: by weights over runs, or typed.
 *
 * @param weights by run id; they sum to 1, and are empty where the ultimate is typed
 */
public record Choice(Map<Long, Double> weights, @Nullable Double ultimate, String reason) {
    private static final double WEIGHT_TOLERANCE = 1e-6;

    public Choice {
        weights = weights == null || (weights.isEmpty() && ultimate != null) ? Map.of() : checked(weights);
        reason = reason == null ? "" : reason.strip();
        if (weights.isEmpty() == (ultimate == null)) {
            throw new Refusal(
                    "An origin takes either weights or a typed ultimate.",
                    "Une survenance prend soit des pondérations, soit une charge ultime saisie.");
        }
        if (ultimate != null && !Double.isFinite(ultimate)) {
            throw new Refusal("A typed ultimate must be a number.", "Une charge ultime saisie doit être un nombre.");
        }
    }

    public static Choice weighted(Map<Long, Double> weights, String reason) {
        return new Choice(weights, null, reason);
    }

    public static Choice typed(double ultimate, String reason) {
        return new Choice(Map.of(), ultimate, reason);
    }

    /** Returns the weights that are not zero, in the order of their runs. */
    static Map<Long, Double> checked(Map<Long, Double> weights) {
        Map<Long, Double> kept = new TreeMap<>();
        double sum = 0;
        for (Map.Entry<Long, Double> entry : weights.entrySet()) {
            double weight = entry.getValue() == null ? 0 : entry.getValue();
            if (!(weight >= 0 && weight <= 1)) {
                throw new Refusal(
                        "A weight is between 0 and 100%, not {0}%.",
                        "Une pondération est comprise entre 0 et 100 %, et non {0} %.", 100 * weight);
            }
            if (weight > 0) {
                kept.put(entry.getKey(), weight);
                sum += weight;
            }
        }
        if (Math.abs(sum - 1) > WEIGHT_TOLERANCE) {
            throw new Refusal(
                    "The weights must sum to 100%, not {0}%.",
                    "La somme des pondérations doit faire 100 %, et non {0} %.",
                    BigDecimal.valueOf(100 * sum)
                            .setScale(4, RoundingMode.HALF_UP)
                            .stripTrailingZeros()
                            .toPlainString());
        }
        return Collections.unmodifiableMap(kept);
    }

    Choice withRuns(Map<Long, Long> replacements) {
        return ultimate != null ? this : weighted(replaced(weights, replacements), reason);
    }

    static Map<Long, Double> replaced(Map<Long, Double> weights, Map<Long, Long> replacements) {
        Map<Long, Double> moved = new TreeMap<>();
        weights.forEach((run, weight) ->
                moved.merge(replacements.getOrDefault(run, run), weight, (one, other) -> Math.min(1, one + other)));
        return moved;
    }
}
