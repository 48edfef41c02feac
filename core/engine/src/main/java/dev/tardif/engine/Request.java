package dev.tardif.engine;

import dev.tardif.api.Inputs;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What to run a method on, and how. It is immutable: each method returns a changed copy. */
public final class Request {
    private final Inputs inputs;
    private final Map<String, String> settings;
    private final @Nullable LocalDate valuation;
    private final @Nullable Predicate<String> exhibits;
    private final int threads;
    private final Monitor monitor;

    private Request(
            Inputs inputs,
            Map<String, String> settings,
            @Nullable LocalDate valuation,
            @Nullable Predicate<String> exhibits,
            int threads,
            Monitor monitor) {
        this.inputs = inputs;
        this.settings = settings;
        this.valuation = valuation;
        this.exhibits = exhibits;
        this.threads = threads;
        this.monitor = monitor;
    }

    /** Asks for a run with default parameters, on all the data and all processors, without exhibits. */
    public static Request of(Inputs inputs) {
        return new Request(inputs, Map.of(), null, null, 0, Monitor.NONE);
    }

    /** Replaces the inputs. */
    public Request inputs(Inputs others) {
        return new Request(others, settings, valuation, exhibits, threads, monitor);
    }

    public Inputs inputs() {
        return inputs;
    }

    /** Sets a parameter, written as on the command line. */
    public Request set(String name, String value) {
        return settings(Map.of(name, value));
    }

    /** Sets several parameters, keeping the others. */
    public Request settings(Map<String, String> more) {
        Map<String, String> all = new LinkedHashMap<>(settings);
        all.putAll(more);
        return new Request(inputs, Collections.unmodifiableMap(all), valuation, exhibits, threads, monitor);
    }

    public Map<String, String> settings() {
        return settings;
    }

    /** Uses only what was known at a date. */
    public Request asAt(LocalDate date) {
        return new Request(inputs, settings, date, exhibits, threads, monitor);
    }

    public Optional<LocalDate> valuation() {
        return Optional.ofNullable(valuation);
    }

    /** Asks for every exhibit. */
    public Request withExhibits() {
        return withExhibits(id -> true);
    }

    /** Asks for the exhibits whose id passes a test. */
    public Request withExhibits(Predicate<String> wanted) {
        return new Request(inputs, settings, valuation, wanted, threads, monitor);
    }

    Optional<Predicate<String>> exhibits() {
        return Optional.ofNullable(exhibits);
    }

    /** Limits the threads of parallel loops; 0 means one for each processor. Results do not depend on it. */
    public Request threads(int count) {
        return new Request(inputs, settings, valuation, exhibits, count, monitor);
    }

    public int threads() {
        return threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
    }

    public Request monitor(Monitor watcher) {
        return new Request(inputs, settings, valuation, exhibits, threads, watcher);
    }

    public Monitor monitor() {
        return monitor;
    }
}
