package dev.tardif.numerics.factors;

import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What is doubtful in a triangle, or in the factors fitted to it. */
public final class DataWarnings {
    /** A reserve is outsized past this many times the largest amount that any origin has reached. */
    private static final int OUTSIZED = 20;

    private DataWarnings() {}

    static List<Text> of(Factors factors) {
        List<Text> warnings = new ArrayList<>();
        ofRatios(factors, warnings);
        ofColumns(factors, warnings);
        ofOverdueOrigins(factors.triangle()).ifPresent(warnings::add);
        return warnings;
    }

    private static void ofRatios(Factors factors, List<Text> warnings) {
        Triangle triangle = factors.triangle();
        boolean volume = factors.selection().average() == Average.VOLUME;
        Places zero = new Places();
        Places negative = new Places();
        for (int origin = 0; origin < triangle.origins(); origin++) {
            for (int column = 0; column < triangle.lastKnown(origin); column++) {
                double base = triangle.value(origin, column);
                if (!(base <= 0) || factors.source(column) == Factors.Source.STABLE) {
                    continue;
                }
                boolean weighs = factors.weight(origin, column) > 0;
                if (base < 0 && weighs) {
                    negative.add(triangle, origin, column);
                } else if (base == 0 && (volume ? weighs : triangle.isKnown(origin, column + 1))) {
                    zero.add(triangle, origin, column);
                }
            }
        }
        if (zero.any()) {
            warnings.add(Text.of(
                    "Link ratios start from zero at {0}. Their amounts count in a volume-weighted factor, but in no other"
                            + " average and in no sigma.",
                    "Des coefficients partent de zéro en {0}. Leurs montants comptent dans un facteur pondéré par les"
                            + " montants, mais dans aucune autre moyenne ni aucun sigma.",
                    zero.text()));
        }
        if (negative.any()) {
            warnings.add(Text.of(
                    "Link ratios start from a negative cumulative amount at {0}.",
                    "Des coefficients partent d'un cumul négatif en {0}.", negative.text()));
        }
    }

    private static void ofColumns(Factors factors, List<Text> warnings) {
        Places empty = new Places();
        Places notPositive = new Places();
        for (int column = 0; column < factors.columns(); column++) {
            if (factors.source(column) == Factors.Source.NO_DATA) {
                empty.add(column + 1);
            } else if (factors.factor(column) <= 0) {
                notPositive.add(column + 1);
            }
        }
        if (empty.any()) {
            warnings.add(Text.of(
                    "The factor is set to 1 from development {0}, where there is no link ratio or the bases sum to zero.",
                    "Le facteur est fixé à 1 au développement {0}, faute de coefficient ou parce que la somme des bases est nulle.",
                    empty.text()));
        }
        if (notPositive.any()) {
            warnings.add(Text.of(
                    "The factor from development {0} is zero or negative, which wipes out or reverses younger origins.",
                    "Le facteur du développement {0} est nul ou négatif, ce qui annule ou inverse les survenances plus récentes.",
                    notPositive.text()));
        }
    }

    /** Returns a warning if some reserves are out of all proportion with the triangle's amounts. */
    public static Optional<Text> ofOutsizedReserves(Triangle triangle, double[] reserves) {
        double largest = 0;
        for (int origin = 0; origin < reserves.length; origin++) {
            largest = Math.max(largest, Math.abs(triangle.latest(origin)));
        }
        Places outsized = new Places();
        for (int origin = 0; origin < reserves.length; origin++) {
            if (Math.abs(reserves[origin]) > OUTSIZED * largest) {
                outsized.add(triangle.origin(origin));
            }
        }
        return outsized.any()
                ? Optional.of(Text.of(
                        "The reserve of {0} is more than {1} times the largest latest amount. It rests on very little data.",
                        "La provision de {0} dépasse {1} fois le plus grand des derniers cumuls. Elle repose sur très peu de données.",
                        outsized.text(),
                        OUTSIZED))
                : Optional.empty();
    }

    /** Returns a warning if some origins stop before the last diagonal. */
    public static Optional<Text> ofOverdueOrigins(Triangle triangle) {
        Places overdue = new Places();
        for (int origin = 0; origin < triangle.origins(); origin++) {
            int next = triangle.lastKnown(origin) + 1;
            if (next > 0 && next < triangle.developments() && !triangle.isFuture(origin, next)) {
                overdue.add(triangle, origin, next);
            }
        }
        return overdue.any()
                ? Optional.of(Text.of(
                        "The latest amounts are missing from {0} on. Each such origin is projected from its last known"
                                + " cell, and what is overdue falls in the first future period.",
                        "Les derniers montants manquent à partir de {0}. Chacune de ces survenances est projetée depuis sa"
                                + " dernière cellule connue, et l'arriéré tombe dans la première période future.",
                        overdue.text()))
                : Optional.empty();
    }

    static Optional<Text> ofEmptyOrigins(Factors factors) {
        Triangle triangle = factors.triangle();
        Places empty = new Places();
        for (int origin = 0; origin < triangle.origins(); origin++) {
            if (triangle.latest(origin) == 0 && triangle.lastKnown(origin) < factors.horizon() - 1) {
                empty.add(triangle.origin(origin));
            }
        }
        return empty.any()
                ? Optional.of(Text.of(
                        "Nothing is reported for {0}, so factors give no reserve there. A method on exposure would give one.",
                        "Aucun montant n'est connu pour {0} : les facteurs n'y donnent aucune provision. Une méthode fondée"
                                + " sur l'exposition en donnerait une.",
                        empty.text()))
                : Optional.empty();
    }
}
