package dev.tardif.hawkes.tree;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tardif.api.Text;
import dev.tardif.hawkes.maths.FitLog;
import dev.tardif.hawkes.maths.Numbers;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CartTest {
    private static final int ROWS = 6_000;

    private final SplittableRandom random = new SplittableRandom(1);
    private final double[] size = Numbers.each(ROWS, row -> 10 * random.nextInt(100));
    private final double[] kind = Numbers.each(ROWS, row -> random.nextInt(4));
    private final double[] ones = Numbers.each(ROWS, row -> 1);
    private final List<Feature> features = List.of(
            Feature.numeric(Text.plain("size"), size),
            new Feature(
                    Text.plain("kind"),
                    Stream.of("a", "b", "c", "d").map(Text::plain).toList(),
                    kind),
            Feature.numeric(Text.plain("noise"), random.doubles(ROWS).toArray()));

    private static List<String> rules(DecisionTree tree) {
        return IntStream.range(0, tree.leaves())
                .mapToObj(leaf -> tree.rule(leaf).english())
                .toList();
    }

    private DecisionTree ofMeans(int minimumLeaf, IntToDoubleFunction mean) {
        double[] responses = Numbers.each(ROWS, row -> mean.applyAsDouble(row) + random.nextGaussian());
        return new Cart(Cart.Loss.SQUARED, minimumLeaf, 5).fit(features, responses, ones, FitLog.unwatched());
    }

    private DecisionTree ofCounts(double[] exposures, IntToDoubleFunction rate) {
        double[] rates = Numbers.each(ROWS, row -> {
            int count = 0;
            double mean = exposures[row] * rate.applyAsDouble(row);
            for (double spent = random.nextExponential(); spent < mean; spent += random.nextExponential()) {
                count++;
            }
            return count / exposures[row];
        });
        return new Cart(Cart.Loss.POISSON, 50, 5).fit(features, rates, exposures, FitLog.unwatched());
    }

    @Test
    void findsTheClassesThatMadeTheCountsAndPrunesTheRest() {
        DecisionTree tree = ofCounts(
                random.doubles(ROWS, 0.5, 3).toArray(), row -> size[row] < 400 ? 0.2 : kind[row] % 2 == 0 ? 2 : 4);

        assertThat(rules(tree))
                .containsExactly("size < 400", "size ≥ 400 and kind in (a, c)", "size ≥ 400 and kind in (b, d)");
        assertThat(tree.rule(1).french()).isEqualTo("size ≥ 400 et kind parmi (a, c)");
        assertThat(tree.leaf(new double[] {400, 3, 0.5})).isEqualTo(2);
    }

    @Test
    void aRuleSaysNothingTwice() {
        assertThat(rules(ofMeans(50, row -> size[row] < 200 ? 0 : size[row] < 700 ? 9 : 11)))
                .containsExactly("size < 200", "size ≥ 200 and size < 700", "size ≥ 700");
        assertThat(rules(ofMeans(50, row -> kind[row] < 2 ? 0 : 7 + 2 * kind[row])))
                .containsExactly("kind in (a, b)", "kind in (c)", "kind in (d)");
    }

    @Test
    void moreExposureIsNotMoreRisk() {
        assertThat(rules(ofCounts(Numbers.each(ROWS, row -> 0.1 + size[row] / 200), row -> 1)))
                .containsExactly("All");
    }

    @Test
    void missingNumbersGoWithTheRowsThatTheyResemble() {
        double[] means = Numbers.each(ROWS, row -> (size[row] < 300 || row % 10 == 0) ? 0 : 3);
        IntStream.range(0, ROWS / 10).forEach(tenth -> size[10 * tenth] = Double.NaN);

        assertThat(rules(ofMeans(50, row -> means[row]))).containsExactly("(size < 300 or missing)", "size ≥ 300");
    }

    @Property(tries = 10, seed = "2")
    void leavesShareOutTheRowsAndNoneIsTooSmall(@ForAll @IntRange(min = 20, max = 2_500) int minimumLeaf) {
        List<int[]> leaves = ofMeans(minimumLeaf, row -> size[row] / 50).partition(features, ROWS);

        assertThat(leaves).hasSizeGreaterThan(1).allMatch(rows -> rows.length >= minimumLeaf);
        assertThat(leaves.stream().mapToInt(rows -> rows.length).sum()).isEqualTo(ROWS);
    }

    @Test
    void aSliceFindsTheLeafThatTheTreeDoes() {
        double[] last = features.get(2).values();
        DecisionTree tree = ofMeans(
                50,
                row -> (last[row] < 0.3 ? 0 : size[row] < 500 ? 5 : 9) + (kind[row] < 2 && last[row] > 0.7 ? 20 : 0));
        Slice[] slices = tree.slices(ROWS, row -> new double[] {size[row], kind[row]});

        assertThat(tree.leaves()).isGreaterThan(4);
        for (int row = 0; row < ROWS; row++) {
            assertThat(slices[row].leaf(last[row]))
                    .isEqualTo(tree.leaf(new double[] {size[row], kind[row], last[row]}));
        }
        assertThat(new Slice(new double[] {2}, new int[] {4, 7}).leaf(2)).isEqualTo(7);
    }
}
