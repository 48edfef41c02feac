package dev.tardif.engine.backtest;

import dev.tardif.api.Inputs;
import dev.tardif.api.Refusal;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Curve;
import dev.tardif.api.data.Dataset;
import dev.tardif.api.data.Series;
import dev.tardif.api.data.Triangle;
import dev.tardif.engine.Engine;
import dev.tardif.engine.Monitor;
import dev.tardif.engine.Observed;
import dev.tardif.engine.Request;
import dev.tardif.engine.discount.DiscountedFigures;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * How a method would have done at earlier closings. Positive is good for the insurer: more was expected than was paid.
 *
 * @param closings oldest first
 */
public record Backtest(String method, Text methodName, List<PastClosing> closings, List<Text> warnings) {
    /** The number of closings where the user does not say. */
    public static final int DEFAULT_CLOSINGS = 5;

    public Backtest {
        closings = List.copyOf(closings);
        warnings = List.copyOf(warnings);
    }

    /**
     * Runs a method at each of the last closings. The latest is the request's valuation or, without one, the diagonal
     * before the last; later data is the outcome. A closing at which the method refuses is listed with its reason.
     *
     * @throws Refusal if the data has no earlier closing, or the method refuses at every one
     */
    public static Backtest of(ReservingMethod method, Request request, int closings) {
        return of(method, request, closings, false);
    }

    /** Does the same with only what was known at the request's valuation, which is the last outcome and not a cut. */
    public static Backtest before(ReservingMethod method, Request request, int closings) {
        return of(method, request, closings, true);
    }

    private static Backtest of(ReservingMethod method, Request request, int closings, boolean stopsAtValuation) {
        Engine.check(method.descriptor(), request.settings());
        List<Text> warnings = new ArrayList<>();
        Request undated = withoutHindsight(request, warnings);
        Request whole = request.valuation()
                .filter(end -> stopsAtValuation)
                .map(undated::asAt)
                .orElse(undated);
        Triangle calendar = Observed.triangle(whole)
                .orElseThrow(() -> new Refusal(
                        "A back-test needs a triangle, a pyramid or claim-level files.",
                        "Un back-test demande un triangle, une pyramide ou des fichiers de sinistres."));
        List<LocalDate> dates = dates(calendar, request.valuation().filter(cut -> !stopsAtValuation), closings);
        if (dates.size() - 1 < closings) {
            warnings.add(Text.of(
                    "The data allows only {0} of the {1} closings asked for.",
                    "Les données ne permettent que {0} des {1} arrêtés demandés.", dates.size() - 1, closings));
        }
        List<PastClosing> scored = score(method, whole, dates, request.monitor());
        if (scored.stream().allMatch(closing -> closing.refusal().isPresent())) {
            PastClosing last = scored.get(scored.size() - 1);
            throw new Refusal(
                    "{0} runs at none of the earlier closings. At {1}: {2}",
                    "{0} ne tourne à aucun des arrêtés passés. Au {1} : {2}",
                    method.descriptor().id(),
                    last.valuation(),
                    last.refusal().orElseThrow());
        }
        return new Backtest(method.descriptor().id(), method.descriptor().name(), scored, warnings);
    }

    /** Returns one method's back-tests on several books as one, whose scores weigh each book by its size. */
    public static Backtest pooled(List<Backtest> backtests) {
        List<PastClosing> all =
                backtests.stream().flatMap(each -> each.closings.stream()).toList();
        return new Backtest(backtests.get(0).method, backtests.get(0).methodName, all, List.of());
    }

    /** The cuts, oldest first, then the closing that follows the latest. */
    private static List<LocalDate> dates(Triangle calendar, Optional<LocalDate> latestCut, int closings) {
        List<LocalDate> dates = new ArrayList<>(List.of(calendar.valuation()));
        LocalDate first = firstValuation(calendar);
        for (int diagonal = -1; dates.size() <= closings; diagonal--) {
            LocalDate date = calendar.calendarPeriod(diagonal).end();
            if (date.isBefore(first)) {
                break;
            }
            if (latestCut.isPresent() && date.isAfter(latestCut.get())) {
                dates.clear();
            }
            dates.add(0, date);
        }
        if (dates.size() < 2
                || latestCut.filter(cut -> !cut.isBefore(calendar.valuation())).isPresent()) {
            throw new Refusal(
                    "A back-test needs a closing with data after it, and the data runs from {0} to {1}. Choose a valuation between them, or none.",
                    "Un back-test demande un arrêté suivi de données, or elles vont du {0} au {1}. Choisissez une date entre les deux, ou aucune.",
                    first,
                    calendar.valuation());
        }
        return dates;
    }

