package dev.tardif.engine.selection;

import dev.tardif.api.Amount;
import dev.tardif.api.Cover;
import dev.tardif.api.Refusal;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Period;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Applies a selection to its runs. Ultimates are weighed, and the reserve is the ultimate less the reference run's
 * latest amount, so that runs on paid and on incurred amounts can be mixed.
 */
final class Weighing {
    private static final double CENT = 0.005;

    private final Selection selection;
    private final Map<Long, Result> results;
    private final LongFunction<Text> runNames;
    private final Result reference;
    private final double[] latest;
    private final Set<Text> warnings = new LinkedHashSet<>();

    Weighing(Selection selection, Map<Long, Result> results, LongFunction<Text> runNames) {
        this.selection = selection;
        this.results = results;
        this.runNames = runNames;
        reference = Objects.requireNonNull(results.get(selection.referenceRun()));
        latest = reference
                .byOrigin(Amount.LATEST)
                .orElse(new double[reference.origins().size()]);
    }

    SelectedReserve weigh() {
        selection.weighedRuns().forEach(this::checkLikeReference);
        double[] reserves = new double[latest.length];
        double[] psnem = new double[latest.length];
        Set<String> unused = new TreeSet<>(selection.choices().keySet());
        for (int origin = 0; origin < reserves.length; origin++) {
            String label = reference.origins().get(origin).toString();
            unused.remove(label);
            Choice choice = selection.choice(label);
            if (choice.ultimate() != null) {
                reserves[origin] = typedReserve(choice.ultimate(), origin);
                psnem[origin] = reserves[origin] * referencePsnemShare(origin);
            }
            // Weights such as three times 33.3333% are taken as thirds, lest a millionth of what is paid be lost.
            double sum = choice.weights().values().stream()
                    .mapToDouble(weight -> weight)
                    .sum();
            for (Map.Entry<Long, Double> weight : choice.weights().entrySet()) {
                int at = indexIn(weight.getKey(), origin);
                reserves[origin] += weight.getValue() / sum * reserveOf(weight.getKey(), at, origin);
                psnem[origin] += weight.getValue() / sum * psnemOf(result(weight.getKey()), at);
            }
        }
        Booking booking = Booking.of(Arrays.stream(reserves).sum(), selection);
        warnOfBasis(unused);
        Result selected = Rescaling.of(reference, reserves, psnem, warnings::add);
        SelectedReserve.Floor floor = floor(Arrays.stream(psnem).sum());
        return new SelectedReserve(selected, booking, floor, List.copyOf(warnings));
    }

    private Result result(long run) {
        return Objects.requireNonNull(results.get(run));
    }

    private void checkLikeReference(long run) {
        Result result = result(run);
        Basis basis = result.basis();
        Basis wanted = reference.basis();
        if (basis.measure() == Measure.COUNT) {
            throw new Refusal(
                    "{0} counts claims, so it cannot enter a reserve.",
                    "{0} dénombre des sinistres et ne peut entrer dans une provision.", runNames.apply(run));
        }
        if (basis.measure() == Measure.PAID && wanted.measure() == Measure.INCURRED && !result.isFloor()) {
            throw new Refusal(
                    "The reserve is the ultimate less what is paid: take a run on payments, such as {0}, as reference.",
                    "La provision est la charge ultime moins les règlements : prenez pour référence un calcul sur les"
                            + " règlements, comme {0}.",
                    runNames.apply(run));
        }
        if (basis.originAxis() != wanted.originAxis()) {
            throw unlike(
                    run, Text.of("their origins are on different axes", "leurs origines sont sur des axes différents"));
        }
        if (!result.covers().equals(reference.covers())) {
            throw unlike(run, Text.of("they do not cover the same claims", "ils ne couvrent pas les mêmes sinistres"));
        }
        if (!result.valuation().equals(reference.valuation())) {
            throw unlike(run, Text.of("their valuation dates differ", "leurs dates d'inventaire diffèrent"));
        }
        if (basis.recourse() != wanted.recourse()
                || basis.reinsurance() != wanted.reinsurance()
                || (basis.measure() == Measure.RECOURSE) != (wanted.measure() == Measure.RECOURSE)) {
            throw unlike(
                    run,
                    Text.of(
                            "they do not treat recourse and reinsurance alike",
                            "ils ne traitent pas de même les recours et la réassurance"));
        }
        if (basis.measure() != wanted.measure()
                && (result.total(Amount.LATEST).isEmpty()
                        || reference.total(Amount.LATEST).isEmpty())) {
            throw unlike(run, Text.of("one of them gives no ultimate", "l'un d'eux ne donne pas de charge ultime"));
        }
        warnOfOriginsLeftOut(run);
    }

    private void warnOfOriginsLeftOut(long run) {
        List<Period> beyond = new ArrayList<>(result(run).origins());
        beyond.removeAll(reference.origins());
        if (!beyond.isEmpty()) {
            warnings.add(Text.of(
                    "{0} has origins that the reference run lacks, and they are left out: {1}.",
                    "{0} a des survenances absentes du calcul de référence, qui ne sont pas retenues : {1}.",
                    runNames.apply(run),
                    beyond));
        }
    }

    private Refusal unlike(long run, Text cause) {
        return new Refusal(
                "{0} cannot be weighed with the reference run, {1}: {2}.",
                "{0} ne peut être pondéré avec le calcul de référence, {1} : {2}.",
                runNames.apply(run),
                runNames.apply(selection.referenceRun()),
                cause);
    }

