package dev.tardif.web.rest.http;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.tardif.api.Text;
import dev.tardif.engine.names.Names;
import dev.tardif.web.rest.json.NamedValues;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads a request's body into a record. Nothing is guessed: a field that is unknown, missing or of another type is refused
 * by its name, since a misspelt margin that counted as 0 would be a wrong reserve.
 */
@Provider
@Consumes(MediaType.APPLICATION_JSON)
public class JsonBodies implements MessageBodyReader<Record> {
    private static final int LARGEST = 4 << 20;
    private static final ObjectMapper PARSER = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS, DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    @Override
    public boolean isReadable(Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
        return type.isRecord();
    }

    @Override
    public Record readFrom(
            Class<Record> type,
            Type generic,
            Annotation[] annotations,
            MediaType media,
            MultivaluedMap<String, String> headers,
            InputStream in)
            throws IOException {
        return read(in, type);
    }

    static <T> T read(InputStream in, Class<T> type) throws IOException {
        byte[] bytes = in.readNBytes(LARGEST + 1);
        if (bytes.length > LARGEST) {
            throw new Rejection(413, "A JSON body holds at most 4 MB.", "Un corps JSON compte au plus 4 Mo.");
        }
        try {
            JsonNode body = PARSER.readTree(bytes);
            return type.cast(value(body.isMissingNode() ? PARSER.createObjectNode() : body, type, "$"));
        } catch (JsonProcessingException malformed) {
            // The parser's own words would quote the body, which may hold a password.
            JsonLocation at = Objects.requireNonNullElse(malformed.getLocation(), JsonLocation.NA);
            throw new Rejection(
                    400,
                    "The body is not JSON in UTF-8, or gives a field twice: see line {0}, column {1}.",
                    "Le corps n'est pas du JSON en UTF-8, ou répète un champ : voir ligne {0}, colonne {1}.",
                    at.getLineNr(),
                    at.getColumnNr());
        } catch (CharConversionException malformed) {
            throw new Rejection(400, "The body is not JSON in UTF-8.", "Le corps n'est pas du JSON en UTF-8.");
        }
    }

    private static Object value(JsonNode node, Type type, String path) {
        if (type instanceof ParameterizedType list) {
            // R writes a vector of one item without its brackets.
            Iterable<JsonNode> given = node.isArray() ? node : List.of(node);
            List<Object> items = new ArrayList<>();
            given.forEach(
                    item -> items.add(value(item, list.getActualTypeArguments()[0], path + "[" + items.size() + "]")));
            return List.copyOf(items);
        }
        Class<?> wanted = (Class<?>) type;
        if (wanted == NamedValues.class) {
            return named(node, path);
        }
        return wanted.isRecord() ? record(node, wanted, path) : Scalars.of(node, wanted, path);
    }

    private static Object record(JsonNode node, Class<?> type, String path) {
        requireObject(node, path);
        List<RecordComponent> components = List.of(type.getRecordComponents());
        List<String> names = components.stream().map(RecordComponent::getName).toList();
        node.fieldNames().forEachRemaining(name -> {
            if (!names.contains(name)) {
                throw new Rejection(
                        400,
                        Text.of(
                                "{0}: {1}",
                                "{0} : {1}",
                                path,
                                Names.unknown(Text.of("field", "champ"), name, names)
                                        .text()));
            }
        });
        Object[] values = new Object[names.size()];
        for (int index = 0; index < values.length; index++) {
            String field = path + "." + names.get(index);
            if (node.hasNonNull(names.get(index))) {
                values[index] =
                        value(node.get(names.get(index)), components.get(index).getGenericType(), field);
            } else if (isRequired(components.get(index))) {
                throw new Rejection(400, "{0} is needed.", "{0} est obligatoire.", field);
            }
        }
        try {
            return type.getConstructor(
                            components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new))
                    .newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot make a " + type, e);
        }
    }

    static boolean isRequired(RecordComponent component) {
        return !component.getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    private static void requireObject(JsonNode node, String path) {
        if (!node.isObject()) {
            throw Scalars.wrong(path, Text.of("an object", "un objet"));
        }
    }

    /** Writes each value as the command line takes it. */
    private static NamedValues named(JsonNode node, String path) {
        Map<String, String> values = new LinkedHashMap<>();
        // R writes an empty list as an array.
        if (!node.isArray() || !node.isEmpty()) {
            requireObject(node, path);
        }
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            String at = path + "." + field.getKey();
            if (field.getValue().isArray()) {
                values.put(
                        field.getKey(),
                        field.getValue()
                                .valueStream()
                                .map(item ->
                                        plain(item, at).replace("\\", "\\\\").replace(",", "\\,"))
                                .collect(Collectors.joining(",")));
            } else if (!field.getValue().isNull()) {
                values.put(field.getKey(), plain(field.getValue(), at));
            }
        }
        return new NamedValues(values);
    }

    private static String plain(JsonNode node, String path) {
        if (!node.isValueNode() || node.isNull()) {
            throw Scalars.wrong(
                    path,
                    Text.of(
                            "a text, a number, a flag or a list of them",
                            "un texte, un nombre, un booléen ou une liste de ceux-ci"));
        }
        return node.asText();
    }
}
