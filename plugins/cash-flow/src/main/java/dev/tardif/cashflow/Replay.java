package dev.tardif.cashflow;

import dev.tardif.api.data.Triangle;
import java.util.List;

/** What one combination projected at each closing, today's first. */
record Replay(Combination combination, List<Projection> projections) {
    /** Returns this replay under a stability, which needs no new fit. */
    Replay stableFrom(int development) {
        return new Replay(
                combination.withStability(development),
                projections.stream()
                        .map(projection -> projection.stableFrom(development))
                        .toList());
    }

    Projection at(int closing) {
        return projections.get(closing);
    }

    /** Returns an origin's ultimate at a closing, or NaN if its source had no amount for it. */
    double ultimate(int closing, int origin) {
        Triangle triangle = at(closing).triangle();
        return origin < triangle.origins() && triangle.lastKnown(origin) >= 0
                ? at(closing).ultimate(origin)
                : Double.NaN;
    }

    /** Returns an origin's change from a closing to the next. */
    BoniMali change(int closing, int origin) {
        return BoniMali.of(at(closing), at(closing - 1), origin);
    }
}
