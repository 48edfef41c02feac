package dev.tardif.web.ui.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tardif.api.Parameter;
import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class TypingTest {
    private static final Text ANY = Text.plain("x");
    private static final Parameter<Double> RATE = Parameter.number("rate", ANY, ANY);
    private static final Parameter<List<Double>> RATES = Parameter.numbers("rates", ANY, ANY);

    private static <T> T read(Parameter<T> parameter, String typed, Locale locale) {
        return parameter.parse(Typing.setting(parameter, typed, locale));
    }

    @Test
    void readsNumbersAsPeopleTypeThem() {
        assertThat(read(RATE, "0,025", Locale.FRANCE)).isEqualTo(0.025);
        assertThat(read(RATE, "2,5 %", Locale.FRANCE)).isEqualTo(0.025);
        assertThat(read(RATE, "1\u202f200\u00a0000", Locale.FRANCE)).isEqualTo(1_200_000);
        assertThat(read(RATES, "0,7 ; 80 %", Locale.FRANCE)).containsExactly(0.7, 0.8);
        assertThat(read(RATES, "0.7, 0.8", Locale.UK)).containsExactly(0.7, 0.8);
    }

    @Test
    void refusesACommaThatCouldBeReadTwoWays() {
        assertThatThrownBy(() -> read(RATE, "1,200", Locale.UK)).isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> read(RATES, "0,7,0,8", Locale.FRANCE)).isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> read(RATES, "0.7,0.8", Locale.FRANCE)).isInstanceOf(Refusal.class);
    }

    @Property(seed = "7")
    void aListComesBackAsItWasShown(
            @ForAll @Size(min = 1, max = 4) List<@DoubleRange(min = -1e9, max = 1e9) @Scale(6) Double> values,
            @ForAll boolean french) {
        Locale locale = french ? Locale.FRANCE : Locale.UK;
        assertThat(read(RATES, Typing.typed(RATES, RATES.format(values), locale), locale))
                .isEqualTo(values);
    }
}
