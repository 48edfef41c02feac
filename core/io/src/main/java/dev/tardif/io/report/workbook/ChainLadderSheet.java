package dev.tardif.io.report.workbook;

import dev.tardif.api.Amount;
import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import dev.tardif.engine.names.Names;
import dev.tardif.io.report.outline.Projection;
import dev.tardif.numerics.factors.Average;
import dev.tardif.numerics.factors.Axes;
import dev.tardif.numerics.factors.FactorSelection;
import dev.tardif.numerics.factors.Factors;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.ConditionalFormattingRule;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/**
 * A factor selection as live formulas. Its blocks stand one under another and share their columns: development j, and
 * the ratios from j to j + 1, are in column j + 1.
 */
final class ChainLadderSheet {
    private static final Text ORIGIN = Text.of("Origin", "Origine");
    private static final List<Average> AVERAGES = List.of(Average.VOLUME, Average.SIMPLE, Average.REGRESSION);
    private static final int RESERVE_ROW = 1;

    private final Sheet sheet;
    private final Projection projection;
    private final Factors factors;
    private final Triangle triangle;
    private final int origins;
    private final int columns;
    private final String amounts;
    private int averageRow;
    private int amountsRow;
    private int ratiosRow;
    private int weightsRow;
    private int selectedRow;
    private int toUltimateRow;

    ChainLadderSheet(Sheet sheet, Projection projection) {
        this.sheet = sheet;
        this.projection = projection;
        factors = projection.factors();
        triangle = factors.triangle();
        origins = triangle.origins();
        columns = factors.columns();
        double largest = IntStream.range(0, origins)
                .mapToDouble(origin -> Math.abs(factors.ultimate(origin)))
                .max()
                .orElse(0);
        amounts = largest >= 10_000 ? Tables.WHOLE : Tables.CENTS;
        int digits = (int) (4 * Math.log10(Math.max(1, largest * origins)) / 3) + 3;
        IntStream.rangeClosed(1, Math.max(6, columns + 1)).forEach(column -> sheet.widen(column, digits));
    }

    void write() {
        sheet.text(sheet.next(), 0, Look.TOTAL, Text.of("Reserve, by these formulas", "Provision, selon ces formules"));
        int ours = sheet.next();
        sheet.text(
                ours,
                0,
                Look.PLAIN,
                projection.givesReserve()
                        ? Text.of("Reserve, by Tardif", "Provision, selon Tardif")
                        : Text.of("Chain ladder, by Tardif", "Chain ladder, selon Tardif"));
        sheet.number(ours, 1, Look.PLAIN, factors.reserve(), amounts);
        int gap = sheet.next();
        sheet.text(gap, 0, Look.PLAIN, Text.of("Difference", "Écart"));
        sheet.formula(gap, 1, Look.PLAIN, "ROUND(" + at(RESERVE_ROW, 1) + "-" + at(ours, 1) + ",2)", amounts);
        sheet.poi().createFreezePane(1, sheet.rows());
        sheet.next();
        notes().forEach(note -> sheet.paragraph(sheet.next(), 1, Look.NOTE, note));
        amounts();
        ratios();
        weights();
        selection();
        completed();
        reserves();
    }

    private List<Text> notes() {
        List<Text> notes = new ArrayList<>(List.of(Text.of(
                "Change any cell in blue on yellow, and the reserve follows. Nothing goes back to Tardif.",
                "Modifiez une cellule en bleu sur jaune, et la provision suit. Rien n'est renvoyé à Tardif.")));
        if (!projection.givesReserve()) {
            notes.add(Text.of(
                    "This is the chain-ladder step of the run alone. The method goes further, which these formulas do not: its own reserve is {0}.",
                    "Il s'agit de la seule étape chain ladder du calcul. La méthode va plus loin, ce que ces formules ne font pas : sa propre provision est de {0}.",
                    projection.runReserve()));
        }
        FactorSelection selection = factors.selection();
        if (selection.depth() != FactorSelection.UNLIMITED || selection.excludesExtremes()) {
            notes.add(
                    Text.of(
                            "The ratios that the depth or the rule on extremes left out have a weight of 0. These are values: the rule is not applied again if the amounts change.",
                            "Les coefficients écartés par la profondeur d'historique ou la règle des extrêmes ont un poids de 0. Ce sont des valeurs : la règle n'est pas réappliquée si les montants changent."));
        }
        if (selection.stability() <= columns) {
            notes.add(Text.of(
                    "Development is taken as stable from {0} on, which stands here as typed factors of 1.",
                    "Le développement est supposé stable à partir de {0}, ce que traduisent ici des facteurs saisis de 1.",
                    selection.stability()));
        }
        if (projection.fittedTail()) {
            notes.add(
                    Text.of(
                            "The tail factor is the value of Tardif's fitted curve. It is not fitted again if the factors change.",
                            "Le facteur de queue est la valeur de la courbe ajustée par Tardif. Il n'est pas réajusté si les facteurs changent."));
        }
        return notes;
    }

