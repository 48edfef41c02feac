package dev.tardif.numerics.factors;

import dev.tardif.api.Parameters;
import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.api.data.Grain;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/**
 * The tail that the user asked for.
 *
 * @param typed the typed factor, or NaN
 * @param periods the length of a fitted tail, or 0 for the default
 */
record TailChoice(double typed, @Nullable TailCurve curve, int from, int to, int periods) {
    static final TailChoice NONE = new TailChoice(Double.NaN, null, 0, 0, 0);

    private static final int DEFAULT_YEARS = 100;

    /** A fitted factor this close to 1 ends the tail, which spares decades of empty cash flows. */
    private static final double NEGLIGIBLE = 1e-13;

    /** A slope this close to 0 is rounding on equal factors. */
    private static final double FLAT = 1e-10;

    static TailChoice read(Parameters parameters, String prefix) {
        String written = parameters.get(SelectionParameters.TAIL);
        if (written.equalsIgnoreCase("none")) {
            return NONE;
        }
        for (TailCurve curve : TailCurve.values()) {
            if (curve.id().equalsIgnoreCase(written)) {
                return new TailChoice(
                        Double.NaN,
                        curve,
                        parameters.find(SelectionParameters.TAIL_FROM).orElse(1),
                        parameters.find(SelectionParameters.TAIL_TO).orElse(Integer.MAX_VALUE),
                        parameters.find(SelectionParameters.TAIL_PERIODS).orElse(0));
            }
        }
        double typed = Overrides.number(written);
        if (!(typed > 0)) {
            throw new Refusal(
                    "The parameter {0} cannot be \"{1}\". Give a positive factor such as 1.05, or one of: {2}.",
                    "Le paramètre {0} ne peut pas valoir « {1} ». Donnez un facteur positif tel que 1.05, ou l'un de : {2}.",
                    prefix + "tail",
                    written,
                    SelectionParameters.TAIL.options().keySet());
        }
        return new TailChoice(typed, null, 0, 0, 0);
    }

    Tail fit(double[] factors, Grain grain, String prefix, List<Text> warnings) {
        if (curve == null) {
            return Double.isNaN(typed) ? Tail.NONE : new Tail(new double[] {typed}, null);
        }
        SimpleRegression line = new SimpleRegression();
        boolean[] used = new boolean[factors.length];
        for (int column = from - 1; column < Math.min(to, factors.length); column++) {
            used[column] = factors[column] > 1 + NEGLIGIBLE;
            if (used[column]) {
                line.addData(curve.x(column + 1), curve.y(factors[column]));
            }
        }
        if (line.getN() < 2) {
            throw new Refusal(
                    "A fitted tail ({0}) needs two factors above 1 in its range, and has {1}. Widen the range or type the tail.",
                    "Une queue ajustée ({0}) demande deux facteurs supérieurs à 1 dans sa plage, qui en compte {1}."
                            + " Élargissez la plage ou saisissez le facteur de queue.",
                    prefix + "tail=" + curve.id(),
                    line.getN());
        }
        double[] fitted = new double[factors.length + (periods > 0 ? periods : DEFAULT_YEARS * grain.perYear())];
        int end = factors.length;
        for (int column = 0; column < fitted.length; column++) {
            fitted[column] = curve.factor(line.predict(curve.x(column + 1)));
            end = fitted[column] > 1 + NEGLIGIBLE ? Math.max(end, column + 1) : end;
        }
        Tail tail = new Tail(
                Arrays.copyOfRange(fitted, factors.length, end), new Tail.Fit(curve, used, fitted, line.getRSquare()));
        if (line.getSlope() > -FLAT || !Double.isFinite(tail.factor())) {
            throw new Refusal(
                    "The fitted tail ({0}) does not decay. Choose another range or curve, or type the tail.",
                    "La queue ajustée ({0}) ne décroît pas. Changez de plage ou de courbe, ou saisissez le facteur de queue.",
                    prefix + "tail=" + curve.id());
        }
        if (curve == TailCurve.INVERSE_POWER && line.getSlope() >= -1) {
            warnings.add(Text.of(
                    "The tail decays so slowly (power {0}) that it has no limit: its factor of {1} is set by {2}.",
                    "La queue décroît si lentement (puissance {0}) qu'elle n'a pas de limite : son facteur de {1} tient à {2}.",
                    line.getSlope(),
                    tail.factor(),
                    prefix + "tailPeriods"));
        } else if (tail.factor() > 2) {
            warnings.add(Text.of(
                    "The fitted tail is {0}: more than half of the ultimate lies past the triangle.",
                    "La queue ajustée vaut {0} : plus de la moitié de la charge ultime se situe au-delà du triangle.",
                    tail.factor()));
        }
        return tail;
    }
}
