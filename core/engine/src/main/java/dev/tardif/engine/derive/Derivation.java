package dev.tardif.engine.derive;

import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.ParameterGroup;
import dev.tardif.api.Parameters;
import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Dataset;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.data.Records;
import dev.tardif.api.data.Series;
import dev.tardif.api.data.Triangle;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Turns the datasets that a user gave into those that a method asks for. */
public final class Derivation {
    /** The parameters that steer a derivation, which the engine accepts with any method. */
    public static final ParameterGroup GROUP =
            ParameterGroup.of("data", Text.of("View of the data", "Vue des données"));

    private Derivation() {}

    /** Returns the required roles of a method that are neither given nor derivable. */
    public static List<Role<?>> missing(Descriptor descriptor, Inputs given) {
        return descriptor.requiredInputs().stream()
                .filter(role -> datasets(role, given).isEmpty())
                .toList();
    }

    /** Returns a method's inputs, holding nothing later than the valuation. */
    public static Inputs resolve(
            Descriptor descriptor, Inputs given, Parameters view, Optional<LocalDate> valuation, Consumer<Text> warn) {
        Inputs resolved = Inputs.none();
        for (List<Role<?>> roles : List.of(descriptor.requiredInputs(), descriptor.optionalInputs())) {
            for (Role<?> role : roles) {
                List<? extends Dataset> datasets = datasets(role, given);
                if (datasets.isEmpty() && descriptor.requiredInputs().contains(role)) {
                    throw new Refusal(
                            "{0} needs the input {1}.", "{0} a besoin de la donnée {1}.", descriptor.id(), role);
                }
                for (Dataset dataset : datasets) {
                    resolved = resolved.with(role, valuation.isPresent() ? asAt(dataset, valuation.get()) : dataset);
                }
            }
        }
        return resolved;
    }

    private static List<? extends Dataset> datasets(Role<?> role, Inputs given) {
        List<? extends Dataset> own = given.all(role);
        if (!own.isEmpty()) {
            return own;
        }
        Optional<Pyramid> pyramid = given.find(Role.PYRAMID);
        Optional<Triangle> derived = switch (role.name()) {
            case "triangle" -> given.find(Role.PAID).or(() -> pyramid.map(Pyramid::occurrenceTriangle));
            case "paid" -> triangleOf(Measure.PAID, given);
            case "incurred" -> triangleOf(Measure.INCURRED, given);
            case "counts" -> triangleOf(Measure.COUNT, given);
            default -> Optional.empty();
        };
        return derived.stream().toList();
    }

    private static Optional<Triangle> triangleOf(Measure measure, Inputs given) {
        return given.find(Role.TRIANGLE)
                .filter(triangle -> triangle.basis().measure() == measure)
                .or(() -> given.find(Role.PYRAMID)
                        .filter(pyramid -> pyramid.has(measure))
                        .map(pyramid -> pyramid.view(measure).occurrenceTriangle()));
    }

    private static Dataset asAt(Dataset dataset, LocalDate date) {
        if (dataset instanceof Triangle triangle) {
            return triangle.asAt(date);
        }
        if (dataset instanceof Pyramid pyramid) {
            return pyramid.asAt(date);
        }
        if (dataset instanceof Records records) {
            return records.withValuation(date);
        }
        return dataset instanceof Series series ? series.asAt(date) : dataset;
    }
}
