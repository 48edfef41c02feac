package dev.tardif.engine;

import dev.tardif.api.Amount;
import dev.tardif.api.CashFlows;
import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameter;
import dev.tardif.api.Parameters;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Grain;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Triangle;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.function.BiFunction;

/** Small methods and triangles whose results can be worked out by hand. */
public final class Fakes {
    public static final Parameter<Double> LOADING = Parameter.number("loading", Text.plain("Loading"), Text.plain("-"))
            .between(0, 1)
            .withDefault(0.1);

    private Fakes() {}

    /** Returns a method on a triangle, and an index if there is one. */
    public static ReservingMethod method(BiFunction<Inputs, RunContext, Result> body) {
        return new ReservingMethod() {
            @Override
            public Descriptor descriptor() {
                return Descriptor.builder("fake", "1", Text.plain("Fake"), Text.plain("-"))
                        .requires(Role.TRIANGLE)
                        .accepts(Role.INDEX)
                        .parameters(LOADING)
                        .build();
            }

            @Override
            public Result run(Inputs inputs, Parameters parameters, RunContext context) {
                return body.apply(inputs, context);
            }
        };
    }

    /** Returns a yearly paid triangle from 2020. */
    public static Triangle triangle(double[]... rows) {
        Triangle.Builder triangle = Triangle.builder(Period.year(2020), rows.length, Grain.YEAR, rows[0].length);
        for (int origin = 0; origin < rows.length; origin++) {
            for (int development = 0; development < rows[origin].length; development++) {
                triangle.set(origin, development, rows[origin][development]);
            }
        }
        return triangle.build();
    }

    public static double[] row(double... amounts) {
        return amounts;
    }

    public static Request request(Triangle triangle) {
        return Request.of(Inputs.of(Role.TRIANGLE, triangle));
    }

    /** Returns a request on one origin, 2020, that has paid 100. */
    public static Request request() {
        return request(triangle(row(100)));
    }

    /** Starts a result on {@link #request()} that has these flows from 2021, and their sum as its reserve. */
    public static Result.Builder paying(Grain grain, double... flows) {
        return Result.builder(triangle(row(100)))
                .byOrigin(Amount.RESERVE, row(Arrays.stream(flows).sum()))
                .cashFlows(CashFlows.of(Period.of(grain, YearMonth.of(2021, 1)), flows));
    }

    /** Runs a method that gives this result. */
    public static Outcome run(Result.Builder result, Request request) {
        return Engine.run(method((inputs, context) -> result.build()), request);
    }
}
