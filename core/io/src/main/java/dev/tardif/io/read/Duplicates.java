package dev.tardif.io.read;

import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/** What can go wrong when rows that give the same cell are added up. */
final class Duplicates {
    private static final int MOST_KINDS = 50;

    private Duplicates() {}

    /** Leaves out a segment that is called a total and is one, since adding it to its parts would count them twice. */
    static int[] withoutTotals(Table table, int[] all, Set<Integer> serving, Notes notes) {
        int[] rows = all;
        for (int column = 0; column < table.columns() && table.options().is(Option.DUPLICATES, "sum"); column++) {
            Texts texts = table.texts(column);
            if (serving.contains(column)) {
                continue;
            }
            refuseMixedMeasures(table, column, rows);
            for (int code : texts.used(rows)) {
                if (!Body.isTotal(texts.level(code))) {
                    continue;
                }
                int[] others = Arrays.stream(rows)
                        .filter(row -> texts.code(row) != code)
                        .toArray();
                String name = table.header().name(column);
                if (isTwice(table, rows, others)) {
                    notes.leaveOut(
                            "The rows with \"{0}\" in the column \"{1}\", which total the others.",
                            "Les lignes « {0} » de la colonne « {1} », qui totalisent les autres.",
                            texts.level(code),
                            name);
                    rows = others;
                } else if (others.length > 0) {
                    notes.warn(
                            "The rows with \"{0}\" in the column \"{1}\" are added to the others. If they are subtotals, amounts count twice: choose rows with the option where.",
                            "Les lignes « {0} » de la colonne « {1} » sont ajoutées aux autres. Si ce sont des sous-totaux, des montants comptent deux fois : choisissez les lignes avec l'option where.",
                            texts.level(code),
                            name);
                }
            }
        }
        return rows;
    }

    /**
     * Warns where a cumulative cell adds up fewer rows than the one before, and so loses all that a part had reached.
     *
     * @param parts the number of rows added into each development of one origin
     * @return whether it warned
     */
    static boolean warnOfLostPart(int[] parts, IntFunction<Text> cell, Notes notes) {
        for (int at = 1; at < parts.length; at++) {
            if (parts[at] > 0 && parts[at] < parts[at - 1]) {
                notes.warn(
                        "The sum for {0} has fewer rows than the one before it. Amounts are cumulative, so a part that has no row there is lost.",
                        "La somme pour {0} compte moins de lignes que la précédente. Les montants étant cumulés, une partie qui n'y a pas de ligne est perdue.",
                        cell.apply(at));
                return true;
            }
        }
        return false;
    }

    /** Refuses a column that says of each row whether it is a payment, a recovery or a reserve: those do not add up. */
    static void refuseMixedMeasures(Table table, int column, int[] rows) {
        Texts texts = table.texts(column);
        Map<Heading, String> kinds = new EnumMap<>(Heading.class);
        for (int code : texts.levels() > MOST_KINDS ? new int[0] : texts.used(rows)) {
            for (Heading kind :
                    List.of(Heading.PAID, Heading.INCURRED, Heading.RECOURSE, Heading.RESERVE, Heading.COUNT)) {
                if (kind.matches(texts.level(code))) {
                    kinds.putIfAbsent(kind, texts.level(code));
                }
            }
        }
        if (kinds.size() > 1) {
            throw new Refusal(
                    "The column \"{0}\" shows amounts of several kinds, which do not add up: {1}. Keep one with the option where={0}:{2}, or give each kind its own column.",
                    "La colonne « {0} » montre des montants de natures différentes, qui ne s'additionnent pas : {1}. Gardez-en une avec l'option where={0}:{2}, ou donnez à chacune sa colonne.",
                    table.header().name(column),
                    List.copyOf(kinds.values()),
                    kinds.values().iterator().next());
        }
    }

    /** Whether, in each column of amounts, all the rows come to twice some of them, but for rounding. */
    private static boolean isTwice(Table table, int[] all, int[] some) {
        for (int column : table.layout().amounts()) {
            double part = sum(table.amounts(column), some);
            if (Math.abs(sum(table.amounts(column), all) - 2 * part) > 1e-3 * Math.abs(part)) {
                return false;
            }
        }
        return some.length > 0;
    }

    private static double sum(Amounts amounts, int[] rows) {
        return Arrays.stream(rows)
                .filter(amounts::isNumber)
                .mapToDouble(amounts::value)
                .sum();
    }
}
