package dev.tardif.cashflow;

import dev.tardif.api.Inputs;
import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import dev.tardif.numerics.factors.FactorSelection;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The triangles as they stood at each closing: 0 is today's, 1 the one before, and so on. */
final class Closings {
    private final List<Triangle> paid = new ArrayList<>();
    private final List<Triangle> incurred = new ArrayList<>();

    /** Goes back as far as asked, while each triangle still has a link ratio. */
    Closings(Inputs inputs, int most) {
        Triangle today = inputs.get(Role.PAID);
        Optional<Triangle> charges = incurredBeside(today, inputs);
        int first =
                Math.max(firstRatio(today), charges.map(Closings::firstRatio).orElse(Integer.MIN_VALUE));
        if (first >= 0) {
            throw new Refusal(
                    "A back-test needs a link ratio that was known before the last diagonal, and there is none.",
                    "Un backtesting demande un coefficient de passage connu avant la dernière diagonale, et il n'y en a aucun.");
        }
        for (int closing = 0; closing <= Math.min(most, -first); closing++) {
            LocalDate date = today.calendarPeriod(-closing).end();
            paid.add(today.asAt(date));
            charges.ifPresent(triangle -> incurred.add(triangle.asAt(date)));
        }
    }

    /** Returns the incurred triangle, if there is one, once it is known to match the paid one. */
    static Optional<Triangle> incurredBeside(Triangle paid, Inputs inputs) {
        Optional<Triangle> found = inputs.find(Role.INCURRED);
        found.ifPresent(incurred -> {
            if (!shape(incurred).equals(shape(paid))) {
                throw new Refusal(
                        "The paid and incurred triangles must match. Paid: {0}. Incurred: {1}.",
                        "Les triangles de règlements et de charges doivent concorder. Règlements : {0}. Charges : {1}.",
                        shape(paid),
                        shape(incurred));
            }
        });
        return found;
    }

    private static Text shape(Triangle triangle) {
        return Text.of(
                "origins {0} to {1}, seen at {2} and {3} months and so on, up to {4}",
                "survenances {0} à {1}, vues à {2} puis {3} mois, etc., jusqu'en {4}",
                triangle.origin(0),
                triangle.origin(triangle.origins() - 1),
                triangle.age(0),
                triangle.age(1),
                triangle.calendarPeriod(0));
    }

    /** Returns the earliest diagonal on which a link ratio ends, or 0 if there is none. */
    private static int firstRatio(Triangle triangle) {
        int first = 0;
        for (int origin = 0; origin < triangle.origins(); origin++) {
            for (int development = 1; development <= triangle.lastKnown(origin); development++) {
                if (!Double.isNaN(triangle.increment(origin, development))) {
                    first = Math.min(first, triangle.diagonal(origin, development));
                }
            }
        }
        return first;
    }

    /** Returns the number of closings before today's. */
    int count() {
        return paid.size() - 1;
    }

    boolean hasIncurred() {
        return !incurred.isEmpty();
    }

    Triangle paid(int closing) {
        return paid.get(closing);
    }

    Triangle incurred(int closing) {
        return incurred.get(closing);
    }

    /** Returns the development at which an origin stood at a closing, or -1 unless the next closing added one to it. */
    int age(int closing, int origin) {
        int age = origin < paid(closing).origins() ? paid(closing).lastKnown(origin) : -1;
        return age >= 0 && paid(closing - 1).lastKnown(origin) == age + 1 ? age : -1;
    }

    /** Returns what a combination projected at each closing, from that closing's triangle alone. */
    Replay replay(Combination combination) {
        FactorSelection selection = FactorSelection.defaults()
                .withDepth(combination.depth())
                .withExcludeExtremes(combination.excludesExtremes())
                .withStability(combination.stability());
        List<Triangle> triangles = combination.source() == Combination.Source.PAID ? paid : incurred;
        return new Replay(
                combination,
                triangles.stream()
                        .map(triangle -> Projection.of(selection.fit(triangle)))
                        .toList());
    }
}
