package dev.tardif.web.ui.data;

import dev.tardif.api.Amount;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Period;
import dev.tardif.engine.Observed;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.Request;
import dev.tardif.persistence.Department;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.run.Run;
import dev.tardif.persistence.selection.SelectionState;
import dev.tardif.persistence.store.Paging;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A run or the selection, whose reserves by origin can be given to the methods that take reserves as data.
 *
 * @param reserves ultimate less paid
 */
record ReservesSource(Text name, Map<Period, Double> reserves) {

    /** Returns those that are up to date, and that give all that is left to pay on claims that have occurred. */
    static List<ReservesSource> of(Department department, User user, long study) {
        List<ReservesSource> sources = new ArrayList<>();
        Request data = department.runs().request(user, study);
        SelectionState state = department.selections().get(user, study);
        if (state.selection() != null
                && state.selected() != null
                && state.staleRuns().isEmpty()) {
            Outcome reference =
                    department.runs().outcome(user, state.selection().referenceRun());
            of(Text.of("The selection", "La sélection"), state.selected().result(), data.settings(reference.view()))
                    .ifPresent(sources::add);
        }
        for (Run run : department.runs().list(user, study, Paging.FIRST).items()) {
            if (run.upToDate()) {
                Outcome outcome = department.runs().outcome(user, run.id());
                of(run.fullName(), outcome.result(), data.settings(outcome.view()))
                        .ifPresent(sources::add);
            }
        }
        return sources;
    }

    /** An incurred run's reserve leaves out the case reserves, so it is a source only beside what was paid. */
    static Optional<ReservesSource> of(Text name, Result result, Request data) {
        Basis basis = result.basis();
        if (result.isFloor() || basis.originAxis() == Basis.Axis.DOC) {
            return Optional.empty();
        }
        Optional<double[]> left = switch (basis.measure()) {
            case PAID -> result.byOrigin(Amount.RESERVE);
            case INCURRED ->
                Observed.paidBehind(result, data)
                        .flatMap(paid -> result.byOrigin(Amount.ULTIMATE)
                                .map(ultimates -> IntStream.range(0, ultimates.length)
                                        .mapToDouble(origin -> ultimates[origin] - paid.latest(origin))
                                        .toArray()));
            default -> Optional.empty();
        };
        return left.map(amounts -> {
            Map<Period, Double> reserves = new TreeMap<>();
            for (int origin = 0; origin < amounts.length; origin++) {
                reserves.put(result.origins().get(origin), amounts[origin]);
            }
            return new ReservesSource(name, reserves);
        });
    }

    /** Writes the reserves as a file, so that they are versioned and archived like any other data. */
    String csv() {
        StringBuilder csv = new StringBuilder("origin,value\n");
        reserves.forEach((origin, reserve) -> csv.append(origin)
                .append(',')
                .append(BigDecimal.valueOf(reserve).toPlainString())
                .append('\n'));
        return csv.toString();
    }
}
