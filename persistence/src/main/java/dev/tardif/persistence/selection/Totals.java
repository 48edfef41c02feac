package dev.tardif.persistence.selection;

import dev.tardif.engine.aggregate.Aggregation;
import dev.tardif.engine.aggregate.CorrelationMatrix;
import dev.tardif.engine.distribution.ReserveDistribution;
import dev.tardif.engine.selection.SelectedReserve;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.audit.Ledger;
import dev.tardif.persistence.closing.ClosingRow;
import dev.tardif.persistence.closing.Dependence;
import dev.tardif.persistence.run.RunQueries;
import dev.tardif.persistence.study.OpenStudy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The distribution of a closing's total best estimate. Unlike a list, it has to read each study's selected results. */
public final class Totals {
    private final Ledger ledger;
    private final Selections selections;

    public Totals(Ledger ledger, Selections selections) {
        this.ledger = ledger;
        this.selections = selections;
    }

    /**
     * Joins the selections that are open to the user, by the closing's dependence. Those that give no figure are left out.
     *
     * @return nothing where no study has a reserve yet
     * @throws Refusal if the correlations between these segments cannot all hold
     */
    public Optional<Aggregation> of(User actor, long closingId) {
        List<Aggregation.Segment> segments = new ArrayList<>();
        List<Long> ids = new ArrayList<>();
        Dependence dependence = ledger.read(actor, access -> {
            for (OpenStudy study : OpenStudy.ofClosing(access, closingId)) {
                SelectedReserve selected = study.version().reserve() == null
                        ? null
                        : selections
                                .state(access, study, RunQueries.listed(access.session(), study.id()))
                                .selected();
                if (selected != null) {
                    ids.add(study.segment().id());
                    segments.add(new Aggregation.Segment(
                            study.segment().name(),
                            selected.result().reserve(),
                            ReserveDistribution.of(selected.result())));
                }
            }
            return ClosingRow.find(access, closingId).dependence();
        });
        if (segments.isEmpty()) {
            return Optional.empty();
        }
        CorrelationMatrix correlations = CorrelationMatrix.of(
                segments.stream().map(Aggregation.Segment::name).toList(), dependence.matrix(ids));
        Integer degrees = dependence.degreesOfFreedom();
        return Optional.of(Aggregation.of(
                segments,
                correlations,
                degrees == null ? Map.of() : Map.of("copula", "student", "degrees", degrees.toString())));
    }
}
