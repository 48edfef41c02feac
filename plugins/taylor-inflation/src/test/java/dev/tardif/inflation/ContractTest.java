package dev.tardif.inflation;

import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Role;
import dev.tardif.testkit.MethodContract;
import dev.tardif.testkit.Samples;
import java.util.Map;
import org.junit.jupiter.api.Nested;

class ContractTest {
    @Nested
    class TaylorAlone extends MethodContract {
        @Override
        protected ReservingMethod method() {
            return new Taylor();
        }
    }

    @Nested
    class TaylorWithCountsAndIndex extends TaylorAlone {
        @Override
        protected Inputs inputs() {
            Descriptor everything = Descriptor.builder("all", "1", Words.INDEX, Words.INDEX)
                    .requires(Role.TRIANGLE, Role.COUNTS, Role.INDEX)
                    .build();
            return Samples.inputsFor(everything);
        }

        @Override
        protected Map<String, String> settings() {
            return Map.of("retroSimulation", "true", "countBasis", "triangle");
        }
    }

    @Nested
    class AdjustedChainLadder extends MethodContract {
        @Override
        protected ReservingMethod method() {
            return new InflationAdjustedChainLadder();
        }
    }
}
