package dev.tardif.io.read;

import dev.tardif.api.Parameter;
import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.api.data.Curve;
import dev.tardif.engine.names.Names;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** EIOPA's monthly workbook of risk-free rates: curves named on row 2, dated on row 3, and given from row 11 on. */
final class Eiopa {
    private static final List<String> SHEETS = List.of("RFR_spot_no_VA", "RFR_spot_with_VA");
    private static final int NAMES = 2;
    private static final int CODES = 3;
    private static final int FIRST_RATE = 11;
    private static final int MATURITIES = 150;
    private static final int MATURITY_COLUMN = 1;

    private Eiopa() {}

    /** Whether a book is EIOPA's. A user who gives a range reads it as any other. */
    static boolean isOne(Book book, ReadOptions options) {
        return !Collections.disjoint(book.names(), SHEETS) && !options.has(Option.RANGE);
    }

    static Curve read(Book book, ReadOptions options, Notes notes) throws IOException {
        for (Parameter<?> option : List.of(Option.VALUE, Option.COLUMNS, Option.UNIT, Option.WHERE)) {
            if (options.has(option)) {
                throw new Refusal(
                        "The option {0} does not apply to an EIOPA workbook, where sheet and name choose the curve.",
                        "L'option {0} ne s'applique pas à un classeur de l'EIOPA, où sheet et name choisissent la courbe.",
                        option);
            }
        }
        Sheet sheet = book.candidates(options.has(Option.SHEET) ? options : options.with("sheet", SHEETS.get(0)))
                .get(0);
        if (!SHEETS.contains(sheet.name())) {
            throw new Refusal(
                    "The sheet \"{0}\" of an EIOPA workbook is not kept up to date. Set the option sheet to one of: {1}.",
                    "La feuille « {0} » d'un classeur de l'EIOPA n'est pas tenue à jour. Donnez à l'option sheet l'une des valeurs : {1}.",
                    sheet.name(),
                    SHEETS);
        }
        Map<Integer, Line> lines = new HashMap<>();
        Line.first(FIRST_RATE + MATURITIES, sheet).forEach(line -> lines.put(line.number(), line));
        Line blank = new Line(0, List.of());
        Line names = lines.getOrDefault(NAMES, blank);
        String wanted = options.find(Option.NAME).orElse("Euro");
        int column = Wording.indexOf(wanted, names.cells());
        if (column <= MATURITY_COLUMN) {
            throw Names.unknown(
                    Text.of("curve", "courbe"),
                    wanted,
                    names.filled().stream().skip(1).toList());
        }
        double[] maturities = new double[MATURITIES];
        double[] rates = new double[MATURITIES];
        for (int at = 0; at < MATURITIES; at++) {
            int number = FIRST_RATE + at;
            Line line = lines.getOrDefault(number, blank);
            maturities[at] = at + 1;
            rates[at] = line.cell(column).matches("-?\\d+(\\.\\d+)?(E-\\d+)?")
                    ? Double.parseDouble(line.cell(column))
                    : Double.NaN;
            if (!line.cell(MATURITY_COLUMN).equals(String.valueOf(at + 1)) || !(Math.abs(rates[at]) < 1)) {
                notes.fault(
                        number,
                        () -> Text.of(
                                "cell {0}{1} of {2} is not the decimal rate of maturity {3}.",
                                "la cellule {0}{1} de {2} n'est pas le taux décimal de la maturité {3}.",
                                Wording.letters(column),
                                number,
                                sheet.name(),
                                number - FIRST_RATE + 1));
            }
        }
        notes.stopAtFaults();
        notes.infer(Option.SHEET, sheet.name());
        notes.infer(Option.NAME, names.cell(column));
        notes.leaveOut(
                "The other curves and sheets of the EIOPA workbook.",
                "Les autres courbes et feuilles du classeur de l'EIOPA.");
        Curve curve = Curve.ofRates(names.cell(column) + " (" + sheet.name() + ")", maturities, rates);
        Matcher date = Pattern.compile("_(\\d\\d?)_(\\d\\d?)_(\\d{4})")
                .matcher(lines.getOrDefault(CODES, blank).cell(column));
        Stamp day = date.find()
                ? Stamp.day(
                        Integer.parseInt(date.group(3)),
                        Integer.parseInt(date.group(2)),
                        Integer.parseInt(date.group(1)))
                : null;
        return day == null ? curve : curve.dated(day.start());
    }
}
