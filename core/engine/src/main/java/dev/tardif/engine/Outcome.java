package dev.tardif.engine;

import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Exhibit;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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
}