    private static LocalDate firstValuation(Triangle triangle) {
        int first = 0;
        for (int origin = 0; origin < triangle.origins(); origin++) {
            for (int development = 0; development <= triangle.lastKnown(origin); development++) {
                first = triangle.isKnown(origin, development)
                        ? Math.min(first, triangle.diagonal(origin, development))
                        : first;
            }
        }
        return triangle.calendarPeriod(first).end();
    }

    private static List<PastClosing> score(
            ReservingMethod method, Request whole, List<LocalDate> dates, Monitor monitor) {
        List<PastClosing> closings = new ArrayList<>();
        Optional<Result> next = Optional.empty();
        Optional<Triangle> outcome = Optional.empty();
        // From the latest back, so that each run is scored against the one after it and then dropped.
        for (int index = dates.size() - 1; index >= 0; index--) {
            LocalDate date = dates.get(index);
            boolean isCut = index < dates.size() - 1;
            try {
                Request cut = whole.asAt(date).monitor(part(monitor, dates.size() - 1 - index, dates.size()));
                Result result = Engine.run(method, cut.inputs(curvesKnownAt(date, cut.inputs())))
                        .result();
                outcome = outcome.or(() -> Observed.triangle(
                        whole, result.basis().measure(), result.basis().originAxis()));
                if (isCut) {
                    closings.add(0, PastClosing.scored(date, result, next, outcome));
                }
                next = Optional.of(result);
            } catch (Refusal refusal) {
                if (isCut) {
                    closings.add(0, PastClosing.refused(date, refusal.text()));
                }
                next = Optional.empty();
            }
        }
        return closings;
    }

    /** Leaves out what carries today's knowledge although it has no date by which to cut it. */
    private static Request withoutHindsight(Request request, List<Text> warnings) {
        Inputs inputs = Inputs.none();
        for (Role<?> role : request.inputs().roles()) {
            for (Dataset dataset : request.inputs().all(role)) {
                boolean undated = role.equals(Role.RESERVES)
                        || (role.equals(Role.COUNTS) && dataset instanceof Series)
                        || (dataset instanceof Curve curve && curve.date().isEmpty());
                if (!undated && !role.equals(Role.CURVE)) {
                    inputs = inputs.with(role, dataset);
                } else if (!role.equals(Role.CURVE)) {
                    warnings.add(Text.of(
                            "The input {0} is left out: it does not say what was known at earlier closings.",
                            "La donnée {0} est écartée : elle ne dit pas ce qui était connu aux arrêtés passés.",
                            role));
                }
            }
        }
        Map<String, String> settings = new LinkedHashMap<>(request.settings());
        DiscountedFigures.GROUP.parameters().forEach(parameter -> settings.remove(parameter.name()));
        return Request.of(inputs).settings(settings).threads(request.threads());
    }

    private static Inputs curvesKnownAt(LocalDate date, Inputs inputs) {
        Inputs known = Inputs.none();
        for (Role<?> role : inputs.roles()) {
            for (Dataset dataset : inputs.all(role)) {
                boolean later = dataset instanceof Curve curve
                        && curve.date().orElseThrow().isAfter(date);
                known = later ? known : known.with(role, dataset);
            }
        }
        return known;
    }

    private static Monitor part(Monitor whole, int done, int parts) {
        whole.progress((double) done / parts);
        return new Monitor() {
            @Override
            public void progress(double share) {
                whole.progress((done + share) / parts);
            }

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }

    /** Returns Σ(expected − actual) / Σ|actual| over the next periods' payments. */
    public OptionalDouble bias() {
        return ratio(
                closings.stream()
                        .flatMap(closing -> closing.payments().stream())
                        .toList(),
                Gap::gap,
                Gap::actual);
    }

    /** Returns Σ|expected − actual| / Σ|actual| over the next periods' payments. */
    public OptionalDouble absoluteError() {
        return ratio(
                closings.stream()
                        .flatMap(closing -> closing.payments().stream())
                        .toList(),
                each -> Math.abs(each.gap()),
                Gap::actual);
    }

    /** Returns Σ(ultimate − ultimate a period later) / Σ|ultimate|: the mean boni-mali, as a share of the ultimate. */
    public OptionalDouble revision() {
        return ratio(
                closings.stream()
                        .flatMap(closing -> closing.ultimate().stream())
                        .toList(),
                Gap::gap,
                Gap::expected);
    }

    /** Returns the same with each boni-mali counted whatever its sign. */
    public OptionalDouble absoluteRevision() {
        return ratio(
                closings.stream()
                        .flatMap(closing -> closing.ultimate().stream())
                        .toList(),
                each -> Math.abs(each.gap()),
                Gap::expected);
    }

    private static OptionalDouble ratio(List<Gap> gaps, ToDoubleFunction<Gap> part, ToDoubleFunction<Gap> base) {
        double whole = gaps.stream().mapToDouble(base).map(Math::abs).sum();
        return whole == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(gaps.stream().mapToDouble(part).sum() / whole);
    }
}
