package dev.tardif.cashflow;

import dev.tardif.api.Inputs;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Series;
import dev.tardif.api.data.Triangle;
import dev.tardif.api.exhibit.Table;
import dev.tardif.engine.Engine;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.Request;
import dev.tardif.testkit.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Books that follow a known pattern, and short ways to run a method and read its answer. */
final class Runs {
    private Runs() {}

    /** Returns a square triangle from 2010, in which every origin pays 1,000 times these cumulative shares. */
    static Triangle following(double... shares) {
        double[] amounts = Arrays.stream(shares).map(share -> 1000 * share).toArray();
        return Samples.triangle(
                2010,
                IntStream.range(0, shares.length)
                        .mapToObj(origin -> Arrays.copyOf(amounts, shares.length - origin))
                        .toArray(double[][]::new));
    }

    static Triangle asIncurred(Triangle triangle) {
        return triangle.toBuilder()
                .basis(Basis.PAID.withMeasure(Measure.INCURRED))
                .build();
    }

    static Inputs book(Triangle paid, double... reserves) {
        return Inputs.of(Role.PAID, paid).with(Role.RESERVES, Series.of("reserves", paid.origin(0), reserves));
    }

    /** Returns a request from settings written as name=value. */
    static Request request(Inputs inputs, String... settings) {
        Request request = Request.of(inputs);
        for (String setting : settings) {
            request = request.set(
                    setting.substring(0, setting.indexOf('=')), setting.substring(setting.indexOf('=') + 1));
        }
        return request;
    }

    static Outcome run(ReservingMethod method, Inputs inputs, String... settings) {
        return Engine.run(method, request(inputs, settings));
    }

    static double number(Outcome outcome, String figure) {
        return outcome.result().figure(figure).orElseThrow();
    }

    static double[] numbers(Outcome outcome, String figure) {
        return outcome.result().figures(figure).orElseThrow();
    }

    static double flow(Outcome outcome, int period) {
        return outcome.result().cashFlows().orElseThrow().amount(period);
    }

    static Table table(Outcome outcome, String id) {
        return (Table) outcome.exhibits().get(id).content();
    }

    static List<String> said(Outcome outcome) {
        return outcome.warnings().stream().map(Text::english).toList();
    }
}
