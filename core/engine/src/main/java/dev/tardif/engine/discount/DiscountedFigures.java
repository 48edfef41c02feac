package dev.tardif.engine.discount;

import dev.tardif.api.CashFlows;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameter;
import dev.tardif.api.ParameterGroup;
import dev.tardif.api.Parameters;
import dev.tardif.api.Refusal;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Curve;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.distribution.ReserveDistribution;
import dev.tardif.engine.names.Names;
import dev.tardif.numerics.discount.Discounting;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The figures that any result with cash flows gets, given a curve or a flat rate. */
public final class DiscountedFigures {
    private static final Parameter<Double> OPENING_CAPITAL = Parameter.number(
                    "openingCapital",
                    Text.of("Opening capital", "SCR initial"),
                    Text.of(
                            "Today's capital requirement, from which the Solvency II risk margin runs off.",
                            "Le capital requis à l'arrêté, écoulé pour la marge de risque Solvabilité II."))
            .between(0, Double.POSITIVE_INFINITY);
    private static final Parameter<Double> COST_OF_CAPITAL = Parameter.number(
                    "costOfCapital",
                    Text.of("Cost of capital", "Coût du capital"),
                    Text.of("The yearly rate of the risk margin.", "Le taux annuel de la marge de risque."))
            .between(0, 1)
            .withDefault(0.06);
    private static final Parameter<Double> CAPITAL_DECAY = Parameter.number(
                    "capitalDecay",
                    Text.of("Capital decay", "Atténuation du capital"),
                    Text.of(
                            "A yearly factor on future capital in the risk margin.",
                            "Un facteur annuel appliqué aux SCR futurs dans la marge de risque."))
            .between(0, 1)
            .withDefault(1.0);
    private static final Parameter<Double> RISK_ADJUSTMENT_LEVEL = Parameter.number(
                    "riskAdjustmentLevel",
                    Text.of("Risk adjustment level", "Niveau de l'ajustement pour risque"),
                    Text.of(
                            "The confidence level of the IFRS 17 risk adjustment.",
                            "Le niveau de confiance de l'ajustement pour risque IFRS 17."))
            .between(0.5, 0.9999)
            .withDefault(0.75);

    /** The parameters that the engine accepts with any method. */
    public static final ParameterGroup GROUP = ParameterGroup.of(
            Discounting.GROUP.id(),
            Discounting.GROUP.label(),
            Discounting.DISCOUNT_RATE,
            Discounting.TIMING,
            OPENING_CAPITAL,
            COST_OF_CAPITAL,
            CAPITAL_DECAY,
            RISK_ADJUSTMENT_LEVEL);

    private static final Text SECTION = Discounting.GROUP.label();

    /** One discounted figure, under its name in the result. */
    public record Figure(String name, Text label, Unit unit, double value) {}

    private DiscountedFigures() {}

    /** Returns whether the user gave a curve or set any of the parameters. */
    public static boolean isAsked(Inputs inputs, Map<String, String> settings) {
        boolean asked = inputs.find(Role.CURVE).isPresent();
        for (Parameter<?> parameter : GROUP.parameters()) {
            asked |= settings.containsKey(parameter.name());
        }
        return asked;
    }

    /** Returns a result with its discounted figures, and gives their exhibits and warnings to the run. */
    public static Result add(Result result, Inputs inputs, Parameters parameters, RunContext run) {
        Optional<Discounting> discounting = Discounting.of(inputs, parameters);
        if (discounting.isEmpty()) {
            if (parameters.find(OPENING_CAPITAL).isPresent()) {
                throw new Refusal(
                        "The risk margin needs a curve or a discountRate, beside openingCapital.",
                        "La marge de risque demande une courbe ou un taux discountRate, en plus de openingCapital.");
            }
            return result;
        }
        if (result.cashFlows().isEmpty()) {
            Text advice = Text.of(
                    "This run, on {0}, gives no cash flows to discount. Give all that is left to pay, ultimate less paid, to the method cash-flow, which spreads it over future years.",
                    "Ce calcul, sur {0}, ne donne pas de flux à actualiser. Donnez tout le reste à payer, soit la charge ultime moins les règlements, à la méthode cash-flow, qui le répartit sur les années futures.",
                    Names.label(result.basis().measure()));
            if (parameters.find(Discounting.DISCOUNT_RATE).isPresent()) {
                throw new Refusal(advice);
            }
            // A study's curve goes to each of its runs, and must not stop those that have no flows.
            run.warn(advice);
            return result;
        }
        CashFlows flows = result.cashFlows().get();
        inputs.find(Role.CURVE).ifPresent(curve -> warnAbout(curve, result, flows, run));
        List<Figure> figures = of(result, discounting.get(), parameters);
        Result.Builder discounted = result.toBuilder();
        figures.forEach(figure -> discounted.figure(figure.name(), figure.value()));
        run.exhibit("discounting.figures", () -> summary(result, figures));
        run.exhibit("discounting.flows", () -> schedule(flows, discounting.get()));
        return discounted.build();
    }

