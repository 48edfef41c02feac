package dev.tardif.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class TextFormsTest {
    private static final Table TABLE = Table.builder()
            .column(Text.of("Segment", "Branche"), Unit.LABEL)
            .column(Text.of("Reserve", "Provision"), Unit.AMOUNT)
            .row("=SUM(A1)", -1234567.5)
            .row("a,\"b\"\nc", Double.NaN)
            .total("Total", 1e7)
            .build();

    @Test
    void aCsvKeepsTextAsTextAndNumbersAsNumbers() {
        assertThat(CsvTable.of(TABLE, Locale.ENGLISH))
                .isEqualTo("Segment,Reserve\n'=SUM(A1),-1234567.5\n\"a,\"\"b\"\"\nc\",\nTotal,10000000\n");
    }

    @Test
    void aTextTableAlignsItsFiguresAndKeepsARowOnOneLine() {
        assertThat(TextTable.of(TABLE, Locale.FRENCH).replace('\u00a0', ' ')).isEqualTo("""
                Branche    Provision
                --------  ----------
                =SUM(A1)  -1 234 568
                a,"b" c
                --------  ----------
                Total     10 000 000
                """);
    }

    @Property(seed = "9")
    void groupsDigitsAsTheJdkDoes(@ForAll @DoubleRange(min = -1e13, max = 1e13) double amount) {
        BigDecimal rounded = BigDecimal.valueOf(amount).setScale(0, RoundingMode.HALF_UP);
        assertThat(Numbers.in(Locale.ENGLISH).format(amount, Unit.AMOUNT))
                .isEqualTo(String.format(Locale.ENGLISH, "%,.0f", rounded));
    }
}
