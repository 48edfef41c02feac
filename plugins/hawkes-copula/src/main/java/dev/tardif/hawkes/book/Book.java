package dev.tardif.hawkes.book;

import dev.tardif.api.Refusal;
import dev.tardif.api.data.Column;
import dev.tardif.api.data.Records;
import dev.tardif.api.data.Series;
import dev.tardif.hawkes.maths.FitLog;
import dev.tardif.hawkes.maths.Numbers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * All that is known at the valuation.
 *
 * @param claims by contract, then by report date
 * @param paid each contract's payments to date, as they were booked
 * @param recovered each contract's recourse to date, as it was booked
 * @param indexTrend the yearly growth of the cost index
 */
public record Book(
        LocalDate valuation,
        Contracts contracts,
        List<Claim> claims,
        double[] paid,
        double[] recovered,
        double indexTrend) {

    /** Joins tables that are cut at their valuation. */
    public static Book of(Records contractRows, Records claimRows, Records movements, Series index, FitLog log) {
        LocalDate valuation = claimRows.valuation().orElseThrow();
        int today = (int) valuation.toEpochDay();
        Contracts contracts = new Contracts(contractRows, today, log);
        log.checkCancelled();
        Column ids = claimRows.column("claim_id");
        int[] contract = joined(claimRows, "contract_id", contracts.ids());
        log.checkCancelled();
        int[] report = dates(claimRows, "report_date");
        int[] date = dates(movements, "date");
        int[] claimOf = joined(movements, "claim_id", ids);
        log.checkCancelled();
        int[][] movementsOf = grouped(claimOf, claimRows.rows(), date);
        log.checkCancelled();
        PriceIndex prices = new PriceIndex(index, Arrays.stream(date).min().orElse(today), today, log);
        double[] payment = amounts(movements, "paid");
        double[] recovery = amounts(movements, "recourse");
        double[] reserve = amounts(movements, "case_reserve");
        Column close = claimRows.column("close_date");
        Column occurrence = claimRows.findColumn("occurrence_date").orElse(null);
        double[] paid = new double[contracts.size()];
        double[] recovered = new double[contracts.size()];
        List<Claim> claims = new ArrayList<>();
        Comparator<Integer> order = Comparator.<Integer>comparingInt(row -> contract[row])
                .thenComparingInt(row -> report[row])
                .thenComparing(ids::text);
        for (int row : sorted(IntStream.range(0, claimRows.rows()).toArray(), order, log)) {
            if (claims.size() % 20_000 == 0) {
                log.checkCancelled();
            }
            Claim.State[] states = new Claim.State[movementsOf[row].length];
            double realPaid = 0;
            double realRecovered = 0;
            double realReserve = 0;
            double bookedPaid = 0;
            double bookedRecovered = 0;
            for (int at = 0; at < states.length; at++) {
                int movement = movementsOf[row][at];
                double restatement = prices.restatement(date[movement]);
                realPaid = restated(realPaid, bookedPaid, orZero(payment[movement]), restatement);
                realRecovered = restated(realRecovered, bookedRecovered, orZero(recovery[movement]), restatement);
                realReserve = Double.isNaN(reserve[movement]) ? realReserve : reserve[movement] * restatement;
                bookedPaid += orZero(payment[movement]);
                bookedRecovered += orZero(recovery[movement]);
                states[at] = new Claim.State(
                        Math.max(0, date[movement] - report[row]), realPaid, realRecovered, realReserve);
            }
            paid[contract[row]] += bookedPaid;
            recovered[contract[row]] += bookedRecovered;
            int occurred = occurrence == null ? Column.NO_DATE : occurrence.day(row);
            claims.add(new Claim(
                    contract[row],
                    report[row],
                    occurred == Column.NO_DATE ? -1 : Math.max(0, report[row] - occurred),
                    Math.max(0, Math.min(today, close.day(row)) - report[row]),
                    close.day(row) <= today,
                    List.of(states)));
        }
        return new Book(valuation, contracts, List.copyOf(claims), paid, recovered, prices.trend());
    }

    /** Adds a movement to a restated sum. A reversal takes back its share of the sum, so that a full one leaves nothing. */
    private static double restated(double realSum, double bookedSum, double movement, double restatement) {
        return realSum + movement * ((movement < 0 && bookedSum > 0) ? realSum / bookedSum : restatement);
    }

    private static double orZero(double amount) {
        return Double.isNaN(amount) ? 0 : amount;
    }

    private static double[] amounts(Records movements, String name) {
        return movements
                .findColumn(name)
                .map(column -> Numbers.each(column.size(), column::number))
                .orElseGet(() -> new double[movements.rows()]);
    }

    private static int[] dates(Records records, String name) {
        int[] days = IntStream.range(0, records.rows())
                .map(records.column(name)::day)
                .toArray();
        for (int row = 0; row < days.length; row++) {
            if (days[row] == Column.NO_DATE) {
                throw new Refusal(
                        "{0}: a row of the claim {1} has no \"{2}\".",
                        "{0} : une ligne du sinistre {1} n'a pas de « {2} ».",
                        records.name(),
                        records.column("claim_id").text(row),
                        name);
            }
        }
        return days;
    }

    private static int[] joined(Records records, String name, Column keys) {
        int[] rows = records.column(name).rowsIn(keys);
        for (int row = 0; row < rows.length; row++) {
            if (rows[row] < 0) {
                throw new Refusal(
                        "{0}: the {1} \"{2}\" was not known at the valuation.",
                        "{0} : le {1} « {2} » n'était pas connu à la date d'arrêté.",
                        records.name(),
                        name,
                        records.column(name).text(row));
            }
        }
        return rows;
    }

    /** Returns each claim's movements by date, those of one day in the file's order. */
    private static int[][] grouped(int[] claim, int claims, int[] date) {
        int[] counts = new int[claims];
        for (int row : claim) {
            counts[row]++;
        }
        int[][] groups = new int[claims][];
        Arrays.setAll(groups, row -> new int[counts[row]]);
        long[] byDate = IntStream.range(0, date.length)
                .mapToLong(row -> ((long) date[row] << 32) | row)
                .sorted()
                .toArray();
        for (int at = byDate.length - 1; at >= 0; at--) {
            int movement = (int) byDate[at];
            groups[claim[movement]][--counts[claim[movement]]] = movement;
        }
        return groups;
    }

    static int[] sorted(int[] rows, Comparator<Integer> order, FitLog log) {
        int[] compared = {0};
        Comparator<Integer> watched = (one, other) -> {
            if (++compared[0] % 100_000 == 0) {
                log.checkCancelled();
            }
            return order.compare(one, other);
        };
        return Arrays.stream(rows).boxed().sorted(watched).mapToInt(row -> row).toArray();
    }

    /** Returns the days from the start of a contract's DOC to the end of the valuation day. */
    public double age(int contract) {
        return (double) (valuation.toEpochDay() + 1 - contracts.doc(contract));
    }

    public List<Claim> openClaims() {
        return claims.stream().filter(claim -> !claim.closed()).toList();
    }
}
