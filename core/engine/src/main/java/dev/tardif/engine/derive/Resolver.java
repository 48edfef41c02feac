package dev.tardif.engine.derive;

import dev.tardif.api.Inputs;
import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Dataset;
import dev.tardif.api.data.Grain;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.data.Records;
import dev.tardif.api.data.Series;
import dev.tardif.api.data.Triangle;
import dev.tardif.engine.names.Names;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds one run's datasets: each from its own role, or else from a stand-in, a pyramid or claim files, in that order. */
final class Resolver {
    private final Inputs given;
    private final DataView view;
    private final Optional<LocalDate> valuation;
    private final Consumer<Text> warn;
    private final Set<Text> said = new HashSet<>();
    private @Nullable ClaimFiles claimFiles;
    /** The first origin and the axis of the first triangle or pyramid found, which series follow. */
    private @Nullable Period firstOrigin;

    private Basis.Axis axis;

    Resolver(Inputs given, DataView view, Optional<LocalDate> valuation, Consumer<Text> warn) {
        this.given = given;
        this.view = view;
        this.valuation = valuation;
        this.warn = warn;
        axis = view.axis().orElse(Basis.Axis.OCCURRENCE);
        if (view.needingClaims().isPresent() && !given.roles().contains(Role.CLAIMS)) {
            throw new Refusal(
                    "{0} needs claim-level files: a triangle or pyramid no longer tells its claims apart.",
                    "{0} demande des fichiers de sinistres : un triangle ou une pyramide ne distingue plus les sinistres.",
                    view.needingClaims().get());
        }
    }

    /** A role's datasets, or none. An optional role is left out where deriving it would need the user's word. */
    List<Dataset> datasets(Role<?> role, boolean required) {
        List<? extends Dataset> own = given.all(role);
        Optional<? extends Dataset> derived = switch (role.name()) {
            case "triangle", "paid", "incurred" -> triangle(role);
            case "counts" -> own.isEmpty() || own.get(0) instanceof Triangle ? triangle(role) : Optional.empty();
            case "pyramid" -> pyramid();
            case "premiums" -> own.isEmpty() ? premiums() : Optional.empty();
            case "exposure" -> own.isEmpty() ? exposure(required) : Optional.empty();
            case "contracts", "claims", "movements" ->
                own.isEmpty() ? Optional.empty() : Optional.of(claimFiles().records(role));
            default -> Optional.empty();
        };
        List<Dataset> datasets = new ArrayList<>();
        if (derived.isPresent()) {
            datasets.add(derived.get());
        } else {
            own.forEach(dataset -> datasets.add(asGiven(role, dataset)));
        }
        if (firstOrigin == null && derived.orElse(null) instanceof Triangle triangle) {
            firstOrigin = triangle.origin(0);
            axis = triangle.basis().originAxis();
        } else if (firstOrigin == null && derived.orElse(null) instanceof Pyramid pyramid) {
            firstOrigin = pyramid.period(0);
            axis = Basis.Axis.DOC;
        }
        return datasets;
    }

    private Optional<Triangle> triangle(Role<?> role) {
        Optional<Measure> measure = Sources.measure(role).or(view::measure);
        Triangle unfit = null;
        for (Role<?> source : List.of(role, Role.TRIANGLE, Role.PAID, Role.INCURRED, Role.COUNTS)) {
            boolean own = source.equals(role);
            if (given.find(source).orElse(null) instanceof Triangle triangle
                    && (own || measure.isPresent() || source.equals(Role.PAID))) {
                boolean measured = (own && !role.equals(Role.TRIANGLE))
                        || measure.orElse(triangle.basis().measure())
                                == triangle.basis().measure();
                if (measured
                        && suits(triangle.basis())
                        && view.axis().orElse(triangle.basis().originAxis())
                                == triangle.basis().originAxis()) {
                    return Optional.of(viewed(asAt(triangle)));
                }
                unfit = unfit == null && (measured || own || role.equals(Role.TRIANGLE)) ? triangle : unfit;
            }
        }
        Basis.Axis wanted = view.axis().orElse(axis);
        Optional<Pyramid> pyramid =
                wanted == Basis.Axis.DOC || wanted == Basis.Axis.OCCURRENCE ? givenPyramid(measure) : Optional.empty();
        if (pyramid.isPresent()) {
            warnIfPartial(pyramid.get());
            return pyramid.map(
                    whole -> viewed(wanted == Basis.Axis.DOC ? whole.docTriangle() : whole.occurrenceTriangle()));
        }
        if (Sources.claimsGive(measure.orElse(Measure.PAID), given)) {
            return Optional.of(new Tabulation(claimFiles(), view).triangle(measure.orElse(Measure.PAID), wanted));
        }
        if (unfit != null) {
            throw unfit(unfit.basis());
        }
        if (role.equals(Role.TRIANGLE) && given.roles().contains(Role.PYRAMID)) {
            throw unfit(given.get(Role.PYRAMID).basis());
        }
        return measure.isEmpty() && given.roles().contains(Role.INCURRED) ? triangle(Role.INCURRED) : Optional.empty();
    }

