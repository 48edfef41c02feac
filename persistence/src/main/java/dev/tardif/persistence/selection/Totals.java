package dev.tardif.persistence.selection;

import dev.tardif.api.Text;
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
import dev.tardif.persistence.study.UnlikeReserves;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The distribution of a closing's total best estimate. Unlike a list, it has to read each study's selected results. */
public final class Totals {
    private final Ledger ledger;
    private final Selections selections;

    public Totals(Ledger ledger, Selections selections) {
        this.ledger = ledger;
        this.selections = selections;
    }

    /**
     * Joins the selections that are open to the user, by the closing's dependence. It warns of all that it leaves out.
     *
     * @return nothing where no study has a reserve yet
     * @throws Refusal if the correlations between these segments cannot all hold
     */
    public Optional<Aggregation> of(User actor, long closingId) {
        List<Aggregation.Segment> segments = new ArrayList<>();
        List<Long> ids = new ArrayList<>();
        List<Text> warnings = new ArrayList<>();
        Dependence dependence = ledger.read(actor, access -> {
            List<OpenStudy> studies = OpenStudy.ofClosing(access, closingId);
            List<String> without = new ArrayList<>();
            List<String> stale = new ArrayList<>();
            for (OpenStudy study : studies) {
                SelectionState state = study.version().reserve() == null
                        ? null
                        : selections.state(access, study, RunQueries.listed(access.session(), study.id()));
                SelectedReserve selected = state == null ? null : state.selected();
                if (state == null || selected == null) {
                    without.add(study.segment().name());
                    continue;
                }
                if (!state.staleRuns().isEmpty()) {
                    stale.add(study.segment().name());
                }
                ids.add(study.segment().id());
                segments.add(new Aggregation.Segment(
                        study.segment().name(),
                        selected.result().reserve(),
                        ReserveDistribution.of(selected.result())));
            }
            warnings.addAll(
                    UnlikeReserves.among(studies.stream().map(OpenStudy::view).toList()));
            long all = access.query("select count(*) from StudyRow where closingId = :id", Long.class)
                    .setParameter("id", closingId)
                    .getSingleResult();
            warnings.addAll(gaps(without, stale, all > studies.size()));
            return ClosingRow.find(access, closingId).dependence();
        });
        if (segments.isEmpty()) {
            return Optional.empty();
        }
        CorrelationMatrix correlations = CorrelationMatrix.of(
                segments.stream().map(Aggregation.Segment::name).toList(), dependence.matrix(ids));
        if (ids.size() > 1
                && IntStream.range(0, ids.size())
                        .allMatch(row ->
                                IntStream.range(0, row).allMatch(column -> correlations.value(row, column) == 0))) {
            warnings.add(
                    Text.of(
                            "No correlation is set, so the segments are taken as uncorrelated. That is likely to understate the tail.",
                            "Aucune corrélation n'est renseignée : les segments sont supposés non corrélés. La queue est sans doute sous-estimée."));
        }
        Integer degrees = dependence.degreesOfFreedom();
        return Optional.of(Aggregation.of(
                        segments,
                        correlations,
                        degrees == null ? Map.of() : Map.of("copula", "student", "degrees", degrees.toString()))
                .warned(warnings));
    }

    private static List<Text> gaps(List<String> without, List<String> stale, boolean partial) {
        List<Text> gaps = new ArrayList<>();
        if (partial) {
            gaps.add(Text.of(
                    "The total leaves out segments that are closed to you.",
                    "Le total exclut des segments qui vous sont fermés."));
        }
        if (!without.isEmpty()) {
            gaps.add(Text.of(
                    "The total leaves out these segments, which have no reserve yet: {0}.",
                    "Le total exclut ces segments, encore sans provision : {0}.", without));
        }
        if (!stale.isEmpty()) {
            gaps.add(Text.of(
                    "The data of these segments has changed since their selected runs: {0}.",
                    "Les données de ces segments ont changé depuis leurs calculs retenus : {0}.", stale));
        }
        return gaps;
    }
}
