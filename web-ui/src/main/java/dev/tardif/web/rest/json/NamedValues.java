package dev.tardif.web.rest.json;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Parameters or reading options, which a script gives as JSON values, written as on the command line. */
public record NamedValues(Map<String, String> values) {
    public static Map<String, String> orNone(@Nullable NamedValues given) {
        return given == null ? Map.of() : given.values();
    }
}