    /** Writes a block's title, head and origins, and returns the row of its first origin. */
    private int block(Text title, List<Text> head) {
        head(title, ORIGIN, head);
        int first = sheet.rows();
        for (int origin = 0; origin < origins; origin++) {
            sheet.text(sheet.next(), 0, Look.PLAIN, Text.plain(triangle.origin(origin)));
        }
        return first;
    }

    private void head(Text title, Text corner, List<Text> head) {
        sheet.next();
        sheet.line(Look.HEADING, title);
        int row = sheet.next();
        sheet.head(row, 0, corner, false);
        for (int column = 0; column < head.size(); column++) {
            sheet.head(row, column + 1, head.get(column), true);
        }
    }

    private List<Text> developments() {
        return Axes.developments(columns + 1).categories();
    }

    private List<Text> steps() {
        return IntStream.range(0, columns)
                .mapToObj(column -> Text.plain(Axes.column(column)))
                .toList();
    }

    private boolean hasRatio(int origin, int column) {
        return triangle.isKnown(origin, column) && triangle.isKnown(origin, column + 1);
    }

    private void amounts() {
        amountsRow = block(
                Text.of(
                        "Cumulative triangle: {0}",
                        "Triangle cumulé : {0}", Names.label(triangle.basis().measure())),
                developments());
        for (int origin = 0; origin < origins; origin++) {
            for (int column = 0; column <= columns; column++) {
                if (triangle.isKnown(origin, column)) {
                    sheet.number(amountsRow + origin, column + 1, Look.INPUT, triangle.value(origin, column), amounts);
                }
            }
        }
    }

    private void ratios() {
        ratiosRow = block(Text.of("Link ratios", "Coefficients de passage"), steps());
        for (int origin = 0; origin < origins; origin++) {
            for (int column = 0; column < columns; column++) {
                if (hasRatio(origin, column)) {
                    String base = at(amountsRow + origin, column + 1);
                    String next = at(amountsRow + origin, column + 2);
                    sheet.formula(
                            ratiosRow + origin,
                            column + 1,
                            Look.PLAIN,
                            "IF(" + base + "=0,\"\"," + next + "/" + base + ")",
                            Tables.FACTOR);
                }
            }
        }
    }

    private void weights() {
        weightsRow = block(
                Text.of("Weights: 1 keeps a ratio, 0 excludes it", "Poids : 1 retient un coefficient, 0 l'exclut"),
                steps());
        for (int origin = 0; origin < origins; origin++) {
            for (int column = 0; column < columns; column++) {
                if (hasRatio(origin, column)) {
                    sheet.number(
                            weightsRow + origin, column + 1, Look.INPUT, factors.weight(origin, column), "General");
                }
            }
        }
        if (columns > 0) {
            String weight = at(weightsRow, 1);
            for (int first : List.of(ratiosRow, weightsRow)) {
                ConditionalFormattingRule rule = sheet.poi()
                        .getSheetConditionalFormatting()
                        .createConditionalFormattingRule("AND(ISNUMBER(" + weight + ")," + weight + "=0)");
                rule.createPatternFormatting().setFillBackgroundColor(Look.colour(0xf8cbc6));
                sheet.poi()
                        .getSheetConditionalFormatting()
                        .addConditionalFormatting(
                                new CellRangeAddress[] {new CellRangeAddress(first, first + origins - 1, 1, columns)},
                                rule);
            }
            allow(new CellRangeAddressList(weightsRow, weightsRow + origins - 1, 1, columns), null);
        }
    }

    /** Lets some cells take only one of a list or, with no list, a number from 0 to 1. */
    private void allow(CellRangeAddressList cells, String @Nullable [] list) {
        DataValidationHelper helper = sheet.poi().getDataValidationHelper();
        DataValidation validation = helper.createValidation(
                list == null
                        ? helper.createDecimalConstraint(DataValidationConstraint.OperatorType.BETWEEN, "0", "1")
                        : helper.createExplicitListConstraint(list),
                cells);
        validation.setShowErrorBox(true);
        sheet.poi().addValidationData(validation);
    }

    private int row(Look look, String english, String french) {
        int row = sheet.next();
        sheet.text(row, 0, look, Text.of(english, french));
        return row;
    }

