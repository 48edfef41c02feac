package dev.tardif.web.ui.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tardif.api.CashFlows;
import dev.tardif.api.Text;
import dev.tardif.api.data.Period;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.engine.distribution.ReserveDistribution;
import dev.tardif.web.ui.result.ResultCharts.Named;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ResultChartsTest {
    private static final Text NAME = Text.plain("run");

    private static double[] heights(Trace trace) {
        return IntStream.range(0, trace.size()).mapToDouble(trace::y).toArray();
    }

    @Test
    void putsQuarterlyAndYearlyFlowsOnOneAxisAndLosesNoneOfATail() {
        Chart chart = ResultCharts.cashFlows(List.of(
                new Named<>(NAME, CashFlows.of(Period.parse("2018-Q3"), 1, 2, 3, 4)),
                new Named<>(NAME, CashFlows.of(Period.year(2018), 6000, 3000, 1000, 1, 1))));

        assertThat(chart.x().categories()).extracting(Text::english).containsExactly("2018", "2019", "2020+");
        assertThat(heights(chart.traces().get(0))).containsExactly(3, 7, 0);
        assertThat(heights(chart.traces().get(1))).containsExactly(6000, 3000, 1002);
    }

    @Test
    void theBinsHoldTheChanceBetweenTheirEndsAndMoveWithTheCaseReserves() {
        Chart chart = ResultCharts.distributions(
                List.of(new Named<>(NAME, new ResultCharts.Law(ReserveDistribution.fitted(100, 20), 500))));
        Trace bins = chart.traces().get(0);

        assertThat(IntStream.range(0, bins.size()).mapToDouble(bins::y).sum()).isCloseTo(0.998 - 0.001, within(1e-6));
        assertThat(IntStream.range(0, bins.size())
                                .mapToDouble(bin -> bins.x(bin) * bins.y(bin))
                                .sum()
                        / 0.997)
                .isCloseTo(600, within(0.5));
    }
}
