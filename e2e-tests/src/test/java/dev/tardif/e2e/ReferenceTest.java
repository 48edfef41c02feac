package dev.tardif.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Generates the reference page from the methods' descriptors, and fails if the one in the docs is not that page. */
class ReferenceTest {
    private static final Map<String, String> SHARED =
            Map.of("factor-selection", "Factor selection", "discounting", "Discounting", "data", "View of the data");
    private static final String HEADER = "\n| Parameter | Values | Default | Meaning |\n|---|---|---|---|\n";

    @Test
    void theReferencePageIsCurrent() throws IOException {
        StringBuilder page = new StringBuilder("""
                # Methods and parameters

                This page is generated from the methods' descriptors. `tardif methods METHOD` prints the same, for any plugin.
                Every method also takes the parameters of [discounting](#discounting) and of the [view of the data](#view-of-the-data).
                """);
        Map<String, Map<String, String>> shared = new LinkedHashMap<>();
        Shell.tardif(Shell.ROOT, "methods --format json")
                .json()
                .get("methods")
                .forEach(method -> describe(method, page, shared));
        shared.forEach((group, rows) ->
                page.append("\n## " + SHARED.get(group) + "\n" + HEADER + String.join("", rows.values())));

        Path generated = Files.writeString(Path.of("target", "reference.md"), page);
        assertThat(Shell.ROOT.resolve("docs/reference.md"))
                .as("Copy e2e-tests/%s to docs/", generated)
                .hasSameTextualContentAs(generated);
    }

    private static void describe(JsonNode method, StringBuilder page, Map<String, Map<String, String>> shared) {
        String inputs = method.get("inputs")
                .valueStream()
                .map(input -> "`" + input.get("role").asText() + "`"
                        + (input.get("required").asBoolean() ? "" : " (optional)"))
                .collect(Collectors.joining(", "));
        page.append("\n## `%s`\n\n**%s.** %s\n\nInputs: %s."
                .formatted(
                        method.get("id").asText(),
                        method.get("name").asText(),
                        method.get("summary").asText(),
                        inputs));
        StringBuilder own = new StringBuilder();
        List<String> selections = new ArrayList<>();
        for (JsonNode parameter : method.get("parameters")) {
            String group = parameter.get("group").asText();
            String name = parameter.get("name").asText();
            if (!SHARED.containsKey(group)) {
                own.append(row(name, parameter));
                continue;
            }
            if (group.equals("factor-selection")) {
                String prefix = name.substring(0, name.lastIndexOf('.') + 1);
                name = name.substring(prefix.length());
                selections.add(prefix.isEmpty() ? "" : " as `" + prefix + "NAME`");
            }
            shared.computeIfAbsent(group, unused -> new LinkedHashMap<>()).putIfAbsent(name, row(name, parameter));
        }
        if (!selections.isEmpty()) {
            page.append(selections.stream()
                    .distinct()
                    .collect(Collectors.joining(
                            " and again", " It takes the [factor selection](#factor-selection)", ".")));
        }
        page.append('\n').append(own.isEmpty() ? "" : HEADER + own);
    }

    private static String row(String name, JsonNode parameter) {
        List<String> options = new ArrayList<>();
        parameter.path("options").fieldNames().forEachRemaining(option -> options.add("`" + option + "`"));
        String type = parameter.get("type").asText();
        String values = type.equals("choice")
                ? String.join(", ", options)
                : type.replace("flag", "`true`, `false`")
                        + (options.isEmpty() ? "" : ": " + String.join(", ", options))
                        + (parameter.has("minimum") ? " from " + plain(parameter.get("minimum")) : "")
                        + (parameter.has("maximum") ? " up to " + plain(parameter.get("maximum")) : "");
        String initial = parameter.has("default") ? "`" + plain(parameter.get("default")) + "`" : "";
        return "| `%s` | %s | %s | %s |\n"
                .formatted(name, values, initial, parameter.get("help").asText().replace("|", "\\|"));
    }

    private static String plain(JsonNode value) {
        if (value.isArray()) {
            return value.valueStream().map(ReferenceTest::plain).collect(Collectors.joining(","));
        }
        return value.isNumber()
                ? new BigDecimal(value.asText()).stripTrailingZeros().toPlainString()
                : value.asText();
    }
}