    private Optional<Pyramid> pyramid() {
        Optional<Pyramid> pyramid = givenPyramid(view.measure()).map(this::viewed);
        Measure measure = view.measure().orElse(Measure.PAID);
        if (pyramid.isEmpty() && Sources.claimsGive(measure, given) && Sources.hasDocs(given)) {
            pyramid = Optional.of(new Tabulation(claimFiles(), view).pyramid(measure));
        }
        if (pyramid.isEmpty() && given.roles().contains(Role.PYRAMID)) {
            throw unfit(given.get(Role.PYRAMID).basis());
        }
        pyramid.ifPresent(this::warnIfPartial);
        return pyramid;
    }

    /** The given pyramid at the valuation, in its own grain, if it can be seen as asked. */
    private Optional<Pyramid> givenPyramid(Optional<Measure> measure) {
        return given.find(Role.PYRAMID)
                .map(pyramid -> valuation.map(pyramid::asAt).orElse(pyramid))
                .filter(pyramid -> measure.map(pyramid::has).orElse(true))
                .map(pyramid -> measure.map(pyramid::view).orElse(pyramid))
                .map(pyramid -> isNet() ? NetOfRecourse.of(pyramid) : pyramid)
                .filter(pyramid -> suits(pyramid.basis()));
    }

    private Optional<Series> premiums() {
        return Sources.canGive(Role.PREMIUMS, given)
                        && claimFiles().contracts().findColumn("premium").isPresent()
                ? Optional.of(Premiums.byDoc(claimFiles(), originsOfSeries()))
                : Optional.empty();
    }

    private Optional<Series> exposure(boolean required) {
        if (axis == Basis.Axis.DOC || axis == Basis.Axis.UNDERWRITING) {
            return given.find(Role.PREMIUMS)
                    .map(premiums -> byOrigin(Role.PREMIUMS, premiums))
                    .or(this::premiums);
        }
        Optional<Integer> months = view.values().find(DataView.COVER);
        if (months.isEmpty() && required && Sources.canGive(Role.EXPOSURE, given)) {
            throw new Refusal(
                    "Premiums by DOC are not the exposure of these origins. Give the input exposure, set data.axis to doc, or set data.coverMonths to earn the contracts' premiums over their cover.",
                    "Les primes par DOC ne sont pas l'exposition de ces survenances. Fournissez la donnée exposure, donnez à data.axis la valeur doc, ou renseignez data.coverMonths pour acquérir les primes des contrats sur leur durée de garantie.");
        }
        return months.isPresent()
                        && given.roles().contains(Role.CONTRACTS)
                        && claimFiles().contracts().findColumn("premium").isPresent()
                ? Optional.of(Premiums.earned(claimFiles(), originsOfSeries(), months.get()))
                : Optional.empty();
    }

    private Period originsOfSeries() {
        return firstOrigin == null ? view.origin(claimFiles().valuation()) : firstOrigin;
    }

    private Dataset asGiven(Role<?> role, Dataset dataset) {
        if (dataset instanceof Triangle triangle) {
            return viewed(asAt(triangle));
        }
        if (dataset instanceof Pyramid pyramid) {
            return viewed(valuation.map(pyramid::asAt).orElse(pyramid));
        }
        if (dataset instanceof Series series) {
            boolean ofOrigins = List.of(Role.EXPOSURE, Role.PREMIUMS, Role.COUNTS, Role.RESERVES)
                    .contains(role);
            return ofOrigins
                    ? byOrigin(role, series)
                    : valuation.map(series::asAt).orElse(series);
        }
        return dataset instanceof Records records
                ? valuation.map(records::withValuation).orElse(records)
                : dataset;
    }

