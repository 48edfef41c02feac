package dev.tardif.construction;

import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.numerics.factors.Factors;
import dev.tardif.numerics.factors.Mack;
import dev.tardif.numerics.pyramid.PyramidExhibits;
import dev.tardif.numerics.pyramid.Pyramids;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The exhibits of {@code mack-3d} that neither of its steps gives alone. */
final class Mack3dExhibits {
    private Mack3dExhibits() {}

    static void add(TwoSteps steps, Mack first, Map<Variances.Kind, Variances> variances, RunContext context) {
        if (context.wantsExhibits()) {
            context.exhibit("variances", () -> variances(steps, variances));
            context.exhibit("ibnr-by-occurrence", () -> ibnrByOccurrence(first));
            context.exhibit("doc.occurrence-profile", () -> profile(steps.doc()));
        }
    }

    private static Exhibit variances(TwoSteps steps, Map<Variances.Kind, Variances> variances) {
        Table.Builder table = Table.builder()
                .column(Pyramids.DOC, Unit.LABEL)
                .column(Pyramids.IBNR, Unit.AMOUNT)
                .column(Pyramids.PSNEM, Unit.AMOUNT);
        for (Variances.Kind kind : variances.keySet()) {
            table.column(kind.label, Unit.AMOUNT).column(Text.of("CV: {0}", "CV : {0}", kind.label), Unit.PERCENT);
        }
        double[] ibnr = steps.ibnr();
        double[] psnem = steps.psnem();
        for (int doc = 0; doc < ibnr.length; doc++) {
            List<Object> cells = new ArrayList<>(List.of(steps.pyramid().period(doc), ibnr[doc], psnem[doc]));
            for (Variances variance : variances.values()) {
                addError(cells, variance.error(doc), ibnr[doc] + psnem[doc]);
            }
            table.row(cells.toArray());
        }
        List<Object> cells = new ArrayList<>(List.of(Pyramids.TOTAL, Pyramids.sum(ibnr), Pyramids.sum(psnem)));
        for (Variances variance : variances.values()) {
            addError(cells, variance.totalError(), Pyramids.sum(steps.reserves()));
        }
        return Exhibit.of(
                        PyramidExhibits.RESERVES,
                        Text.of("The three standard errors", "Les trois erreurs types"),
                        table.total(cells.toArray()).build())
                .withNote(Text.of(
                        "Only the complete error counts all the uncertainty of the IBNR; the other two fall short. CV is"
                                + " the error over the reserve.",
                        "Seule l'erreur complète compte toute l'incertitude des IBNR ; les deux autres la sous-estiment."
                                + " Le CV rapporte l'erreur à la provision."));
    }

    private static void addError(List<Object> cells, double error, double reserve) {
        cells.add(error);
        cells.add(error / Math.abs(reserve));
    }

    private static Exhibit ibnrByOccurrence(Mack first) {
        Triangle triangle = first.factors().triangle();
        double[] ibnr = first.factors().reserves();
        Table.Builder table = Table.builder()
                .column(Pyramids.OCCURRENCE, Unit.LABEL)
                .column(Text.of("Latest", "Dernier cumul"), Unit.AMOUNT)
                .column(Pyramids.IBNR, Unit.AMOUNT)
                .column(Text.of("Standard error", "Erreur type"), Unit.AMOUNT);
        double latest = 0;
        for (int period = 0; period < ibnr.length; period++) {
            double variance = first.processVariance(period) + first.estimationVariance(period);
            table.row(triangle.origin(period), triangle.latest(period), ibnr[period], Math.sqrt(variance));
            latest += triangle.latest(period);
        }
        double variance = first.totalProcessVariance() + first.totalEstimationVariance();
        return Exhibit.of(
                PyramidExhibits.RESERVES,
                Text.of("IBNR by occurrence period", "IBNR par survenance"),
                table.total(Pyramids.TOTAL, latest, Pyramids.sum(ibnr), Math.sqrt(variance))
                        .build());
    }

    private static Exhibit profile(Factors second) {
        double[] shares = new double[second.columns() + 1];
        for (int delay = 0; delay < shares.length; delay++) {
            shares[delay] = 1 / second.toUltimate(delay) - (delay == 0 ? 0 : 1 / second.toUltimate(delay - 1));
        }
        Text share = Text.of("Share of the ultimate", "Part de la charge ultime");
        return Exhibit.of(
                        PyramidExhibits.RESERVES,
                        Text.of("Occurrence profile", "Profil de survenance"),
                        Chart.of(
                                PyramidExhibits.numbered(Pyramids.DELAY, 0, shares.length),
                                Axis.of(share, Unit.PERCENT),
                                List.of(Trace.of(share, Trace.Style.BARS, shares))))
                .withNote(Text.of(
                        "When a DOC's claims occur, by the selected factors. Expect one hump soon after handover and"
                                + " another as the cover ends.",
                        "Quand surviennent les sinistres d'une DOC, selon les facteurs retenus. On attend une bosse peu"
                                + " après la réception et une autre en fin de garantie."));
    }
}
