package dev.tardif.web.ui.look;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Measure;
import dev.tardif.api.exhibit.Unit;
import java.time.LocalDate;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatsTest {
    private static Formats formats(Locale locale, Scale scale) {
        return new Formats(locale, scale, scale.symbol());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            91157403.6 | AMOUNT  | UNITS     | 91,157,404 | 91_157_404
            91157403.6 | AMOUNT  | THOUSANDS | 91,157     | 91_157
            91157403.6 | AMOUNT  | MILLIONS  | 91.16      | 91,16
            52135      | AMOUNT  | THOUSANDS | 52.14      | 52,14
            -4000      | AMOUNT  | MILLIONS  | 0.00       | 0,00
            12345.5    | COUNT   | MILLIONS  | 12,346     | 12_346
            1.02       | FACTOR  | MILLIONS  | 1.0200     | 1,0200
            0.5161     | PERCENT | UNITS     | 51.6%      | 51,6_%
            0.02345    | PERCENT | UNITS     | 2.35%      | 2,35_%
            0.00123456 | NUMBER  | UNITS     | 0.001235   | 0,001235
            2017       | LABEL   | THOUSANDS | 2017       | 2017
            """)
    void writesNumbersInBothLanguages(double value, Unit unit, Scale scale, String english, String french) {
        assertThat(formats(Locale.UK, scale).number(value, unit)).isEqualTo(english);
        assertThat(formats(Locale.FRANCE, scale).number(value, unit)).isEqualTo(french.replace('_', '\u00a0'));
    }

    @Test
    void leavesABlankForWhatIsNotEstimated() {
        assertThat(Formats.current().money(Double.NaN)).isEmpty();
    }

    @Test
    void doesNotCallNumbersOfClaimsMoney() {
        assertThat(Formats.of(Basis.PAID).money(1200)).isEqualTo("1,200\u00a0€");
        assertThat(Formats.of(Basis.PAID.withMeasure(Measure.COUNT)).money(1200))
                .isEqualTo("1,200");
    }

    @Test
    void namesTheMonthSoThatNoDateIsAmbiguous() {
        LocalDate date = LocalDate.of(2017, 12, 3);
        assertThat(formats(Locale.UK, Scale.UNITS).date(date)).isEqualTo("3 Dec 2017");
        assertThat(formats(Locale.FRANCE, Scale.UNITS).date(date)).isEqualTo("3 déc. 2017");
    }
}
