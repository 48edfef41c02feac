package dev.tardif.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tardif.api.Amount;
import dev.tardif.api.CashFlows;
import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameter;
import dev.tardif.api.Parameters;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shows that the contract can fail: each flaw is caught by the check that is meant for it. */
class MethodContractTest {
    private record Flawed(String flaw) implements ReservingMethod {
        @Override
        public Descriptor descriptor() {
            Text words = Text.of("Words", flaw.equals("no French") ? "" : "Mots");
            return Descriptor.builder("flawed", "1", words, words)
                    .requires(Role.TRIANGLE)
                    .parameters(Parameter.integer(flaw.equals("reserved name") ? "timing" : "depth", words, words))
                    .build();
        }

        @Override
        public Result run(Inputs inputs, Parameters parameters, RunContext context) {
            Triangle triangle = inputs.get(Role.TRIANGLE);
            try {
                context.checkCancelled();
            } catch (CancellationException cancelled) {
                if (!flaw.equals("swallows cancellation")) {
                    throw cancelled;
                }
            }
            double[] reserves = new double[triangle.origins()];
            Arrays.setAll(reserves, origin -> switch (flaw) {
                case "unseeded" -> Math.random();
                case "divides by zero" -> 1 / triangle.latest(origin);
                default -> origin;
            });
            double[][] flows = new double[reserves.length][];
            Arrays.setAll(
                    flows, origin -> new double[] {
                        reserves[flaw.equals("flows of another origin") ? flows.length - 1 - origin : origin]
                    });
            return Result.builder(triangle)
                    .byOrigin(Amount.RESERVE, reserves)
                    .cashFlows(CashFlows.byOrigin(triangle.calendarPeriod(1), flows))
                    .build();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            none                    | service
            no French               | descriptor service
            reserved name           | descriptor service
            swallows cancellation   | cancellation service
            unseeded                | repetition service
            divides by zero         | odd service
            flows of another origin | odd reconciliation service
            """)
    void catchesEachFlaw(String flaw, String expected) {
        MethodContract contract = new MethodContract() {
            @Override
            protected ReservingMethod method() {
                return new Flawed(flaw);
            }
        };
        Map<String, Executable> checks = Map.of(
                "service", contract::isListedAsAService,
                "descriptor", contract::describesItselfInBothLanguages,
                "reconciliation", contract::givesAResultThatReconciles,
                "repetition", contract::givesTheSameResultOnAnyNumberOfThreadsWithOrWithoutExhibits,
                "cancellation", contract::stopsWhenCancelled,
                "odd",
                        () -> {
                            for (DynamicTest odd :
                                    contract.answersOrRefusesOddTriangles().toList()) {
                                odd.getExecutable().execute();
                            }
                        });
        List<String> failed = new ArrayList<>();
        checks.forEach((name, check) -> {
            try {
                check.execute();
            } catch (Throwable caught) {
                failed.add(name);
            }
        });
        assertThat(failed).containsExactlyInAnyOrder(expected.split(" "));
    }
}
