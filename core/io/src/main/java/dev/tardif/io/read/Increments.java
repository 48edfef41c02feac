package dev.tardif.io.read;

import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import java.util.List;

/** The rules that keep increments from passing for cumulative amounts, and empty increments for zeros. */
final class Increments {
    private Increments() {}

    static boolean areGiven(ReadOptions options) {
        return options.is(Option.CUMULATIVE, "false");
    }

    static void checkTitles(Header header, List<Integer> amounts, Notes notes) {
        notes.infer(Option.CUMULATIVE, "true");
        if (!header.options().has(Option.CUMULATIVE)
                && header.mentions(amounts, "increment", "non cumul", "non-cumul", "decumul")) {
            throw doubt(Text.of(
                    "A title or heading speaks of increments.",
                    "Un titre ou un en-tête parle de montants non cumulés."));
        }
    }

    /** Refuses amounts that nobody called cumulative, if most of the rows of two cells or more end below half their peak. */
    static void checkShape(double[][] rows, ReadOptions options) {
        int judged = 0;
        int fallen = 0;
        for (double[] row : rows) {
            int known = 0;
            double peak = 0;
            double last = 0;
            for (double amount : row) {
                if (!Double.isNaN(amount)) {
                    known++;
                    peak = Math.max(peak, amount);
                    last = amount;
                }
            }
            judged += known > 1 ? 1 : 0;
            fallen += known > 1 && peak > 0 && last < peak / 2 ? 1 : 0;
        }
        if (2 * fallen > judged && !options.has(Option.CUMULATIVE)) {
            throw doubt(Text.of(
                    "{0} of {1} origins end below half of their peak, as increments do.",
                    "{0} survenances sur {1} finissent sous la moitié de leur maximum, comme le font des incréments.",
                    fallen,
                    judged));
        }
    }

    /**
     * Turns a row's first increments into cumulative amounts. A cell that no line gives is 0. After an empty one
     * nothing is known, unless the option says that it is 0.
     *
     * @param given 0 where no line gives the cell, or else its row in the table plus 1
     */
    static void cumulate(double[] row, int[] given, int cells, Table table, Notes notes) {
        double sum = 0;
        int empty = -1;
        for (int at = 0; at < cells; at++) {
            if (!Double.isNaN(row[at])) {
                if (empty >= 0 && !table.options().has(Option.BLANKS)) {
                    int line = table.line(empty);
                    notes.fault(
                            line,
                            () -> Text.of(
                                    "line {0} has an empty increment before later ones. Set the option blanks to zero if nothing moved, or to missing to give up the later ones.",
                                    "la ligne {0} a un incrément vide suivi d'autres. Donnez à l'option blanks la valeur zero s'il n'y a pas eu de mouvement, ou missing pour renoncer aux suivants.",
                                    line));
                    return;
                }
                sum = Amounts.sum(sum, row[at]);
            } else if (given[at] > 0 && empty < 0 && !table.options().is(Option.BLANKS, "zero")) {
                empty = given[at] - 1;
            }
            row[at] = empty < 0 ? sum : Double.NaN;
        }
    }

    /** Adds up a cell given twice. With an empty part it is not known, unless the option says that such parts are 0. */
    static double sum(double first, double second, ReadOptions options) {
        boolean empty = Double.isNaN(first) || Double.isNaN(second);
        if (empty && options.is(Option.BLANKS, "zero")) {
            return Double.isNaN(first) ? second : first;
        }
        return Amounts.sum(first, second);
    }

    private static Refusal doubt(Text sign) {
        return new Refusal(
                "{0} Set the option cumulative to false if the amounts are increments, or to true if they are cumulative.",
                "{0} Donnez à l'option cumulative la valeur false si les montants sont des incréments, ou true s'ils sont cumulés.",
                sign);
    }
}
