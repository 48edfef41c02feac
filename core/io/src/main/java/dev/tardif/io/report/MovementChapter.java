package dev.tardif.io.report;

import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.selection.Movement;
import dev.tardif.io.archive.StudyContent;
import dev.tardif.io.report.outline.Block;
import dev.tardif.io.report.outline.Chapter;
import dev.tardif.io.report.outline.Figure;
import dev.tardif.numerics.factors.Axes;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** From the reserve last signed to this one. */
final class MovementChapter {
    private MovementChapter() {}

    static Chapter of(StudyContent content) {
        Chapter chapter = Chapter.of("Movement", "Analyse de variation");
        StudyContent.Previous previous = content.previous();
        Movement movement = content.movement();
        if (previous == null) {
            return chapter.say(
                    "No earlier closing has a signed reserve for this segment.",
                    "Aucun arrêté antérieur n'a de provision signée pour ce segment.");
        }
        chapter.say(
                "The gross reserve last signed was {0}, at the closing {1} (version {2}).",
                "La dernière provision brute signée était de {0}, à l'arrêté {1} (version {2}).",
                Wording.amount(previous.gross().doubleValue()),
                previous.closing(),
                previous.version());
        if (movement == null) {
            return chapter.say(
                    "The change could not be broken down: see the checks.",
                    "La variation n'a pas pu être décomposée : voir les contrôles.");
        }
        Block.Labelled opening = reserve(movement.from(), movement.opening());
        Block.Labelled closing = reserve(movement.to(), movement.closing());
        List<Block.Labelled> steps = movement.steps().stream()
                .map(step ->
                        new Block.Labelled(step.cause().label(), step.amount().doubleValue()))
                .toList();
        Table.Builder table = Table.builder()
                .column(Text.of("Step", "Étape"), Unit.LABEL)
                .column(Wording.AMOUNT, Unit.AMOUNT)
                .total(opening.label(), opening.amount());
        steps.forEach(step -> table.row(step.label(), step.amount()));
        Figure figure = Figure.of(
                        "Steps of the movement",
                        "Étapes de la variation",
                        table.total(closing.label(), closing.amount()).build())
                .toTheCent()
                .onOwnSheet();
        return chapter.add(new Block.Waterfall(
                        Text.of("From one reserve to the next", "D'une provision à l'autre"), opening, steps, closing))
                .add(
                        movement.splitsExperience()
                                ? figure.noted(
                                        "Experience is what the old parameters and weights give on the new data. Changed assumptions are the rest.",
                                        "Les écarts d'expérience sont ce que donnent les anciens paramètres et pondérations sur les nouvelles données. Les changements d'hypothèses sont le reste.")
                                : figure)
                .add(Figure.of("Actual against expected", "Réel contre attendu", origins(movement))
                        .noted(
                                "The origins that were known at the opening. Positive gaps and boni-mali are good for the insurer.",
                                "Origines connues à l'ouverture. Un écart ou un boni-mali positif est favorable à l'assureur.")
                        .onOwnSheet());
    }

    private static Block.Labelled reserve(LocalDate date, BigDecimal amount) {
        return new Block.Labelled(
                Text.of("Reserve at {0}", "Provision au {0}", Wording.date(date)), amount.doubleValue());
    }

    private static Table origins(Movement movement) {
        Table.Builder table = Table.builder()
                .column(Axes.ORIGIN, Unit.LABEL)
                .column(Text.of("Expected", "Attendu"), Unit.AMOUNT)
                .column(Text.of("Actual", "Réel"), Unit.AMOUNT)
                .column(Text.of("Gap", "Écart"), Unit.AMOUNT)
                .column(Text.of("Opening ultimate", "Ultime d'ouverture"), Unit.AMOUNT)
                .column(Text.of("Closing ultimate", "Ultime de clôture"), Unit.AMOUNT)
                .column(Text.plain("Boni-mali"), Unit.AMOUNT);
        double opening = 0;
        double closing = 0;
        for (Movement.Origin origin : movement.origins()) {
            Double before = origin.openingUltimate();
            if (before != null) {
                table.row(row(origin.origin(), origin.expected(), origin.actual(), before, origin.closingUltimate()));
                opening += before;
                closing += origin.closingUltimate();
            }
        }
        return table.total(row(Wording.TOTAL, movement.expected(), movement.actual(), opening, closing))
                .build();
    }

    private static Object[] row(
            Object label, @Nullable Double foreseen, double actual, double opening, double closing) {
        double expected = foreseen == null ? Double.NaN : foreseen;
        return new Object[] {label, expected, actual, expected - actual, opening, closing, opening - closing};
    }
}
