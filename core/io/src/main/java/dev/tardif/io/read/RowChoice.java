package dev.tardif.io.read;

import dev.tardif.api.Refusal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Keeps the rows that the option {@code where} asks for, and parts rows into segments. */
final class RowChoice {
    private RowChoice() {}

    /** The column that a name stands for, which must be one that describes rows. */
    static int column(Table table, String name) {
        int column = table.header().require(name);
        if (table.layout().amounts().contains(column)) {
            throw new Refusal(
                    "The column \"{0}\" holds the amounts, and cannot choose rows as well.",
                    "La colonne « {0} » contient les montants et ne peut pas aussi servir à choisir des lignes.", name);
        }
        return column;
    }

    /** The rows that have, in each column named, one of the values named. */
    static int[] where(Table table, int[] rows, Set<Integer> serving, Notes notes) {
        Map<Integer, boolean[]> wanted = new LinkedHashMap<>();
        for (Map.Entry<String, String> condition : table.options().pairs(Option.WHERE)) {
            int column = column(table, condition.getKey());
            List<String> labels = table.labels(column, rows);
            boolean[] codes = wanted.computeIfAbsent(column, unused -> new boolean[labels.size()]);
            boolean found = false;
            for (int code = 0; code < codes.length; code++) {
                boolean same = Wording.plain(labels.get(code)).equals(Wording.plain(condition.getValue()));
                codes[code] |= same;
                found |= same;
            }
            if (!found) {
                throw new Refusal(
                        "No row has \"{0}\" in the column \"{1}\", which holds: {2}.",
                        "Aucune ligne n'a « {0} » dans la colonne « {1} », qui contient : {2}.",
                        condition.getValue(),
                        condition.getKey(),
                        Wording.some(new Line(0, labels).filled(), 20));
            }
        }
        int[] kept = rows;
        for (Map.Entry<Integer, boolean[]> condition : wanted.entrySet()) {
            Texts texts = table.texts(condition.getKey());
            kept = Arrays.stream(kept)
                    .filter(row -> condition.getValue()[texts.code(row)])
                    .toArray();
        }
        serving.addAll(wanted.keySet());
        if (kept.length < rows.length) {
            notes.leaveOut(
                    "{0} of {1} rows, by the option where.",
                    "{0} lignes sur {1}, selon l'option where.", rows.length - kept.length, rows.length);
        }
        return kept;
    }

    /** The rows of each distinct set of values in some columns, in the order in which the sets first appear. */
    static int[][] segments(Table table, int[] rows, List<Integer> columns) {
        int[] segmentOf = new int[rows.length];
        int count = 1;
        for (int column : columns) {
            Map<Long, Integer> finer = new HashMap<>();
            Texts texts = table.texts(column);
            for (int at = 0; at < rows.length; at++) {
                long pair = (long) segmentOf[at] * texts.levels() + texts.code(rows[at]);
                Integer known = finer.putIfAbsent(pair, finer.size());
                segmentOf[at] = known == null ? finer.size() - 1 : known;
            }
            count = finer.size();
        }
        int[] sizes = new int[count];
        for (int segment : segmentOf) {
            sizes[segment]++;
        }
        int[][] segments = new int[count][];
        Arrays.setAll(segments, segment -> new int[sizes[segment]]);
        for (int at = rows.length - 1; at >= 0; at--) {
            segments[segmentOf[at]][--sizes[segmentOf[at]]] = rows[at];
        }
        return segments;
    }
}
