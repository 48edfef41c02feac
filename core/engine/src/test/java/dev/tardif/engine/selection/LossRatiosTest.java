package dev.tardif.engine.selection;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tardif.api.Amount;
import dev.tardif.api.Inputs;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Series;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.Request;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class LossRatiosTest {
    private static final Period FIRST = Period.year(2022);

    /** Ultimates of 120 and 180. */
    private static Result result(Basis.Axis axis) {
        return Result.builder(
                        Basis.PAID.withOriginAxis(axis), LocalDate.of(2023, 12, 31), List.of(FIRST, FIRST.plus(1)))
                .byOrigin(Amount.LATEST, new double[] {100, 60})
                .byOrigin(Amount.RESERVE, new double[] {20, 120})
                .build();
    }

    private static LossRatios on(Role<Series> role, Result result, double... premiums) {
        return LossRatios.on(Request.of(Inputs.of(role, Series.of("premiums", FIRST, premiums))), result);
    }

    @Test
    void theTotalIsARatioOfSums() {
        Result result = result(Basis.Axis.OCCURRENCE);
        LossRatios ratios = on(Role.EXPOSURE, result, 240, 160);

        assertThat(ratios.byOrigin(result)).containsExactly(0.5, 1.125);
        assertThat(ratios.total(result)).isEqualTo(0.75);
    }

    @Test
    void anOriginWithNoPremiumHasNoRatioAndNorHasTheTotal() {
        Result result = result(Basis.Axis.OCCURRENCE);
        LossRatios ratios = on(Role.EXPOSURE, result, 240);

        assertThat(ratios.byOrigin(result)[1]).isNaN();
        assertThat(ratios.total(result)).isNaN();
    }

    @Test
    void premiumsByDocServeOnlyOriginsByDoc() {
        assertThat(on(Role.PREMIUMS, result(Basis.Axis.DOC), 240, 160).total(result(Basis.Axis.DOC)))
                .isEqualTo(0.75);
        assertThat(on(Role.PREMIUMS, result(Basis.Axis.OCCURRENCE), 240, 160).isEmpty())
                .isTrue();
    }

    @Test
    void anExposureThatCountsPoliciesGivesACostAndNoPercentage() {
        Result result = result(Basis.Axis.OCCURRENCE);
        LossRatios costs = on(Role.EXPOSURE, result, 2, 4);

        assertThat(costs.byOrigin(result)).containsExactly(60, 45);
        assertThat(costs.unit()).isEqualTo(Unit.NUMBER);
        assertThat(on(Role.EXPOSURE, result, 240, 160).unit()).isEqualTo(Unit.PERCENT);
    }
}
