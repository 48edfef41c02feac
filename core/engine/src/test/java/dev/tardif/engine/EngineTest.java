package dev.tardif.engine;

import static dev.tardif.engine.Fakes.paying;
import static dev.tardif.engine.Fakes.request;
import static dev.tardif.engine.Fakes.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tardif.api.Amount;
import dev.tardif.api.Inputs;
import dev.tardif.api.Refusal;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.RunContext;
import dev.tardif.api.Simulations;
import dev.tardif.api.Text;
import dev.tardif.api.data.Grain;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class EngineTest {
    private static ReservingMethod doing(Consumer<RunContext> work) {
        return Fakes.method((inputs, context) -> {
            work.accept(context);
            return paying(Grain.YEAR, 10).build();
        });
    }

    @Test
    void recordsDefaultsAndNamesTheNearestParameter() {
        assertThat(Fakes.run(paying(Grain.YEAR, 10), request()).parameters()).containsEntry("loading", 0.1);
        assertThatThrownBy(() -> Fakes.run(paying(Grain.YEAR, 10), request().set("lodaing", "0")))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("Did you mean \"loading\"?");
    }

    @Test
    void refusesAMissingInput() {
        assertThatThrownBy(() -> Fakes.run(paying(Grain.YEAR, 10), Request.of(Inputs.none())))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("triangle");
    }

    @Test
    void failsAResultThatContradictsItself() {
        assertThatThrownBy(() -> Fakes.run(paying(Grain.YEAR, 10).byOrigin(Amount.RESERVE, row(11)), request()))
                .isInstanceOf(MethodFailure.class)
                .hasMessageContaining("The cash flows sum to 10.0, but the reserve is 11.0");
        Result.Builder split =
                paying(Grain.YEAR, 10).byOrigin(Amount.IBNR, row(4)).byOrigin(Amount.PSNEM, row(5));
        assertThatThrownBy(() -> Fakes.run(split, request()))
                .isInstanceOf(MethodFailure.class)
                .hasMessageContaining("IBNR and PSNEM sum to 9.0");
    }

    @Test
    void blamesTheMethodForANaN() {
        ReservingMethod method =
                Fakes.method((inputs, context) -> paying(Grain.YEAR, 0.0 / 0).build());
        assertThatThrownBy(() -> Engine.run(method, request()))
                .isInstanceOf(MethodFailure.class)
                .hasMessageContaining("RESERVE of 2020 is NaN");
    }

    /** scipy: lognorm(s, scale=100 / exp(s² / 2)).ppf, with s² = ln(1 + 0.3²). */
    @Test
    void givesLogNormalQuantilesFromAStandardError() {
        Result result = Fakes.run(paying(Grain.YEAR, 100).total(Amount.STANDARD_ERROR, 30), request())
                .result();
        assertThat(result.quantiles()).containsKeys(0.05, 0.5, 0.75, 0.9, 0.95, 0.99, 0.995);
        assertThat(result.quantiles().get(0.05)).isCloseTo(59.0992056, within(1e-6));
        assertThat(result.quantiles().get(0.995)).isCloseTo(204.0250469, within(1e-6));
    }

    @Test
    void takesQuantilesFromAllSimulationsAndKeepsOnlyTheFirst() {
        double[] totals = IntStream.rangeClosed(0, 200_000).asDoubleStream().toArray();
        Result result = Fakes.run(paying(Grain.YEAR, 100_000).simulations(Simulations.of(totals)), request())
                .result();
        assertThat(result.quantiles().get(0.75)).isEqualTo(150_000);
        assertThat(result.simulations().orElseThrow().count()).isEqualTo(100_000);
    }

    @Test
    void computesOnlyTheExhibitsThatAreAskedFor() {
        List<String> computed = new ArrayList<>();
        Text words = Text.plain("-");
        ReservingMethod method = doing(context -> List.of("a", "b")
                .forEach(id -> context.exhibit(id, () -> {
                    computed.add(id);
                    return Exhibit.of(words, words, Tree.of(words, words, List.of()));
                })));
        assertThat(Engine.run(method, request()).exhibits()).isEmpty();
        assertThat(Engine.run(method, request().withExhibits("b"::equals)).exhibits())
                .containsOnlyKeys("b");
        assertThat(computed).containsExactly("b");
    }

    @Test
    void showsARepeatedWarningOnce() {
        ReservingMethod method = doing(context -> List.of(1, 2, 1).forEach(each -> context.warn(Text.plain(each))));
        assertThat(Engine.run(method, request()).warnings()).containsExactly(Text.plain(1), Text.plain(2));
    }

    @Test
    void givesNoResultFromAMethodThatIgnoredItsCancellation() {
        AtomicInteger calls = new AtomicInteger();
        Request request = request().monitor(new Monitor() {
            @Override
            public boolean isCancelled() {
                return calls.get() > 0;
            }
        });
        assertThatThrownBy(() -> Engine.run(doing(context -> calls.incrementAndGet()), request))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void passesOnARefusalFromAnotherThread() {
        ReservingMethod method = doing(context -> context.parallel(50, 1, (block, random) -> {
            if (block >= 20) {
                throw new Refusal(Text.plain("block " + block));
            }
        }));
        assertThatThrownBy(() -> Engine.run(method, request().threads(4)))
                .isInstanceOf(Refusal.class)
                .hasMessage("block 20");
    }

    @Property(seed = "1", tries = 30)
    void eachBlockHasItsOwnStreamOnAnyNumberOfThreads(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 8) int threads) {
        double[] alone = new double[40];
        double[] together = new double[40];
        ParallelLoop.run(40, seed, 1, (block, random) -> alone[block] = random.nextDouble());
        ParallelLoop.run(40, seed, threads, (block, random) -> together[block] = random.nextDouble());
        assertThat(together).isEqualTo(alone);
        assertThat(Arrays.stream(alone).distinct()).hasSize(40);
    }
}
