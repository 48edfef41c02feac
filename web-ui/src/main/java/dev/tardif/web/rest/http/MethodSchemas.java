package dev.tardif.web.rest.http;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tardif.api.Descriptor;
import dev.tardif.api.Parameter;
import dev.tardif.engine.Engine;
import dev.tardif.engine.plugin.InstalledMethod;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Adds to the OpenAPI document each installed method's parameters, which a rescan can change at any time. */
public final class MethodSchemas {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private MethodSchemas() {}

    public static byte[] addTo(byte[] document, List<InstalledMethod> methods, Locale locale) throws IOException {
        ObjectNode api = (ObjectNode) MAPPER.readTree(document);
        ObjectNode schemas = api.withObject("/components/schemas");
        ArrayNode choices = MAPPER.createArrayNode();
        for (InstalledMethod method : methods) {
            Descriptor descriptor = method.descriptor();
            String name = "Parameters." + descriptor.id();
            ObjectNode schema = schemas.putObject(name)
                    .put("type", "object")
                    .put("title", descriptor.name().in(locale))
                    .put("description", descriptor.summary().in(locale))
                    .put("additionalProperties", false);
            Engine.parameters(descriptor)
                    .forEach((key, parameter) ->
                            schema.withObjectProperty("properties").set(key, of(parameter, locale)));
            ObjectNode choice =
                    choices.addObject().put("title", descriptor.id()).putObject("properties");
            choice.putObject("method").put("const", descriptor.id());
            choice.putObject("parameters").put("$ref", "#/components/schemas/" + name);
        }
        if (!choices.isEmpty()) {
            schemas.withObjectProperty("NewRun").set("oneOf", choices);
        }
        return MAPPER.writeValueAsBytes(api);
    }

    private static ObjectNode of(Parameter<?> parameter, Locale locale) {
        ObjectNode schema = MAPPER.createObjectNode()
                .put("title", parameter.label().in(locale))
                .put("description", parameter.help().in(locale));
        parameter.defaultValue().ifPresent(value -> schema.putPOJO("default", value));
        Parameter.Type type = parameter.type();
        boolean list = type == Parameter.Type.NUMBERS || type == Parameter.Type.TEXTS;
        ObjectNode item = list ? schema.put("type", "array").putObject("items") : schema;
        item.put(
                "type",
                switch (type) {
                    case INTEGER -> "integer";
                    case NUMBER, NUMBERS -> "number";
                    case FLAG -> "boolean";
                    case CHOICE, TEXT, TEXTS -> "string";
                });
        if (Double.isFinite(parameter.minimum())) {
            item.put("minimum", parameter.minimum());
        }
        if (Double.isFinite(parameter.maximum())) {
            item.put("maximum", parameter.maximum());
        }
        if (!parameter.options().isEmpty()) {
            item.putPOJO(
                    type == Parameter.Type.TEXT ? "examples" : "enum",
                    parameter.options().keySet());
        }
        return schema;
    }
}
