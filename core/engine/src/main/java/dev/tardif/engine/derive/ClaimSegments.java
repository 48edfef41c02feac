package dev.tardif.engine.derive;

import dev.tardif.api.Inputs;
import dev.tardif.api.Parameters;
import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.api.data.Column;
import dev.tardif.api.data.Records;
import dev.tardif.engine.names.Names;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/**
 * Parts claim files by columns of any of the three. A segment of claims or movements keeps every contract but not
 * their premiums, which cannot be shared out.
 */
public final class ClaimSegments {
    private static final int CONTRACTS = 0;
    private static final int CLAIMS = 1;
    private static final int MOVEMENTS = 2;

    /** A column as texts, which of the three tables has it, and whether its levels outlive the rows that a cut removed. */
    private record Trait(int table, Column column, boolean stored) {}

    private ClaimSegments() {}

    /**
     * Returns each distinct set of values in some columns, in the order in which they first appear.
     *
     * @throws Refusal if no file has one of the columns, or the files have orphans or repeated ids
     */
    public static List<Map<String, String>> keys(Inputs inputs, List<String> columns) {
        ClaimFiles files = ClaimFiles.of(inputs);
        ClaimChecks.enforce(files, warning -> {});
        List<Trait> traits = columns.stream().map(name -> trait(files, name)).toList();
        int finest = traits.stream().mapToInt(Trait::table).max().orElse(CONTRACTS);
        Set<Map<String, String>> keys = new LinkedHashSet<>();
        for (int row = 0; row < files.records(ClaimFiles.ROLES.get(finest)).rows(); row++) {
            int claim = finest == MOVEMENTS ? files.claimOf(row) : row;
            Map<String, String> key = new LinkedHashMap<>();
            for (int at = 0; at < traits.size(); at++) {
                int table = traits.get(at).table();
                key.put(
                        columns.get(at),
                        traits.get(at)
                                .column()
                                .text(table == finest ? row : table == CLAIMS ? claim : files.contractOf(claim)));
            }
            keys.add(Collections.unmodifiableMap(key));
        }
        return List.copyOf(keys);
    }

    /**
     * Returns a run's settings with {@code data.where} narrowed to the segment of a key.
     *
     * @throws Refusal if the settings already leave that segment out
     */
    public static Map<String, String> narrow(Map<String, String> settings, Map<String, String> key) {
        Map<String, Set<String>> wanted = new DataView(Parameters.of(List.of(DataView.WHERE), settings)).where();
        List<String> conditions = new ArrayList<>();
        key.forEach((column, value) -> conditions.add(column + ":" + value));
        wanted.forEach((column, values) -> {
            Optional<String> own = key.keySet().stream()
                    .filter(column::equalsIgnoreCase)
                    .findFirst()
                    .map(key::get);
            if (own.isEmpty()) {
                values.forEach(value -> conditions.add(column + ":" + value));
            } else if (!values.contains(own.get())) {
                throw new Refusal("data.where leaves this segment out.", "data.where écarte ce segment.");
            }
        });
        Map<String, String> narrowed = new LinkedHashMap<>(settings);
        narrowed.put(DataView.WHERE.name(), DataView.WHERE.format(conditions));
        return narrowed;
    }

    /** The rows that have, in each column named, one of the values named. */
    static ClaimFiles where(ClaimFiles files, Map<String, Set<String>> conditions, Consumer<Text> warn) {
        Map<Trait, Set<String>> wanted = new LinkedHashMap<>();
        conditions.forEach((name, values) -> {
            Trait trait = trait(files, name);
            List<String> levels = trait.column().levels();
            for (String value : values) {
                if (!value.isEmpty() && !levels.contains(value) && trait.stored()) {
                    throw new Refusal(
                            "No row has \"{0}\" in the column {1}. The nearest is \"{2}\".",
                            "Aucune ligne n'a « {0} » dans la colonne {1}. La valeur la plus proche est « {2} ».",
                            value,
                            name,
                            Names.nearest(value, levels));
                }
            }
            wanted.put(trait, values);
            if (trait.table() == MOVEMENTS) {
                warn.accept(Text.of(
                        "{0} is a column of the movements: a claim counts in each segment in which it moves, with the changes of reserve made there.",
                        "{0} est une colonne des mouvements : un sinistre compte dans chaque segment où il a un mouvement, avec les variations de provision qui y sont faites.",
                        name));
            }
        });
        return wanted.isEmpty() ? files : select(files, wanted);
    }

