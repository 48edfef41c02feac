package dev.tardif.inflation;

import dev.tardif.api.Inputs;
import dev.tardif.api.Parameter;
import dev.tardif.api.ParameterGroup;
import dev.tardif.api.Parameters;
import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Curve;
import java.time.LocalDate;
import java.util.List;

/** How an index grows after the valuation. */
final class Scenario {
    private static final double LOWEST = -0.5;
    private static final double HIGHEST = 0.99;

    private static final Parameter<String> KIND = Parameter.choice(
                    "scenario",
                    Text.of("Scenario", "Scénario"),
                    Text.of("How the index grows after the valuation.", "Évolution de l'indice après l'arrêté."))
            .option("constant-rate", Text.of("Constant rate", "Taux constant"))
            .option("constant-increment", Text.of("Constant increment", "Variation constante de l'indice"))
            .option("market", Text.of("Market break-even", "Point mort d'inflation"))
            .option("path", Text.of("Rates by year", "Taux par année"))
            .withDefault("constant-rate");
    private static final Parameter<Double> RATE = Parameter.number(
                    "rate",
                    Text.of("Yearly rate", "Taux annuel"),
                    Text.of(
                            "The constant rate, such as 0.02. By default, the past mean.",
                            "Le taux constant, par exemple 0.02. Par défaut, la moyenne passée."))
            .between(LOWEST, HIGHEST);
    private static final Parameter<List<Double>> RATES = Parameter.numbers(
                    "rates",
                    Text.of("Rates by year", "Taux par année"),
                    Text.of(
                            "For the path scenario: one rate for each future year. The last one goes on.",
                            "Pour le scénario path : un taux par année future. Le dernier est prolongé."))
            .between(LOWEST, HIGHEST);
    private static final Parameter<String> CURVE_KIND = Parameter.choice(
                    "curveKind",
                    Text.of("Kind of curves", "Nature des courbes"),
                    Text.of(
                            "What the nominal and real curves hold. By default, prices if they have some, else zero rates.",
                            "Contenu des courbes nominale et réelle. Par défaut, des prix si elles en ont, sinon des taux zéro-coupon."))
            .option("zero", Text.of("Zero-coupon rates", "Taux zéro-coupon"))
            .option("par", Text.of("Par yields", "Taux au pair"))
            .option("prices", Text.of("Bond prices", "Prix d'obligations"));
    private static final Parameter<Double> SPREAD = Parameter.number(
                    "spread",
                    Text.of("Spread", "Écart au point mort"),
                    Text.of(
                            "For the market scenario: the index's yearly growth above break-even inflation.",
                            "Pour le scénario market : croissance annuelle de l'indice au-delà du point mort d'inflation."))
            .between(-0.2, 0.2)
            .withDefault(0.0);
    static final Parameter<Double> SHOCK = Parameter.number(
                    "shock",
                    Text.of("Shock", "Sur-inflation"),
                    Text.of(
                            "Added to the index's growth in each future year: 0.02 for two points.",
                            "Ajoutée à la croissance de l'indice de chaque année future : 0.02 pour deux points."))
            .between(-0.2, 0.5)
            .withDefault(0.0);

    static final ParameterGroup GROUP = ParameterGroup.of(
            "inflation-scenario",
            Text.of("Future inflation", "Inflation future"),
            KIND,
            RATE,
            RATES,
            CURVE_KIND,
            SPREAD,
            SHOCK);

    /** An index's mean growth in a period, its last value, and the points that it gains in a period. */
    record Past(double meanGrowth, double last, double slope) {}

    @FunctionalInterface
    private interface Rule {
        /** Returns the growth, as a yearly rate, in the period that ends so many periods after the valuation. */
        double yearlyGrowth(Past past, Timeline timeline, int ahead);
    }

    private static final Rule MEAN = (past, timeline, ahead) -> timeline.yearly(past.meanGrowth());
    private static final Rule INCREMENT = (past, timeline, ahead) ->
            timeline.yearly(Math.max(-1, past.slope() / (past.last() + (ahead - 1) * past.slope())));

    private final Rule rule;

    private Scenario(Rule rule) {
        this.rule = rule;
    }

