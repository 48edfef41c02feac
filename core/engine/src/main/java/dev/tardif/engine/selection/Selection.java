package dev.tardif.engine.selection;

import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What gets signed: how each origin's ultimate is chosen, and what is added to the sum. Runs are named by their ids.
 *
 * @param referenceRun gives the origins and the amounts paid; its cash flows and distribution are rescaled
 * @param weights for every origin that has no choice of its own
 * @param choices by the origin's label
 * @param margin an amount added to the best estimate
 * @param expenseRate the loading for claims-handling expenses, on the best estimate and the margin
 * @param cededShare the reinsurers' share of the best estimate and the margin
 * @param floorRun a regulatory minimum to show beside the selected PSNEM
 * @param reason for the selection as a whole
 */
public record Selection(
        long referenceRun,
        Map<Long, Double> weights,
        Map<String, Choice> choices,
        double margin,
        double expenseRate,
        double cededShare,
        @Nullable Long floorRun,
        String reason) {

    public Selection {
        weights = weights == null || weights.isEmpty() ? Map.of(referenceRun, 1.0) : Choice.checked(weights);
        choices = choices == null ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(choices));
        reason = reason == null ? "" : reason.strip();
        if (choices.values().stream().anyMatch(Objects::isNull)) {
            throw new Refusal("An origin's choice is empty.", "Le choix d'une survenance est vide.");
        }
        if (!(margin >= 0 && Double.isFinite(margin))) {
            throw new Refusal(
                    "The margin is an amount of 0 or more, not {0}.",
                    "La marge est un montant positif ou nul, et non {0}.", margin);
        }
        checkRate(expenseRate, Text.of("The expense loading", "Le taux de frais de gestion"));
        checkRate(cededShare, Text.of("The ceded share", "La part cédée"));
    }

    private static void checkRate(double rate, Text name) {
        if (!(rate >= 0 && rate <= 1)) {
            throw new Refusal(
                    "{0} is between 0 and 100%, not {1}%.", "{0} va de 0 à 100 %, et non {1} %.", name, 100 * rate);
        }
    }

    /** Selects one run for every origin, and adds nothing. */
    public static Selection of(long run) {
        return new Selection(run, Map.of(), Map.of(), 0, 0, 0, null, "");
    }

    public Selection withWeights(Map<Long, Double> other) {
        return new Selection(referenceRun, other, choices, margin, expenseRate, cededShare, floorRun, reason);
    }

    public Selection withChoices(Map<String, Choice> other) {
        return new Selection(referenceRun, weights, other, margin, expenseRate, cededShare, floorRun, reason);
    }

    public Selection with(String origin, Choice choice) {
        Map<String, Choice> more = new TreeMap<>(choices);
        more.put(origin, choice);
        return withChoices(more);
    }

    public Selection withLoadings(double newMargin, double newExpenseRate, double newCededShare) {
        return new Selection(
                referenceRun, weights, choices, newMargin, newExpenseRate, newCededShare, floorRun, reason);
    }

    public Selection withFloor(@Nullable Long run) {
        return new Selection(referenceRun, weights, choices, margin, expenseRate, cededShare, run, reason);
    }

    public Selection withReason(String other) {
        return new Selection(referenceRun, weights, choices, margin, expenseRate, cededShare, floorRun, other);
    }

    /** Returns the choice that applies to an origin. */
    public Choice choice(String origin) {
        Choice own = choices.get(origin);
        return own != null ? own : Choice.weighted(weights, "");
    }

    /** Returns the reference run and every run that has a weight. */
    public Set<Long> weighedRuns() {
        Set<Long> runs = new TreeSet<>(weights.keySet());
        runs.add(referenceRun);
        choices.values().forEach(choice -> runs.addAll(choice.weights().keySet()));
        return runs;
    }

    /** Returns every run that is named, the floor included. */
    public Set<Long> runs() {
        Set<Long> runs = weighedRuns();
        if (floorRun != null) {
            runs.add(floorRun);
        }
        return runs;
    }

    /** Returns the origins whose ultimate is typed with no reason. */
    public List<String> unexplainedOrigins() {
        return choices.entrySet().stream()
                .filter(entry -> entry.getValue().ultimate() != null
                        && entry.getValue().reason().isEmpty())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Returns this selection on other runs. A run that is not a key stays. */
    public Selection withRuns(Map<Long, Long> replacements) {
        Map<String, Choice> moved = new TreeMap<>();
        choices.forEach((origin, choice) -> moved.put(origin, choice.withRuns(replacements)));
        return new Selection(
                replacements.getOrDefault(referenceRun, referenceRun),
                Choice.replaced(weights, replacements),
                moved,
                margin,
                expenseRate,
                cededShare,
                floorRun == null ? null : replacements.getOrDefault(floorRun, floorRun),
                reason);
    }

    /**
     * Returns this selection for the next closing. Each origin keeps its choice, and new origins are weighed as the
     * youngest one was.
     *
     * @param origins the labels of this closing's origins, oldest first
     */
    public Selection carriedForward(List<String> origins) {
        Choice youngest = choice(origins.get(origins.size() - 1));
        if (youngest.ultimate() != null || youngest.weights().equals(weights)) {
            return this;
        }
        Map<String, Choice> fixed = new TreeMap<>();
        origins.forEach(origin -> fixed.put(origin, choice(origin)));
        return withWeights(youngest.weights()).withChoices(fixed);
    }

    /** Returns this selection with its typed ultimates still to be justified, as they must be on new data. */
    public Selection withTypedUltimatesUnexplained() {
        Map<String, Choice> open = new TreeMap<>(choices);
        open.replaceAll((origin, choice) -> choice.ultimate() == null ? choice : Choice.typed(choice.ultimate(), ""));
        return withChoices(open);
    }
}
