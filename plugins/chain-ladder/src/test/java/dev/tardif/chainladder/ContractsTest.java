package dev.tardif.chainladder;

import dev.tardif.api.ReservingMethod;
import dev.tardif.testkit.MethodContract;
import java.util.Map;
import org.junit.jupiter.api.Nested;

class ContractsTest {
    private abstract static class Contract extends MethodContract {
        private final String id;
        private final Map<String, String> settings;

        Contract(String id, Map<String, String> settings) {
            this.id = id;
            this.settings = settings;
        }

        @Override
        protected ReservingMethod method() {
            return Runs.method(id);
        }

        @Override
        protected Map<String, String> settings() {
            return settings;
        }
    }

    @Nested
    class OfChainLadder extends Contract {
        OfChainLadder() {
            super("chain-ladder", Map.of());
        }
    }

    @Nested
    class OfMack extends Contract {
        OfMack() {
            super("mack", Map.of());
        }
    }

    @Nested
    class OfMackWithASelection extends Contract {
        OfMackWithASelection() {
            super(
                    "mack",
                    Map.of(
                            "average",
                            "simple",
                            "excludeExtremes",
                            "true",
                            "tail",
                            "exponential",
                            "lastSigma",
                            "log-linear"));
        }
    }

    @Nested
    class OfBootstrap extends Contract {
        OfBootstrap() {
            super("bootstrap", Map.of("simulations", "600"));
        }
    }

    @Nested
    class OfBootstrapWithASelection extends Contract {
        OfBootstrapWithASelection() {
            super("bootstrap", Map.of("simulations", "300", "average", "regression", "depth", "4", "tail", "1.05"));
        }
    }

    @Nested
    class OfBornhuetterFerguson extends Contract {
        OfBornhuetterFerguson() {
            super("bornhuetter-ferguson", Map.of("lossRatio", "0.7"));
        }
    }

    @Nested
    class OfBenktander extends Contract {
        OfBenktander() {
            super("benktander", Map.of("lossRatio", "0.7", "tail", "1.05"));
        }
    }

    @Nested
    class OfCapeCod extends Contract {
        OfCapeCod() {
            super("cape-cod", Map.of());
        }
    }

    @Nested
    class OfLondonChain extends Contract {
        OfLondonChain() {
            super("london-chain", Map.of());
        }
    }

    @Nested
    class OfDeVylder extends Contract {
        OfDeVylder() {
            super("de-vylder", Map.of());
        }
    }

    @Nested
    class OfMunich extends Contract {
        OfMunich() {
            super("munich", Map.of());
        }
    }

    @Nested
    class OfClark extends Contract {
        OfClark() {
            super("clark", Map.of());
        }
    }

    @Nested
    class OfAverageCost extends Contract {
        OfAverageCost() {
            super("average-cost", Map.of());
        }
    }
}
