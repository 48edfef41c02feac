package dev.tardif.io.read;

import dev.tardif.api.Inputs;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Column;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Records;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Makes the claim-level tables of some rows: one, or from a flat file its claims and their movements. */
final class RecordTables {
    private static final Set<ClaimField> MAY_BE_EMPTY = EnumSet.of(ClaimField.CLOSE_DATE, ClaimField.CONTRACT_ID);

    private final RecordsLayout layout;
    private final Table table;
    private final RecordColumns columns;
    private final Notes notes;

    RecordTables(RecordsLayout layout, Table table, RecordColumns columns, Notes notes) {
        this.layout = layout;
        this.table = table;
        this.columns = columns;
        this.notes = notes;
    }

    Inputs read(int[] rows) {
        layout.fields()
                .forEach((field, column) -> columns.check(
                        column, !MAY_BE_EMPTY.contains(field) || layout.keys().contains(column), rows, notes));
        layout.others().forEach(column -> columns.check(column, false, rows, notes));
        notes.stopAtFaults();
        if (layout.isFlat()) {
            return flat(rows);
        }
        List<Column> standard = switch (layout.kind().name()) {
            case "contracts" -> contracts(rows);
            case "claims" -> claims(rows, rows);
            case "movements" -> movements(rows);
            default -> new ArrayList<>();
        };
        return Inputs.of(layout.kind(), records(standard, layout.others(), rows));
    }

    private List<Column> contracts(int[] rows) {
        List<Column> standard = present(rows, ClaimField.CONTRACT_ID, ClaimField.DOC_DATE);
        if (has(ClaimField.PREMIUM)) {
            standard.add(columns.money("premium", column(ClaimField.PREMIUM), rows, Double.NaN));
        }
        return standard;
    }

    /** Takes each claim's closing from a row that may be another than its first. */
    private List<Column> claims(int[] rows, int[] closingRows) {
        List<Column> standard = present(
                rows, ClaimField.CLAIM_ID, ClaimField.CONTRACT_ID, ClaimField.OCCURRENCE_DATE, ClaimField.REPORT_DATE);
        if (has(ClaimField.CLOSE_DATE)) {
            standard.addAll(present(closingRows, ClaimField.CLOSE_DATE));
        } else {
            notes.infer(
                    Option.COLUMNS.name(),
                    Text.of("Column close_date", "Colonne close_date"),
                    Text.of("None: every claim is open", "Absente : tous les sinistres sont ouverts"));
            standard.add(Column.ofDates(
                    "close_date", Arrays.stream(rows).map(row -> Column.NO_DATE).toArray()));
        }
        standard.addAll(present(rows, ClaimField.DOC_DATE));
        return standard;
    }

    private List<Column> movements(int[] rows) {
        List<Column> standard = present(rows, ClaimField.CLAIM_ID, ClaimField.DATE);
        for (ClaimField field : List.of(ClaimField.PAID, ClaimField.RECOURSE, ClaimField.CASE_RESERVE)) {
            if (!has(field)) {
                notes.infer(
                        Option.COLUMNS.name(),
                        Text.of("Column {0}", "Colonne {0}", field.standard()),
                        Text.of("None", "Absente"));
                continue;
            }
            Amounts amounts = table.amounts(column(field));
            long empty =
                    Arrays.stream(rows).filter(row -> !amounts.isNumber(row)).count();
            boolean reserve = field == ClaimField.CASE_RESERVE;
            boolean running = !reserve && table.options().is(Option.CUMULATIVE, "true");
            if (empty > 0) {
                notes.warn(
                        "The column \"{0}\" has empty cells ({1}), each taken as {2}.",
                        "La colonne « {0} » a des cellules vides ({1}), prises chacune pour {2}.",
                        table.header().name(column(field)),
                        empty,
                        reserve
                                ? Text.of("no change in the reserve", "une provision inchangée")
                                : running ? Text.of("no change", "un cumul inchangé") : Text.of("zero", "zéro"));
            }
            Column money = columns.money(field.standard(), column(field), rows, reserve || running ? Double.NaN : 0);
            standard.add(running ? differences(money, rows) : money);
        }
        return standard;
    }

    /** What each running total adds to the one that its claim had before. */
    private Column differences(Column totals, int[] rows) {
        Texts ids = table.texts(column(ClaimField.CLAIM_ID));
        long[] byDate = new long[rows.length];
        Arrays.setAll(byDate, at -> (long) columns.day(rows[at], column(ClaimField.DATE)) << 32 | at);
        Arrays.sort(byDate);
        double[] reached = new double[ids.levels()];
        int[] lastRow = new int[ids.levels()];
        double[] steps = new double[rows.length];
        for (long dated : byDate) {
            int at = (int) dated;
            int claim = ids.code(rows[at]);
            if (lastRow[claim] > 0 && columns.day(lastRow[claim] - 1, column(ClaimField.DATE)) == dated >> 32) {
                int line = table.line(rows[at]);
                int earlier = table.line(lastRow[claim] - 1);
                notes.fault(
                        line,
                        () -> Text.of(
                                "lines {0} and {1} both give the total of the claim {2} at one date.",
                                "les lignes {0} et {1} donnent toutes deux le cumul du sinistre {2} à la même date.",
                                earlier,
                                line,
                                Wording.brief(ids.level(claim))));
            }
            lastRow[claim] = rows[at] + 1;
            if (!Double.isNaN(totals.number(at))) {
                steps[at] = Amounts.sum(totals.number(at), -reached[claim]);
                reached[claim] = totals.number(at);
            }
        }
        notes.stopAtFaults();
        return Column.ofNumbers(totals.name(), steps);
    }

