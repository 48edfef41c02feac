package dev.tardif.engine;

import dev.tardif.api.Parameter;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.engine.derive.Derivation;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that a run gave. It holds no class of the plugin, so it outlives it.
 *
 * @param method the method's id
 * @param parameters every value used, defaults too: numbers, flags, texts and lists of them
 * @param exhibits by id, in the order given
 */
public record Outcome(
        String method,
        String methodVersion,
        Text methodName,
        Map<String, Object> parameters,
        Result result,
        Map<String, Exhibit> exhibits,
        List<Text> warnings) {
    public Outcome {
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        exhibits = Collections.unmodifiableMap(new LinkedHashMap<>(exhibits));
        warnings = List.copyOf(warnings);
    }

    /** Returns this outcome with warnings from before the run, such as a reader's, ahead of its own. */
    public Outcome warned(List<Text> earlier) {
        List<Text> all = Stream.concat(earlier.stream(), warnings.stream()).toList();
        return earlier.isEmpty()
                ? this
                : new Outcome(method, methodVersion, methodName, parameters, result, exhibits, all);
    }

    /** Returns the settings that chose the run's view of the data, as on the command line. */
    public Map<String, String> view() {
        Map<String, String> view = new LinkedHashMap<>();
        for (Parameter<?> parameter : Derivation.GROUP.parameters()) {
            Object value = parameters.get(parameter.name());
            if (value != null && !parameter.defaultValue().equals(Optional.of(value))) {
                view.put(parameter.name(), format(parameter, value));
            }
        }
        return view;
    }

    @SuppressWarnings("unchecked") // The value was parsed by that parameter.
    private static <T> String format(Parameter<T> parameter, Object value) {
        return parameter.format((T) value);
    }
}
