package dev.tardif.engine;

import dev.tardif.api.Amount;
import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameter;
import dev.tardif.api.ParameterGroup;
import dev.tardif.api.Parameters;
import dev.tardif.api.Refusal;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.engine.derive.Derivation;
import dev.tardif.engine.discount.DiscountedFigures;
import dev.tardif.engine.distribution.ReserveDistribution;
import dev.tardif.engine.names.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/** Runs a method: checks the settings, derives the inputs, and completes the result with quantiles and discounting. */
public final class Engine {
    private Engine() {}

    /** Returns the version of the engine, which a seal records. */
    public static String version() {
        return "1.0.0";
    }

    /**
     * Runs a method.
     *
     * @throws Refusal if the inputs or settings cannot be used
     * @throws MethodFailure if the method is at fault
     * @throws CancellationException if the request's monitor cancelled the run
     */
    public static Outcome run(ReservingMethod method, Request request) {
        Descriptor descriptor = method.descriptor();
        requireKnownNames(descriptor, request.settings());
        Parameters parameters = Parameters.of(descriptor.parameters(), request.settings());
        Map<String, Object> used = new LinkedHashMap<>(parameters.values());
        RunState run = new RunState(request);
        run.checkCancelled();

        Parameters view = Parameters.of(Derivation.GROUP.parameters(), request.settings());
        view.values().forEach((name, value) -> {
            if (request.settings().containsKey(name)) {
                used.put(name, value);
            }
        });
        Inputs inputs = Derivation.resolve(descriptor, request.inputs(), view, request.valuation(), run::warn);
        Result result = withQuantiles(call(method, inputs, parameters, run), run);

        if (DiscountedFigures.isAsked(request.inputs(), request.settings())) {
            Parameters discounting = Parameters.of(DiscountedFigures.GROUP.parameters(), request.settings());
            used.putAll(discounting.values());
            result = DiscountedFigures.add(result, request.inputs(), discounting, run);
        }
        return new Outcome(
                descriptor.id(), descriptor.version(), descriptor.name(), used, result, run.exhibits(), run.warnings());
    }

    /** Returns the groups of a method's form: its own, then those that the engine accepts with any method. */
    public static List<ParameterGroup> groups(Descriptor descriptor) {
        List<ParameterGroup> groups = new ArrayList<>(descriptor.groups());
        groups.removeIf(group -> group.id().equals(DiscountedFigures.GROUP.id()));
        groups.add(DiscountedFigures.GROUP);
        groups.add(Derivation.GROUP);
        return groups;
    }

    /** Returns every parameter that a run of a method accepts, by name. */
    public static Map<String, Parameter<?>> parameters(Descriptor descriptor) {
        Map<String, Parameter<?>> all = new LinkedHashMap<>();
        groups(descriptor).forEach(group -> group.parameters().forEach(each -> all.put(each.name(), each)));
        return all;
    }

    /** Returns the roles that a method can be given: the standard ones, from which others are derived, and its own. */
    public static List<Role<?>> roles(Descriptor descriptor) {
        return Stream.of(Role.standard(), descriptor.requiredInputs(), descriptor.optionalInputs())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** Returns a role that a method can be given, by its name. */
    public static Optional<Role<?>> role(Descriptor descriptor, String name) {
        return roles(descriptor).stream()
                .filter(role -> role.name().equals(name))
                .findFirst();
    }

    /**
     * Checks settings without running anything.
     *
     * @throws Refusal for an unknown name, a wrong type or a value out of bounds
     */
    public static void check(Descriptor descriptor, Map<String, String> settings) {
        requireKnownNames(descriptor, settings);
        Parameters.of(List.copyOf(parameters(descriptor).values()), settings);
    }

    private static void requireKnownNames(Descriptor descriptor, Map<String, String> settings) {
        if (settings.isEmpty()) {
            return;
        }
        Map<String, Parameter<?>> known = parameters(descriptor);
        for (String name : settings.keySet()) {
            if (!known.containsKey(name)) {
                throw new Refusal(
                        "{0} has no parameter \"{1}\". Did you mean \"{2}\"?",
                        "{0} n'a pas de paramètre « {1} ». Vouliez-vous dire « {2} » ?",
                        descriptor.id(),
                        name,
                        Names.nearest(name, known.keySet()));
            }
        }
    }

    private static Result call(ReservingMethod method, Inputs inputs, Parameters parameters, RunState run) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(method.getClass().getClassLoader());
        try {
            Result result = method.run(inputs, parameters, run);
            ResultCheck.check(result);
            run.checkCancelled();
            return result;
        } catch (Refusal | CancellationException | OutOfMemoryError notTheMethodsFault) {
            throw notTheMethodsFault;
        } catch (Throwable fault) {
            // A plugin in Kotlin or Scala can throw checked exceptions too.
            throw new MethodFailure(method.descriptor().id(), fault);
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    private static Result withQuantiles(Result result, RunState run) {
        Optional<ReserveDistribution> distribution = ReserveDistribution.of(result);
        if (distribution.isEmpty()) {
            return result;
        }
        if (result.reserve() <= 0
                && result.simulations().isEmpty()
                && result.total(Amount.STANDARD_ERROR).orElse(0) > 0) {
            run.warn(Text.of(
                    "The reserve is not positive, so its quantiles come from a normal law rather than a log-normal one.",
                    "La provision n'est pas positive : ses quantiles suivent une loi normale et non log-normale."));
        }
        Result.Builder completed = result.toBuilder();
        distribution.get().standardQuantiles().forEach(completed::quantile);
        result.quantiles().forEach(completed::quantile);
        result.simulations().ifPresent(all -> completed.simulations(all.kept()));
        return completed.build();
    }
}