    private int indexIn(long run, int origin) {
        int at = result(run).origins().indexOf(reference.origins().get(origin));
        if (at < 0) {
            throw new Refusal(
                    "{0} has a weight for {1} but gives nothing for it.",
                    "{0} est pondéré pour {1} mais ne donne rien pour cette survenance.",
                    runNames.apply(run),
                    reference.origins().get(origin));
        }
        return at;
    }

    private double typedReserve(double ultimate, int origin) {
        Period label = reference.origins().get(origin);
        if (reference.total(Amount.LATEST).isEmpty()) {
            throw new Refusal(
                    "The ultimate of {0} cannot be typed: the reference run does not say what is already paid.",
                    "La charge ultime de {0} ne peut être saisie : le calcul de référence ne donne pas les règlements.",
                    label);
        }
        if (ultimate < latest[origin] - CENT) {
            warnings.add(Text.of(
                    "The typed ultimate of {0}, {1}, is below its latest amount, {2}.",
                    "La charge ultime saisie pour {0}, {1}, est inférieure à son dernier montant connu, {2}.",
                    label,
                    ultimate,
                    latest[origin]));
        }
        return ultimate - latest[origin];
    }

    private double reserveOf(long run, int at, int origin) {
        Result result = result(run);
        double reserve = result.byOrigin(Amount.RESERVE).orElseThrow()[at];
        Optional<double[]> own = result.byOrigin(Amount.LATEST);
        if (own.isEmpty() || reference.total(Amount.LATEST).isEmpty()) {
            return reserve;
        }
        double gap = own.get()[at] - latest[origin];
        if (result.basis().measure() == reference.basis().measure() && Math.abs(gap) > CENT) {
            warnings.add(Text.of(
                    "{0} does not start from the same amounts as the reference run. Its ultimates are used.",
                    "{0} ne part pas des mêmes montants que le calcul de référence. Ses charges ultimes sont utilisées.",
                    runNames.apply(run)));
        }
        return reserve + gap;
    }

    /** NaN where the run cannot split its total. */
    private static double psnemOf(Result result, int origin) {
        if (!result.covers().contains(Cover.NOT_YET_OCCURRED)) {
            return 0;
        }
        Amount part = result.covers().contains(Cover.OCCURRED) ? Amount.PSNEM : Amount.RESERVE;
        return result.byOrigin(part).map(values -> values[origin]).orElse(Double.NaN);
    }

    private double referencePsnemShare(int origin) {
        double reserve = reference.byOrigin(Amount.RESERVE).orElseThrow()[origin];
        if (reserve == 0) {
            return reference.covers().contains(Cover.OCCURRED) ? 0 : 1;
        }
        return psnemOf(reference, origin) / reserve;
    }

    private void warnOfBasis(Set<String> unused) {
        if (!unused.isEmpty()) {
            warnings.add(Text.of(
                    "The choices for {0} have no effect: the reference run has no such origin.",
                    "Les choix pour {0} sont sans effet : le calcul de référence n'a pas ces survenances.", unused));
        }
        if (reference.basis().measure() == Measure.INCURRED
                && reference.covers().contains(Cover.OCCURRED)) {
            warnings.add(Text.of(
                    "The reference run is on incurred amounts, so this reserve leaves out the case reserves.",
                    "Le calcul de référence porte sur les charges : cette provision exclut les provisions dossier par"
                            + " dossier."));
        }
        Period newest = reference.origins().get(latest.length - 1);
        if (reference.basis().originAxis() == Basis.Axis.OCCURRENCE
                && !reference.covers().contains(Cover.NOT_YET_OCCURRED)
                && newest.end().isAfter(reference.valuation())) {
            warnings.add(Text.of(
                    "{0} is not over at {1}. Factors carry it to a full period, so its ultimate may hold claims that are yet to occur: type the earned part, or use shorter origins.",
                    "La survenance {0} n'est pas close au {1}. Les facteurs la portent à une période entière, si bien que sa charge ultime peut inclure des sinistres non encore survenus : saisissez la part acquise, ou prenez des survenances plus courtes.",
                    newest,
                    reference.valuation()));
        }
        if (selection.cededShare() > 0 && reference.basis().reinsurance() != Basis.Share.GROSS) {
            warnings.add(Text.of(
                    "A share is ceded, but the data is not gross of reinsurance.",
                    "Une part est cédée alors que les données ne sont pas brutes de réassurance."));
        }
    }

    private SelectedReserve.@Nullable Floor floor(double psnem) {
        Long run = selection.floorRun();
        if (run == null) {
            return null;
        }
        if (!result(run).isFloor()) {
            throw new Refusal(
                    "{0} is not a regulatory minimum.", "{0} n'est pas un minimum réglementaire.", runNames.apply(run));
        }
        SelectedReserve.Floor floor =
                new SelectedReserve.Floor(result(run).reserve(), Double.isNaN(psnem) ? null : psnem);
        if (floor.selected() == null) {
            warnings.add(Text.of(
                    "The selected runs do not split out the PSNEM, so it cannot be held against the floor of {0}.",
                    "Les calculs retenus n'isolent pas la PSNEM, qui ne peut être comparée au plancher de {0}.",
                    floor.minimum()));
        } else if (floor.breached()) {
            warnings.add(Text.of(
                    "The selected PSNEM, {0}, is below the regulatory floor, {1}.",
                    "La PSNEM retenue, {0}, est inférieure au plancher réglementaire, {1}.", psnem, floor.minimum()));
        }
        return floor;
    }
}
