package dev.tardif.glm;

import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameters;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.numerics.pyramid.PyramidExhibits;
import dev.tardif.numerics.pyramid.Pyramids;
import dev.tardif.numerics.pyramid.Recourse;
import dev.tardif.numerics.simulation.Distributions;
import dev.tardif.numerics.simulation.Sampling;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** The bootstrap of England and Verrall (2002) on the Poisson model of a pyramid. Its reserve is the simulations' mean. */
public final class Bootstrap3d implements ReservingMethod {
    private static final int POINTS = 2_000;

    @Override
    public Descriptor descriptor() {
        return Descriptor.builder(
                        "bootstrap-3d",
                        "1",
                        Text.plain("Bootstrap 3D"),
                        Text.of(
                                "Simulates IBNR and PSNEM together, to the ultimate and over one year, under the"
                                        + " over-dispersed Poisson model of a pyramid.",
                                "Simule conjointement les IBNR et la PSNEM, à l'ultime et à un an, selon le modèle de"
                                        + " Poisson surdispersé d'une pyramide."))
                .requires(Role.PYRAMID)
                .parameters(Sampling.SIMULATIONS, Sampling.SEED)
                .group(Recourse.GROUP)
                .build();
    }

    @Override
    public Result run(Inputs inputs, Parameters parameters, RunContext context) {
        Pyramid pyramid = inputs.get(Role.PYRAMID);
        Result.Builder result = Pyramids.result(pyramid, context);
        Fit fit = Fit.of(new Design(Increments.of(pyramid), context), Family.POISSON, context);
        Forecast forecast = new Forecast(fit);
        Sample sample =
                new Sample(forecast, parameters.get(Sampling.SIMULATIONS), parameters.get(Sampling.SEED), context);
        sample.addTo(result);
        double[] totals = sample.totals();
        double[] ibnr = sample.ibnrTotals();
        double[] psnem = MathArrays.ebeSubtract(totals, ibnr);
        result.figure("glmReserve", forecast.reserve().mean())
                .figure("glmError", forecast.reserve().standardError())
                .figure("dispersion", fit.dispersion());
        addParts(totals, ibnr, psnem, result);
        Distributions.addOneYearFigures(sample.oneYearTotals(), result);
        Sampling.check(totals, forecast.reserve().mean(), context);
        if (sample.redrawn() > totals.length / 200) {
            context.warn(Text.of(
                    "{0} pseudo-pyramids could not be fitted and were drawn again. The tails may be too thin.",
                    "{0} pseudo-pyramides n'ont pas pu être ajustées et ont été tirées à nouveau. Les queues de"
                            + " distribution peuvent être trop fines.",
                    sample.redrawn()));
        }
        Supplier<Distributions> views = () -> new Distributions(totals).withOneYear(sample.oneYearTotals());
        context.exhibit("distribution", () -> views.get().histogram());
        context.exhibit(
                "quantiles",
                () -> views.get()
                        .with(Pyramids.IBNR, ibnr)
                        .with(Pyramids.PSNEM, psnem)
                        .quantiles());
        context.exhibit("joint-distribution", () -> joint(ibnr, psnem));
        PyramidExhibits.addPayments(
                pyramid, sample.byPeriod(Simulator.IBNR), sample.byPeriod(Simulator.PSNEM), context);
        Recourse.addNetPsnem(pyramid, sample.byOrigin(Simulator.PSNEM), parameters, result, context);
        PyramidExhibits.addFaces(pyramid, context);
        return result.build();
    }

    private static void addParts(double[] totals, double[] ibnr, double[] psnem, Result.Builder result) {
        double ibnrVariance = StatUtils.variance(ibnr);
        double psnemVariance = StatUtils.variance(psnem);
        result.figure("ibnrError", Math.sqrt(ibnrVariance)).figure("psnemError", Math.sqrt(psnemVariance));
        if (ibnrVariance > 0 && psnemVariance > 0) {
            double covariance = (StatUtils.variance(totals) - ibnrVariance - psnemVariance) / 2;
            result.figure("correlation", covariance / Math.sqrt(ibnrVariance * psnemVariance));
        }
    }

    private static Exhibit joint(double[] ibnr, double[] psnem) {
        int points = Math.min(POINTS, ibnr.length);
        return Exhibit.of(
                Distributions.SECTION,
                Text.of("PSNEM against IBNR", "PSNEM en fonction des IBNR"),
                Chart.of(
                        Axis.of(Pyramids.IBNR, Unit.AMOUNT),
                        Axis.of(Pyramids.PSNEM, Unit.AMOUNT),
                        List.of(Trace.of(
                                Text.of("The first {0} simulations", "Les {0} premières simulations", points),
                                Trace.Style.POINTS,
                                Arrays.copyOf(ibnr, points),
                                Arrays.copyOf(psnem, points)))));
    }
}