    private Inputs flat(int[] rows) {
        Texts ids = table.texts(column(ClaimField.CLAIM_ID));
        int[] firstRow = firstRows(ids, rows);
        int[] closingRow = firstRow.clone();
        for (int row : rows) {
            int first = firstRow[ids.code(row)];
            for (ClaimField field : List.of(
                    ClaimField.CONTRACT_ID, ClaimField.OCCURRENCE_DATE, ClaimField.REPORT_DATE, ClaimField.DOC_DATE)) {
                checkSame(field, first, row);
            }
            if (has(ClaimField.CLOSE_DATE) && closesLater(row, closingRow[ids.code(row)])) {
                closingRow[ids.code(row)] = row;
            }
        }
        notes.stopAtFaults();
        List<Integer> ofClaims = new ArrayList<>(layout.others());
        ofClaims.removeIf(column -> Arrays.stream(rows)
                .anyMatch(row ->
                        table.texts(column).code(row) != table.texts(column).code(firstRow[ids.code(row)])));
        List<Integer> ofMovements = new ArrayList<>(layout.others());
        ofMovements.removeAll(ofClaims);
        int[] claims = ids.used(rows);
        int[] claimRows = Arrays.stream(claims).map(code -> firstRow[code]).toArray();
        notes.infer(
                "",
                Text.of("Flat file", "Fichier à plat"),
                Text.of(
                        "Gives the claims as well as their movements",
                        "Donne les sinistres en plus de leurs mouvements"));
        return Inputs.of(
                        Role.CLAIMS,
                        records(
                                claims(
                                        claimRows,
                                        Arrays.stream(claims)
                                                .map(code -> closingRow[code])
                                                .toArray()),
                                ofClaims,
                                claimRows))
                .with(Role.MOVEMENTS, records(movements(rows), ofMovements, rows));
    }

    private static int[] firstRows(Texts ids, int[] rows) {
        int[] firstRow = new int[ids.levels()];
        for (int at = rows.length - 1; at >= 0; at--) {
            firstRow[ids.code(rows[at])] = rows[at];
        }
        return firstRow;
    }

    private boolean closesLater(int row, int other) {
        int closed = columns.day(row, column(ClaimField.CLOSE_DATE));
        int before = columns.day(other, column(ClaimField.CLOSE_DATE));
        return closed != Column.NO_DATE && (before == Column.NO_DATE || closed > before);
    }

    private void checkSame(ClaimField field, int first, int row) {
        if (!has(field)) {
            return;
        }
        int column = column(field);
        Texts texts = table.texts(column);
        if (texts.code(first) != texts.code(row)
                && (field.type() != Column.Type.DATE || columns.day(first, column) != columns.day(row, column))) {
            notes.fault(
                    table.line(row),
                    () -> Notes.in(
                            table.place(row, column),
                            Text.of(
                                    "the claim {0} has \"{1}\" here and \"{2}\" on line {3}.",
                                    "le sinistre {0} a « {1} » ici et « {2} » à la ligne {3}.",
                                    Wording.brief(table.text(row, column(ClaimField.CLAIM_ID))),
                                    Wording.brief(texts.text(row)),
                                    Wording.brief(texts.text(first)),
                                    table.line(first))));
        }
    }

    private List<Column> present(int[] rows, ClaimField... fields) {
        List<Column> present = new ArrayList<>();
        for (ClaimField field : fields) {
            if (has(field)) {
                present.add(columns.column(field.standard(), column(field), rows));
            }
        }
        return present;
    }

    private Records records(List<Column> standard, List<Integer> others, int[] rows) {
        List<Column> all = new ArrayList<>(standard);
        Set<String> names = new HashSet<>();
        standard.forEach(column -> names.add(column.name()));
        for (int column : others) {
            String name = table.header().line().cell(column);
            all.add(columns.column(names.add(name) ? name : name + " (" + Wording.letters(column) + ")", column, rows));
        }
        return Records.of(table.name(), all).withBasis(table.options().basis(Measure.PAID));
    }

    private boolean has(ClaimField field) {
        return layout.fields().containsKey(field);
    }

    private int column(ClaimField field) {
        return Objects.requireNonNull(layout.fields().get(field));
    }
}
