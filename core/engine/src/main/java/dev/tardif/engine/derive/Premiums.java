package dev.tardif.engine.derive;

import dev.tardif.api.Refusal;
import dev.tardif.api.data.Column;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Series;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Sums the contracts' premiums into periods that fall in step with a given one, up to the valuation. */
final class Premiums {
    private Premiums() {}

    /** Each premium in the period of its DOC. */
    static Series byDoc(ClaimFiles files, Period like) {
        return spread(files, like, 0, "premiums");
    }

    /** Each premium earned evenly, day by day, over so many months from its DOC. */
    static Series earned(ClaimFiles files, Period like, int months) {
        return spread(files, like, months, "exposure");
    }

    private static Series spread(ClaimFiles files, Period like, int months, String name) {
        Column docs = files.contracts().column("doc_date");
        Column premiums = files.contracts().column("premium");
        LocalDate valuation = files.valuation();
        int earliest = IntStream.range(0, docs.size()).map(docs::day).min().orElse(Column.NO_DATE);
        if (earliest > valuation.toEpochDay()) {
            throw new Refusal(
                    "No contract of this segment had been written at {0}.",
                    "Aucun contrat de ce segment n'était souscrit au {0}.", valuation);
        }
        Period first = like.plus(like.indexOf(LocalDate.ofEpochDay(earliest)));
        double[] cents = new double[first.indexOf(valuation) + 1];
        long[] starts = IntStream.rangeClosed(0, cents.length)
                .mapToLong(period -> first.plus(period).start().toEpochDay())
                .toArray();
        for (int contract = 0; contract < docs.size(); contract++) {
            LocalDate doc = LocalDate.ofEpochDay(docs.day(contract));
            double premium = ClaimFiles.cents(premiums.number(contract));
            long from = doc.toEpochDay();
            long to = months == 0 ? from + 1 : doc.plusMonths(months).toEpochDay();
            // The period in progress earns in full, since a projection carries its origin to its end.
            for (int period = first.indexOf(doc);
                    period < cents.length && starts[period] < to && !Double.isNaN(premium);
                    period++) {
                cents[period] += premium
                        * (double) (Math.min(to, starts[period + 1]) - Math.max(from, starts[period]))
                        / (double) (to - from);
            }
        }
        return Series.of(
                name, first, Arrays.stream(cents).map(amount -> amount / 100).toArray());
    }
}
