package dev.tardif.hawkes.frequency;

import static dev.tardif.hawkes.maths.Numbers.YEAR;

import dev.tardif.hawkes.book.Book;
import dev.tardif.hawkes.maths.FitLog;
import dev.tardif.hawkes.maths.Numbers;
import dev.tardif.hawkes.process.Hawkes;
import dev.tardif.hawkes.process.Histories;
import java.util.ArrayList;
import java.util.List;

/**
 * The claims of each twelve months up to the valuation, oldest first, against ∫λ. The model knows no calendar time, so
 * this is where a trend, a storm or a gap in the files shows. Under the model the gap has the variance ∫λ.
 */
public record ReportYears(int firstYear, double[] observed, double[] expected) {
    private static final double ERRORS = 4;
    private static final double LEAST_GAP = 0.1;

    public static ReportYears of(Book book, Experience experience, HawkesClasses model, FitLog log) {
        Histories histories = experience.histories();
        int years = (int) Math.ceil(book.age(0) / YEAR - 0.01);
        double[] observed = new double[years];
        double[] expected = new double[years];
        for (int contract = 0; contract < histories.subjects(); contract++) {
            if (contract % 8192 == 0) {
                log.checkCancelled();
            }
            Hawkes process = model.process(contract);
            double[] times = histories.times()[contract];
            double from = 0;
            double spent = 0;
            for (int year = 0; year < years; year++) {
                double until = Math.min(
                        book.age(contract) - (years - 1 - year) * YEAR,
                        histories.watched()[contract]);
                if (until > from) {
                    double reached = process.compensator(times, until);
                    observed[year] += histories.countBefore(contract, until) - histories.countBefore(contract, from);
                    expected[year] += reached - spent;
                    from = until;
                    spent = reached;
                }
            }
        }
        return new ReportYears(book.valuation().getYear() - years + 1, observed, expected);
    }

    /** Returns the years, each named by the one in which it ends, that are over 10% and four standard errors out. */
    public List<Integer> strays() {
        List<Integer> strays = new ArrayList<>();
        for (int year : Numbers.where(observed.length, at -> expected[at] >= 10)) {
            double bound = Math.max(ERRORS * Math.sqrt(expected[year]), LEAST_GAP * expected[year]);
            if (Math.abs(observed[year] - expected[year]) > bound) {
                strays.add(firstYear + year);
            }
        }
        return strays;
    }

    /** Warns of the years that stray. */
    public void check(FitLog log) {
        if (!strays().isEmpty()) {
            log.note(
                    "The claims reported in {0} are far from what the frequency model expects. It assumes no trend and no shock over calendar time: check that the files cover those years in full, and whether the past stands for the future.",
                    "Les sinistres déclarés en {0} s'écartent nettement de ce qu'attend le modèle de fréquence, qui ne suppose ni tendance ni choc calendaire. Vérifiez que les fichiers couvrent entièrement ces années, et que le passé est représentatif de l'avenir.",
                    strays());
        }
    }
}
