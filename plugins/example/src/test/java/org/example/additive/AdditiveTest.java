package org.example.additive;

import static dev.tardif.testkit.Samples.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tardif.api.Inputs;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Series;
import dev.tardif.engine.Engine;
import dev.tardif.engine.Request;
import dev.tardif.testkit.MethodContract;
import dev.tardif.testkit.Samples;
import org.junit.jupiter.api.Test;

class AdditiveTest extends MethodContract {
    private static final Request BOOK =
            Request.of(Inputs.of(Role.TRIANGLE, Samples.triangle(2021, row(40, 60, 70), row(90, 160), row(110)))
                    .with(Role.EXPOSURE, Series.of("premiums", Period.year(2021), 100, 200, 300)));

    @Override
    protected ReservingMethod method() {
        return new Additive();
    }

    /** By hand: the ratios are 90/300 and 10/100, so 2022 has 200 × 0.1 to pay, and 2023 has 300 × (0.3 + 0.1). */
    @Test
    void matchesAHandCalculation() {
        Result result = Engine.run(method(), BOOK).result();
        assertThat(result.reserve()).isCloseTo(140, within(1e-9));
        assertThat(result.cashFlows().orElseThrow().amount(0)).isCloseTo(20 + 90, within(1e-9));
    }

    /** On the last diagonal alone, the second ratio is 70/200. */
    @Test
    void keepsOnlyTheLatestDiagonals() {
        Result result = Engine.run(method(), BOOK.set("depth", "1")).result();
        assertThat(result.reserve()).isCloseTo(20 + 300 * 0.45, within(1e-9));
    }
}
