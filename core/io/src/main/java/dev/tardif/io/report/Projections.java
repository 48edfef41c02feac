package dev.tardif.io.report;

import dev.tardif.api.Amount;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameter;
import dev.tardif.api.Parameters;
import dev.tardif.api.Refusal;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Triangle;
import dev.tardif.engine.Observed;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.Request;
import dev.tardif.io.report.outline.Formulas;
import dev.tardif.io.report.outline.Projection;
import dev.tardif.numerics.factors.FactorSelection;
import dev.tardif.numerics.factors.Factors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the chain-ladder steps of a run, whatever its method. A run that takes a factor selection reports the figure
 * {@code factors} under the selection's prefix. The selection is fitted again to each triangle that the data gives, and
 * is kept only where that gives the very same factors.
 */
final class Projections {
    private static final double TOLERANCE = 1e-9;

    private Projections() {}

    /** Returns the prefixes of a run's factor selections. */
    static List<String> prefixes(Outcome outcome) {
        return outcome.parameters().keySet().stream()
                .filter(name -> name.equals("average") || name.endsWith(".average"))
                .map(name -> name.substring(0, name.length() - "average".length()))
                .filter(prefix -> outcome.parameters().containsKey(prefix + "tail"))
                .toList();
    }

    static Formulas of(Outcome outcome, Text run, Inputs inputs) {
        List<Projection> found = new ArrayList<>();
        List<Text> without = new ArrayList<>();
        for (String prefix : prefixes(outcome)) {
            Text name = prefix.isEmpty()
                    ? run
                    : Text.of("{0} [{1}]", "{0} [{1}]", run, prefix.substring(0, prefix.length() - 1));
            find(outcome, name, prefix, inputs).ifPresentOrElse(found::add, () -> without.add(name));
        }
        return new Formulas(found, without);
    }

    private static Optional<Projection> find(Outcome outcome, Text name, String prefix, Inputs inputs) {
        Result result = outcome.result();
        Optional<double[]> reported = result.figures(prefix + "factors");
        if (reported.isEmpty()) {
            return Optional.empty();
        }
        Map<String, String> settings = settings(outcome, prefix);
        double tail = result.figure(prefix + "tailFactor").orElse(1);
        boolean fitted = !settings.getOrDefault("tail", "none").matches("(?i)none|[\\d.+\\-e ]+");
        return Stream.concat(Stream.of(result.basis().originAxis()), Stream.of(Basis.Axis.values()))
                .distinct()
                .flatMap(axis -> Stream.concat(Stream.of(result.basis().measure()), Stream.of(Measure.values()))
                        .distinct()
                        .flatMap(measure -> triangle(outcome, inputs, measure, axis).stream()))
                .flatMap(triangle -> fit(settings, triangle).stream())
                .filter(factors -> same(factors.factors(), reported.get())
                        && same(new double[] {factors.tailFactor()}, new double[] {tail}))
                // Under the run's own basis, other amounts mean that the data has changed since.
                .filter(factors -> !prefix.isEmpty()
                        || !factors.triangle().basis().equals(result.basis())
                        || sameLatest(factors.triangle(), result))
                .findFirst()
                .map(factors -> new Projection(
                        name,
                        factors,
                        fitted,
                        result.reserve(),
                        same(factors.reserves(), result.byOrigin(Amount.RESERVE).orElseThrow())));
    }

    private static Map<String, String> settings(Outcome outcome, String prefix) {
        Map<String, String> settings = new HashMap<>();
        for (Parameter<?> parameter : FactorSelection.GROUP.parameters()) {
            Object value = outcome.parameters().get(prefix + parameter.name());
            if (value != null) {
                settings.put(parameter.name(), written(parameter, value));
            }
        }
        return settings;
    }

    @SuppressWarnings("unchecked") // The value was parsed by that parameter.
    private static <T> String written(Parameter<T> parameter, Object value) {
        return parameter.format((T) value);
    }

    private static Optional<Factors> fit(Map<String, String> settings, Triangle triangle) {
        try {
            return Optional.of(FactorSelection.from(Parameters.of(FactorSelection.GROUP.parameters(), settings))
                    .fit(triangle));
        } catch (Refusal notThisTriangle) {
            return Optional.empty();
        }
    }

    /** Returns a request for the data as a run saw it. */
    static Request request(Outcome outcome, Inputs inputs) {
        return Request.of(inputs).settings(outcome.view()).asAt(outcome.result().valuation());
    }

    /** Returns a triangle of the data as a run saw it. */
    static Optional<Triangle> triangle(Outcome outcome, Inputs inputs, Measure measure, Basis.Axis axis) {
        try {
            return Observed.triangle(request(outcome, inputs), measure, axis);
        } catch (Refusal notInTheData) {
            return Optional.empty();
        }
    }

    static boolean sameLatest(Triangle triangle, Result result) {
        double latest = IntStream.range(0, triangle.origins())
                .mapToDouble(triangle::latest)
                .sum();
        return same(
                new double[] {latest}, new double[] {result.total(Amount.LATEST).orElse(latest)});
    }

    private static boolean same(double[] these, double[] those) {
        double scale = Arrays.stream(these).map(Math::abs).max().orElse(0);
        return these.length == those.length
                && IntStream.range(0, these.length)
                        .allMatch(at -> Math.abs(these[at] - those[at]) <= TOLERANCE * Math.max(1, scale));
    }
}
