package dev.tardif.hawkes.exhibit;

import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Tree;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.hawkes.cost.OpenClaims;
import dev.tardif.hawkes.cost.RunOff;
import dev.tardif.hawkes.maths.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The open claims by band of age, and the trees that run them off. */
public final class OpenClaimExhibits {
    private static final Text SECTION = Text.of("Open claims", "Sinistres ouverts");

    private OpenClaimExhibits() {}

    public static void add(RunContext context, OpenClaims open) {
        if (open.size() == 0) {
            return;
        }
        context.exhibit("open-claims", () -> bands(open));
        context.exhibit(
                "open-nil-trees",
                () -> trees(
                        Text.of(
                                "Chance of closing at nil, where nothing is paid",
                                "Probabilité de sans-suite, en l'absence de règlement"),
                        open,
                        runOff -> runOff.nilTree()
                                .show(leaf ->
                                        Words.percent(runOff.nil().get(leaf).value()))));
        context.exhibit(
                "open-cost-trees",
                () -> trees(
                        Text.of("Final cost over the estimate", "Coût final rapporté à la charge estimée"),
                        open,
                        runOff -> runOff.ratioTree()
                                .show(leaf -> Text.of(
                                        "{0}, mean {1}",
                                        "{0}, moyenne {1}",
                                        runOff.ratios()
                                                .get(leaf)
                                                .law()
                                                .body()
                                                .family()
                                                .label(),
                                        Numbers.rounded(
                                                runOff.ratios().get(leaf).mean(), 3)))));
    }

    private static Text name(OpenClaims.Band band) {
        return band.estimated()
                ? Text.of("From {0} days", "À partir de {0} jours", band.fromAge())
                : Text.of("From {0} days, with no estimate", "À partir de {0} jours, sans évaluation", band.fromAge());
    }

    private static Exhibit bands(OpenClaims open) {
        Table.Builder table = Table.builder()
                .column(Text.of("Age", "Ancienneté"), Unit.LABEL)
                .column(SECTION, Unit.COUNT)
                .column(Text.of("Paid", "Règlements"), Unit.AMOUNT)
                .column(Text.of("Case reserves", "Provisions dossier"), Unit.AMOUNT)
                .column(Text.of("Learnt at the age of (days)", "Appris à l'ancienneté de (jours)"), Unit.COUNT)
                .column(Text.of("Closed claims learnt from", "Sinistres clos utilisés"), Unit.COUNT);
        double paid = 0;
        double reserved = 0;
        for (OpenClaims.Band band : open.bands()) {
            double bandPaid = band.claims().stream()
                    .mapToDouble(claim -> claim.now().paid())
                    .sum();
            double bandReserved = band.claims().stream()
                    .mapToDouble(claim -> claim.now().caseReserve())
                    .sum();
            RunOff runOff = band.runOff();
            table.row(
                    name(band),
                    band.claims().size(),
                    bandPaid,
                    bandReserved,
                    runOff == null ? Double.NaN : runOff.age(),
                    runOff == null ? 0 : runOff.learnt());
            paid += bandPaid;
            reserved += bandReserved;
        }
        table.total(Words.TOTAL, open.size(), paid, reserved, Double.NaN, Double.NaN);
        return Exhibit.of(SECTION, Text.of("Open claims by age", "Sinistres ouverts par ancienneté"), table.build())
                .withNote(Text.of(
                        "Amounts are restated to the money of the valuation date.",
                        "Les montants sont revalorisés en euros de la date d'arrêté."));
    }

    private static Exhibit trees(Text title, OpenClaims open, Function<RunOff, Tree> tree) {
        List<Tree> bands = new ArrayList<>();
        for (OpenClaims.Band band : open.bands()) {
            RunOff runOff = band.runOff();
            if (runOff != null) {
                Tree root = tree.apply(runOff);
                bands.add(Tree.of(name(band), root.detail(), root.branches()));
            }
        }
        return Exhibit.of(SECTION, title, Tree.of(SECTION, Words.BLANK, bands));
    }
}