    /** Returns the discounted figures of a result that has cash flows. A ratio to a zero reserve is left out. */
    public static List<Figure> of(Result result, Discounting discounting, Parameters parameters) {
        RunOff runOff = new RunOff(result.cashFlows().orElseThrow(), discounting);
        double value = runOff.presentValue(0);
        List<Figure> figures = new ArrayList<>();
        figures.add(new Figure(
                "discountedReserve", Text.of("Discounted reserve", "Provision actualisée"), Unit.AMOUNT, value));
        figures.add(new Figure(
                "discountGain",
                Text.of("Gain from discounting", "Effet d'actualisation"),
                Unit.PERCENT,
                1 - value / result.reserve()));
        figures.add(new Figure(
                "duration", Text.of("Duration, in years", "Duration, en années"), Unit.NUMBER, runOff.duration()));
        figures.add(new Figure(
                "discountedReserveUp100bp",
                Text.of("With rates 100 bp higher", "Avec des taux plus hauts de 100 pb"),
                Unit.AMOUNT,
                runOff.presentValue(0.01)));
        figures.add(new Figure(
                "discountedReserveDown100bp",
                Text.of("With rates 100 bp lower", "Avec des taux plus bas de 100 pb"),
                Unit.AMOUNT,
                runOff.presentValue(-0.01)));
        parameters
                .find(OPENING_CAPITAL)
                .ifPresent(capital -> figures.add(new Figure(
                        "riskMargin",
                        Text.of("Solvency II risk margin", "Marge de risque Solvabilité II"),
                        Unit.AMOUNT,
                        parameters.get(COST_OF_CAPITAL)
                                * capital
                                * runOff.capitalYears(parameters.get(CAPITAL_DECAY)))));
        Optional<ReserveDistribution> law = runOff.discountedLaw(result);
        law.ifPresent(discounted -> figures.add(new Figure(
                "riskAdjustment",
                Text.of("IFRS 17 risk adjustment", "Ajustement pour risque IFRS 17"),
                Unit.AMOUNT,
                discounted.quantile(parameters.get(RISK_ADJUSTMENT_LEVEL)) - discounted.mean())));
        figures.removeIf(figure -> !Double.isFinite(figure.value()));
        return figures;
    }

    private static void warnAbout(Curve curve, Result result, CashFlows flows, RunContext run) {
        curve.date()
                .filter(date -> !date.equals(result.valuation()))
                .ifPresent(date -> run.warn(Text.of(
                        "The curve \"{0}\" is dated {1}, but the valuation is {2}.",
                        "La courbe « {0} » est datée du {1}, alors que l'arrêté est le {2}.",
                        curve.name(),
                        date,
                        result.valuation())));
        int last = flows.periods() - 1;
        while (last >= 0 && flows.amount(last) == 0) {
            last--;
        }
        double end = curve.maturity(curve.size() - 1);
        if (last + 1 > end * flows.period(0).grain().perYear()) {
            run.warn(Text.of(
                    "The curve \"{0}\" ends at maturity {1}, but flows go on to {2}. Its last rate is used for the rest.",
                    "La courbe « {0} » s'arrête à la maturité {1}, mais les flux vont jusqu'en {2}. Son dernier taux est prolongé.",
                    curve.name(),
                    end,
                    flows.period(last)));
        }
    }

    private static Exhibit summary(Result result, List<Figure> figures) {
        Table.Builder table = Table.builder()
                .column(Text.of("Figure", "Indicateur"), Unit.LABEL)
                .column(Text.of("Value", "Valeur"), Unit.AMOUNT)
                .row(Text.of("Undiscounted reserve", "Provision non actualisée"), result.reserve());
        figures.forEach(figure -> table.rowIn(figure.unit(), figure.label(), figure.value()));
        return Exhibit.of(SECTION, Text.of("Discounted figures", "Montants actualisés"), table.build());
    }

    private static Exhibit schedule(CashFlows flows, Discounting discounting) {
        Table.Builder table = Table.builder()
                .column(Text.of("Period", "Période"), Unit.LABEL)
                .column(Text.of("Flow", "Flux"), Unit.AMOUNT)
                .column(Text.of("Spot rate", "Taux zéro-coupon"), Unit.PERCENT)
                .column(Text.of("Discount factor", "Facteur d'actualisation"), Unit.FACTOR)
                .column(Text.of("Discounted flow", "Flux actualisé"), Unit.AMOUNT);
        for (int period = 0; period < flows.periods(); period++) {
            double time = discounting.time(period, flows.period(0).grain());
            double factor = discounting.factor(time);
            table.row(
                    flows.period(period),
                    flows.amount(period),
                    discounting.rate(Math.ceil(time)),
                    factor,
                    flows.amount(period) * factor);
        }
        return Exhibit.of(SECTION, Text.of("Discounted cash flows", "Flux actualisés"), table.build());
    }
}
