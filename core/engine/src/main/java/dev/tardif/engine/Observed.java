package dev.tardif.engine;

import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameters;
import dev.tardif.api.Refusal;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Dataset;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Triangle;
import dev.tardif.engine.derive.Derivation;
import java.util.Optional;
import java.util.stream.IntStream;

/** The triangles that a request's data gives, seen as a method would see them, against which results are judged. */
public final class Observed {
    private Observed() {}

    /** Returns the triangle that a method would get, if the data gives one. */
    public static Optional<Triangle> triangle(Request request) {
        return derive(Role.TRIANGLE, request).or(() -> derive(Role.INCURRED, request));
    }

    /** Returns the triangle of a measure on an axis, if the data gives one. */
    public static Optional<Triangle> triangle(Request request, Measure measure, Basis.Axis axis) {
        Role<? extends Dataset> role = switch (measure) {
            case PAID -> Role.PAID;
            case INCURRED -> Role.INCURRED;
            case COUNT -> Role.COUNTS;
            case RECOURSE -> Role.TRIANGLE;
        };
        return matching(derive(Role.TRIANGLE, request), measure, axis)
                .or(() -> matching(derive(role, request), measure, axis))
                .or(() -> axis != Basis.Axis.DOC
                        ? Optional.empty()
                        : derive(Role.PYRAMID, request)
                                .filter(pyramid -> pyramid.has(measure))
                                .map(pyramid -> pyramid.view(measure).docTriangle()));
    }

    private static Optional<Triangle> matching(Optional<? extends Dataset> dataset, Measure measure, Basis.Axis axis) {
        return dataset.filter(Triangle.class::isInstance)
                .map(Triangle.class::cast)
                .filter(triangle -> triangle.basis().measure() == measure
                        && triangle.basis().originAxis() == axis);
    }

    /** Returns the paid triangle of the very origins, basis and date of a result, if the data gives one. */
    public static Optional<Triangle> paidBehind(Result result, Request request) {
        try {
            return triangle(
                            request.asAt(result.valuation()),
                            Measure.PAID,
                            result.basis().originAxis())
                    .filter(paid -> paid.basis().equals(result.basis().withMeasure(Measure.PAID))
                            && paid.valuation().equals(result.valuation())
                            && paid.origins() == result.origins().size()
                            && paid.origin(0).equals(result.origins().get(0))
                            && IntStream.range(0, paid.origins()).allMatch(origin -> paid.lastKnown(origin) >= 0));
        } catch (Refusal changedSinceTheRun) {
            return Optional.empty();
        }
    }

    /** Returns those of some roles that the data gives, as a method that accepts them would get them. */
    public static Inputs inputs(Request request, Role<?>... roles) {
        Descriptor wanting = Descriptor.builder("observed", "1", roles[0].label(), Text.plain(""))
                .accepts(roles)
                .build();
        Parameters view = Parameters.of(Derivation.GROUP.parameters(), request.settings());
        return Derivation.resolve(wanting, request.inputs(), view, request.valuation(), warning -> {});
    }

    private static <T extends Dataset> Optional<T> derive(Role<T> role, Request request) {
        return inputs(request, role).find(role);
    }
}
