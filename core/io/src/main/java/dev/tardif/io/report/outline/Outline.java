package dev.tardif.io.report.outline;

import dev.tardif.api.Text;
import java.util.List;
import java.util.function.Supplier;

/**
 * A whole report.
 *
 * @param kind such as "Reserving report"
 * @param facts for the cover
 * @param draft whether every page must say that it is not signed
 * @param footer a line for the foot of every page
 * @param formulas worked out only for a workbook
 */
public record Outline(
        Text kind,
        Text title,
        List<Fact> facts,
        boolean draft,
        Text footer,
        List<Chapter> chapters,
        Supplier<Formulas> formulas) {
    /** What an unsigned study says of itself. */
    public static final Text DRAFT = Text.of(
            "Draft: this version is not approved, and its figures may change.",
            "Projet : cette version n'est pas approuvée, et ses chiffres peuvent changer.");

    public Outline {
        chapters =
                chapters.stream().filter(chapter -> !chapter.blocks().isEmpty()).toList();
    }
}
