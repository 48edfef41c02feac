package dev.tardif.web.rest.json;

import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.engine.discount.DiscountedFigures;
import dev.tardif.engine.selection.Choice;
import dev.tardif.engine.selection.Selection;
import dev.tardif.persistence.run.Run;
import dev.tardif.persistence.selection.SelectionState;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "Selection",
        description = "How each origin's ultimate is chosen, and what is added to the sum. Runs go by their ids.")
public record SelectionJson(
        @Schema(description = "Gives the origins and what was paid. Its cash flows and distribution are rescaled.")
        long referenceRun,

        @Schema(description = "For the origins with no choice of their own. By default, all on the reference run.")
        @Nullable
        List<Weight> weights,

        @Nullable List<OriginChoice> choices,
        @Schema(description = "An amount.") @Nullable Double margin,

        @Schema(description = "For claims handling, on the best estimate and the margin: 0.03 for 3%.") @Nullable
        Double expenseRate,

        @Schema(description = "Of the best estimate and the margin.") @Nullable
        Double cededShare,

        @Schema(description = "A regulatory minimum. By default, the study's run of one, if it has any.") @Nullable
        Long floorRun,

        @Nullable String reason) {
    public static SelectionJson of(Selection selection) {
        List<OriginChoice> choices = new ArrayList<>();
        selection
                .choices()
                .forEach((origin, choice) -> choices.add(new OriginChoice(
                        origin,
                        choice.ultimate() == null ? Weight.of(choice.weights()) : null,
                        choice.ultimate(),
                        choice.reason())));
        return new SelectionJson(
                selection.referenceRun(),
                Weight.of(selection.weights()),
                choices,
                selection.margin(),
                selection.expenseRate(),
                selection.cededShare(),
                selection.floorRun(),
                selection.reason());
    }

    public Selection toSelection() {
        Map<String, Choice> byOrigin = new TreeMap<>();
        for (OriginChoice choice : Objects.requireNonNullElse(choices, List.<OriginChoice>of())) {
            if (byOrigin.put(choice.origin(), choice.toChoice()) != null) {
                throw new Refusal(
                        "The origin {0} is given twice.", "La survenance {0} est donnée deux fois.", choice.origin());
            }
        }
        return new Selection(
                referenceRun,
                Weight.byRun(weights),
                byOrigin,
                Objects.requireNonNullElse(margin, 0.0),
                Objects.requireNonNullElse(expenseRate, 0.0),
                Objects.requireNonNullElse(cededShare, 0.0),
                floorRun,
                Objects.requireNonNullElse(reason, ""));
    }

    @Schema(name = "Weight", description = "The weights of one list sum to 1.")
    public record Weight(long run, double weight) {
        static List<Weight> of(Map<Long, Double> weights) {
            return weights.entrySet().stream()
                    .map(entry -> new Weight(entry.getKey(), entry.getValue()))
                    .toList();
        }

        static Map<Long, Double> byRun(@Nullable List<Weight> weights) {
            Map<Long, Double> byRun = new TreeMap<>();
            for (Weight each : Objects.requireNonNullElse(weights, List.<Weight>of())) {
                if (byRun.put(each.run(), each.weight()) != null) {
                    throw new Refusal(
                            "The run {0} is given two weights.", "Le calcul {0} a deux pondérations.", each.run());
                }
            }
            return byRun;
        }
    }

    @Schema(
            name = "Choice",
            description = "Either weights or a typed ultimate, which needs a reason before the study is submitted.")
    public record OriginChoice(
            String origin,
            @Nullable List<Weight> weights,
            @Nullable Double ultimate,
            @Nullable String reason) {
        Choice toChoice() {
            try {
                return new Choice(Weight.byRun(weights), ultimate, Objects.requireNonNullElse(reason, ""));
            } catch (Refusal refusal) {
                throw new Refusal("{0}: {1}", "{0} : {1}", origin, refusal.text());
            }
        }
    }

    @Schema(name = "SelectionChange")
    public record Edit(
            @Schema(description = "That of the selection which the caller started from; 0 at first.")
            long revision,

            SelectionJson selection) {}

    @Schema(name = "SelectionState")
    public record State(
            long revision,

            @Schema(description = "Absent until one is saved.") @Nullable
            SelectionJson selection,

            @Nullable SelectedJson selected,

            @Schema(description = "Why the selection gives no figure.") @Nullable
            Text problem,

            @Schema(description = "The selected runs whose data has since changed.")
            List<Long> staleRuns) {
        public static State of(SelectionState state, Function<Selection, List<DiscountedFigures.Figure>> discounted) {
            Selection selection = state.selection();
            return new State(
                    state.revision(),
                    selection == null ? null : SelectionJson.of(selection),
                    selection == null || state.selected() == null
                            ? null
                            : SelectedJson.of(state.selected(), discounted.apply(selection)),
                    state.problem(),
                    state.staleRuns().stream().map(Run::id).toList());
        }
    }
}