    private static ClaimFiles select(ClaimFiles files, Map<Trait, Set<String>> wanted) {
        IntPredicate[] passes = {row -> true, row -> true, row -> true};
        int finest = CONTRACTS;
        for (Map.Entry<Trait, Set<String>> condition : wanted.entrySet()) {
            Column column = condition.getKey().column();
            int table = condition.getKey().table();
            boolean[] kept = new boolean[column.levels().size() + 1];
            for (int code = -1; code < column.levels().size(); code++) {
                kept[code + 1] = condition
                        .getValue()
                        .contains(code < 0 ? "" : column.levels().get(code));
            }
            passes[table] = passes[table].and(row -> kept[column.code(row) + 1]);
            finest = Math.max(finest, table);
        }
        ClaimFiles whole = finest == CONTRACTS
                ? files
                : files.with(ClaimFiles.without(files.contracts(), "premium"), files.claims(), files.movements());
        if (finest < MOVEMENTS) {
            return whole.select(passes[CONTRACTS], passes[CLAIMS], passes[MOVEMENTS]);
        }
        // Each segment's reserve is the sum of the changes made in it, so that the segments add up to the whole.
        double[] reserves = files.reserveChanges();
        BitSet moving = new BitSet();
        for (int claim = 0; claim < files.claims().rows(); claim++) {
            double reserve = 0;
            for (int rank = files.start(claim); rank < files.start(claim + 1); rank++) {
                if (passes[MOVEMENTS].test(files.movement(rank))) {
                    reserve += reserves[files.movement(rank)];
                    reserves[files.movement(rank)] = reserve;
                    moving.set(claim);
                }
            }
        }
        return whole.withCents("case_reserve", reserves)
                .select(passes[CONTRACTS], passes[CLAIMS].and(moving::get), passes[MOVEMENTS]);
    }

    private static Trait trait(ClaimFiles files, String name) {
        Set<String> known = new LinkedHashSet<>();
        for (int table = CONTRACTS; table <= MOVEMENTS; table++) {
            Records records = files.records(ClaimFiles.ROLES.get(table));
            boolean reachesClaims =
                    table > CONTRACTS || files.isLinked() || files.claims().rows() == 0;
            Optional<Column> column = find(records, name);
            if (reachesClaims && column.isPresent()) {
                return new Trait(table, asTexts(column.get()), column.get().type() == Column.Type.TEXT);
            }
            if (reachesClaims) {
                records.columns().forEach(each -> known.add(each.name()));
            }
        }
        throw Names.unknown(Text.of("column", "colonne"), name, known);
    }

    private static Optional<Column> find(Records records, String name) {
        return records.findColumn(name)
                .or(() -> records.columns().stream()
                        .filter(column -> column.name().equalsIgnoreCase(name))
                        .findFirst());
    }

    private static Column asTexts(Column column) {
        if (column.type() == Column.Type.TEXT) {
            return column;
        }
        boolean dates = column.type() == Column.Type.DATE;
        Map<Double, Integer> codes = new LinkedHashMap<>();
        int[] rows = new int[column.size()];
        for (int row = 0; row < rows.length; row++) {
            double value =
                    !dates ? column.number(row) : column.day(row) == Column.NO_DATE ? Double.NaN : column.day(row);
            rows[row] = Double.isNaN(value) ? -1 : codes.computeIfAbsent(value + 0.0, unused -> codes.size());
        }
        List<String> levels = codes.keySet().stream()
                .map(value -> dates
                        ? LocalDate.ofEpochDay(value.longValue()).toString()
                        : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString())
                .toList();
        return Column.ofTexts(column.name(), levels, rows);
    }
}