    static Scenario of(Inputs inputs, Parameters parameters, LocalDate valuation, RunContext context) {
        String kind = parameters.get(KIND);
        warnIfUnused(parameters.find(RATE).isPresent(), RATE, "constant-rate", kind, context);
        warnIfUnused(parameters.find(RATES).isPresent(), RATES, "path", kind, context);
        warnIfUnused(parameters.get(SPREAD) != 0, SPREAD, "market", kind, context);
        return new Scenario(
                switch (kind) {
                    case "constant-increment" -> INCREMENT;
                    case "path" -> path(parameters.get(RATES));
                    case "market" ->
                        market(
                                curve(inputs.get(Role.NOMINAL_CURVE), parameters, valuation, context),
                                curve(inputs.get(Role.REAL_CURVE), parameters, valuation, context),
                                parameters.get(SPREAD));
                    default ->
                        parameters.find(RATE).map(rate -> path(List.of(rate))).orElse(MEAN);
                });
    }

    private static void warnIfUnused(
            boolean given, Parameter<?> parameter, String owner, String kind, RunContext context) {
        if (given && !kind.equals(owner)) {
            context.warn(Text.of(
                    "The parameter {0} has no effect: it belongs to scenario={1}, and the scenario is {2}.",
                    "Le paramètre {0} est sans effet : il relève de scenario={1}, et le scénario est {2}.",
                    parameter,
                    owner,
                    kind));
        }
    }

    private static Rule path(List<Double> rates) {
        return (past, timeline, ahead) -> rates.get(Math.min((ahead - 1) / timeline.perYear(), rates.size() - 1));
    }

    /** Fisher: prices are expected to reach the real discount factor over the nominal one, so each period takes the forward. */
    private static Rule market(ZeroCurve nominal, ZeroCurve real, double spread) {
        return (past, timeline, ahead) -> {
            double end = (double) ahead / timeline.perYear();
            double start = (ahead - 1.0) / timeline.perYear();
            double growth = real.discount(end) / nominal.discount(end) * nominal.discount(start) / real.discount(start);
            return timeline.yearly(growth - 1) + spread;
        };
    }

    private static ZeroCurve curve(Curve curve, Parameters parameters, LocalDate valuation, RunContext context) {
        LocalDate date = curve.date().orElse(valuation);
        if (date.isAfter(valuation)) {
            throw new Refusal(
                    "The curve \"{0}\" is dated {1}: it was not known at the valuation, {2}.",
                    "La courbe « {0} » est datée du {1} : elle n'était pas connue à l'arrêté du {2}.",
                    curve.name(),
                    date,
                    valuation);
        }
        if (date.isBefore(valuation)) {
            context.warn(Text.of(
                    "The curve \"{0}\" is dated {1}, and the valuation is {2}.",
                    "La courbe « {0} » est datée du {1}, alors que l'arrêté est au {2}.",
                    curve.name(),
                    date,
                    valuation));
        }
        return ZeroCurve.of(curve, parameters.find(CURVE_KIND).orElse(curve.hasPrices() ? "prices" : "zero"));
    }

    /** Returns the scenario to use at an earlier date, when today's typed rates and curves were not known. */
    Scenario withoutHindsight() {
        return rule.equals(INCREMENT) ? this : new Scenario(MEAN);
    }

    /**
     * Returns prices relative to today's: 1, then one for each future period, each 1 + a·i times the one before.
     *
     * @param sensitivity a, the claims' inflation for one point of the index's
     */
    double[] prices(Past past, Timeline timeline, int horizon, double sensitivity, double shock) {
        double[] prices = new double[horizon + 1];
        prices[0] = 1;
        for (int ahead = 1; ahead <= horizon; ahead++) {
            double yearly = rule.yearlyGrowth(past, timeline, ahead);
            if (Double.isNaN(yearly)) {
                throw new Refusal(
                        "There are too few past price levels to measure inflation. Set the parameter rate.",
                        "Il y a trop peu de niveaux de prix passés pour mesurer l'inflation. Renseignez le paramètre rate.");
            }
            prices[ahead] = prices[ahead - 1] * (1 + sensitivity * timeline.perPeriod(yearly + shock));
            if (!(prices[ahead] > 0 && prices[ahead] < 1e100)) {
                throw new Refusal(
                        "Under this scenario, prices fall to nothing or grow without bound by {0}. Choose another scenario or rate.",
                        "Dans ce scénario, les prix s'annulent ou explosent dès {0}. Choisissez un autre scénario ou un autre taux.",
                        timeline.period(timeline.last() + ahead));
            }
        }
        return prices;
    }
}
