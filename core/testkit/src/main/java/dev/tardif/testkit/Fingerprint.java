package dev.tardif.testkit;

import dev.tardif.api.Amount;
import dev.tardif.api.Inputs;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.data.Column;
import dev.tardif.api.data.Dataset;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.data.Records;
import dev.tardif.api.data.Series;
import dev.tardif.api.data.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Every number of a result or of some inputs, written out so that two can be compared exactly. */
final class Fingerprint {
    private Fingerprint() {}

    static List<String> of(Result result) {
        List<String> lines = new ArrayList<>();
        for (Amount amount : Amount.values()) {
            lines.add(amount + " " + result.total(amount) + " "
                    + result.byOrigin(amount).map(Arrays::toString));
        }
        for (String name : result.figureNames()) {
            lines.add(name + " " + result.figure(name) + " "
                    + result.figures(name).map(Arrays::toString));
        }
        lines.add("quantiles " + result.quantiles());
        result.cashFlows()
                .ifPresent(flows -> lines.add("flows "
                        + IntStream.range(0, flows.periods())
                                .mapToObj(flows::amount)
                                .toList()));
        result.simulations().ifPresent(drawn -> lines.add("simulations " + Arrays.hashCode(drawn.totals())));
        return lines;
    }

    static List<Double> of(Inputs inputs) {
        List<Double> numbers = new ArrayList<>();
        for (Role<?> role : inputs.roles()) {
            inputs.all(role).forEach(dataset -> add(dataset, numbers));
        }
        return numbers;
    }

    private static void add(Dataset dataset, List<Double> numbers) {
        if (dataset instanceof Triangle triangle) {
            for (int cell = 0; cell < triangle.origins() * triangle.developments(); cell++) {
                numbers.add(triangle.value(cell / triangle.developments(), cell % triangle.developments()));
            }
        } else if (dataset instanceof Pyramid pyramid) {
            add(pyramid.occurrenceTriangle(), numbers);
            add(pyramid.docTriangle(), numbers);
        } else if (dataset instanceof Series series) {
            IntStream.range(0, series.size()).forEach(index -> numbers.add(series.value(index)));
        } else if (dataset instanceof Records records) {
            for (Column column : records.columns()) {
                IntStream.range(0, records.rows())
                        .forEach(row -> numbers.add(
                                switch (column.type()) {
                                    case NUMBER -> column.number(row);
                                    case DATE -> (double) column.day(row);
                                    case TEXT -> (double) column.code(row);
                                }));
            }
        }
    }
}
