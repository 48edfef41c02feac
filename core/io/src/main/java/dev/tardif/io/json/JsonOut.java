package dev.tardif.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.tardif.api.Text;
import dev.tardif.engine.names.Names;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Streams JSON in UTF-8, with texts in the reader's language or, for storage, in both. */
public final class JsonOut implements AutoCloseable {
    // The fast writer gives the shortest digits that read back exactly, and the same ones on every JDK.
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private final JsonGenerator json;
    private final @Nullable Locale locale;

    private interface Step {
        void write() throws IOException;
    }

    private JsonOut(OutputStream out, @Nullable Locale locale) {
        try {
            json = FACTORY.createGenerator(out);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        this.locale = locale;
    }

    /** Writes for a reader of one language. Closing it leaves the stream open. */
    public static JsonOut to(OutputStream out, Locale locale) {
        return new JsonOut(out, locale);
    }

    static JsonOut stored(OutputStream out) {
        return new JsonOut(out, null);
    }

    boolean isStored() {
        return locale == null;
    }

    public JsonOut name(String name) {
        return step(() -> json.writeFieldName(name));
    }

    public JsonOut object(Runnable fields) {
        step(json::writeStartObject);
        fields.run();
        return step(json::writeEndObject);
    }

    public JsonOut array(int size, IntConsumer item) {
        step(json::writeStartArray);
        for (int index = 0; index < size; index++) {
            item.accept(index);
        }
        return step(json::writeEndArray);
    }

    public JsonOut numbers(int size, IntToDoubleFunction number) {
        return array(size, index -> number(number.applyAsDouble(index)));
    }

    /** Writes a number in full, or null for a blank. */
    public JsonOut number(double number) {
        return step(Double.isFinite(number) ? () -> json.writeNumber(number) : json::writeNull);
    }

    /** Writes a field, unless its value is an empty optional. */
    public JsonOut field(String name, Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.isPresent() ? field(name, optional.get()) : this;
        }
        if (value instanceof OptionalDouble optional) {
            return optional.isPresent() ? name(name).number(optional.getAsDouble()) : this;
        }
        return name(name).value(value);
    }

    /** Writes a number, flag, text, constant, array of numbers, collection or map; anything else as it prints. */
    public JsonOut value(Object value) {
        if (value instanceof Double number) {
            return number(number);
        }
        if (value instanceof Integer || value instanceof Long) {
            return step(() -> json.writeNumber(((Number) value).longValue()));
        }
        if (value instanceof Boolean flag) {
            return step(() -> json.writeBoolean(flag));
        }
        if (value instanceof Text text) {
            return text(text);
        }
        if (value instanceof double[] numbers) {
            return numbers(numbers.length, index -> numbers[index]);
        }
        if (value instanceof Collection<?> items) {
            Object[] all = items.toArray();
            return array(all.length, index -> value(all[index]));
        }
        if (value instanceof Map<?, ?> fields) {
            return object(() -> fields.forEach((name, each) -> field(name.toString(), each)));
        }
        return step(() -> json.writeString(value instanceof Enum<?> constant ? Names.of(constant) : value.toString()));
    }

    private JsonOut text(Text text) {
        if (locale != null) {
            return value(text.in(locale));
        }
        String english = text.english();
        String french = text.french();
        return english.equals(french)
                ? value(english)
                : object(() -> field("en", english).field("fr", french));
    }

    private JsonOut step(Step step) {
        try {
            step.write();
            return this;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void close() {
        step(json::close);
    }
}
