package dev.tardif.numerics.factors;

import static dev.tardif.numerics.factors.Fits.fit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tardif.api.CashFlows;
import dev.tardif.api.Refusal;
import dev.tardif.api.data.Grain;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Triangle;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every expected value is worked by hand. */
class FactorSelectionTest {
    /** Its ratios are 3, 1.1, 1.2 and 1.6, on bases of 100, 200, 100 and 100. */
    private static final String ONE_COLUMN = "100 300 | 200 220 | 100 120 | 100 160 | 100";

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            average=volume;                              1.6
            average=simple;                              1.725
            average=regression;                          1.4571428571
            exclude=2020:1;                              1.25
            exclude=2020:1:large loss: see file\\, p. 2; 1.25
            excludeValuations=2021;                      1.25
            excludeValuations=2021-12-31,2024;           1.1333333333
            weights=2020:1:0.5;                          1.4444444444
            weights=2020:1:0.5&exclude=2020:1;           1.25
            depth=2;                                     1.4
            depth=2&exclude=2023:1;                      1.1333333333
            depth=1&weights=2023:1:0;                    1.2
            excludeExtremes=true;                        1.4
            depth=3&excludeExtremes=true;                1.2
            depth=2&excludeExtremes=true;                1.4
            stability=1;                                 1
            stability=2;                                 1.6
            stability=1&factors=1:1.02;                  1.02
            """)
    void choicesApplyInOrder(String settings, double factor) {
        assertThat(fit(ONE_COLUMN, settings.split("&")).factor(0)).isCloseTo(factor, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "exclude=2020",
                "exclude=2020:0",
                "exclude=2020:1.5",
                "exclude=:1",
                "weights=2020:1:1.5",
                "weights=2020:1",
                "weights=2020:1:0.2,2020:1:0.3",
                "factors=1",
                "factors=1:-2",
                "factors=1:NaN",
                "factors=1:1,1:2",
                "tail=soon",
                "tail=0",
                "tail=1,05",
                "excludeValuations=2020-13",
                "excludeValuations=2020-02-31"
            })
    void aMalformedChoiceIsRefusedByName(String setting) {
        assertThatThrownBy(() -> fit(ONE_COLUMN, setting))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(setting.split("=")[0]);
    }

    @Test
    void anEmptiedColumnIsRefusedUnlessItsFactorIsGiven() {
        String rows = "100 150 165 | 100 150 | 100";
        assertThatThrownBy(() -> fit(rows, "exclude=2020:2"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("development 2 to 3");
        assertThat(fit(rows, "exclude=2020:2", "factors=2:1.2").factors()).containsExactly(1.5, 1.2);
        assertThat(fit(rows, "exclude=2020:2", "stability=2").factors()).containsExactly(1.5, 1);
    }

    @Test
    void aZeroBaseCountsOnlyInTheVolumeAverage() {
        String rows = "0 50 | 100 150 | 80";
        assertThat(fit(rows).factor(0)).isEqualTo(2);
        assertThat(fit(rows, "average=simple").factor(0)).isEqualTo(1.5);
        assertThat(fit(rows, "average=regression").factor(0)).isEqualTo(1.5);
    }

    @Test
    void basesThatCancelGiveAFactorOfOne() {
        Factors factors = fit("0.1 5 | 0.2 5 | -0.3 5 | 1");
        assertThat(factors.factor(0)).isEqualTo(1);
        assertThat(factors.source(0)).isEqualTo(Factors.Source.NO_DATA);
    }

    @Test
    void aHoleRemovesBothItsRatios() {
        assertThat(fit("100 . 900 990 | 100 200 300 | 100 200 | 100").factors()).containsExactly(2, 1.5, 1.1);
    }

    @Test
    void aYearExcludesItsFourQuarterlyDiagonals() {
        Triangle quarterly = Fits.triangle("10 20 30 40 | 10 30 60 120", Grain.QUARTER);
        assertThat(FactorSelection.from(Fits.parameters("excludeValuations=2020"))
                        .fit(quarterly)
                        .factors())
                .containsExactly(3, 2, 2);
        assertThat(FactorSelection.from(Fits.parameters("excludeValuations=2021-q2"))
                        .fit(quarterly)
                        .factor(0))
                .isEqualTo(2);
    }

    @Test
    void overdueAmountsAndATypedTailFallInTheNextPeriod() {
        // 2021 stops at 100, a year short: it owes 100 overdue and 20 in 2023. 2020 owes its tail of 22.
        CashFlows flows = fit("100 200 220 | 100 | 100", "tail=1.1").cashFlows();
        assertThat(flows.period(0)).isEqualTo(Period.year(2023));
        assertThat(flows.amount(0, 0)).isCloseTo(22, within(1e-9));
        assertThat(flows.amount(1, 0)).isCloseTo(120, within(1e-9));
        assertThat(flows.amount(1, 1)).isCloseTo(22, within(1e-9));
        assertThat(flows.periods()).isEqualTo(3);
    }

    @Test
    void eachTailCurveRecoversFactorsThatLieOnIt() {
        assertRecovered("exponential", j -> 1 + 0.8 * Math.pow(0.5, j));
        assertRecovered("inverse-power", j -> 1 + 0.8 * Math.pow(j, -2.5));
        assertRecovered("weibull", j -> 1 / (1 - Math.exp(-0.6 * Math.pow(j, 0.9))));
    }

    private static void assertRecovered(String curve, IntToDoubleFunction factor) {
        // The first factor is off the curve, and outside the range of the fit.
        StringBuilder row = new StringBuilder("1 100");
        double amount = 100;
        for (int development = 2; development <= 5; development++) {
            amount *= factor.applyAsDouble(development);
            row.append(' ').append(amount);
        }
        Factors factors = fit(row.toString(), "tail=" + curve, "tailFrom=2");
        double tail = IntStream.range(6, 106).mapToDouble(factor).reduce(1, (left, right) -> left * right);
        assertThat(factors.tailFactor()).isCloseTo(tail, within(1e-9));
        assertThat(factors.cashFlows().amount(0)).isCloseTo(amount * (factor.applyAsDouble(6) - 1), within(1e-7));
        assertThat(fit(row.toString(), "tail=" + curve, "tailFrom=2", "tailPeriods=1")
                        .tailFactor())
                .isCloseTo(factor.applyAsDouble(6), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"exponential", "inverse-power", "weibull"})
    void aTailThatCannotBeFittedIsRefused(String curve) {
        assertThatThrownBy(() -> fit("100 110 132 170", "tail=" + curve)).hasMessageContaining("does not decay");
        assertThatThrownBy(() -> fit("100 110 121 133.1", "tail=" + curve)).hasMessageContaining("does not decay");
        assertThatThrownBy(() -> fit("100 110 110 100", "tail=" + curve)).hasMessageContaining("two factors above 1");
    }
}
