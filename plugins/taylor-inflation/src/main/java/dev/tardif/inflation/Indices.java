package dev.tardif.inflation;

import dev.tardif.api.Inputs;
import dev.tardif.api.Parameter;
import dev.tardif.api.ParameterGroup;
import dev.tardif.api.Parameters;
import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The price indices of a run, with their blend. */
final class Indices {
    static final String BLEND_NAME = "blend";

    private static final Parameter<String> POINT = Parameter.choice(
                    "indexPoint",
                    Text.of("Value of the index", "Valeur de l'indice"),
                    Text.of(
                            "How a monthly or quarterly index gives one value for each period of the triangle.",
                            "Comment un indice mensuel ou trimestriel donne une valeur par période du triangle."))
            .option("average", Text.of("Average of the period", "Moyenne de la période"))
            .option("opening", Text.of("Last value of the period before", "Dernière valeur de la période précédente"))
            .option("closing", Text.of("Last value of the period", "Dernière valeur de la période"))
            .withDefault("average");
    private static final Parameter<String> USE = Parameter.text(
            "useIndex",
            Text.of("Index to use", "Indice retenu"),
            Text.of(
                    "The name of one of the indices given, or \"blend\".",
                    "Le nom de l'un des indices fournis, ou « blend » pour le panier."));
    private static final Parameter<List<String>> BLEND = Parameter.texts(
            "blend",
            Text.of("Blend of indices", "Panier d'indices"),
            Text.of(
                    "Weights as name:weight, such as icc:0.7,ipc:0.3. They make one more index, named \"blend\".",
                    "Pondérations nom:poids, par exemple icc:0.7,ipc:0.3. Elles forment un indice de plus, nommé « blend »."));

    static final ParameterGroup GROUP = ParameterGroup.of("indices", Words.INDICES, POINT, USE, BLEND);

    private Indices() {}

    /** Returns the indices in the order given, then their blend if one is asked for. */
    static List<PriceIndex> read(Inputs inputs, Parameters parameters, Timeline timeline) {
        List<PriceIndex> indices = new ArrayList<>();
        for (Series series : inputs.all(Role.INDEX)) {
            indices.add(PriceIndex.of(series, timeline, parameters.get(POINT)));
        }
        parameters.find(BLEND).ifPresent(items -> indices.add(blend(indices, items)));
        if (names(indices).stream().distinct().count() < indices.size()) {
            throw new Refusal(
                    "Two indices have the same name among: {0}. Rename one.",
                    "Deux indices portent le même nom parmi : {0}. Renommez-en un.", names(indices));
        }
        return indices;
    }

    /** Returns the index that the user named, if any. */
    static Optional<PriceIndex> requested(List<PriceIndex> indices, Parameters parameters) {
        return parameters.find(USE).map(name -> named(indices, name, USE));
    }

    static List<String> names(List<PriceIndex> indices) {
        return indices.stream().map(PriceIndex::name).toList();
    }

    private static PriceIndex named(List<PriceIndex> indices, String name, Parameter<?> parameter) {
        return indices.stream()
                .filter(index -> index.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "The parameter {0} names \"{1}\", which is not among the indices given ({2}).",
                        "Le paramètre {0} désigne « {1} », qui ne figure pas parmi les indices fournis ({2}).",
                        parameter,
                        name,
                        indices.isEmpty() ? Text.of("none", "aucun") : names(indices)));
    }

    private static PriceIndex blend(List<PriceIndex> indices, List<String> items) {
        List<PriceIndex> parts = new ArrayList<>();
        double[] weights = new double[items.size()];
        for (String item : items) {
            int colon = item.lastIndexOf(':');
            String weight = item.substring(colon + 1).strip();
            if (colon < 0 || !weight.matches("\\d{1,9}(\\.\\d+)?|\\.\\d+")) {
                throw new Refusal(
                        "In the parameter blend, \"{0}\" is not of the form name:weight, such as icc:0.7.",
                        "Dans le paramètre blend, « {0} » n'est pas de la forme nom:poids, comme icc:0.7.", item);
            }
            weights[parts.size()] = Double.parseDouble(weight);
            parts.add(named(indices, item.substring(0, colon).strip(), BLEND));
        }
        double total = Arrays.stream(weights).sum();
        if (total == 0) {
            throw new Refusal(
                    "The weights of the parameter blend are all 0.", "Les poids du paramètre blend sont tous nuls.");
        }
        Arrays.setAll(weights, part -> weights[part] / total);
        return PriceIndex.blend(BLEND_NAME, parts, weights);
    }
}
