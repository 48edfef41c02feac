package dev.tardif.chainladder.paired;

import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;

/** Checks that two triangles can be projected side by side. */
final class SameShape {
    private SameShape() {}

    /** Refuses unless they have the same axes and each origin ends at the same development in both. */
    static void require(Role<?> firstRole, Triangle first, Role<?> secondRole, Triangle second) {
        if (!first.origin(0).equals(second.origin(0))
                || first.origins() != second.origins()
                || first.developments() != second.developments()
                || first.age(0) != second.age(0)
                || first.age(1) != second.age(1)) {
            throw new Refusal(
                    "The inputs {0} and {1} must have the same shape. The first has {2}; the second has {3}.",
                    "Les données {0} et {1} doivent avoir la même forme. La première a {2} ; la seconde a {3}.",
                    firstRole,
                    secondRole,
                    shape(first),
                    shape(second));
        }
        for (int origin = 0; origin < first.origins(); origin++) {
            int last = Math.max(first.lastKnown(origin), second.lastKnown(origin));
            if (first.lastKnown(origin) != second.lastKnown(origin)) {
                boolean inFirst = first.lastKnown(origin) == last;
                throw new Refusal(
                        "The input {0} has no value for {1} at development {2}, where {3} has its latest.",
                        "La donnée {0} n'a pas de valeur pour {1} au développement {2}, où {3} a sa dernière valeur.",
                        inFirst ? secondRole : firstRole,
                        first.origin(origin),
                        last + 1,
                        inFirst ? firstRole : secondRole);
            }
        }
    }

    private static Text shape(Triangle triangle) {
        return Text.of(
                "origins {0} to {1} and {2} developments, from {3} to {4} months",
                "les survenances {0} à {1} et {2} développements, de {3} à {4} mois",
                triangle.origin(0),
                triangle.origin(triangle.origins() - 1),
                triangle.developments(),
                triangle.age(0),
                triangle.age(triangle.developments() - 1));
    }
}
