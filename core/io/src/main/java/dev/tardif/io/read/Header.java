package dev.tardif.io.read;

import dev.tardif.api.Parameter;
import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.engine.names.Names;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A row taken as the table's headings, with the rows around it.
 *
 * @param written false where the table has no headings, and these stand in for them
 */
record Header(Line line, List<Line> above, List<Line> below, ReadOptions options, boolean written) {
    private static final Pattern DAY = Pattern.compile("\\d{4}-\\d\\d-\\d\\d|\\d\\d?[/.]\\d\\d?[/.]\\d{4}");

    static Header at(List<Line> head, int index, ReadOptions options) {
        return new Header(head.get(index), head.subList(0, index), head.subList(index + 1, head.size()), options, true);
    }

    /** Headings for a table that starts with data, under titles at most; or null if it does not. */
    static @Nullable Header lacking(List<Line> head, ReadOptions options) {
        for (int index = 0; index < head.size(); index++) {
            Line first = head.get(index);
            if (first.filled().size() > 1) {
                if (first.firstStamp() < 0
                        || first.numbers() == 0
                        || !first.cell(first.firstStamp()).equals(first.filled().get(0))) {
                    return null;
                }
                List<Line> body = head.subList(index, head.size());
                int width = body.stream()
                        .mapToInt(line -> line.cells().size())
                        .max()
                        .orElse(0);
                return new Header(
                        new Line(first.number() - 1, Collections.nCopies(width, "")),
                        head.subList(0, index),
                        body,
                        options,
                        false);
            }
        }
        return null;
    }

    List<String> names() {
        return line.cells();
    }

    /** The heading, or the column's letter where it has none. */
    String name(int column) {
        return line.cell(column).isEmpty() ? Wording.letters(column) : Wording.brief(line.cell(column));
    }

    List<String> names(List<Integer> columns) {
        List<String> names = new ArrayList<>();
        for (int column : columns) {
            names.add(name(column));
        }
        return names;
    }

    /** The column of this heading, whatever its case, accents and spaces; or -1. */
    int indexOf(String name) {
        return Wording.indexOf(name, names());
    }

    /** The column of this heading, which must be there. */
    int require(String name) {
        int column = indexOf(name);
        if (column < 0) {
            throw Names.unknown(Text.of("column", "colonne"), name, Wording.some(line.filled(), 30));
        }
        return column;
    }

    /**
     * The column that the option names, or else the one under the first of these headings that is there; or -1.
     *
     * @throws Refusal if several columns have that heading
     */
    int find(Parameter<String> option, Heading... headings) {
        String given = options.find(option).orElse(null);
        if (given != null) {
            return indexOf(given);
        }
        int column = -1;
        for (int at = 0; at < headings.length && column < 0; at++) {
            column = find(headings[at].standard(), headings[at], option.name() + "=");
        }
        return column;
    }

    /** Likewise, for a column that the option {@code columns} names by its standard name. */
    int find(String standard, Heading heading) {
        return find(standard, heading, "columns=" + standard + ":");
    }

    /** Every column that has a heading. */
    List<Integer> all(Heading heading) {
        List<Integer> found = new ArrayList<>();
        for (int column = 0; column < names().size(); column++) {
            if (!line.cell(column).isEmpty() && heading.matches(line.cell(column))) {
                found.add(column);
            }
        }
        return found;
    }

    /** The only column, apart from some, in which most of the first cells are numbers. */
    int onlyNumeric(List<Integer> taken) {
        List<Integer> numeric = new ArrayList<>();
        for (int column = 0; column < names().size(); column++) {
            int balance = 0;
            for (Line row : below) {
                balance += Numeral.isNothing(row.cell(column)) ? 0 : Numeral.isNumber(row.cell(column)) ? 1 : -1;
            }
            boolean rowNumbers = column == 0 && line.cell(0).isEmpty();
            if (balance > 0 && !taken.contains(column) && !rowNumbers) {
                numeric.add(column);
            }
        }
        if (numeric.size() != 1) {
            throw new Refusal(
                    "Line {0} does not show which column holds the values, among: {1}. Name it in the option value.",
                    "La ligne {0} n'indique pas quelle colonne contient les valeurs, parmi : {1}. Nommez-la dans l'option value.",
                    Math.max(1, line.number()),
                    Wording.some(numeric.isEmpty() ? line.filled() : names(numeric), 30));
        }
        return numeric.get(0);
    }

    /** Whether the titles or these headings, in lower case and without accents, hold one of the phrases. */
    boolean mentions(List<Integer> columns, String... phrases) {
        StringBuilder words = new StringBuilder(String.join(" ", names(columns)));
        for (Line title : above) {
            words.append(' ').append(String.join(" ", title.cells()));
        }
        String plain = Wording.plain(words.toString());
        for (String phrase : phrases) {
            if (plain.contains(phrase)) {
                return true;
            }
        }
        return false;
    }

    /** Warns where the titles date the table, at the end of a month, earlier than its cells do. */
    void checkValuation(LocalDate valuation, Notes notes) {
        above.stream()
                .flatMap(title -> title.cells().stream())
                .flatMap(cell -> DAY.matcher(cell).results())
                .map(MatchResult::group)
                .flatMap(text -> Stream.of(true, false)
                        .flatMap(dayFirst ->
                                Stream.ofNullable(Stamp.parse(text, new Stamp.Convention(dayFirst, false, null)))))
                .map(Stamp::start)
                .max(Comparator.naturalOrder())
                .filter(day -> day.getDayOfMonth() == day.lengthOfMonth() && day.isBefore(valuation))
                .ifPresent(day -> notes.warn(
                        "A title has the date {0}, but the cells reach {1}. If the last ones are projections, give the valuation; if the last diagonal is short, head the developments with ages in months, such as 9, 21, 33.",
                        "Un titre porte la date du {0}, mais les cellules vont jusqu'au {1}. Si les dernières sont des projections, indiquez l'arrêté ; si la dernière diagonale est incomplète, donnez les développements en mois, par exemple 9, 21, 33.",
                        day,
                        valuation));
    }

    private int find(String standard, Heading heading, String setting) {
        for (Map.Entry<String, String> given : options.pairs(Option.COLUMNS)) {
            if (given.getKey().equals(standard)) {
                return indexOf(given.getValue());
            }
        }
        List<Integer> found = new ArrayList<>();
        for (int column = 0; column < names().size(); column++) {
            if (Wording.key(line.cell(column)).equals(Wording.key(standard))) {
                found.add(column);
            }
        }
        found = found.isEmpty() ? all(heading) : found;
        if (found.size() > 1) {
            throw new Refusal(
                    "On line {0}, several columns could be {1}: {2}. Choose one with the option {3}NAME, or with range.",
                    "Ligne {0}, plusieurs colonnes peuvent être {1} : {2}. Choisissez avec l'option {3}NOM, ou avec range.",
                    line.number(),
                    standard,
                    Wording.some(names(found), 10),
                    setting);
        }
        return found.isEmpty() ? -1 : found.get(0);
    }
}
