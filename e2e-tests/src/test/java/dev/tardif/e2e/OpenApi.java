package dev.tardif.e2e;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Reads the server's description of its API. */
final class OpenApi {
    private OpenApi() {}

    static JsonNode document(Api api) {
        return Api.json(Api.send(HttpRequest.newBuilder(URI.create(api.address() + "/api/v1/openapi"))));
    }

    /** Returns each operation under a name such as {@code GET /runs/{id}}. */
    static Map<String, JsonNode> operations(Api api) {
        Map<String, JsonNode> operations = new TreeMap<>();
        document(api)
                .get("paths")
                .forEachEntry((path, verbs) -> verbs.forEachEntry((verb, operation) ->
                        operations.put(verb.toUpperCase(Locale.ROOT) + " " + path.replace("/api/v1", ""), operation)));
        return operations;
    }

    static int success(JsonNode operation) {
        return operation
                .get("responses")
                .propertyStream()
                .map(Map.Entry::getKey)
                .filter(code -> code.startsWith("2"))
                .mapToInt(Integer::parseInt)
                .findFirst()
                .orElseThrow();
    }

    /** Returns all that a script may rely on, a line for each route and each schema. A question mark is for what may be absent. */
    static List<String> contract(Api api) {
        List<String> lines = new ArrayList<>();
        operations(api).forEach((name, operation) -> {
            List<String> taken = operation
                    .path("parameters")
                    .valueStream()
                    .filter(parameter -> parameter.get("in").asText().equals("query"))
                    .map(parameter -> field(
                            parameter.get("name").asText(),
                            parameter.path("required").asBoolean(),
                            parameter.get("schema")))
                    .sorted()
                    .collect(Collectors.toList());
            taken.addAll(content(operation.path("requestBody")));
            int status = success(operation);
            lines.add((name + " " + taken + " -> " + status + " "
                            + String.join(", ", content(operation.at("/responses/" + status))))
                    .strip());
        });
        Map<String, String> schemas = new TreeMap<>();
        document(api).at("/components/schemas").forEachEntry((name, schema) -> schemas.put(name, type(schema)));
        schemas.keySet().removeIf(name -> name.startsWith("Parameters."));
        schemas.forEach((name, type) -> lines.add(name + " = " + type));
        return lines;
    }

    private static List<String> content(JsonNode holder) {
        return holder.path("content")
                .propertyStream()
                .map(media -> media.getValue().path("schema").has("$ref")
                        ? type(media.getValue().get("schema"))
                        : media.getKey())
                .sorted()
                .toList();
    }

    private static String field(String name, boolean required, JsonNode schema) {
        return name + (required ? ": " : "?: ") + type(schema);
    }

    private static String type(JsonNode schema) {
        if (schema.has("$ref")) {
            return schema.get("$ref").asText().replaceAll(".*/", "");
        } else if (schema.has("enum")) {
            return schema.get("enum").valueStream().map(JsonNode::asText).collect(Collectors.joining("|"));
        } else if (schema.has("items")) {
            return type(schema.get("items")) + "[]";
        } else if (schema.has("properties")) {
            List<String> required =
                    schema.path("required").valueStream().map(JsonNode::asText).toList();
            return schema.get("properties")
                    .propertyStream()
                    .map(property ->
                            field(property.getKey(), required.contains(property.getKey()), property.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return schema.path("type").asText();
    }
}
