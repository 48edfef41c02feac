package dev.tardif.cashflow;

import dev.tardif.api.Parameter;
import dev.tardif.api.Parameters;
import dev.tardif.api.Refusal;
import dev.tardif.api.data.Triangle;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** What could judge a combination at one closing: the earlier closings, the origins that count, and their final costs. */
final class Evidence {
    private static final double OPEN_SHARE = 0.1;
    private static final double MOVING_SHARE = 0.005;
    private static final int YOUNG_ORIGINS = 2;

    private final Closings closings;
    private final int latest;
    private final int firstOrigin;
    private final int lastOrigin;
    private final double[] finalCosts;
    private final int[] followed;
    private final double band;
    private final boolean relativeBand;

    /** Uses nothing later than the given closing. */
    Evidence(Closings closings, int latest, Parameters parameters) {
        this.closings = closings;
        this.latest = latest;
        Triangle today = closings.paid(0);
        firstOrigin =
                position(today, parameters, BacktestParameters.FROM_ORIGIN).orElse(0);
        lastOrigin = position(today, parameters, BacktestParameters.TO_ORIGIN).orElse(today.origins() - 1);
        if (firstOrigin > lastOrigin) {
            throw new Refusal("fromOrigin comes after toOrigin.", "fromOrigin est postérieure à toOrigin.");
        }
        String written = parameters.get(BacktestParameters.BAND);
        if (!written.matches("(\\d{1,18}(\\.\\d*)?|\\.\\d+)([eE]\\d\\d?)? ?%?")) {
            throw new Refusal(
                    "The parameter band cannot be \"{0}\". {1}",
                    "Le paramètre band ne peut pas valoir « {0} ». {1}", written, BacktestParameters.BAND.help());
        }
        relativeBand = written.endsWith("%");
        band = Double.parseDouble(written.replace("%", "")) / (relativeBand ? 100 : 1);
        finalCosts = new double[today.origins()];
        Arrays.setAll(finalCosts, origin -> countsForUltimate(origin) ? settledCost(origin) : Double.NaN);
        // An origin first seen when already old would put a late age on every combination's convergence.
        int[] settled = IntStream.range(0, finalCosts.length)
                .filter(origin -> finalCosts[origin] > 0)
                .toArray();
        int[] fromBirth = Arrays.stream(settled)
                .filter(origin -> -today.diagonal(origin, 0) <= closings.count())
                .toArray();
        followed = fromBirth.length > 0 ? fromBirth : settled;
    }

    private static Optional<Integer> position(Triangle triangle, Parameters parameters, Parameter<String> parameter) {
        return parameters
                .find(parameter)
                .map(label -> IntStream.range(0, triangle.origins())
                        .filter(origin -> triangle.origin(origin).toString().equalsIgnoreCase(label))
                        .findFirst()
                        .orElseThrow(() -> new Refusal(
                                "The parameter {0} is \"{1}\", but the origins run from {2} to {3}.",
                                "Le paramètre {0} vaut « {1} », mais les survenances vont de {2} à {3}.",
                                parameter,
                                label,
                                triangle.origin(0),
                                triangle.origin(triangle.origins() - 1))));
    }

    private double settledCost(int origin) {
        Triangle paid = closings.paid(latest);
        double amount = paid.latest(origin);
        if (closings.hasIncurred()) {
            double incurred = closings.incurred(latest).latest(origin);
            return incurred > 0 && Math.abs(incurred - amount) < OPEN_SHARE * incurred ? incurred : Double.NaN;
        }
        int yearBefore = paid.lastKnown(origin) - paid.developmentGrain().perYear();
        boolean stopped = yearBefore >= 0 && Math.abs(amount - paid.value(origin, yearBefore)) < MOVING_SHARE * amount;
        return stopped ? amount : Double.NaN;
    }

    Closings closings() {
        return closings;
    }

    /** Returns the last closing that may be looked at. */
    int latest() {
        return latest;
    }

    boolean counts(int origin) {
        return origin >= firstOrigin && origin <= lastOrigin;
    }

    boolean countsForUltimate(int origin) {
        return countsForUltimate(latest, origin);
    }

    /** Leaves out the newest origins of a closing, and those whose first development is missing. */
    boolean countsForUltimate(int closing, int origin) {
        Triangle paid = closings.paid(closing);
        return counts(origin) && origin < paid.origins() - YOUNG_ORIGINS && paid.isKnown(origin, 0);
    }

    /** Returns an origin's final cost, or NaN if it has none yet or does not count. */
    double finalCost(int origin) {
        return finalCosts[origin];
    }

    boolean hasFinalCosts() {
        return followed.length > 0;
    }

    /** Returns the mean development, counted from 1, from which a replay stays within the band of the final cost. */
    double convergence(Replay replay) {
        double sum = 0;
        for (int origin : followed) {
            double tolerance = relativeBand ? band * finalCosts[origin] : band;
            int from = closings.paid(latest).lastKnown(origin) + 2;
            for (int closing = latest;
                    closing <= closings.count()
                            && Math.abs(replay.ultimate(closing, origin) - finalCosts[origin]) <= tolerance;
                    closing++) {
                from = closings.paid(closing).lastKnown(origin) + 1;
            }
            sum += from;
        }
        return sum / followed.length;
    }
}
