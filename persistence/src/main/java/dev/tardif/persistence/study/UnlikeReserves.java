package dev.tardif.persistence.study;

import dev.tardif.api.Text;
import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/** Says where a sum of reserves is not all that is left to pay at the closing date, gross of reinsurance. */
public final class UnlikeReserves {
    private final List<Study> studies;
    private final List<Text> warnings = new ArrayList<>();

    private UnlikeReserves(List<Study> studies) {
        this.studies = studies;
    }

    public static List<Text> among(List<Study> studies) {
        UnlikeReserves unlike = new UnlikeReserves(studies);
        unlike.warn(
                (study, footing) -> footing.measure() == Measure.INCURRED,
                "The total leaves out the case reserves of the segments that are on incurred amounts: {0}.",
                "Le total exclut les provisions dossier par dossier des segments évalués sur les charges : {0}.");
        unlike.warn(
                (study, footing) -> footing.measure() == Measure.RECOURSE || footing.measure() == Measure.COUNT,
                "The total counts as reserves some segments that project recourse or numbers of claims: {0}.",
                "Le total compte comme provisions des segments qui projettent des recours ou des nombres de sinistres : {0}.");
        unlike.warn(
                (study, footing) -> footing.reinsurance() != Basis.Share.GROSS,
                "The data of these segments is not gross of reinsurance: {0}.",
                "Les données de ces segments ne sont pas brutes de réassurance : {0}.");
        unlike.warn(
                (study, footing) -> !footing.valuation().equals(study.closing().valuation()),
                "The data of these segments is not as at the closing date: {0}.",
                "Les données de ces segments ne sont pas à la date de l'arrêté : {0}.");
        return List.copyOf(unlike.warnings);
    }

    private void warn(BiPredicate<Study, Footing> departs, String english, String french) {
        List<Study> found = studies.stream()
                .filter(study -> study.footing() != null && departs.test(study, study.footing()))
                .toList();
        if (!found.isEmpty()) {
            warnings.add(Text.of(english, french, Study.some(found)));
        }
    }
}
