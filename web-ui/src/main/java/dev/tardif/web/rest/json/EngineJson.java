package dev.tardif.web.rest.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tardif.engine.Outcome;
import dev.tardif.io.json.JsonOut;
import dev.tardif.io.json.OutcomeJson;
import java.io.ByteArrayOutputStream;
import java.util.Locale;
import java.util.function.Consumer;

/** JSON that the command line gives too, and that the same code writes. */
public record EngineJson(Consumer<JsonOut> writer) {
    public static EngineJson of(Outcome outcome) {
        return new EngineJson(json -> OutcomeJson.write(outcome, json));
    }

    public String in(Locale locale) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonOut json = JsonOut.to(bytes, locale)) {
            writer.accept(json);
        }
        return bytes.toString(UTF_8);
    }
}
