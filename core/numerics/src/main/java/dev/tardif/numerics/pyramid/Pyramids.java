package dev.tardif.numerics.pyramid;

import dev.tardif.api.Amount;
import dev.tardif.api.Cover;
import dev.tardif.api.Result;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Pyramid;
import java.util.ArrayList;
import java.util.List;

/** Readings of a pyramid that every method on it needs, and the names of its axes. */
public final class Pyramids {
    /** The year in which the building site opened. */
    public static final Text DOC = Text.plain("DOC");

    /** The time from the DOC to the occurrence, shown from 0. */
    public static final Text DELAY = Text.of("Occurrence delay", "Délai de survenance");

    /** The period in which the claim occurred. */
    public static final Text OCCURRENCE = Text.of("Occurrence", "Survenance");

    /** The time since the occurrence, shown from 1. */
    public static final Text DEVELOPMENT = Text.of("Development", "Développement");

    /** The reserve for claims that have occurred. */
    public static final Text IBNR = Text.plain("IBNR");

    /** The reserve for claims that have not yet shown themselves. */
    public static final Text PSNEM = Text.plain("PSNEM");

    /** The heading of a row or column of totals. */
    public static final Text TOTAL = Text.plain("Total");

    /** A first building site may take up to this many years to have a claim. */
    private static final int QUIET_YEARS = 3;

    private Pyramids() {}

    /** Starts a result by DOC that covers both the claims that have occurred and those still to occur. */
    public static Result.Builder result(Pyramid pyramid, RunContext context) {
        warnOfALateStart(pyramid, context);
        return Result.builder(pyramid.basis(), pyramid.valuation(), periods(pyramid, 0, pyramid.docs()))
                .covers(Cover.OCCURRED, Cover.NOT_YET_OCCURRED)
                .byOrigin(Amount.LATEST, latestByDoc(pyramid));
    }

    /** An extract that starts at some occurrence year looks like DOCs that had no early claims, which no book has. */
    private static void warnOfALateStart(Pyramid pyramid, RunContext context) {
        int first = 0;
        while (first < pyramid.periods() && !hasClaims(pyramid, first)) {
            first++;
        }
        if (first >= QUIET_YEARS * pyramid.period(0).grain().perYear() && first < pyramid.periods()) {
            context.warn(Text.of(
                    "No claim occurs before {0}, although the first DOC is {1}. If the data leaves out the earlier"
                            + " occurrences, they count as zeros and distort the PSNEM: remove the DOCs before {0}.",
                    "Aucun sinistre ne survient avant {0}, alors que la première DOC est {1}. Si les données omettent"
                            + " les survenances antérieures, elles comptent pour zéro et faussent la PSNEM : retirez"
                            + " les DOC d'avant {0}.",
                    pyramid.period(first),
                    pyramid.period(0)));
        }
    }

    private static boolean hasClaims(Pyramid pyramid, int occurrence) {
        for (int doc = 0; doc <= occurrence && doc < pyramid.docs(); doc++) {
            if (latest(pyramid, doc, occurrence - doc) != 0) {
                return true;
            }
        }
        return false;
    }

    /** Returns so many successive periods, starting so many after the first DOC. */
    public static List<Period> periods(Pyramid pyramid, int first, int count) {
        List<Period> periods = new ArrayList<>(count);
        for (int period = 0; period < count; period++) {
            periods.add(pyramid.period(first + period));
        }
        return periods;
    }

    /** Returns the last known development of one DOC and delay, or -1 if there is none. */
    public static int lastKnown(Pyramid pyramid, int doc, int delay) {
        int last = Math.max(-1, pyramid.periods() - 1 - doc - delay);
        while (last >= 0 && Double.isNaN(pyramid.value(doc, delay, last))) {
            last--;
        }
        return last;
    }

    /** Returns the last known amount of one DOC and delay, or 0 if there is none. */
    public static double latest(Pyramid pyramid, int doc, int delay) {
        int last = lastKnown(pyramid, doc, delay);
        return last < 0 ? 0 : pyramid.value(doc, delay, last);
    }

    /** Returns the last known amount of each DOC, over all delays. */
    public static double[] latestByDoc(Pyramid pyramid) {
        double[] latest = new double[pyramid.docs()];
        for (int doc = 0; doc < latest.length; doc++) {
            for (int delay = 0; doc + delay < pyramid.periods(); delay++) {
                latest[doc] += latest(pyramid, doc, delay);
            }
        }
        return latest;
    }

    /** Returns the sum of some amounts. */
    public static double sum(double[] amounts) {
        double sum = 0;
        for (double amount : amounts) {
            sum += amount;
        }
        return sum;
    }
}
