package dev.tardif.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The values of a run's parameters, defaults included. */
public final class Parameters {
    private final Map<String, Object> values;
    private final String prefix;

    private Parameters(Map<String, Object> values, String prefix) {
        this.values = values;
        this.prefix = prefix;
    }

    /**
     * Reads the settings of these parameters; one that is absent or blank takes its default. Other settings are ignored.
     *
     * @throws Refusal if a value has the wrong type or is out of bounds
     */
    public static Parameters of(List<Parameter<?>> declared, Map<String, String> settings) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Parameter<?> parameter : declared) {
            String written = settings.get(parameter.name());
            if (written != null && !written.isBlank()) {
                values.put(parameter.name(), parameter.parse(written));
            } else if (parameter.defaultValue().isPresent()) {
                values.put(parameter.name(), parameter.defaultValue().get());
            }
        }
        return new Parameters(Collections.unmodifiableMap(values), "");
    }

    /**
     * Returns a parameter's value.
     *
     * @throws Refusal if it has no default and the user gave none
     */
    public <T> T get(Parameter<T> parameter) {
        Optional<T> value = find(parameter);
        if (value.isEmpty()) {
            throw new Refusal(
                    "The parameter {0} is needed. {1}",
                    "Le paramètre {0} est requis. {1}", prefix + parameter.name(), parameter.help());
        }
        return value.get();
    }

    /** Returns a parameter's value, if it has one. */
    @SuppressWarnings("unchecked") // The value came from the parse or the default of the parameter of that name.
    public <T> Optional<T> find(Parameter<T> parameter) {
        return Optional.ofNullable((T) values.get(prefix.concat(parameter.name())));
    }

    /** Returns a view in which the parameters of a {@link ParameterGroup#prefixed prefixed} group have their bare names. */
    public Parameters within(String groupPrefix) {
        return new Parameters(values, prefix.concat(groupPrefix));
    }

    /** Returns every value of the run under its full name, in the order declared. */
    public Map<String, Object> values() {
        return values;
    }
}
