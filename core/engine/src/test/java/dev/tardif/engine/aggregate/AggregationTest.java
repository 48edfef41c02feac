package dev.tardif.engine.aggregate;

import static dev.tardif.engine.Fakes.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import dev.tardif.engine.Fakes;
import dev.tardif.engine.distribution.ReserveDistribution;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.junit.jupiter.api.Test;

class AggregationTest {
    private static final List<String> ABC = List.of("a", "b", "c");

    private static Aggregation total(List<Double> means, double variation, double correlation, String copula) {
        List<String> names =
                IntStream.range(0, means.size()).mapToObj(String::valueOf).toList();
        List<Aggregation.Segment> segments = IntStream.range(0, means.size())
                .mapToObj(index -> new Aggregation.Segment(
                        names.get(index),
                        means.get(index),
                        Optional.of(ReserveDistribution.fitted(means.get(index), variation * means.get(index)))))
                .toList();
        return Aggregation.of(
                segments,
                CorrelationMatrix.uniform(names, correlation),
                Map.of("copula", copula, "simulations", "20000"));
    }

    @Property(seed = "5", tries = 12)
    void correlationOneAddsQuantiles(
            @ForAll @Size(min = 2, max = 6) List<@DoubleRange(min = 10, max = 1e6) Double> means,
            @ForAll @DoubleRange(min = 0.05, max = 0.5) double variation,
            @ForAll boolean student) {
        Aggregation total = total(means, variation, 1, student ? "student" : "gaussian");
        double variance = Math.log1p(variation * variation);
        double expected = means.stream()
                .mapToDouble(mean -> new LogNormalDistribution(Math.log(mean) - variance / 2, Math.sqrt(variance))
                        .inverseCumulativeProbability(0.995))
                .sum();
        assertThat(total.total().quantile(0.995)).isCloseTo(expected, withinPercentage(0.2));
        assertThat(total.diversificationGain()).isCloseTo(0, within(1e-9 * expected));
    }

    @Property(seed = "6", tries = 12)
    void correlationZeroAddsVariances(
            @ForAll @Size(min = 2, max = 6) List<@DoubleRange(min = 10, max = 1e6) Double> means,
            @ForAll @DoubleRange(min = 0.05, max = 0.5) double variation) {
        Aggregation total = total(means, variation, 0, "gaussian");
        double expected = variation
                * Math.sqrt(means.stream().mapToDouble(mean -> mean * mean).sum());
        assertThat(total.total().standardDeviation()).isCloseTo(expected, withinPercentage(1.5));
        assertThat(total.shares().stream()
                        .mapToDouble(Aggregation.Share::tailShare)
                        .sum())
                .isCloseTo(1, within(1e-9));
    }

    /** A mean below zero gives a normal law, and the sum of two has the variance σ₁² + σ₂² + 2ρσ₁σ₂. */
    @Test
    void joinsNormalLawsAsTheClosedFormSaysAndCentresThemOnTheSelection() {
        List<Aggregation.Segment> segments = List.of(
                new Aggregation.Segment("a", 100, Optional.of(ReserveDistribution.fitted(-1, 3))),
                new Aggregation.Segment("b", 200, Optional.of(ReserveDistribution.fitted(-1, 5))),
                new Aggregation.Segment("c", 50, Optional.empty()));
        Aggregation total = Aggregation.of(segments, CorrelationMatrix.uniform(ABC, 0.5), Map.of());
        assertThat(total.total().mean()).isCloseTo(350, within(1e-6));
        assertThat(total.total().quantile(0.995)).isCloseTo(350 + 2.5758 * 7, within(0.3));
        // A share of the tail is the covariance with the total over its variance.
        assertThat(total.shares().get(0).tailShare()).isCloseTo((9 + 7.5) / 49, within(0.015));
        assertThat(total.warnings().get(0).english()).contains("counted as certain", "c.");
    }

    @Test
    void studentsCopulaHasTheHeavierTail() {
        List<Double> means = List.of(100.0, 100.0, 100.0, 100.0);
        assertThat(total(means, 0.3, 0.1, "student").total().quantile(0.995))
                .isGreaterThan(1.02 * total(means, 0.3, 0.1, "gaussian").total().quantile(0.995));
    }

    /** The example of Higham (2002), Computing the nearest correlation matrix, section 4. */
    @Test
    void refusesAMatrixThatCannotHoldAndOffersTheNearest() {
        double[][] typed = {row(1, 1, 0), row(1, 1, 1), row(0, 1, 1)};
        CorrelationMatrix nearest = CorrelationMatrix.nearest(ABC, typed);
        assertThat(nearest.value(0, 1)).isCloseTo(0.7607, within(2e-4));
        assertThat(nearest.value(0, 2)).isCloseTo(0.1573, within(2e-4));
        assertThatThrownBy(() -> CorrelationMatrix.of(ABC, typed))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("not positive semi-definite", nearest.toString());
    }

    @Test
    void namesAWrongCell() {
        assertThatThrownBy(() -> CorrelationMatrix.of(List.of("a", "b"), new double[][] {row(1, 25), row(25, 1)}))
                .hasMessageContaining("a with b is 25");
    }

    @Test
    void recoversAKnownCorrelationFromResiduals() {
        Random random = new Random(11);
        int size = 40;
        double[][][] books = new double[2][size][];
        for (int origin = 0; origin < size; origin++) {
            books[0][origin] = new double[size - origin];
            books[1][origin] = new double[size - origin];
            for (int development = 0; development < size - origin; development++) {
                double first = random.nextGaussian();
                double[] noise = {first, 0.6 * first + 0.8 * random.nextGaussian()};
                for (int book = 0; book < 2; book++) {
                    double base = development == 0 ? 1000 : books[book][origin][development - 1];
                    books[book][origin][development] = 1.05 * base + Math.sqrt(base) * noise[book];
                }
            }
        }
        List<Text> warnings = new ArrayList<>();
        List<Triangle> triangles =
                List.of(Fakes.triangle(books[0]), Fakes.triangle(books[1]), Fakes.triangle(row(1, 2), row(1)));
        CorrelationMatrix estimate = ResidualCorrelation.estimate(ABC, triangles, warnings::add);
        assertThat(estimate.value(0, 1)).isCloseTo(0.6, within(0.07));
        assertThat(estimate.value(0, 2)).isZero();
        assertThat(warnings.get(0).english()).contains("a × c");
    }
}
