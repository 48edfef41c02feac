package dev.tardif.engine;

import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameters;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Dataset;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Triangle;
import dev.tardif.engine.derive.Derivation;
import java.util.Optional;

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

    private static <T extends Dataset> Optional<T> derive(Role<T> role, Request request) {
        Descriptor wanting = Descriptor.builder("observed", "1", role.label(), Text.plain(""))
                .accepts(role)
                .build();
        Parameters view = Parameters.of(Derivation.GROUP.parameters(), request.settings());
        Inputs derived = Derivation.resolve(wanting, request.inputs(), view, request.valuation(), warning -> {});
        return derived.find(role);
    }
}
