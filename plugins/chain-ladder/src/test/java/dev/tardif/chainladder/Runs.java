package dev.tardif.chainladder;

import dev.tardif.api.Amount;
import dev.tardif.api.Inputs;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Role;
import dev.tardif.api.data.Grain;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Triangle;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.engine.Engine;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.Request;
import dev.tardif.testkit.SharedData;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Runs the plugin's methods through the engine, with settings written as on the command line. */
final class Runs {
    private static final Map<String, ReservingMethod> METHODS = ServiceLoader.load(ReservingMethod.class).stream()
            .map(ServiceLoader.Provider::get)
            .collect(Collectors.toMap(method -> method.descriptor().id(), Function.identity()));

    private Runs() {}

    static ReservingMethod method(String id) {
        return METHODS.get(id);
    }

    static Request request(Inputs inputs, String... settings) {
        Request request = Request.of(inputs);
        for (String setting : settings) {
            request = request.set(setting.split("=", 2)[0], setting.split("=", 2)[1]);
        }
        return request;
    }

    static Outcome run(String id, Inputs inputs, String... settings) {
        return Engine.run(method(id), request(inputs, settings));
    }

    static Outcome run(String id, Triangle triangle, String... settings) {
        return run(id, Inputs.of(Role.TRIANGLE, triangle), settings);
    }

    static Map<String, Exhibit> exhibits(String id, Triangle triangle, String... settings) {
        return Engine.run(
                        method(id),
                        request(Inputs.of(Role.TRIANGLE, triangle), settings).withExhibits())
                .exhibits();
    }

    static double[] reserves(Outcome outcome) {
        return outcome.result().byOrigin(Amount.RESERVE).orElseThrow();
    }

    static double total(Outcome outcome, Amount amount) {
        return outcome.result().total(amount).orElseThrow();
    }

    static String warnings(Outcome outcome) {
        return outcome.warnings().toString();
    }

    /** Returns a triangle from 2013 whose cumulative amounts are given by origin and development. */
    static Triangle triangle(int size, Cells cells) {
        Triangle.Builder triangle = Triangle.builder(Period.year(2013), size, Grain.YEAR, size);
        for (int origin = 0; origin < size; origin++) {
            for (int development = 0; origin + development < size; development++) {
                triangle.set(origin, development, cells.at(origin, development));
            }
        }
        return triangle.build();
    }

    interface Cells {
        double at(int origin, int development);
    }

    /** Reads a published yearly triangle from the outside data, or skips the test. */
    static Triangle published(String name) {
        try {
            List<String[]> rows = Files.readAllLines(SharedData.path("data/triangles/" + name + ".csv")).stream()
                    .skip(1)
                    .map(line -> line.split(","))
                    .toList();
            int first = Integer.parseInt(rows.get(0)[0]);
            int size = Integer.parseInt(rows.get(rows.size() - 1)[0]) - first + 1;
            Triangle.Builder triangle = Triangle.builder(Period.year(first), size, Grain.YEAR, size);
            rows.forEach(row -> triangle.set(
                    Integer.parseInt(row[0]) - first, Integer.parseInt(row[1]) - 1, Double.parseDouble(row[2])));
            return triangle.build();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
