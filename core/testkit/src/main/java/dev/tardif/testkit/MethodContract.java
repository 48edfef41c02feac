package dev.tardif.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.tardif.api.Amount;
import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameter;
import dev.tardif.api.Refusal;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Dataset;
import dev.tardif.api.data.Triangle;
import dev.tardif.engine.Engine;
import dev.tardif.engine.Monitor;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.Request;
import dev.tardif.engine.discount.DiscountedFigures;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * What every reserving method must do. Extend it and give {@link #method()}. Each run goes through the engine, which
 * fails a result that holds a NaN, or whose cash flows, or IBNR and PSNEM, do not sum to its reserve.
 */
public abstract class MethodContract {
    /** Not a measure of speed: only what turns an endless loop into a failure. */
    private static final Duration HANG = Duration.ofMinutes(2);

    /** Returns the method under test. */
    protected abstract ReservingMethod method();

    /** Returns inputs on which the method gives a result. Override it for claim-level roles or roles of your own. */
    protected Inputs inputs() {
        return Samples.inputsFor(method().descriptor());
    }

    /** Returns settings for every run: parameters that have no default, and few simulations so that tests are quick. */
    protected Map<String, String> settings() {
        return Map.of();
    }

    private Request request(Inputs inputs) {
        return Request.of(inputs).settings(settings());
    }

    @Test
    void isListedAsAService() {
        Stream<String> listed = ServiceLoader.load(ReservingMethod.class).stream()
                .map(provider -> provider.type().getName());
        assertThat(listed)
                .as("META-INF/services/dev.tardif.api.ReservingMethod")
                .contains(method().getClass().getName());
    }

    @Test
    void describesItselfInBothLanguages() {
        Descriptor descriptor = method().descriptor();
        assertThat(descriptor.version()).isNotBlank();
        assertWorded(descriptor.name());
        assertWorded(descriptor.summary());
        for (Parameter<?> parameter : descriptor.parameters()) {
            assertThat(parameter.name())
                    .matches("([a-z]+\\.)*[a-z][A-Za-z0-9]*")
                    .doesNotStartWith("data.");
            assertWorded(parameter.label());
            assertWorded(parameter.help());
            parameter.options().values().forEach(MethodContract::assertWorded);
            assertDefaultIsValid(parameter);
            assertThat(DiscountedFigures.GROUP.parameters())
                    .as("The name %s is reserved by the engine", parameter)
                    .noneMatch(reserved -> reserved.name().equals(parameter.name())
                            && !reserved.help().equals(parameter.help()));
        }
    }

    private static <T> void assertDefaultIsValid(Parameter<T> parameter) {
        parameter
                .defaultValue()
                .ifPresent(value ->
                        assertThat(parameter.parse(parameter.format(value))).isEqualTo(value));
    }

    private static void assertWorded(Text text) {
        assertThat(List.of(text.english(), text.french()))
                .allSatisfy(words -> assertThat(words).isNotBlank().doesNotContainPattern("\\{\\d}|\\bNaN\\b"));
    }

    @Test
    void givesAResultThatReconciles() {
        assertSound(Engine.run(method(), request(inputs()).withExhibits()));
    }

    private static void assertSound(Outcome outcome) {
        Result result = outcome.result();
        assertThat(result.origins()).isSorted().doesNotHaveDuplicates();
        assertThat(List.copyOf(result.quantiles().values())).as("quantiles").isSorted();
        for (Amount amount : Amount.values()) {
            if (!amount.addsUp()) {
                result.byOrigin(amount)
                        .ifPresent(errors -> assertThat(Arrays.stream(errors))
                                .as("%s", amount)
                                .allMatch(error -> error >= 0));
            }
        }
        result.cashFlows().ifPresent(flows -> {
            assertThat(flows.period(0).start()).as("start of the cash flows").isAfter(result.valuation());
            double[] reserves = result.byOrigin(Amount.RESERVE).orElseThrow();
            for (int origin = 0; origin < flows.origins(); origin++) {
                double sum = 0;
                double scale = 1;
                for (int period = 0; period < flows.periods(); period++) {
                    sum += flows.amount(origin, period);
                    scale += Math.abs(flows.amount(origin, period));
                }
                assertThat(sum)
                        .as("flows of %s", result.origins().get(origin))
                        .isCloseTo(reserves[origin], within(1e-6 * scale));
            }
        });
        outcome.warnings().forEach(MethodContract::assertWorded);
        outcome.exhibits().values().forEach(exhibit -> {
            assertWorded(exhibit.section());
            assertWorded(exhibit.title());
            exhibit.note().ifPresent(MethodContract::assertWorded);
        });
    }

    @Test
    void givesTheSameResultOnAnyNumberOfThreadsWithOrWithoutExhibits() {
        ReservingMethod method = method();
        Request request = request(inputs());
        Outcome alone = Engine.run(method, request.threads(1));
        Outcome together = Engine.run(method, request.threads(4).withExhibits());
        assertThat(Fingerprint.of(together.result())).isEqualTo(Fingerprint.of(alone.result()));
        assertThat(together.warnings()).containsExactlyInAnyOrderElementsOf(alone.warnings());
    }

    @Test
    void leavesItsInputsUntouched() {
        Inputs inputs = inputs();
        List<Double> before = Fingerprint.of(inputs);
        Engine.run(method(), request(inputs));
        assertThat(Fingerprint.of(inputs)).isEqualTo(before);
    }

    /** The engine asks once before the method starts, so the second question is the method's first. */
    @Test
    void stopsWhenCancelled() {
        AtomicInteger questions = new AtomicInteger();
        Request request = request(inputs()).threads(1).monitor(new Monitor() {
            @Override
            public boolean isCancelled() {
                return questions.incrementAndGet() > 1;
            }
        });
        assertThatThrownBy(() -> Engine.run(method(), request)).isInstanceOf(CancellationException.class);
        assertThat(questions)
                .as("checks of cancellation; more than two means that one was swallowed")
                .hasValue(2);
    }

    @TestFactory
    Stream<DynamicTest> answersOrRefusesOddTriangles() {
        Inputs sound = inputs();
        if (sound.find(Role.TRIANGLE).isEmpty() && sound.find(Role.PAID).isEmpty()) {
            return Stream.empty();
        }
        return OddTriangles.all().entrySet().stream()
                .map(odd -> DynamicTest.dynamicTest(
                        odd.getKey(),
                        () -> assertTimeoutPreemptively(
                                HANG, () -> answerOrRefuse(odd.getKey(), around(odd.getValue(), sound)))));
    }

    private static Inputs around(Triangle odd, Inputs sound) {
        Inputs inputs = Inputs.none();
        for (Role<?> role : sound.roles()) {
            Optional<Dataset> fitted = Samples.datasetFor(role, odd);
            inputs = inputs.with(role, fitted.isPresent() ? fitted.get() : sound.get(role));
        }
        return inputs;
    }

    private void answerOrRefuse(String shape, Inputs inputs) {
        try {
            assertSound(Engine.run(method(), request(inputs).withExhibits()));
        } catch (Refusal refusal) {
            assertWorded(refusal.text());
        } catch (RuntimeException | AssertionError fault) {
            throw new AssertionError("On a triangle with " + shape + ": " + fault.getMessage(), fault);
        }
    }
}
