package dev.tardif.io.report;

import dev.tardif.api.Amount;
import dev.tardif.api.Refusal;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.names.Names;
import dev.tardif.engine.selection.Choice;
import dev.tardif.engine.selection.LossRatios;
import dev.tardif.engine.selection.SelectedReserve;
import dev.tardif.engine.selection.Selection;
import dev.tardif.io.archive.StudySnapshot;
import dev.tardif.io.report.outline.Block;
import dev.tardif.io.report.outline.Chapter;
import dev.tardif.io.report.outline.Figure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** How each origin's ultimate was chosen, and what that gives. */
record SelectionChapter(StudySnapshot study, Function<Long, Text> names) {
    private static final Text WEIGHTS = Text.of("Weights", "Pondérations");

    private Selection selection() {
        return study.content().selection();
    }

    private Result result() {
        return study.selected().result();
    }

    private Stream<Choice> choices() {
        return study.selected().origins().stream().map(selection()::choice);
    }

    /** The runs that weigh on some origin. The reference run need not be one. */
    private List<Long> weighing() {
        return choices()
                .flatMap(choice -> choice.weights().keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** Names what the selection is made of. */
    List<Text> sources() {
        List<Text> sources = new ArrayList<>(weighing().stream()
                .map(run -> Text.of("“{0}”", "« {0} »", names.apply(run)))
                .toList());
        if (choices().anyMatch(choice -> choice.ultimate() != null)) {
            sources.add(Text.of("typed ultimates", "des charges ultimes saisies"));
        }
        return sources;
    }

    Optional<Figure> typedUltimates() {
        Table.Builder table = Table.builder()
                .column(Names.label(result().basis().originAxis()), Unit.LABEL)
                .column(Names.label(Amount.ULTIMATE), Unit.AMOUNT)
                .column(Wording.REASON, Unit.LABEL);
        for (String origin : study.selected().origins()) {
            Choice choice = selection().choice(origin);
            if (choice.ultimate() != null) {
                table.row(
                        origin,
                        choice.ultimate(),
                        choice.reason().isEmpty() ? Text.of("No reason given", "Aucun motif donné") : choice.reason());
            }
        }
        return Optional.of(table.build())
                .filter(built -> built.rows() > 0)
                .map(built -> Figure.of("Typed ultimates", "Charges ultimes saisies", built));
    }

    Chapter chapter() {
        Chapter chapter = Chapter.of("Selection", "Sélection")
                .say(
                        "Each origin's ultimate is a weighted average of runs, or is typed. The cash flows and the distribution are those of the reference run, “{0}”, rescaled to the selection.",
                        "La charge ultime de chaque origine est une moyenne pondérée de calculs, ou bien elle est saisie. Les flux et la distribution sont ceux du calcul de référence, « {0} », remis à l'échelle de la sélection.",
                        names.apply(selection().referenceRun()))
                .warn(study.selected().warnings())
                .add(Figure.of(WEIGHTS, weights(true)).pdfOnly())
                .add(Figure.of(WEIGHTS, weights(false)).in(Figure.Place.WORKBOOK_ONLY))
                .add(ResultFigures.byOrigin(Text.of("Selected best estimate", "Meilleure estimation retenue"), result())
                        .noted("Before the margin and the expenses.", "Hors marge et frais de gestion.")
                        .onOwnSheet());
        lossRatios().ifPresent(chapter::add);
        ResultFigures.uncertainty(chapter, result());
        SelectedReserve.Floor floor = study.selected().floor();
        if (floor != null) {
            Double psnem = floor.selected();
            if (psnem == null) {
                chapter.say(
                        Block.Tone.WARNING,
                        Text.of(
                                "The regulatory floor is {0}. The selected runs do not split their total, so no PSNEM can be held against it.",
                                "Le plancher réglementaire est de {0}. Les calculs retenus ne ventilent pas leur total : aucune PSNEM ne peut lui être comparée.",
                                Wording.amount(floor.minimum())));
            } else {
                chapter.say(
                        floor.breached() ? Block.Tone.FAILED : Block.Tone.PASSED,
                        Text.of(
                                "The selected PSNEM, {0}, {1} the regulatory floor, {2}.",
                                "La PSNEM retenue, {0}, {1} plancher réglementaire, {2}.",
                                Wording.amount(psnem),
                                floor.breached()
                                        ? Text.of("is under", "est inférieure au")
                                        : Text.of("meets", "respecte le"),
                                Wording.amount(floor.minimum())));
            }
        }
        return chapter;
    }

    private Optional<Figure> lossRatios() {
        LossRatios ratios;
        try {
            ratios = LossRatios.on(
                    Projections.request(study.outcome(selection().referenceRun()), study.inputs()), result());
        } catch (Refusal noUsablePremiums) {
            return Optional.empty();
        }
        double[] byOrigin = ratios.byOrigin(result());
        if (Arrays.stream(byOrigin).allMatch(Double::isNaN)) {
            return Optional.empty();
        }
        Table.Builder table = Table.builder()
                .column(Names.label(result().basis().originAxis()), Unit.LABEL)
                .column(ratios.label(), ratios.unit());
        for (int origin = 0; origin < byOrigin.length; origin++) {
            table.row(result().origins().get(origin), byOrigin[origin]);
        }
        return Optional.of(Figure.of(
                        ratios.unit() == Unit.PERCENT ? Text.of("Loss ratios", "Ratios S/P") : ratios.label(),
                        table.total(Wording.TOTAL, ratios.total(result())).build())
                .noted(
                        "The selected ultimate, over the premiums or the exposure.",
                        "La charge ultime retenue, rapportée aux primes ou à l'exposition.")
                .onOwnSheet());
    }

    /** With {@code grouped}, origins that follow one another with the same weights share a row. */
    private Table weights(boolean grouped) {
        List<Long> runs = weighing();
        boolean typed = choices().anyMatch(choice -> choice.ultimate() != null);
        boolean reasons = choices().anyMatch(choice -> !choice.reason().isEmpty());
        Table.Builder table =
                Table.builder().column(Names.label(result().basis().originAxis()), Unit.LABEL);
        runs.forEach(run -> table.column(names.apply(run), Unit.PERCENT));
        if (typed) {
            table.column(Text.of("Typed ultimate", "Charge ultime saisie"), Unit.AMOUNT);
        }
        if (reasons) {
            table.column(Wording.REASON, Unit.LABEL);
        }
        List<String> origins = study.selected().origins();
        int first = 0;
        for (int at = 0; at < origins.size(); at++) {
            Choice choice = selection().choice(origins.get(at));
            if (grouped
                    && choice.ultimate() == null
                    && at + 1 < origins.size()
                    && choice.equals(selection().choice(origins.get(at + 1)))) {
                continue;
            }
            List<Object> cells = new ArrayList<>(List.of(
                    first == at
                            ? origins.get(at)
                            : Text.of("{0} to {1}", "{0} à {1}", origins.get(first), origins.get(at))));
            first = at + 1;
            runs.forEach(run -> cells.add(choice.weights().getOrDefault(run, Double.NaN)));
            if (typed) {
                cells.add(Objects.requireNonNullElse(choice.ultimate(), Double.NaN));
            }
            if (reasons) {
                cells.add(choice.reason());
            }
            table.row(cells.toArray());
        }
        return table.build();
    }
}
