package dev.tardif.engine.derive;

import dev.tardif.api.Parameter;
import dev.tardif.api.ParameterGroup;
import dev.tardif.api.Parameters;
import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Grain;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Period;
import dev.tardif.engine.names.Names;
import java.time.LocalDate;
import java.time.Month;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The view of the data that a run asks for. What is left unset is taken as the data has it. */
record DataView(Parameters values) {
    static final Parameter<String> GRAIN = grain(
            "data.grain",
            Text.of("Grain", "Périodicité"),
            Text.of(
                    "The length of origins and developments. Claim files are seen by year unless told.",
                    "La durée des survenances et des développements. Les fichiers de sinistres sont vus par année, sauf indication."));
    static final Parameter<String> DEVELOPMENT_GRAIN = grain(
            "data.developmentGrain",
            Text.of("Development grain", "Pas de développement"),
            Text.of(
                    "A shorter step for a triangle's developments than for its origins.",
                    "Un pas plus court pour les développements d'un triangle que pour ses survenances."));
    static final Parameter<Integer> YEAR_END = Parameter.integer(
                    "data.yearEnd",
                    Text.of("Year end", "Fin d'exercice"),
                    Text.of("The month, 1 to 12, in which years end.", "Le mois de fin d'exercice, de 1 à 12."))
            .between(1, 12);
    static final Parameter<String> AXIS = choice(
            "data.axis",
            Text.of("Origin axis", "Axe de rattachement"),
            Text.of(
                    "The date that attaches a claim to a triangle's origin.",
                    "La date qui rattache un sinistre à une ligne du triangle."),
            List.of(Basis.Axis.OCCURRENCE, Basis.Axis.DOC, Basis.Axis.REPORT),
            Names::label);
    static final Parameter<String> MEASURE = choice(
            "data.measure",
            Text.of("Measure", "Mesure"),
            Text.of(
                    "What the triangle or pyramid to project counts.",
                    "Ce que mesure le triangle ou la pyramide à projeter."),
            List.of(Measure.values()),
            Names::label);
    static final Parameter<String> RECOURSE = choice(
            "data.recourse",
            Text.of("Recourse", "Recours"),
            Text.of(
                    "Net takes the recourse received off paid and incurred amounts.",
                    "Net déduit les recours encaissés des règlements et de la charge."),
            List.of(Basis.Share.GROSS, Basis.Share.NET),
            Names::label);
    static final Parameter<List<String>> WHERE = Parameter.texts(
            "data.where",
            Text.of("Segment", "Segment"),
            Text.of(
                    "Keeps the contracts, claims or movements that have these values, as COLUMN:VALUE.",
                    "Garde les contrats, sinistres ou mouvements qui ont ces valeurs, sous la forme COLONNE:VALEUR."));
    static final Parameter<Double> CAP = Parameter.number(
                    "data.cap",
                    Text.of("Large-claim threshold", "Seuil des graves"),
                    Text.of(
                            "The cost above which a claim is large. Claims are capped there unless told.",
                            "Le coût au-delà duquel un sinistre est grave. Les sinistres y sont écrêtés, sauf indication."))
            .between(0.01, Double.POSITIVE_INFINITY);
    static final Parameter<String> LARGE = Parameter.choice(
                    "data.large",
                    Text.of("Large claims", "Sinistres graves"),
                    Text.of(
                            "What is kept of the claims above the threshold.",
                            "Ce qui est gardé des sinistres au-delà du seuil."))
            .option("capped", Text.of("Every claim, up to the threshold", "Tous les sinistres, écrêtés"))
            .option("excess", Text.of("Only the part above the threshold", "La surcrête seule"))
            .option("excluded", Text.of("Only the other claims", "Les attritionnels seuls"))
            .option("only", Text.of("Only the large claims, whole", "Les graves seuls, en entier"));
    static final Parameter<Integer> COVER = Parameter.integer(
                    "data.coverMonths",
                    Text.of("Months of cover", "Durée de garantie en mois"),
                    Text.of(
                            "The time from its DOC over which a contract's premium is evenly earned, to give the exposure.",
                            "La durée, à compter de la DOC, sur laquelle la prime d'un contrat est acquise uniformément, pour obtenir l'exposition."))
            .between(1, 600);

    static final ParameterGroup GROUP = ParameterGroup.of(
            "data",
            Text.of("View of the data", "Vue des données"),
            GRAIN,
            DEVELOPMENT_GRAIN,
            YEAR_END,
            AXIS,
            MEASURE,
            RECOURSE,
            WHERE,
            CAP,
            LARGE,
            COVER);

    Optional<Grain> grain() {
        return find(GRAIN, Grain.class);
    }

    Optional<Grain> developmentGrain() {
        return find(DEVELOPMENT_GRAIN, Grain.class).or(this::grain);
    }

    Optional<Month> yearEnd() {
        return values.find(YEAR_END).map(Month::of);
    }

    Optional<Basis.Axis> axis() {
        return find(AXIS, Basis.Axis.class);
    }

    Optional<Measure> measure() {
        return find(MEASURE, Measure.class);
    }

    Optional<Basis.Share> recourse() {
        return find(RECOURSE, Basis.Share.class);
    }

    /** The period of claim files' origins that holds a day. */
    Period origin(LocalDate day) {
        return Period.containing(day, grain().orElse(Grain.YEAR), yearEnd().orElse(Month.DECEMBER));
    }

    /** The first setting that only claim files can honour. */
    Optional<Parameter<?>> needingClaims() {
        for (Parameter<?> parameter : List.of(WHERE, CAP, LARGE)) {
            if (values.find(parameter).isPresent()) {
                return Optional.of(parameter);
            }
        }
        return Optional.empty();
    }

    /** The values to keep, by column. */
    Map<String, Set<String>> where() {
        Map<String, Set<String>> wanted = new LinkedHashMap<>();
        for (String condition : values.find(WHERE).orElse(List.of())) {
            int colon = condition.indexOf(':');
            if (colon < 1) {
                throw new Refusal(
                        "In {0}, \"{1}\" is not written COLUMN:VALUE.",
                        "Dans {0}, « {1} » n'est pas de la forme COLONNE:VALEUR.", WHERE, condition);
            }
            wanted.computeIfAbsent(condition.substring(0, colon).strip(), column -> new LinkedHashSet<>())
                    .add(condition.substring(colon + 1).strip());
        }
        return wanted;
    }

    private <E extends Enum<E>> Optional<E> find(Parameter<String> parameter, Class<E> type) {
        Optional<String> value = values.find(parameter);
        return value.isEmpty() ? Optional.empty() : Optional.of(Names.parse(type, value.get()));
    }

    private static Parameter<String> grain(String name, Text label, Text help) {
        return Parameter.choice(name, label, help)
                .option("year", Text.of("Year", "Année"))
                .option("half", Text.of("Half-year", "Semestre"))
                .option("quarter", Text.of("Quarter", "Trimestre"))
                .option("month", Text.of("Month", "Mois"));
    }

    private static <E extends Enum<E>> Parameter<String> choice(
            String name, Text label, Text help, List<E> options, Function<E, Text> words) {
        Parameter<String> choice = Parameter.choice(name, label, help);
        for (E option : options) {
            choice = choice.option(Names.of(option), words.apply(option));
        }
        return choice;
    }
}
