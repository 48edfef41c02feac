package dev.tardif.numerics.pyramid;

import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.data.Triangle;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.HeatMap;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import java.util.List;
import java.util.stream.IntStream;

/** Lets a person see a pyramid, and the two reserves that come of it. */
public final class PyramidExhibits {
    /** The heading of the exhibits that detail a reserve. */
    public static final Text RESERVES = Text.of("Reserves", "Provisions");

    private static final Text DATA = Text.of("Pyramid", "Pyramide");

    private PyramidExhibits() {}

    /** Adds the pyramid's two faces as heat maps, and the table that reconciles them. */
    public static void addFaces(Pyramid pyramid, RunContext context) {
        context.exhibit("pyramid-doc", () -> docFace(pyramid));
        context.exhibit("pyramid-occurrence", () -> occurrenceFace(pyramid));
        context.exhibit("pyramid-totals", () -> totals(pyramid));
    }

    /** Adds the payments to come, IBNR under PSNEM, if the pyramid is of payments. Both arrays have one length. */
    public static void addPayments(Pyramid pyramid, double[] ibnr, double[] psnem, RunContext context) {
        if (pyramid.basis().measure() != Measure.PAID || ibnr.length == 0) {
            return;
        }
        context.exhibit(
                "payments-by-part",
                () -> Exhibit.of(
                        RESERVES,
                        Text.of("Payments to come, IBNR and PSNEM", "Règlements futurs, IBNR et PSNEM"),
                        Chart.of(
                                Axis.categories(
                                        Text.of("Calendar period", "Période calendaire"),
                                        Pyramids.periods(pyramid, pyramid.periods(), ibnr.length)),
                                Axis.of(Text.of("Payments", "Règlements"), Unit.AMOUNT),
                                List.of(
                                        Trace.of(Pyramids.IBNR, Trace.Style.STACKED_BARS, ibnr),
                                        Trace.of(Pyramids.PSNEM, Trace.Style.STACKED_BARS, psnem)))));
    }

    /** Returns an axis of whole numbers, such as delays from 0 or developments from 1. */
    public static Axis numbered(Text title, int first, int count) {
        return Axis.categories(
                title, IntStream.range(first, first + count).boxed().toList());
    }

    private static Exhibit docFace(Pyramid pyramid) {
        HeatMap.Builder map = HeatMap.builder(
                Axis.categories(Pyramids.DOC, Pyramids.periods(pyramid, 0, pyramid.docs())),
                numbered(Pyramids.DELAY, 0, pyramid.periods()),
                Unit.AMOUNT,
                HeatMap.Shading.SEQUENTIAL);
        for (int doc = 0; doc < pyramid.docs(); doc++) {
            for (int delay = 0; doc + delay < pyramid.periods(); delay++) {
                map.set(doc, delay, Pyramids.latest(pyramid, doc, delay));
            }
        }
        return Exhibit.of(DATA, Text.of("DOC × occurrence delay", "DOC × délai de survenance"), map.build())
                .withNote(Text.of(
                        "The latest amount of each DOC and delay. The blank corner is the PSNEM's.",
                        "Le dernier montant de chaque DOC et délai. Le coin vide est celui de la PSNEM."));
    }

    private static Exhibit occurrenceFace(Pyramid pyramid) {
        Triangle triangle = pyramid.occurrenceTriangle();
        HeatMap.Builder map = HeatMap.builder(
                Axis.categories(Pyramids.OCCURRENCE, Pyramids.periods(pyramid, 0, pyramid.periods())),
                numbered(Pyramids.DEVELOPMENT, 1, pyramid.periods()),
                Unit.AMOUNT,
                HeatMap.Shading.SEQUENTIAL);
        for (int occurrence = 0; occurrence < triangle.origins(); occurrence++) {
            for (int development = 0; development < triangle.developments(); development++) {
                map.set(occurrence, development, triangle.value(occurrence, development));
            }
        }
        return Exhibit.of(DATA, Text.of("Occurrence × development", "Survenance × développement"), map.build())
                .withNote(Text.of(
                        "Cumulative amounts, over all DOCs. The blank corner is the IBNR's.",
                        "Montants cumulés, toutes DOC confondues. Le coin vide est celui des IBNR."));
    }

    private static Exhibit totals(Pyramid pyramid) {
        Triangle triangle = pyramid.occurrenceTriangle();
        double[] byDoc = Pyramids.latestByDoc(pyramid);
        Table.Builder table = Table.builder()
                .column(Text.of("Period", "Période"), Unit.LABEL)
                .column(Text.of("As a DOC", "En tant que DOC"), Unit.AMOUNT)
                .column(Text.of("As an occurrence period", "En tant que survenance"), Unit.AMOUNT);
        double occurrenceTotal = 0;
        double size = 0;
        for (int period = 0; period < pyramid.periods(); period++) {
            table.row(
                    pyramid.period(period),
                    period < byDoc.length ? byDoc[period] : Double.NaN,
                    triangle.latest(period));
            occurrenceTotal += triangle.latest(period);
            size += Math.abs(triangle.latest(period));
        }
        double docTotal = Pyramids.sum(byDoc);
        Exhibit exhibit = Exhibit.of(
                DATA,
                Text.of("The two views reconciled", "Rapprochement des deux vues"),
                table.total(Pyramids.TOTAL, docTotal, occurrenceTotal).build());
        return Math.abs(docTotal - occurrenceTotal) <= 1e-12 * size
                ? exhibit.withVerdict(
                        Exhibit.Verdict.PASSED,
                        Text.of("Both views total {0}.", "Les deux vues totalisent {0}.", docTotal))
                : exhibit.withVerdict(
                        Exhibit.Verdict.FAILED,
                        Text.of(
                                "The views differ by {0}, because some cells of the last valuation are missing.",
                                "Les vues diffèrent de {0}, car il manque des cellules au dernier arrêté.",
                                docTotal - occurrenceTotal));
    }
}
