package dev.tardif.io.report.outline;

import dev.tardif.api.Text;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a workbook can give as formulas.
 *
 * @param without the factor selections that it cannot, by name
 */
public record Formulas(List<Projection> projections, List<Text> without) {
    public static final Formulas NONE = new Formulas(List.of(), List.of());

    public Formulas and(Formulas other) {
        return new Formulas(
                Stream.concat(projections.stream(), other.projections.stream()).toList(),
                Stream.concat(without.stream(), other.without.stream()).toList());
    }
}
