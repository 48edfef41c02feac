package dev.tardif.engine.synthetic;

import dev.tardif.api.data.Column;
import dev.tardif.api.data.Records;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Books each claim's movements: those up to the valuation in the files, and later ones in the future. */
final class Ledger {
    private static final double MEAN_DAYS_TO_REPORT = 60;

    private record Claim(int site, int occurrence, int report, int close) {}

    private record Movement(int claim, int day, double paid, double recourse, double caseReserve) {}

    private final BookModel model;
    private final Prices prices;
    private final int valuation;
    private final List<Claim> claims = new ArrayList<>();
    private final List<Movement> movements = new ArrayList<>();
    private final double[] paidByDoc;
    private double[] paidByYear = {};
    private int futureClaims;
    private double paidOnOpen;
    private double paidOnFuture;
    private double paidOnNotYetOccurred;
    private double futureRecourse;

    Ledger(BookModel model, Prices prices) {
        this.model = model;
        this.prices = prices;
        valuation = (int) model.valuation().toEpochDay();
        paidByDoc = new double[model.lastYear() - model.firstYear() + 1];
    }

    /** Books a first estimate, up to two reviews that sharpen it and may pay on account, and the closing. */
    void add(int site, int doc, int report, Settlement end, RandomGenerator random) {
        int occurrence = Math.max(doc, report - (int) (MEAN_DAYS_TO_REPORT * random.nextExponential()));
        Claim claim = new Claim(site, occurrence, report, report + end.days());
        if (report <= valuation) {
            claims.add(claim);
        } else {
            futureClaims++;
        }
        double error = 0.6 * random.nextGaussian() - 0.35;
        book(claim, doc, report, 0, 0, end.apparentCost() * Math.exp(error));
        double unpaid = 1;
        int day = report;
        for (int reviews = random.nextInt(3); reviews > 0 && claim.close - day > 1; reviews--) {
            day = random.nextInt(day + 1, claim.close);
            error = 0.4 * error + 0.15 * random.nextGaussian();
            double share = end.payment() > 0 && random.nextBoolean() ? unpaid * random.nextDouble(0.15, 0.6) : 0;
            unpaid -= share;
            book(claim, doc, day, share * end.payment(), 0, unpaid * end.apparentCost() * Math.exp(error));
        }
        book(claim, doc, claim.close, unpaid * end.payment(), end.recourse(), 0);
    }

    private void book(Claim claim, int doc, int day, double realPaid, double realRecourse, double realReserve) {
        double price = prices.at(day);
        double paid = SyntheticBook.cents(realPaid * price);
        double recourse = SyntheticBook.cents(realRecourse * price);
        if (day <= valuation) {
            movements.add(
                    new Movement(claims.size() - 1, day, paid, recourse, SyntheticBook.cents(realReserve * price)));
            return;
        }
        futureRecourse += recourse;
        paidOnOpen += claim.report <= valuation ? paid : 0;
        paidOnFuture += claim.report > valuation ? paid : 0;
        paidOnNotYetOccurred += claim.occurrence > valuation ? paid : 0;
        paidByDoc[LocalDate.ofEpochDay(doc).getYear() - model.firstYear()] += paid;
        int year = LocalDate.ofEpochDay(day).getYear() - model.lastYear() - 1;
        if (year >= paidByYear.length) {
            paidByYear = Arrays.copyOf(paidByYear, year + 1);
        }
        paidByYear[year] += paid;
    }

    Records claims(List<String> contractIds) {
        return Records.of(
                "claims",
                List.of(
                        Column.ofTexts(
                                "claim_id",
                                Sites.ids("S", claims.size()),
                                IntStream.range(0, claims.size()).toArray()),
                        Column.ofTexts("contract_id", contractIds, each(claims, Claim::site)),
                        Column.ofDates("occurrence_date", each(claims, Claim::occurrence)),
                        Column.ofDates("report_date", each(claims, Claim::report)),
                        Column.ofDates(
                                "close_date",
                                each(claims, claim -> claim.close <= valuation ? claim.close : Column.NO_DATE))));
    }

    Records movements(List<String> claimIds) {
        return Records.of(
                "movements",
                List.of(
                        Column.ofTexts("claim_id", claimIds, each(movements, Movement::claim)),
                        Column.ofDates("date", each(movements, Movement::day)),
                        Column.ofNumbers(
                                "paid",
                                movements.stream().mapToDouble(Movement::paid).toArray()),
                        Column.ofNumbers(
                                "recourse",
                                movements.stream()
                                        .mapToDouble(Movement::recourse)
                                        .toArray()),
                        Column.ofNumbers(
                                "case_reserve",
                                movements.stream()
                                        .mapToDouble(Movement::caseReserve)
                                        .toArray())));
    }

    private static <T> int[] each(List<T> rows, ToIntFunction<T> field) {
        return rows.stream().mapToInt(field).toArray();
    }

    Future future() {
        return new Future(
                futureClaims,
                paidOnOpen,
                paidOnFuture,
                paidOnNotYetOccurred,
                futureRecourse,
                Arrays.stream(paidByDoc).boxed().toList(),
                Arrays.stream(paidByYear).boxed().toList());
    }
}
