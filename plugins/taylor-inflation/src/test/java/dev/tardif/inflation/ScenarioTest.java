package dev.tardif.inflation;

import static dev.tardif.inflation.Books.FIRST;
import static dev.tardif.inflation.Books.book;
import static dev.tardif.inflation.Books.figures;
import static dev.tardif.inflation.Books.taylor;
import static dev.tardif.inflation.Books.warnings;
import static dev.tardif.testkit.Samples.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tardif.api.Inputs;
import dev.tardif.api.Role;
import dev.tardif.api.data.Curve;
import dev.tardif.api.data.Series;
import java.time.LocalDate;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ScenarioTest {
    private static final Series INDEX = Series.of("index", FIRST, 100, 110, 120, 130);
    private static final Inputs BOOK = book(100, 110, 120, 130).with(Role.INDEX, INDEX);

    private static double[] futureLevels(Inputs inputs, String... settings) {
        return figures(taylor(inputs, settings), "futureLevels");
    }

    @Test
    void growsTheIndexAsEachScenarioSays() {
        assertThat(futureLevels(BOOK)[2]).isCloseTo(130 * 1.3, within(1e-5));
        assertThat(futureLevels(BOOK, "scenario=constant-increment")).containsExactly(row(140, 150, 160), within(1e-5));
        assertThat(futureLevels(BOOK, "scenario=path", "rates=0.1,0"))
                .containsExactly(row(143, 143, 143), within(1e-5));
        assertThat(futureLevels(BOOK, "rate=0.08", "shock=0.02")[1]).isCloseTo(130 * 1.21, within(1e-5));
    }

    @Test
    void readsBreakEvenInflationFromTwoCurves() {
        Curve real = Curve.ofRates("real", row(1), row(0.01));
        Inputs inputs = BOOK.with(Role.NOMINAL_CURVE, Curve.ofRates("nominal", row(1, 3), row(0.02, 0.04)));
        assertThat(futureLevels(inputs.with(Role.REAL_CURVE, real), "scenario=market"))
                .containsExactly(
                        row(130 * 1.02 / 1.01, 130 * Math.pow(1.03 / 1.01, 2), 130 * Math.pow(1.04 / 1.01, 3)),
                        within(1e-5));
        assertThat(futureLevels(inputs.with(Role.REAL_CURVE, real), "scenario=market", "spread=0.01")[0])
                .isCloseTo(130 * (1.02 / 1.01 + 0.01), within(1e-5));
        assertThatThrownBy(() -> futureLevels(
                        inputs.with(Role.REAL_CURVE, Curve.ofRates("real", row(1), row(1.2))), "scenario=market"))
                .hasMessageContaining("decimals");
        assertThatThrownBy(() -> futureLevels(
                        inputs.with(Role.REAL_CURVE, real.dated(LocalDate.of(2014, 1, 2))), "scenario=market"))
                .hasMessageContaining("not known at the valuation");
    }

    @Test
    void saysWhenARateHasNoEffect() {
        assertThat(warnings(taylor(BOOK, "rates=0.1"))).anyMatch(warning -> warning.contains("rates has no effect"));
    }

    @Property(tries = 30, seed = "3")
    void bondPricesAndParYieldsGiveTheirCurveBack(@ForAll @IntRange(min = 1, max = 20) int years, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] zeros = random.doubles(years, -0.01, 0.06).toArray();
        double[] coupons = random.doubles(2L * years, 0, 0.08).toArray();
        double[] maturities = new double[coupons.length];
        double[] prices = new double[coupons.length];
        double[] parYields = new double[years];
        double annuity = 0;
        for (int year = 0; year < years; year++) {
            double discount = Math.pow(1 + zeros[year], -year - 1);
            annuity += discount;
            parYields[year] = (1 - discount) / annuity;
            for (int bond = 2 * year; bond < 2 * year + 2; bond++) {
                maturities[bond] = year + 1;
                prices[bond] = 100 * (coupons[bond] * annuity + discount);
            }
        }
        assertThat(ZeroCurve.of(Curve.ofBonds("bonds", maturities, coupons, prices), "prices")
                        .rates())
                .containsExactly(zeros, within(1e-9));
        Curve par = Curve.ofRates(
                "par", IntStream.rangeClosed(1, years).asDoubleStream().toArray(), parYields);
        assertThat(ZeroCurve.of(par, "par").rates()).containsExactly(zeros, within(1e-12));
    }

    /** A 4% bond with 18 months to run, on a flat 3% curve, is quoted without its six months of accrued interest. */
    @Test
    void readsCleanPrices() {
        double clean = 4 / Math.sqrt(1.03) + 104 / Math.pow(1.03, 1.5) - 2;
        assertThat(ZeroCurve.of(Curve.ofBonds("bond", row(1.5), row(0.04), row(clean)), "prices")
                        .rate(1))
                .isCloseTo(0.03, within(1e-9));
    }
}
