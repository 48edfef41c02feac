package dev.tardif.construction;

import static dev.tardif.construction.Books.amounts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tardif.api.Amount;
import dev.tardif.api.Cover;
import dev.tardif.api.Inputs;
import dev.tardif.api.Refusal;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Role;
import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.data.Series;
import dev.tardif.api.exhibit.Table;
import dev.tardif.engine.Outcome;
import dev.tardif.testkit.MethodContract;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class RegulatoryPsnemTest extends MethodContract {
    @Override
    protected ReservingMethod method() {
        return new RegulatoryPsnem();
    }

    private static Outcome run(Pyramid pyramid, Series premiums, String... settings) {
        return Books.run(
                new RegulatoryPsnem(), Inputs.of(Role.PYRAMID, pyramid).with(Role.PREMIUMS, premiums), settings);
    }

    private static Series premiums(int firstYear, double... amounts) {
        return Series.of("premiums", Period.year(firstYear), amounts);
    }

    /** DOC 2021 is two years old, with 865 incurred and 113 recovered: 3.4 × 752 beats 0.95 × 1,000. */
    @Test
    void takesTheLargerLegAndIsAFloor() {
        Outcome outcome = run(Books.worked().build(), premiums(2021, 1000, 1100, 1200), "expectedRecourse=500");
        assertThat(amounts(outcome, Amount.PSNEM)).containsExactly(new double[] {2556.8, 1100, 1200}, within(1e-9));
        assertThat(outcome.result().figure("psnemWithRecourse").orElseThrow()).isCloseTo(5356.8, within(1e-9));
        assertThat(outcome.result().isFloor()).isTrue();
        assertThat(outcome.result().covers()).containsExactly(Cover.NOT_YET_OCCURRED);
        Table legs = Books.table(outcome, "legs");
        assertThat(legs.text(0, 6).orElseThrow().english()).isEqualTo("Claims");
        assertThat(legs.text(1, 6).orElseThrow().english()).isEqualTo("Premiums");
    }

    /** The b(n) of article 143-14, from n = 13 down to 3, then the worked pyramid's three years. */
    @Test
    void reservesForYearsThatHavePremiumAndNoClaim() {
        double[] hundreds = new double[20];
        Arrays.fill(hundreds, 100);
        Outcome outcome = run(Books.part(Books.worked().build(), 2, 0), premiums(2004, hundreds));
        assertThat(outcome.result().origins()).startsWith(Period.year(2010)).endsWith(Period.year(2023));
        assertThat(amounts(outcome, Amount.PSNEM))
                .containsExactly(
                        new double[] {5, 10, 15, 20, 25, 35, 45, 55, 65, 75, 85, 2556.8, 100, 100}, within(1e-9));
    }

    @Test
    void doesNotDeductRecourseFromAmountsThatAreAlreadyNet() {
        Pyramid net =
                Books.worked().basis(Basis.PAID.withRecourse(Basis.Share.NET)).build();
        assertThat(amounts(run(net, premiums(2021, 0, 0, 0)), Amount.PSNEM)[0]).isCloseTo(3.4 * 865, within(1e-9));
    }

    @Test
    void refusesAYearWithoutPremium() {
        assertThatThrownBy(() -> run(Books.worked().build(), premiums(2021, 1000, 1100)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("no premium for DOC 2023");
    }

    /** Net cost by DOC and age: 80, 280, 752; 96, 336; 212. So F(1) = 752/280 and F(0) is 3.5 times that. */
    @Test
    void showsThePortfoliosOwnCoefficients() {
        Table own = Books.table(run(Books.worked().build(), premiums(2021, 1000, 1000, 1000)), "coefficients");
        double lossRatio = 1300 / (1000 * (1 + 280.0 / 752 + 80.0 / 752));
        assertThat(own.number(0, 2)).isCloseTo(8.4, within(1e-9));
        assertThat(own.number(1, 4)).isCloseTo(472.0 / 752 * lossRatio, within(1e-9));
    }
}
