package dev.tardif.glm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tardif.api.Amount;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.data.Pyramid;
import dev.tardif.engine.Engine;
import dev.tardif.engine.Request;
import dev.tardif.numerics.random.Draws;
import dev.tardif.testkit.MethodContract;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.junit.jupiter.api.Test;

class Glm3dTest extends MethodContract {
    @Override
    protected ReservingMethod method() {
        return new Glm3d();
    }

    private static Result run(Request request) {
        return Engine.run(new Glm3d(), request).result();
    }

    @Property(tries = 20, seed = "1")
    void recoversAnExactPyramidWhateverItsFirstValuation(
            @ForAll @IntRange(max = 6) int firstValuation, @ForAll boolean gamma) {
        Result result =
                run(Books.on(Books.pyramid(10, firstValuation, mean -> mean)).set("family", gamma ? "gamma" : "odp"));
        assertThat(result.total(Amount.IBNR).orElseThrow()).isCloseTo(Books.future(10, true), within(1e-6));
        assertThat(result.total(Amount.PSNEM).orElseThrow()).isCloseTo(Books.future(10, false), within(1e-6));
    }

    /** Errors against real outcomes should be standard normal; 500 trials give their deviation to about 3%. */
    @Test
    void givesErrorsThatMatchTheRealOnesForEachPart() {
        Draws draws = new Draws(new SplittableRandom(0));
        SummaryStatistics ibnr = new SummaryStatistics();
        SummaryStatistics psnem = new SummaryStatistics();
        for (int seed = 1; seed <= 500; seed++) {
            Result result = run(Books.on(Books.overDispersed(12, 2, seed)));
            ibnr.addValue((draws.overDispersed(Books.future(12, true), 2)
                            - result.total(Amount.IBNR).orElseThrow())
                    / result.figure("ibnrError").orElseThrow());
            psnem.addValue((draws.overDispersed(Books.future(12, false), 2)
                            - result.total(Amount.PSNEM).orElseThrow())
                    / result.figure("psnemError").orElseThrow());
        }
        assertThat(ibnr.getStandardDeviation()).isCloseTo(1, within(0.1));
        assertThat(psnem.getStandardDeviation()).isCloseTo(1, within(0.1));
    }

    /** Maximum likelihood overstates θ by about m/(m − p), here 5%, and 1,000 cells give it to about 5%. */
    @Test
    void recoversTheta() {
        SplittableRandom random = new SplittableRandom(1);
        Draws draws = new Draws(random);
        Pyramid pyramid = Books.pyramid(40, 0, mean -> poisson(random, mean * draws.gamma(8) / 8));
        assertThat(run(Books.on(pyramid).set("family", "negative-binomial"))
                        .figure("theta")
                        .orElseThrow())
                .isCloseTo(8.4, withinPercentage(15));
    }

    @Test
    void recoversTheTweediePower() {
        for (double power : new double[] {1.3, 1.7}) {
            SplittableRandom random = new SplittableRandom(1);
            Draws draws = new Draws(random);
            double shape = (2 - power) / (power - 1);
            Pyramid pyramid = Books.pyramid(40, 0, mean -> {
                double frequency = 3 * Math.pow(mean / 100, 2 - power);
                return draws.gamma(shape * poisson(random, frequency)) * mean / (frequency * shape);
            });
            assertThat(run(Books.on(pyramid).set("family", "tweedie"))
                            .figure("power")
                            .orElseThrow())
                    .isCloseTo(power, within(0.05));
        }
    }

    private static int poisson(SplittableRandom random, double mean) {
        UniformRandomProvider bits = random::nextLong;
        return PoissonSampler.of(bits, mean).sample();
    }

    /** By the midpoint rule, with the mass at 0; the smaller dispersion takes the saddle-point form. */
    @Test
    void hasATweedieDensityWithTheRightMoments() {
        TweedieDensity density = new TweedieDensity(1.4);
        for (double dispersion : new double[] {2, 0.001}) {
            double mass = Math.exp(density.log(0, 10, dispersion));
            double squares = 100 * mass;
            for (int step = 0; step < 15_000; step++) {
                double amount = (step + 0.5) / 100;
                double chance = Math.exp(density.log(amount, 10, dispersion)) / 100;
                mass += chance;
                squares += chance * (amount - 10) * (amount - 10);
            }
            assertThat(mass).isCloseTo(1, within(1e-4));
            assertThat(squares).isCloseTo(dispersion * Math.pow(10, 1.4), withinPercentage(0.05));
        }
    }
}
