package dev.tardif.chainladder.clark;

import dev.tardif.api.Amount;
import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameter;
import dev.tardif.api.Parameters;
import dev.tardif.api.Refusal;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.numerics.factors.Axes;
import dev.tardif.numerics.factors.DataWarnings;
import dev.tardif.numerics.factors.FutureFlows;
import dev.tardif.numerics.factors.Places;
import dev.tardif.numerics.factors.Variances;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** The LDF form of Clark (2003), "LDF curve-fitting and stochastic reserving", CAS Forum. */
public final class Clark implements ReservingMethod {
    private static final Parameter<String> GROWTH_CURVE = Parameter.choice(
                    "growthCurve",
                    Text.of("Growth curve", "Courbe de croissance"),
                    Text.of(
                            "The shape of the development. The log-logistic has much the heavier tail.",
                            "Forme du développement. La log-logistique a une queue bien plus épaisse."))
            .option("weibull", Text.of("Weibull", "Weibull"))
            .option("loglogistic", Text.of("Log-logistic", "Log-logistique"))
            .withDefault("weibull");

    private static final Parameter<Integer> MAXIMUM_AGE = Parameter.integer(
                    "maximumAge",
                    Text.of("Maximum age", "Âge maximal"),
                    Text.of(
                            "The development, counted from 1, after which nothing more is paid. Without it the curve runs for ever.",
                            "Développement, compté à partir de 1, après lequel plus rien n'est réglé. Sans lui, la courbe n'a pas de fin."))
            .between(1, 1800);

    /** With no maximum age, cash flows run this long past the triangle, and the last of them takes all that remains. */
    private static final int YEARS_OF_TAIL = 100;

    private static final double NEGLIGIBLE = 1e-12;

    private final Descriptor descriptor = Descriptor.builder(
                    "clark",
                    "1",
                    Text.of("Clark", "Clark"),
                    Text.of(
                            "Fits a smooth curve to the whole development, with its errors. For short or noisy triangles that need a tail.",
                            "Ajuste une courbe lisse à tout le développement, avec ses erreurs. Pour les triangles courts ou bruités qui demandent une queue."))
            .requires(Role.TRIANGLE)
            .parameters(GROWTH_CURVE, MAXIMUM_AGE)
            .build();

    @Override
    public Descriptor descriptor() {
        return descriptor;
    }

    @Override
    public Result run(Inputs inputs, Parameters parameters, RunContext context) {
        Triangle triangle = inputs.get(Role.TRIANGLE);
        int maximumAge = parameters.find(MAXIMUM_AGE).orElse(0);
        if (maximumAge > 0 && maximumAge < triangle.developments()) {
            throw new Refusal(
                    "The parameter maximumAge is {0}, but the triangle already has {1} developments.",
                    "Le paramètre maximumAge vaut {0}, mais le triangle compte déjà {1} développements.",
                    maximumAge,
                    triangle.developments());
        }
        GrowthFit fit = new GrowthFit(triangle, parameters.get(GROWTH_CURVE).equals("weibull"), context);
        GrowthCurve curve = fit.curve();
        FutureFlows flows = flows(fit, maximumAge);
        double[] reserves = flows.reserves();
        double tailFactor = (1 - neverPaid(curve, maximumAge)) / curve.emerged(triangle.developments() - 1);
        warn(triangle, reserves, tailFactor, context);
        context.exhibit("growth-curve", () -> exhibit(fit));
        Result.Builder result = Result.builder(triangle)
                .byOrigin(Amount.RESERVE, reserves)
                .cashFlows(flows.cashFlows())
                .figures(
                        "factors",
                        IntStream.range(1, triangle.developments())
                                .mapToDouble(development -> curve.emerged(development) / curve.emerged(development - 1))
                                .toArray())
                .figure("tailFactor", tailFactor)
                .figure("omega", curve.shape())
                .figure("theta", curve.scale() / triangle.developmentGrain().months())
                .figure("dispersion", fit.dispersion());
        return addErrors(result, fit, reserves, maximumAge).build();
    }

    private static double neverPaid(GrowthCurve curve, int maximumAge) {
        return maximumAge == 0 ? 0 : curve.remaining(maximumAge - 1);
    }

    private static double reserve(GrowthFit fit, GrowthCurve curve, int origin, int maximumAge) {
        double level = fit.level(curve, origin);
        return level == 0
                ? 0
                : level * (curve.remaining(curve.triangle().lastKnown(origin)) - neverPaid(curve, maximumAge));
    }

