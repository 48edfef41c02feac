package dev.tardif.engine.derive;

import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.api.data.Column;
import dev.tardif.api.data.Records;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Takes claim files back to a valuation, so that nothing later shows. */
final class ClaimCut {
    /** Files that stop on a month's last working day are complete to its end. */
    private static final int IDLE_DAYS = 4;

    private static final int QUIET_DAYS = 31;

    /** A date or two that come so long after all the others are likelier slips, or stand for "not yet". */
    private static final int STRAY_DAYS = 3 * 365;

    private static final int MOST_STRAYS = 3;

    private ClaimCut() {}

    /** The date up to which the files are complete: the one that they state, or else their latest. */
    private static LocalDate lastDate(ClaimFiles files, Optional<LocalDate> asked) {
        Optional<LocalDate> stated =
                files.movements().valuation().or(files.claims()::valuation).or(files.contracts()::valuation);
        if (stated.isPresent()) {
            return stated.get();
        }
        // Contracts may be written ahead, so they count only when alone.
        List<Column> columns = new ArrayList<>(List.of(
                files.claims().rows() == 0
                        ? files.contracts().column("doc_date")
                        : files.movements().column("date")));
        for (String name : List.of("occurrence_date", "report_date", "close_date")) {
            files.claims().findColumn(name).ifPresent(columns::add);
        }
        int[] days = distinctDays(columns);
        if (days.length == 0) {
            throw new Refusal("The claim files hold no row.", "Les fichiers de sinistres ne contiennent aucune ligne.");
        }
        for (int at = Math.max(days.length - MOST_STRAYS, 2 * MOST_STRAYS); asked.isEmpty() && at < days.length; at++) {
            if (days[at] - days[at - 1] > STRAY_DAYS) {
                throw new Refusal(
                        "The claim files have no date between {0} and {1}. Either could be where they stop: give the valuation.",
                        "Les fichiers de sinistres n'ont aucune date entre le {0} et le {1}. Ils peuvent s'arrêter à l'une ou à l'autre : indiquez l'arrêté.",
                        LocalDate.ofEpochDay(days[at - 1]),
                        LocalDate.ofEpochDay(days[at]));
            }
        }
        LocalDate date = LocalDate.ofEpochDay(days[days.length - 1]);
        return date.lengthOfMonth() - date.getDayOfMonth() < IDLE_DAYS
                ? YearMonth.from(date).atEndOfMonth()
                : date;
    }

    /** The valuation asked for, unless it lies in a later period than any of which the files speak. */
    static LocalDate valuation(ClaimFiles files, Optional<LocalDate> asked, DataView view, Consumer<Text> warn) {
        LocalDate last = lastDate(files, asked);
        LocalDate periodEnd = view.origin(last).end();
        if (asked.isPresent() && !asked.get().isAfter(last.plusDays(QUIET_DAYS))) {
            return asked.get().isAfter(periodEnd) && last.equals(periodEnd) ? last : asked.get();
        }
        if (asked.isPresent() && !asked.get().isAfter(periodEnd)) {
            warn.accept(Text.of(
                    "The claim files stop at {0}. Nothing is taken to have moved from then to the valuation, {1}.",
                    "Les fichiers de sinistres s'arrêtent au {0}. Aucun mouvement n'est supposé entre cette date et l'arrêté du {1}.",
                    last,
                    asked.get()));
            return asked.get();
        }
        if (asked.isPresent()) {
            warn.accept(Text.of(
                    "The claim files stop at {0}, in an earlier period than {1}. They are valued where they stop.",
                    "Les fichiers de sinistres s'arrêtent au {0}, dans une période antérieure au {1}. Ils sont arrêtés à leur dernière date.",
                    last,
                    asked.get()));
        } else if (!last.equals(periodEnd)) {
            warn.accept(Text.of(
                    "The valuation is taken as {0}, where the claim files stop. If they were drawn at another date, give that valuation.",
                    "L'arrêté retenu est le {0}, dernière date des fichiers de sinistres. S'ils ont été extraits à une autre date, indiquez cet arrêté.",
                    last));
        }
        return last;
    }

    /**
     * The files as they stood at a date. A claim is known from its report or its first movement, but not before it
     * occurred; one that closed later is open; and each movement states the reserve that it leaves.
     */
    static ClaimFiles asAt(ClaimFiles whole, LocalDate date) {
        int day = (int) date.toEpochDay();
        int[] known = knownDays(whole);
        ClaimFiles files = whole.withCents("case_reserve", whole.reserves());
        Records claims = ClaimFiles.replace(files.claims(), Column.ofDates("report_date", known));
        BitSet claimed = new BitSet();
        for (int claim = 0; claim < known.length && files.isLinked(); claim++) {
            if (known[claim] <= day) {
                claimed.set(files.contractOf(claim));
            }
        }
        Column docs = files.contracts().column("doc_date");
        Column dates = files.movements().column("date");
        ClaimFiles cut = files.with(files.contracts(), claims, files.movements())
                .select(
                        contract -> docs.day(contract) <= day || claimed.get(contract),
                        claim -> known[claim] <= day,
                        movement -> dates.day(movement) <= day);
        return cut.with(
                cut.contracts().withValuation(date),
                hideLater(cut.claims(), day).withValuation(date),
                hideLater(cut.movements(), day).withValuation(date));
    }

    /** The day from which each claim is known. */
    static int[] knownDays(ClaimFiles files) {
        Column occurred = files.claims().column("occurrence_date");
        Column reported = files.claims().findColumn("report_date").orElse(null);
        Column dates = files.movements().column("date");
        int[] known = new int[occurred.size()];
        for (int claim = 0; claim < known.length; claim++) {
            int moved = files.start(claim + 1) > files.start(claim)
                    ? dates.day(files.movement(files.start(claim)))
                    : Column.NO_DATE;
            int first = reported == null ? moved : Math.min(moved, reported.day(claim));
            known[claim] = first == Column.NO_DATE ? occurred.day(claim) : Math.max(first, occurred.day(claim));
        }
        return known;
    }

    private static Records hideLater(Records records, int day) {
        Records hidden = records;
        for (Column column : records.columns()) {
            if (column.type() == Column.Type.DATE
                    && !column.name().equals("doc_date")
                    && latest(records, column.name()) > day) {
                int[] days = IntStream.range(0, column.size())
                        .map(row -> column.day(row) > day ? Column.NO_DATE : column.day(row))
                        .toArray();
                hidden = ClaimFiles.replace(hidden, Column.ofDates(column.name(), days));
            }
        }
        return hidden;
    }

    private static int[] distinctDays(List<Column> columns) {
        int first = (int) LocalDate.of(0, 1, 1).toEpochDay();
        BitSet days = new BitSet();
        for (Column column : columns) {
            for (int row = 0; row < column.size(); row++) {
                if (column.day(row) != Column.NO_DATE) {
                    days.set(column.day(row) - first);
                }
            }
        }
        return days.stream().map(day -> day + first).toArray();
    }

    private static int latest(Records records, String name) {
        Column column = records.findColumn(name).orElse(null);
        int latest = Integer.MIN_VALUE;
        for (int row = 0; column != null && row < column.size(); row++) {
            latest = column.day(row) == Column.NO_DATE ? latest : Math.max(latest, column.day(row));
        }
        return latest;
    }
}
