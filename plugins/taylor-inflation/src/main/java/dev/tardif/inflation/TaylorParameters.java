package dev.tardif.inflation;

import dev.tardif.api.Parameter;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Series;
import java.util.List;

/** What the separation method takes beside the indices and the scenario. */
final class TaylorParameters {
    static final Role<Series> INTEREST_RATES = Role.of(
            "interest-rates", Series.class, Text.of("Past one-year interest rates", "Historique des taux à un an"));

    static final Parameter<String> COUNT_BASIS = Parameter.choice(
                    "countBasis",
                    Text.of("Count basis", "Base du coût moyen"),
                    Text.of(
                            "With a triangle of counts, the number of claims that divides each increment.",
                            "Avec un triangle de nombres, le nombre de sinistres qui divise chaque incrément."))
            .option("latest", Text.of("Latest count", "Nombre à la dernière diagonale"))
            .option("triangle", Text.of("Count known at each cell", "Nombre connu à chaque cellule"))
            .option("ultimate", Text.of("Ultimate count", "Nombre ultime"))
            .withDefault("ultimate");

    static final Parameter<String> SEPARATION = Parameter.choice(
                    "separation",
                    Text.of("Separation", "Séparation"),
                    Text.of(
                            "Whether the sums or the products of columns and diagonals are kept.",
                            "Conserve les sommes ou les produits des colonnes et des diagonales."))
            .option("arithmetic", Text.of("Arithmetic", "Arithmétique"))
            .option("geometric", Text.of("Geometric", "Géométrique"))
            .withDefault("arithmetic");

    static final Parameter<List<String>> EXCLUDE_CELLS = Parameter.texts(
            "excludeCells",
            Text.of("Excluded increments", "Incréments exclus"),
            Text.of(
                    "Increments to leave out of the separation, as origin:development, such as 2004:3.",
                    "Incréments à écarter de la séparation, notés survenance:développement, par exemple 2004:3."));

    static final Parameter<String> MODEL = Parameter.choice(
                    "model",
                    Text.of("Index model", "Modèle indiciel"),
                    Text.of(
                            "Whether the starting level is fitted too, or is the first separated level.",
                            "Le niveau de départ est soit ajusté lui aussi, soit le premier niveau séparé."))
            .option("full", Text.of("Fit a and b", "Ajuster a et b"))
            .option("simple", Text.of("Fit a, with b = 1", "Ajuster a, avec b = 1"))
            .withDefault("full");

    static final Parameter<Integer> FIT_FROM = Parameter.integer(
                    "fitFrom",
                    Text.of("Fit from", "Ajuster à partir de"),
                    Text.of(
                            "The calendar year at which the index model or the trend starts. Early levels rest on few cells.",
                            "Année calendaire où débute le modèle indiciel ou la tendance. Les premiers niveaux reposent sur peu de cellules."))
            .between(1, 9999);

    static final Parameter<Boolean> RETRO_SIMULATION = Parameter.flag(
            "retroSimulation",
            Text.of("Retro-simulation", "Rétro-simulation"),
            Text.of(
                    "Adds an exhibit that fits every past window again and compares it with what was then paid.",
                    "Ajoute un tableau qui réajuste chaque fenêtre passée et la compare aux règlements observés ensuite."));

    static final Parameter<Integer> MINIMUM_YEARS = Parameter.integer(
                    "minimumYears",
                    Text.of("Shortest window", "Fenêtre minimale"),
                    Text.of(
                            "The fewest years that a window of the retro-simulation may have.",
                            "Nombre minimal d'années d'une fenêtre de rétro-simulation."))
            .between(2, 600)
            .withDefault(5);

    private TaylorParameters() {}
}
