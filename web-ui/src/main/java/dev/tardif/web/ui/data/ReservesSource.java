package dev.tardif.web.ui.data;

import dev.tardif.api.Amount;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Measure;
import dev.tardif.persistence.Department;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.run.Run;
import dev.tardif.persistence.selection.SelectionState;
import dev.tardif.persistence.store.Paging;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A run or the selection, whose reserves by origin can be given to the methods that take reserves as data. */
record ReservesSource(Text name, Result result) {
    /** Returns those that are up to date, and whose reserves are all that is left to pay on claims that have occurred. */
    static List<ReservesSource> of(Department department, User user, long study) {
        List<ReservesSource> sources = new ArrayList<>();
        SelectionState state = department.selections().get(user, study);
        if (state.selected() != null && state.staleRuns().isEmpty()) {
            sources.add(new ReservesSource(
                    Text.of("The selection", "La sélection"), state.selected().result()));
        }
        for (Run run : department.runs().list(user, study, Paging.FIRST).items()) {
            if (run.upToDate()) {
                sources.add(new ReservesSource(
                        run.fullName(),
                        department.runs().outcome(user, run.id()).result()));
            }
        }
        sources.removeIf(source -> source.result.isFloor()
                || source.result.basis().measure() != Measure.PAID
                || source.result.basis().originAxis() == Basis.Axis.DOC
                || source.result.byOrigin(Amount.RESERVE).isEmpty());
        return sources;
    }

    /** Writes the reserves as a file, so that they are versioned and archived like any other data. */
    String csv() {
        double[] reserves = result.byOrigin(Amount.RESERVE).orElseThrow();
        StringBuilder csv = new StringBuilder("origin,value\n");
        for (int i = 0; i < reserves.length; i++) {
            csv.append(result.origins().get(i))
                    .append(',')
                    .append(BigDecimal.valueOf(reserves[i]).toPlainString())
                    .append('\n');
        }
        return csv.toString();
    }
}