    /** A series of origins keeps the one in progress, and is summed to the origins beside it where those are longer. */
    private Series byOrigin(Role<?> role, Series whole) {
        Series series = valuation
                .map(date ->
                        whole.asAt(whole.period(whole.period(0).indexOf(date)).end()))
                .orElse(whole);
        if (series.size() < whole.size() && (role.equals(Role.COUNTS) || role.equals(Role.RESERVES))) {
            say(Text.of(
                    "The input {0} has one figure an origin, which cannot be taken back to an earlier valuation: it holds later knowledge.",
                    "La donnée {0} n'a qu'un chiffre par survenance, impossible à ramener à un arrêté antérieur : elle contient une information postérieure.",
                    role));
        }
        view.needingClaims()
                .ifPresent(setting -> say(Text.of(
                        "{0} does not apply to the input {1}, which is used as it was given.",
                        "{0} ne s'applique pas à la donnée {1}, utilisée telle que fournie.", setting, role)));
        Period origin = firstOrigin;
        Grain grain = origin == null ? view.grain().orElse(Grain.MONTH) : origin.grain();
        Optional<Month> yearEnd =
                origin == null ? view.yearEnd() : Optional.of(origin.end().getMonth());
        return grain.months() > series.period(0).grain().months() ? Views.sums(series, grain, yearEnd) : series;
    }

    private Triangle asAt(Triangle triangle) {
        return valuation.isPresent() ? triangle.asAt(valuation.get()) : triangle;
    }

    private Triangle viewed(Triangle triangle) {
        if (view.developmentGrain().isEmpty() && view.yearEnd().isEmpty()) {
            return triangle;
        }
        Grain step = view.developmentGrain().orElse(triangle.developmentGrain());
        return Views.of(triangle, view.grain().orElse(step), step, view.yearEnd());
    }

    private Pyramid viewed(Pyramid pyramid) {
        return Views.of(pyramid, view.grain().orElse(pyramid.period(0).grain()), view.yearEnd());
    }

    private boolean isNet() {
        return view.recourse().equals(Optional.of(Basis.Share.NET));
    }

    /** Whether amounts that are already summed are those that the view asks for. */
    private boolean suits(Basis basis) {
        boolean money = basis.measure() == Measure.PAID || basis.measure() == Measure.INCURRED;
        return view.needingClaims().isEmpty()
                && (!money || view.recourse().orElse(basis.recourse()) == basis.recourse());
    }

    private Refusal unfit(Basis basis) {
        List<String> asked =
                view.values().values().entrySet().stream().map(Object::toString).toList();
        return new Refusal(
                "The data given ({0}; origins by {1}) cannot be seen as {2}. That takes a richer dataset: a pyramid with that measure, or claim files.",
                "Les données fournies ({0} ; rattachement : {1}) ne peuvent pas être vues selon {2}. Il faut des données plus riches : une pyramide avec cette mesure, ou des fichiers de sinistres.",
                Names.label(basis),
                Names.label(basis.originAxis()),
                asked);
    }

    private void warnIfPartial(Pyramid pyramid) {
        Period last = pyramid.period(pyramid.periods() - 1);
        if (!YearMonth.from(pyramid.valuation()).equals(YearMonth.from(last.end()))) {
            say(Text.of(
                    "The pyramid stops at {0}, inside the period {1}: its last diagonal is short, which understates the reserve. Choose a valuation that ends a period, or set data.yearEnd.",
                    "La pyramide s'arrête au {0}, en cours de période {1} : sa dernière diagonale est incomplète, ce qui sous-estime la provision. Choisissez un arrêté en fin de période, ou renseignez data.yearEnd.",
                    pyramid.valuation(),
                    last));
        }
    }

    /** The claim files as the run sees them. */
    private ClaimFiles claimFiles() {
        if (claimFiles == null) {
            ClaimFiles files = ClaimFiles.of(given);
            ClaimChecks.enforce(files, this::say);
            files = ClaimCut.asAt(files, ClaimCut.valuation(files, valuation, view, this::say));
            files = ClaimSegments.where(LargeClaims.treat(files, view, this::say), view.where(), this::say);
            if (isNet()) {
                files = NetOfRecourse.of(files);
            }
            if (view.recourse().orElse(files.movements().basis().recourse())
                    != files.movements().basis().recourse()) {
                throw unfit(files.movements().basis());
            }
            claimFiles = files;
        }
        return claimFiles;
    }

    private void say(Text warning) {
        if (said.add(warning)) {
            warn.accept(warning);
        }
    }
}
