package dev.tardif.io.archive;

import dev.tardif.api.Descriptor;
import dev.tardif.api.Refusal;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Role;
import dev.tardif.engine.Engine;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.Request;
import dev.tardif.io.read.DatasetReader;
import dev.tardif.io.read.ReadOptions;
import dev.tardif.io.read.Reading;
import dev.tardif.io.read.Source;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * All that it takes to make a run, here or elsewhere.
 *
 * @param method the method's id
 * @param cutAt the date at which the data is cut, where it runs past the closing
 */
public record RunRecipe(
        String method,
        String pluginHash,
        Map<String, String> settings,
        @Nullable LocalDate cutAt,
        List<DataFile> inputs) {
    public RunRecipe {
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
        inputs = List.copyOf(inputs);
    }

    /**
     * Makes the run, without exhibits.
     *
     * @param files gives a file's bytes, under its {@link DataFile#fileName}
     */
    public Outcome run(ReservingMethod installed, Function<DataFile, Source> files) {
        return run(installed, files, request -> request);
    }

    /** Makes the run on an adjusted request. The outcome carries what the readers found doubtful. */
    public Outcome run(ReservingMethod installed, Function<DataFile, Source> files, UnaryOperator<Request> adjust) {
        List<Reading> readings = read(installed.descriptor(), files);
        return Engine.run(installed, adjust.apply(request(readings)))
                .warned(readings.stream()
                        .flatMap(reading -> reading.warnings().stream())
                        .toList());
    }

    /** Reads the inputs and returns the request, without exhibits. */
    public Request request(Descriptor descriptor, Function<DataFile, Source> files) {
        return request(read(descriptor, files));
    }

    private List<Reading> read(Descriptor descriptor, Function<DataFile, Source> files) {
        List<Reading> readings = new ArrayList<>();
        for (DataFile file : inputs) {
            Role<?> role = Engine.role(descriptor, file.role())
                    .orElseThrow(() -> new Refusal(
                            "{0} no longer takes the input {1}.",
                            "{0} n'accepte plus la donnée {1}.", method, file.role()));
            readings.add(DatasetReader.read(role, files.apply(file), ReadOptions.of(file.options())));
        }
        return readings;
    }

    private Request request(List<Reading> readings) {
        Request request = Request.of(Reading.together(readings)).settings(settings);
        return cutAt == null ? request : request.asAt(cutAt);
    }
}
