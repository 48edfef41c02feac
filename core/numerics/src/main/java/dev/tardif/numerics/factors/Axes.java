package dev.tardif.numerics.factors;

import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import dev.tardif.api.exhibit.Axis;
import java.util.stream.IntStream;

/** The axes that exhibits on a triangle have in common. */
public final class Axes {
    /** The title of an axis of origins. */
    public static final Text ORIGIN = Text.of("Origin", "Origine");

    /** The title of an axis of developments. */
    public static final Text DEVELOPMENT = Text.of("Development", "Développement");

    private Axes() {}

    /** Returns the origins, under the labels that exclusions take. */
    public static Axis origins(Triangle triangle) {
        return Axis.categories(
                ORIGIN,
                IntStream.range(0, triangle.origins())
                        .mapToObj(triangle::origin)
                        .toList());
    }

    /** Returns the developments, numbered from 1. */
    public static Axis developments(int count) {
        return Axis.categories(
                DEVELOPMENT, IntStream.rangeClosed(1, count).boxed().toList());
    }

    /** Returns the columns of link ratios. */
    public static Axis columns(Factors factors) {
        return Axis.categories(
                DEVELOPMENT,
                IntStream.range(0, factors.columns()).mapToObj(Axes::column).toList());
    }

    /** Returns the name of a column of link ratios: 1–2 for the first. */
    public static String column(int column) {
        return (column + 1) + "–" + (column + 2);
    }
}
