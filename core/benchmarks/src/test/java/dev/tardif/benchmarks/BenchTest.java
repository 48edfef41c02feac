package dev.tardif.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tardif.api.data.Triangle;
import dev.tardif.numerics.factors.FactorSelection;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class BenchTest {
    private static final Row ROW = new Row("mack", "Mack", 0.010, () -> 0.015, List.of());

    @Test
    void theTargetIsScaledByTheYardstick() throws Exception {
        assertThat(ROW.measure(1)).isEqualTo("| mack | Mack | 15 ms | 10 ms | **no** |  |");
        assertThat(ROW.measure(2)).isEqualTo("| mack | Mack | 15 ms | 20 ms | yes |  |");
    }

    @Test
    void aBaselineThatIsAbsentIsSaidToBe() throws Exception {
        Row row =
                ROW.beside("one thread", () -> 1.234).beside("R", () -> (double) Files.size(Data.shared("absent.csv")));
        assertThat(row.measure(1)).endsWith("| one thread 1.23 s; (../shared/data/absent.csv is absent) |");
    }

    @Test
    void anUnknownRowRunsNothing() throws Exception {
        assertThat(new Bench(System.out).run(List.of("mack-raa", "mak"))).isEqualTo(2);
    }

    @Test
    void theBareBootstrapCentresOnTheChainLadder() {
        Triangle triangle = Data.triangle(10, 1);
        assertThat(Arrays.stream(new BareBootstrap(triangle, 5000).simulate())
                        .average()
                        .orElseThrow())
                .isCloseTo(FactorSelection.defaults().fit(triangle).reserve(), withinPercentage(1));
    }
}
