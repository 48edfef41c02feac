package dev.tardif.io.json;

import dev.tardif.api.Descriptor;
import dev.tardif.api.Parameter;
import dev.tardif.api.ParameterGroup;
import dev.tardif.api.Role;
import dev.tardif.engine.Engine;
import dev.tardif.engine.plugin.InstalledMethod;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A method's descriptor as JSON, with the parameters that the engine adds to its own. */
public final class DescriptorJson {
    private DescriptorJson() {}

    /** Writes a method as the next value of a document. */
    public static void write(InstalledMethod method, JsonOut json) {
        Descriptor descriptor = method.descriptor();
        List<Object> inputs = new ArrayList<>();
        descriptor.requiredInputs().forEach(role -> inputs.add(input(role, true)));
        descriptor.optionalInputs().forEach(role -> inputs.add(input(role, false)));
        List<Object> parameters = new ArrayList<>();
        Engine.groups(descriptor)
                .forEach(group -> group.parameters().forEach(each -> parameters.add(parameter(group, each))));
        json.object(() -> json.field("id", descriptor.id())
                .field("version", descriptor.version())
                .field("name", descriptor.name())
                .field("summary", descriptor.summary())
                .field("plugin", method.plugin().name())
                .field("inputs", inputs)
                .field("parameters", parameters));
    }

    private static Map<String, Object> input(Role<?> role, boolean required) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("role", role.name());
        fields.put("label", role.label());
        fields.put("required", required);
        fields.put("several", role.takesSeveral());
        return fields;
    }

    private static Map<String, Object> parameter(ParameterGroup group, Parameter<?> parameter) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", parameter.name());
        fields.put("group", group.id());
        fields.put("type", parameter.type());
        fields.put("label", parameter.label());
        fields.put("help", parameter.help());
        fields.put("default", parameter.defaultValue());
        if (Double.isFinite(parameter.minimum())) {
            fields.put("minimum", parameter.minimum());
        }
        if (Double.isFinite(parameter.maximum())) {
            fields.put("maximum", parameter.maximum());
        }
        if (!parameter.options().isEmpty()) {
            fields.put("options", parameter.options());
        }
        return fields;
    }
}
