package dev.tardif.hawkes.frequency;

import static dev.tardif.hawkes.maths.Numbers.YEAR;

import dev.tardif.hawkes.book.Book;
import dev.tardif.hawkes.book.Claim;
import dev.tardif.hawkes.book.Contracts;
import dev.tardif.hawkes.maths.FitLog;
import dev.tardif.hawkes.maths.Numbers;
import dev.tardif.hawkes.process.Histories;
import java.util.Arrays;

/** Each contract's report dates, in days since its DOC, watched up to the valuation or the end of the cover. */
public record Experience(Contracts contracts, Histories histories, int coverYears) {

    /** The fewest contract-years from which a year since the DOC counts as seen. */
    static final double LEAST_EXPOSURE = 20;

    /** Puts each report at the middle of its day, and any that came before the DOC on the DOC's. */
    public static Experience of(Book book, int coverYears, FitLog log) {
        Contracts contracts = book.contracts();
        double[][] times = new double[contracts.size()][];
        int next = 0;
        for (int contract = 0; contract < times.length; contract++) {
            if (contract % 65_536 == 0) {
                log.checkCancelled();
            }
            int first = next;
            while (next < book.claims().size() && book.claims().get(next).contract() == contract) {
                next++;
            }
            times[contract] = Numbers.each(next - first, at -> {
                Claim claim = book.claims().get(first + at);
                int day = Math.max(0, claim.report() - contracts.doc(claim.contract()));
                // Leap days put the last anniversary up to a day past the end of the cover.
                return day <= Math.ceil(coverYears * YEAR) ? Math.min(day + 0.5, coverYears * YEAR - 0.25) : day;
            });
        }
        double[] watched = Numbers.each(times.length, contract -> Math.min(book.age(contract), coverYears * YEAR));
        Histories histories = new Histories(times, watched).until(watched);
        log.checkCancelled();
        if (Arrays.stream(times).allMatch(reports -> reports.length > 0)) {
            log.note(
                    "Every contract has a claim. If the claim-free contracts were left out of the file, the frequency and the reserve are far too high.",
                    "Tous les contrats ont un sinistre. Si les contrats sans sinistre ont été omis du fichier, la fréquence et la provision sont très surestimées.");
        }
        int late = book.claims().size() - histories.events();
        if (late > 0) {
            log.note(
                    "{0} of the {1} claims were reported over {2} years after the DOC. No such claim is projected: raise coverYears to include them.",
                    "{0} des {1} sinistres ont été déclarés plus de {2} ans après la DOC. Aucun sinistre de ce type n'est projeté : augmentez coverYears pour les inclure.",
                    late,
                    book.claims().size(),
                    coverYears);
        }
        long seen = Arrays.stream(histories.exposures(coverYears))
                .filter(years -> years >= LEAST_EXPOSURE)
                .count();
        if (seen < coverYears) {
            log.note(
                    "Too few contracts are over {0} years old to show the rate of claims up to year {1}. The last rate seen is carried on, so those years are an assumption, not an estimate.",
                    "Trop peu de contrats ont plus de {0} ans pour montrer la fréquence jusqu'à l'année {1}. La dernière fréquence observée est prolongée : ces années sont une hypothèse, non une estimation.",
                    seen,
                    coverYears);
        }
        return new Experience(contracts, histories, coverYears);
    }

    /** Returns the day since the DOC on which the cover ends. */
    public double coverEnd() {
        return coverYears * YEAR;
    }

    public boolean isInForce(int contract) {
        return histories.watched()[contract] < coverEnd();
    }

    /** Returns the whole book's claims per contract in each year since the DOC, with half a claim where there was none. */
    public double[] yearlyRates() {
        double[] exposures = histories.exposures(coverYears);
        double[] rates = histories.counts(coverYears);
        for (int year = 0; year < coverYears; year++) {
            boolean seen = year == 0 || exposures[year] >= LEAST_EXPOSURE;
            rates[year] = seen ? Math.max(0.5, rates[year]) / exposures[year] : rates[year - 1];
        }
        return rates;
    }

    /** Returns the claims that each contract would have had at the book's rates: an exposure that allows for its age. */
    public double[] expectedCounts() {
        double[] rates = yearlyRates();
        return Numbers.each(
                contracts.size(),
                contract -> Numbers.sum(
                        Numbers.each(coverYears, year -> rates[year] * histories.exposure(contract, year))));
    }

    /** Returns the contracts that have been watched at all. */
    int[] watchedContracts() {
        return Numbers.where(contracts.size(), contract -> histories.watched()[contract] > 0);
    }
}