    private static FutureFlows flows(GrowthFit fit, int maximumAge) {
        GrowthCurve curve = fit.curve();
        Triangle triangle = curve.triangle();
        int horizon = maximumAge;
        if (maximumAge == 0) {
            int longest = triangle.developments()
                    + YEARS_OF_TAIL * triangle.developmentGrain().perYear();
            horizon = triangle.developments() + 1;
            while (horizon < longest && curve.remaining(horizon - 1) > NEGLIGIBLE) {
                horizon++;
            }
        }
        double[] increments = curve.increments(horizon);
        increments[horizon - 1] += curve.remaining(horizon - 1) - neverPaid(curve, maximumAge);
        FutureFlows flows = new FutureFlows(triangle, horizon);
        for (int origin = 0; origin < triangle.origins(); origin++) {
            double level = fit.level(curve, origin);
            for (int development = triangle.lastKnown(origin) + 1; development < horizon; development++) {
                flows.add(origin, development, level * increments[development]);
            }
        }
        return flows;
    }

    /**
     * The ultimates are parameters too. Inverting the information by blocks leaves σ²·R²/latest for each, plus the variance
     * that the curve gives the reserve when the ultimates move with it.
     */
    private static Result.Builder addErrors(Result.Builder result, GrowthFit fit, double[] reserves, int maximumAge) {
        Triangle triangle = fit.curve().triangle();
        double[] process = new double[reserves.length];
        double[] estimation = new double[reserves.length];
        double totalEstimation = fit.varianceOf(curve -> IntStream.range(0, reserves.length)
                .mapToDouble(origin -> reserve(fit, curve, origin, maximumAge))
                .sum());
        for (int origin = 0; origin < reserves.length; origin++) {
            if (reserves[origin] > 0) {
                int own = origin;
                double ofLevel = fit.dispersion() * reserves[origin] * reserves[origin] / triangle.latest(origin);
                process[origin] = fit.dispersion() * reserves[origin];
                estimation[origin] = ofLevel + fit.varianceOf(curve -> reserve(fit, curve, own, maximumAge));
                totalEstimation += ofLevel;
            }
        }
        return Variances.addErrors(result, process, StatUtils.sum(process), estimation, totalEstimation);
    }

    private static void warn(Triangle triangle, double[] reserves, double tailFactor, RunContext context) {
        Places empty = new Places();
        for (int origin = 0; origin < triangle.origins(); origin++) {
            if (triangle.latest(origin) <= 0) {
                empty.add(triangle.origin(origin));
            }
        }
        if (empty.any()) {
            context.warn(Text.of(
                    "The latest amount of {0} is not positive. It is left out of the fit and has no reserve.",
                    "Le dernier cumul de {0} n'est pas positif. Il est écarté de l'ajustement et n'a pas de provision.",
                    empty.text()));
        }
        if (tailFactor > 1.25) {
            context.warn(Text.of(
                    "The curve adds a tail factor of {0}, which no data supports. The parameter maximumAge limits it.",
                    "La courbe ajoute un facteur de queue de {0}, qu'aucune donnée n'étaye. Le paramètre maximumAge le limite.",
                    tailFactor));
        }
        DataWarnings.ofOverdueOrigins(triangle).ifPresent(context::warn);
        DataWarnings.ofOutsizedReserves(triangle, reserves).ifPresent(context::warn);
    }

    private static Exhibit exhibit(GrowthFit fit) {
        GrowthCurve curve = fit.curve();
        Triangle triangle = curve.triangle();
        DoubleStream.Builder developments = DoubleStream.builder();
        DoubleStream.Builder shares = DoubleStream.builder();
        for (int origin = 0; origin < triangle.origins(); origin++) {
            double level = fit.level(curve, origin);
            for (int development = 0; level > 0 && development < triangle.lastKnown(origin); development++) {
                developments.add(development);
                shares.add(triangle.value(origin, development) / level);
            }
        }
        int shown = 2 * triangle.developments();
        Chart chart = Chart.of(
                Axes.developments(shown),
                Axis.of(Text.of("Share of the ultimate", "Part de l'ultime"), Unit.PERCENT),
                List.of(
                        Trace.of(
                                Text.of("Observed", "Observé"),
                                Trace.Style.POINTS,
                                developments.build().toArray(),
                                shares.build().toArray()),
                        Trace.of(
                                Text.of("Fitted", "Ajusté"),
                                Trace.Style.LINE,
                                IntStream.range(0, shown)
                                        .mapToDouble(curve::emerged)
                                        .toArray())));
        return Exhibit.of(Text.of("Fit", "Ajustement"), GROWTH_CURVE.label(), chart);
    }
}
