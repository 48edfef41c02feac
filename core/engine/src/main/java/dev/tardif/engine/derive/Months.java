package dev.tardif.engine.derive;

import dev.tardif.api.Refusal;
import dev.tardif.api.data.Column;
import java.time.LocalDate;
import java.util.function.IntUnaryOperator;

/** Months since January of year 0: the scale on which periods of any grain are compared. */
final class Months {
    private Months() {}

    static int of(LocalDate date) {
        return date.getYear() * 12 + date.getMonthValue() - 1;
    }

    /** The month of each of many epoch days, through a table of the few thousand days that they span. */
    static int[] of(int count, IntUnaryOperator epochDay) {
        int[] months = new int[count];
        int first = Integer.MAX_VALUE;
        int last = Integer.MIN_VALUE;
        for (int at = 0; at < count; at++) {
            months[at] = epochDay.applyAsInt(at);
            first = Math.min(first, months[at]);
            last = Math.max(last, months[at]);
        }
        if (last == Column.NO_DATE) {
            throw new Refusal(
                    "A contract, claim or movement has no date.",
                    "Un contrat, un sinistre ou un mouvement n'a pas de date.");
        }
        int[] table = new int[count == 0 ? 0 : last - first + 1];
        for (int day = 0; day < table.length; day++) {
            table[day] = of(LocalDate.ofEpochDay((long) first + day));
        }
        for (int at = 0; at < count; at++) {
            months[at] = table[months[at] - first];
        }
        return months;
    }

    static int[] of(Column dates) {
        return of(dates.size(), dates::day);
    }

    static LocalDate start(int month) {
        return LocalDate.of(month / 12, month % 12 + 1, 1);
    }
}
