package dev.tardif.io.read;

import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Column;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Contracts, claims, movements, or a table of a plugin's own. Every headed column is kept.
 *
 * @param kind what each row is: a flat file given as claims has a row for each movement
 * @param fields the standard columns that are there
 */
record RecordsLayout(Role<?> kind, Header header, Map<ClaimField, Integer> fields) implements Layout {
    private static final Pattern RUNNING_TOTAL = Pattern.compile("(?<!non|de)cum|inventaire|arrete|vision|valuation");
    private static final List<ClaimField> OF_CLAIMS =
            List.of(ClaimField.CONTRACT_ID, ClaimField.REPORT_DATE, ClaimField.CLOSE_DATE);

    static @Nullable RecordsLayout named(Role<?> role, Header header) {
        if (needed(role).isEmpty()) {
            int width = header.line().filled().size();
            return width > 1
                            || header.below().stream()
                                    .allMatch(line -> line.filled().size() <= 1)
                    ? new RecordsLayout(role, header, Map.of())
                    : null;
        }
        Map<ClaimField, Integer> fields = new EnumMap<>(ClaimField.class);
        if (!add(needed(role), header, fields)) {
            return null;
        }
        Role<?> kind = role;
        if (role.equals(Role.CLAIMS)
                && ClaimField.DATE.find(header) >= 0
                && !fields.containsValue(ClaimField.DATE.find(header))
                && ClaimField.PAID.find(header) >= 0) {
            kind = Role.MOVEMENTS;
            add(needed(kind), header, fields);
        }
        if (kind.equals(Role.MOVEMENTS)) {
            add(List.of(ClaimField.RECOURSE, ClaimField.CASE_RESERVE, ClaimField.OCCURRENCE_DATE), header, fields);
        }
        if (fields.containsKey(ClaimField.OCCURRENCE_DATE)) {
            add(OF_CLAIMS, header, fields);
            add(List.of(ClaimField.DOC_DATE), header, fields);
        } else if (kind.equals(Role.CONTRACTS)) {
            add(List.of(ClaimField.PREMIUM), header, fields);
        }
        return new RecordsLayout(kind, header, fields);
    }

    static List<String> required(Role<?> role) {
        return needed(role).stream().map(ClaimField::standard).toList();
    }

    /** The columns without which a role has no table: its id, its date, and then any other. */
    private static List<ClaimField> needed(Role<?> role) {
        return switch (role.name()) {
            case "contracts" -> List.of(ClaimField.CONTRACT_ID, ClaimField.DOC_DATE);
            case "claims" -> List.of(ClaimField.CLAIM_ID, ClaimField.OCCURRENCE_DATE);
            case "movements" -> List.of(ClaimField.CLAIM_ID, ClaimField.DATE, ClaimField.PAID);
            default -> List.of();
        };
    }

    /** Adds the fields that are there, and returns whether all are. It stops at an absent id. */
    private static boolean add(List<ClaimField> wanted, Header header, Map<ClaimField, Integer> fields) {
        boolean all = true;
        for (ClaimField field : wanted) {
            int column = fields.containsKey(field) ? -1 : field.find(header);
            if (column >= 0 && !fields.containsValue(column)) {
                fields.put(field, column);
            }
            all &= fields.containsKey(field);
            if (fields.isEmpty()) {
                return false;
            }
        }
        return all;
    }

    /** Whether each movement carries its claim's dates. */
    boolean isFlat() {
        return kind.equals(Role.MOVEMENTS) && fields.containsKey(ClaimField.OCCURRENCE_DATE);
    }

    /** The headed columns that are no standard ones. */
    List<Integer> others() {
        return IntStream.range(0, header.names().size())
                .filter(column -> !header.line().cell(column).isEmpty() && !fields.containsValue(column))
                .boxed()
                .toList();
    }

    @Override
    public List<Integer> keys() {
        List<ClaimField> needed = needed(kind);
        return needed.isEmpty()
                ? List.of()
                : Stream.of(needed.get(1), needed.get(0))
                        .map(field -> Objects.requireNonNull(fields.get(field)))
                        .toList();
    }

    @Override
    public List<Integer> amounts() {
        return fields.entrySet().stream()
                .filter(field -> field.getKey().type() == Column.Type.NUMBER)
                .map(Map.Entry::getValue)
                .toList();
    }

    @Override
    public boolean keepsEveryColumn() {
        return true;
    }

    @Override
    public Maker prepare(Table table, int[] rows, Notes notes) {
        fields.forEach((field, column) -> notes.infer(
                Option.COLUMNS.name(),
                Text.of("Column {0}", "Colonne {0}", field.standard()),
                Text.plain(header.name(column))));
        if (kind.equals(Role.MOVEMENTS)) {
            checkMovements(table, rows, notes);
        }
        RecordColumns columns = new RecordColumns(this, table, rows, notes);
        return (part, own) -> new RecordTables(this, table, columns, own).read(part);
    }

    /** Movements are added up as payments, unless something suggests that they are not all payments, or are running totals. */
    private void checkMovements(Table table, int[] rows, Notes notes) {
        if (amounts().size() == 1 && !header.options().has(Option.VALUE)) {
            others().forEach(column -> Duplicates.refuseMixedMeasures(table, column, rows));
        }
        notes.infer(Option.CUMULATIVE, "false");
        for (ClaimField field : List.of(ClaimField.PAID, ClaimField.RECOURSE, ClaimField.DATE)) {
            String name = fields.containsKey(field) ? header.name(fields.get(field)) : "";
            if (!header.options().has(Option.CUMULATIVE)
                    && RUNNING_TOTAL.matcher(Wording.key(name)).find()) {
                throw new Refusal(
                        "The heading \"{0}\" suggests each claim's total so far. Set the option cumulative to true if it is, or to false if each row is one movement.",
                        "L'en-tête « {0} » évoque le cumul de chaque sinistre. Donnez à l'option cumulative la valeur true si c'est le cas, ou false si chaque ligne est un mouvement.",
                        name);
            }
        }
    }
}
