package dev.tardif.glm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tardif.api.Amount;
import dev.tardif.api.Refusal;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Pyramid;
import dev.tardif.engine.Engine;
import dev.tardif.numerics.random.Draws;
import dev.tardif.testkit.MethodContract;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class Bootstrap3dTest extends MethodContract {
    @Override
    protected ReservingMethod method() {
        return new Bootstrap3d();
    }

    @Override
    protected Map<String, String> settings() {
        return Map.of("simulations", "600");
    }

    private static Result run(Pyramid pyramid) {
        return Engine.run(new Bootstrap3d(), Books.on(pyramid).set("simulations", "8000"))
                .result();
    }

    private static double total(Result result, Amount amount) {
        return result.total(amount).orElseThrow();
    }

    @Test
    void agreesWithTheFormulasOfTheModel() {
        Draws draws = new Draws(new SplittableRandom(1));
        Pyramid pyramid = Books.pyramid(14, 4, mean -> draws.overDispersed(mean, 1));
        Result formula = Engine.run(new Glm3d(), Books.on(pyramid)).result();
        Result drawn = run(pyramid);
        for (Amount amount : List.of(Amount.IBNR, Amount.PSNEM)) {
            assertThat(total(drawn, amount)).isCloseTo(total(formula, amount), withinPercentage(0.5));
        }
        for (String error : List.of("ibnrError", "psnemError")) {
            assertThat(drawn.figure(error).orElseThrow())
                    .isCloseTo(formula.figure(error).orElseThrow(), withinPercentage(3));
        }
        assertThat(total(drawn, Amount.STANDARD_ERROR))
                .isCloseTo(total(formula, Amount.STANDARD_ERROR), withinPercentage(3));
        assertThat(drawn.figure("oneYearMean").orElseThrow()).isCloseTo(formula.reserve(), withinPercentage(0.5));
        assertThat(total(drawn, Amount.ONE_YEAR_ERROR)).isLessThan(total(drawn, Amount.STANDARD_ERROR));
    }

    /** With one delay and two developments, all is paid within the year. */
    @Test
    void hasOneViewWhereNothingOutlastsTheYear() {
        Pyramid.Builder pyramid = Pyramid.builder(Period.year(2015), 6, 6);
        for (int doc = 0; doc < 6; doc++) {
            for (int age = 0; doc + age < 6; age++) {
                pyramid.set(Measure.PAID, doc, 0, age, age == 0 ? 100 : 150 + 7 * (doc % 3));
            }
        }
        Result result = run(pyramid.build());
        assertThat(total(result, Amount.ONE_YEAR_ERROR))
                .isPositive()
                .isCloseTo(total(result, Amount.STANDARD_ERROR), withinPercentage(1e-8));
    }

    @Test
    void keepsAndCountsNegativeMargins() {
        Result result = run(Books.overDispersed(14, 30, 2));
        assertThat(result.figure("negativeSimulations").orElseThrow()).isBetween(1.0, 7999.0);
        assertThat(run(Books.overDispersed(14, 0.1, 2)).figure("negativeSimulations"))
                .hasValue(0);
    }

    @Test
    void refusesAPyramidWithoutResiduals() {
        assertThatThrownBy(() -> run(Books.overDispersed(2, 1, 1)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("no residual");
    }
}
