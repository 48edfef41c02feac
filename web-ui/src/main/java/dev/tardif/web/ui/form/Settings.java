package dev.tardif.web.ui.form;

import dev.tardif.api.Parameter;
import dev.tardif.api.ParameterGroup;
import dev.tardif.api.Text;
import dev.tardif.engine.Engine;
import dev.tardif.engine.plugin.PluginCatalog;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Puts a run's parameters in words. Those of a method that is no longer installed keep their names. */
public final class Settings {
    private final Map<String, Parameter<?>> parameters = new HashMap<>();
    private final Map<String, Text> labels = new HashMap<>();

    private final Set<String> ratios = new HashSet<>();

    public Settings(PluginCatalog catalog, String method) {
        catalog.find(method)
                .ifPresent(installed -> Engine.groups(installed.descriptor()).forEach(this::add));
    }

    private void add(ParameterGroup group) {
        if (group.id().equals(ParameterGroup.FACTOR_SELECTION)) {
            ratios.add(group.prefix() + Exclusion.PARAMETER);
        }
        for (Parameter<?> parameter : group.parameters()) {
            parameters.put(parameter.name(), parameter);
            labels.put(
                    parameter.name(),
                    group.prefix().isEmpty()
                            ? parameter.label()
                            : Text.of("{0} · {1}", "{0} · {1}", group.label(), parameter.label()));
        }
    }

    public boolean has(String name) {
        return parameters.containsKey(name);
    }

    public Text label(String name) {
        return labels.getOrDefault(name, Text.plain(name));
    }

    public Text value(String name, Object value) {
        if (ratios.contains(name) && value instanceof List<?> items) {
            return Text.plain(items.stream()
                    .map(item -> Exclusion.parse(item.toString()))
                    .map(ratio ->
                            ratio.reason().isEmpty() ? ratio.place() : ratio.place() + " (" + ratio.reason() + ")")
                    .collect(Collectors.joining(", ")));
        }
        Text unknown = Text.plain(name);
        return Typing.shown(parameters.getOrDefault(name, Parameter.text(name, unknown, unknown)), value);
    }
}
