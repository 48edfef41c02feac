package dev.tardif.engine.derive;

import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.ParameterGroup;
import dev.tardif.api.Parameters;
import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Dataset;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.data.Triangle;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Turns the datasets that a user gave into those that a method asks for. */
public final class Derivation {
    /** The parameters that steer a derivation, which the engine accepts with any method. */
    public static final ParameterGroup GROUP = DataView.GROUP;

    private Derivation() {}

    /**
     * Returns the required roles of a method that are neither given nor derivable. One that requires nothing in
     * particular still needs something.
     */
    public static List<Role<?>> missing(Descriptor descriptor, Inputs given) {
        if (descriptor.requiredInputs().isEmpty()
                && used(descriptor, Set.copyOf(given.roles()), Map.of()).isEmpty()) {
            return descriptor.optionalInputs().stream().limit(1).toList();
        }
        return descriptor.requiredInputs().stream()
                .filter(role -> !Sources.canGive(role, given))
                .toList();
    }

    /** Returns those of the given roles that a run with these settings could read, directly or to derive another. */
    public static Set<Role<?>> used(Descriptor descriptor, Set<Role<?>> given, Map<String, String> settings) {
        boolean steered = !Parameters.of(GROUP.parameters(), settings).values().isEmpty();
        Set<Role<?>> used = new LinkedHashSet<>();
        for (Role<?> role : roles(descriptor)) {
            used.add(role);
            if (steered || !given.contains(role) || ClaimFiles.ROLES.contains(role)) {
                used.addAll(Sources.of(role));
            }
        }
        used.retainAll(given);
        return used;
    }

    /**
     * Returns a method's inputs, in the view asked for and holding nothing later than the valuation.
     *
     * @throws Refusal if a required one cannot be had, or claim files fail their checks
     */
    public static Inputs resolve(
            Descriptor descriptor, Inputs given, Parameters view, Optional<LocalDate> valuation, Consumer<Text> warn) {
        Resolver resolver = new Resolver(given, new DataView(view), valuation, warn);
        List<Role<?>> roles = roles(descriptor);
        // A series follows the origins of the triangle or pyramid beside it.
        roles.sort(Comparator.comparing(role -> role.type() != Triangle.class && role.type() != Pyramid.class));
        Inputs resolved = Inputs.none();
        for (Role<?> role : roles) {
            boolean required = descriptor.requiredInputs().contains(role);
            List<Dataset> datasets = resolver.datasets(role, required);
            if (datasets.isEmpty() && required) {
                throw new Refusal(
                        "{0} needs the input {1}.{2}",
                        "{0} a besoin de la donnée {1}.{2}", descriptor.id(), role, Sources.hint(role, given));
            }
            for (Dataset dataset : datasets) {
                resolved = resolved.with(role, dataset);
            }
        }
        return resolved;
    }

    private static List<Role<?>> roles(Descriptor descriptor) {
        List<Role<?>> roles = new ArrayList<>(descriptor.requiredInputs());
        roles.addAll(descriptor.optionalInputs());
        return roles;
    }
}
