package dev.tardif.numerics.discount;

import dev.tardif.api.Inputs;
import dev.tardif.api.Parameter;
import dev.tardif.api.ParameterGroup;
import dev.tardif.api.Parameters;
import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Curve;
import dev.tardif.api.data.Grain;
import java.util.Optional;

/** Spot rates, and the moment within its period at which a flow is taken to fall. */
public final class Discounting {
    public static final Parameter<Double> DISCOUNT_RATE = Parameter.number(
                    "discountRate",
                    Text.of("Flat discount rate", "Taux d'actualisation unique"),
                    Text.of(
                            "A yearly rate in place of a curve, as a decimal: 0.03 for 3%.",
                            "Un taux annuel à la place d'une courbe, en décimal : 0.03 pour 3 %."))
            .between(-0.2, 0.5);
    public static final Parameter<String> TIMING = Parameter.choice(
                    "timing",
                    Text.of("Timing of flows", "Date des flux"),
                    Text.of("When in its period a flow falls.", "Le moment de la période où tombe un flux."))
            .option("middle", Text.of("Middle of the period", "Milieu de période"))
            .option("end", Text.of("End of the period", "Fin de période"))
            .withDefault("middle");

    /** For a method that discounts flows of its own. It also accepts {@link Role#CURVE}. */
    public static final ParameterGroup GROUP =
            ParameterGroup.of("discounting", Text.of("Discounting", "Actualisation"), DISCOUNT_RATE, TIMING);

    private final Curve curve;
    private final boolean atEnd;
    private final double shift;

    private Discounting(Curve curve, boolean atEnd, double shift) {
        this.curve = curve;
        this.atEnd = atEnd;
        this.shift = shift;
    }

    /** Returns the discounting that the user asked for, if any. */
    public static Optional<Discounting> of(Inputs inputs, Parameters parameters) {
        Optional<Curve> curve = inputs.find(Role.CURVE);
        Optional<Double> flat = parameters.find(DISCOUNT_RATE);
        if (curve.isPresent() && flat.isPresent()) {
            throw new Refusal(
                    "Both a curve and a discountRate are given. Keep one.",
                    "Une courbe et un taux discountRate sont fournis. N'en gardez qu'un.");
        }
        curve.ifPresent(Discounting::requireSpotRates);
        return curve.or(() -> flat.map(Discounting::flat)).map(rates -> new Discounting(rates, atEnd(parameters), 0));
    }

    /** Returns the timing that the user asked for at a rate of zero, which is enough for a duration. */
    public static Discounting none(Parameters parameters) {
        return new Discounting(flat(0), atEnd(parameters), 0);
    }

    private static Curve flat(double rate) {
        return Curve.ofRates("flat", new double[] {1}, new double[] {rate});
    }

    private static boolean atEnd(Parameters parameters) {
        return parameters.find(TIMING).orElse("middle").equals("end");
    }

    private static void requireSpotRates(Curve curve) {
        if (curve.hasPrices()) {
            throw new Refusal(
                    "The discount curve \"{0}\" holds bond prices. Give spot rates, as maturity,rate.",
                    "La courbe d'actualisation « {0} » contient des prix d'obligations. Fournissez des taux zéro-coupon.",
                    curve.name());
        }
        for (int point = 0; point < curve.size(); point++) {
            if (Math.abs(curve.rate(point)) > 0.5) {
                throw new Refusal(
                        "The curve \"{0}\" has the rate {1} at maturity {2}, which looks like percent. Give decimals: 0.03 for 3%.",
                        "La courbe « {0} » a le taux {1} à la maturité {2}, sans doute en pourcentage. Donnez des décimaux : 0,03 pour 3 %.",
                        curve.name(),
                        curve.rate(point),
                        curve.maturity(point));
            }
        }
    }

    /** Returns this discounting with every rate moved: 0.01 for 100 basis points more. */
    public Discounting shifted(double by) {
        return new Discounting(curve, atEnd, shift + by);
    }

    /** Returns the spot rate of a maturity: linear between the curve's points, and flat beyond its ends. */
    public double rate(double maturity) {
        int above = 0;
        while (above < curve.size() - 1 && curve.maturity(above) < maturity) {
            above++;
        }
        if (above == 0 || curve.maturity(above) <= maturity) {
            return curve.rate(above) + shift;
        }
        double share = (maturity - curve.maturity(above - 1)) / (curve.maturity(above) - curve.maturity(above - 1));
        return curve.rate(above - 1) + share * (curve.rate(above) - curve.rate(above - 1)) + shift;
    }

    /** Returns the years from the valuation to the flow of a future period, counted from 0. */
    public double time(int period, Grain grain) {
        return (period + (atEnd ? 1 : 0.5)) / grain.perYear();
    }

    /** Returns today's value of 1 paid in so many years, at the spot rate of the next whole maturity. */
    public double factor(double years) {
        return Math.pow(1 + rate(Math.ceil(years)), -years);
    }

    /** Returns today's value of the flows of successive future periods. */
    public double presentValue(double[] flows, Grain grain) {
        double value = 0;
        for (int period = 0; period < flows.length; period++) {
            value += flows[period] * factor(time(period, grain));
        }
        return value;
    }

    /** Returns the mean term of the undiscounted flows in years, which is not finite if they sum to zero. */
    public double duration(double[] flows, Grain grain) {
        double weighted = 0;
        double sum = 0;
        for (int period = 0; period < flows.length; period++) {
            weighted += time(period, grain) * flows[period];
            sum += flows[period];
        }
        return weighted / sum;
    }
}