    /** f = Σ w·C^α·F / Σ w·C^α (Mack 1999), and 1 where a column has nothing to average. */
    private void selection() {
        head(
                Text.of("Factors", "Facteurs"),
                Axes.DEVELOPMENT,
                Stream.concat(steps().stream(), Stream.of(Text.of("Tail", "Queue")))
                        .toList());
        int volume = row(Look.PLAIN, "1: volume-weighted average", "1 : moyenne pondérée");
        int simple = row(Look.PLAIN, "2: simple average", "2 : moyenne simple");
        int regression = row(Look.PLAIN, "3: regression", "3 : régression");
        averageRow = row(Look.PLAIN, "Average used (1, 2 or 3)", "Moyenne retenue (1, 2 ou 3)");
        int typed = row(Look.PLAIN, "Typed factor", "Facteur saisi");
        selectedRow = row(Look.TOTAL, "Selected factor", "Facteur retenu");
        toUltimateRow = row(Look.PLAIN, "Factor to ultimate", "Facteur à l'ultime");
        sheet.number(
                averageRow, 1, Look.INPUT, AVERAGES.indexOf(factors.selection().average()) + 1, "General");
        allow(new CellRangeAddressList(averageRow, averageRow, 1, 1), new String[] {"1", "2", "3"});
        for (int column = 1; column <= columns; column++) {
            String weights = range(weightsRow, column);
            String base = range(amountsRow, column);
            String next = range(amountsRow, column + 1);
            average(volume, column, products(weights, next), products(weights, base));
            average(
                    simple,
                    column,
                    products(weights, range(ratiosRow, column)),
                    "SUM(" + weights + ")-SUMIF(" + base + ",0," + weights + ")");
            average(regression, column, products(weights, base, next), products(weights, base, base));
            Factors.Source source = factors.source(column - 1);
            boolean given = source == Factors.Source.TYPED || source == Factors.Source.STABLE;
            sheet.number(typed, column, Look.INPUT, given ? factors.factor(column - 1) : Double.NaN, Tables.FACTOR);
            String chosen = "CHOOSE($B$" + (averageRow + 1) + "," + at(volume, column) + "," + at(simple, column) + ","
                    + at(regression, column) + ")";
            select(typed, column, chosen);
            sheet.formula(
                    toUltimateRow,
                    column,
                    Look.PLAIN,
                    "PRODUCT(" + at(selectedRow, column) + ":" + at(selectedRow, columns + 1) + ")",
                    Tables.FACTOR);
        }
        sheet.number(typed, columns + 1, Look.INPUT, factors.tailFactor(), Tables.FACTOR);
        select(typed, columns + 1, "1");
        sheet.formula(toUltimateRow, columns + 1, Look.PLAIN, at(selectedRow, columns + 1), Tables.FACTOR);
    }

    private void select(int typedRow, int column, String otherwise) {
        String typed = at(typedRow, column);
        sheet.formula(
                selectedRow,
                column,
                Look.TOTAL,
                "IF(ISNUMBER(" + typed + ")," + typed + "," + otherwise + ")",
                Tables.FACTOR);
    }

    private void average(int row, int column, String sum, String mass) {
        sheet.formula(row, column, Look.PLAIN, "IF(" + mass + "=0,1," + sum + "/(" + mass + "))", Tables.FACTOR);
    }

    private static String products(String... ranges) {
        return "SUMPRODUCT(" + String.join(",", ranges) + ")";
    }

    private void completed() {
        int first = block(
                Text.of("Completed triangle, before the tail", "Triangle complété, avant la queue"), developments());
        for (int origin = 0; origin < origins; origin++) {
            int last = triangle.lastKnown(origin);
            for (int column = 0; column <= columns && last >= 0; column++) {
                if (column > last) {
                    sheet.formula(
                            first + origin,
                            column + 1,
                            Look.LINK,
                            at(first + origin, column) + "*" + at(selectedRow, column),
                            amounts);
                } else if (triangle.isKnown(origin, column)) {
                    sheet.formula(first + origin, column + 1, Look.PLAIN, at(amountsRow + origin, column + 1), amounts);
                }
            }
        }
    }

    private void reserves() {
        int first = block(
                Text.of("Reserves", "Provisions"),
                List.of(
                        Names.label(Amount.LATEST),
                        Text.of("Factor to ultimate", "Facteur à l'ultime"),
                        Names.label(Amount.ULTIMATE),
                        Names.label(Amount.RESERVE)));
        for (int origin = 0; origin < origins; origin++) {
            int row = first + origin;
            int last = Math.max(0, triangle.lastKnown(origin)) + 1;
            sheet.formula(row, 1, Look.PLAIN, at(amountsRow + origin, last), amounts);
            sheet.formula(row, 2, Look.PLAIN, at(toUltimateRow, last), Tables.FACTOR);
            sheet.formula(row, 3, Look.PLAIN, at(row, 1) + "*" + at(row, 2), amounts);
            sheet.formula(row, 4, Look.PLAIN, at(row, 3) + "-" + at(row, 1), amounts);
        }
        int total = row(Look.TOTAL, "Total", "Total");
        sheet.number(total, 2, Look.TOTAL, Double.NaN, amounts);
        for (int column : List.of(1, 3, 4)) {
            sheet.formula(total, column, Look.TOTAL, "SUM(" + range(first, column) + ")", amounts);
        }
        sheet.formula(RESERVE_ROW, 1, Look.TOTAL, at(total, 4), amounts);
    }

    private static String at(int row, int column) {
        return CellReference.convertNumToColString(column) + (row + 1);
    }

    private String range(int firstRow, int column) {
        return at(firstRow, column) + ":" + at(firstRow + origins - 1, column);
    }
}
