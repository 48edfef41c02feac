package dev.tardif.web.ui.entry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class NotationTest {
    @Test
    void readsAmountsInTheReadersUnitAndLanguage() {
        assertThat(new Notation(Locale.UK, 3, 5, false).read("1,234.5")).hasValue(1_234_500);
        assertThat(new Notation(Locale.FRANCE, 6, 8, false).read("1\u00a0234,5"))
                .hasValue(1_234_500_000);
        assertThat(new Notation(Locale.FRANCE, 0, 2, false).read("1,234")).hasValue(1.234);
        assertThat(new Notation(Locale.UK, 0, 2, false).read("−12")).hasValue(-12);
    }

    @Test
    void aPercentSignChangesNothingInAPercentage() {
        Notation percents = new Notation(Locale.FRANCE, -2, 4, true);
        assertThat(percents.read("7")).hasValue(0.07);
        assertThat(percents.read("7 %")).hasValue(0.07);
        assertThat(new Notation(Locale.UK, 0, 4, true).read("25%")).hasValue(0.25);
    }

    @Test
    void refusesWhatIsInDoubt() {
        for (String typed : List.of("", "1,5", "0,500", "12,34,567", "1.2.3", "NaN", "1e999", "5d", "5%")) {
            assertThat(new Notation(Locale.UK, 3, 5, false).read(typed))
                    .as(typed)
                    .isEmpty();
        }
        assertThat(new Notation(Locale.FRANCE, 0, 2, false).read("1.234,5")).isEmpty();
        assertThat(new Notation(Locale.UK, 0, 2, false).read("5%")).isEmpty();
    }

    @Test
    void readsBackEveryCentThatItWrites() {
        for (Locale locale : List.of(Locale.UK, Locale.FRANCE)) {
            for (int power : List.of(0, 3, 6)) {
                Notation notation = new Notation(locale, power, power + 2, false);
                for (double amount : List.of(0.01, -1234.56, 987_654_321.09)) {
                    assertThat(notation.read(notation.write(amount))).hasValue(amount);
                }
            }
        }
    }
}
