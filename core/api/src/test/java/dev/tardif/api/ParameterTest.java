package dev.tardif.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterTest {
    private static final Text WORDS = Text.plain("-");
    private static final Parameter<Integer> DEPTH =
            Parameter.integer("depth", WORDS, WORDS).between(1, 1000).withDefault(5);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0    | at least 1
            1001 | at most 1,000
            2.5  | whole number
            2,5  | a point for decimals
            3d   | must be a number
            NaN  | must be a number
            """)
    void refusesABadValueByName(String written, String cause) {
        assertThatThrownBy(() -> DEPTH.parse(written))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("depth", cause);
    }

    @Test
    void listsTheOptionsOfAChoice() {
        Parameter<String> average = Parameter.choice("average", WORDS, WORDS)
                .option("volume", WORDS)
                .option("simple", WORDS);
        assertThat(average.parse(" Simple ")).isEqualTo("simple");
        assertThatThrownBy(() -> average.parse("mean")).hasMessageContaining("volume, simple");
    }

    @Property(seed = "2")
    void aListIsReadAsItWasWritten(
            @ForAll List<@Chars({'a', 'é', ',', '\\', ':'}) @StringLength(min = 1, max = 6) String> items) {
        Parameter<List<String>> reasons = Parameter.texts("reasons", WORDS, WORDS);
        assertThat(reasons.parse(reasons.format(items))).isEqualTo(items);
    }

    @Test
    void oneGroupServesTwiceUnderTwoPrefixes() {
        ParameterGroup group = ParameterGroup.of("step", WORDS, DEPTH);
        Descriptor descriptor = Descriptor.builder("two-steps", "1", WORDS, WORDS)
                .group(group)
                .group(group.prefixed("doc.", WORDS))
                .build();
        Parameters parameters = Parameters.of(descriptor.parameters(), Map.of("doc.depth", "1e2"));
        assertThat(parameters.get(DEPTH)).isEqualTo(5);
        assertThat(parameters.within("doc.").get(DEPTH)).isEqualTo(100);
    }

    @Test
    void aTextShowsItsArgumentsInItsOwnLanguageAndNeverExpandsThem() {
        Text text = Text.of("{0}: {1} {2}", "{0} : {1} {2}", Text.of("paid", "réglé"), 1234.5, "{0}");
        assertThat(text.english()).isEqualTo("paid: 1,234.5 {0}");
        assertThat(text.french()).isEqualTo("réglé : 1\u202f234,5 {0}");
    }
}
