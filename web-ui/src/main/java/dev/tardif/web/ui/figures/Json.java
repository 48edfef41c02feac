package dev.tardif.web.ui.figures;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tardif.web.ui.look.Formats;

/** What the descriptions of tables and charts have in common. */
final class Json {
    private Json() {}

    /** Starts a description with the reader's formats. */
    static ObjectNode model(Formats formats) {
        ObjectNode model = JsonNodeFactory.instance.objectNode();
        model.putObject("format")
                .put("language", formats.locale().getLanguage())
                .put("divisor", formats.scale().divisor())
                .put("decimals", formats.scale().decimals())
                .put("symbol", formats.symbol());
        return model;
    }

    /** Adds a number, or null for a blank. */
    static void add(ArrayNode array, double value) {
        if (Double.isFinite(value)) {
            array.add(value);
        } else {
            array.addNull();
        }
    }
}
