package dev.tardif.api.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ColumnTest {
    /** Short texts of few letters, so that many repeat, begin alike or are missing. */
    @Provide
    Arbitrary<List<String>> cells() {
        return Arbitraries.strings().withChars("abé€").ofMaxLength(3).list().ofMaxSize(80);
    }

    private static Column of(List<String> cells) {
        List<String> levels =
                cells.stream().filter(cell -> !cell.isEmpty()).distinct().toList();
        return Column.ofTexts(
                "id", levels, cells.stream().mapToInt(levels::indexOf).toArray());
    }

    @Property(seed = "1", tries = 200)
    void everyTextComesBack(@ForAll("cells") List<String> cells) {
        assertThat(IntStream.range(0, cells.size()).mapToObj(of(cells)::text).toList())
                .isEqualTo(cells);
    }

    @Property(seed = "2", tries = 300)
    void aJoinFindsTheFirstRowOfEachKey(@ForAll("cells") List<String> cells, @ForAll("cells") List<String> keys) {
        assertThat(of(cells).rowsIn(of(keys)))
                .containsExactly(cells.stream()
                        .mapToInt(cell -> cell.isEmpty() ? -1 : keys.indexOf(cell))
                        .toArray());
    }
}
