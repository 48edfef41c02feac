package dev.tardif.web.rest.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.tardif.api.Text;
import dev.tardif.engine.names.Names;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads single values, in a body or in an address, and names the one that is wrong. */
@Provider
public class Scalars implements ParamConverterProvider {
    private static final Set<Class<?>> WHOLE = Set.of(int.class, Integer.class, long.class, Long.class);

    static Object of(JsonNode node, Class<?> type, String name) {
        if (WHOLE.contains(type)) {
            boolean small = type == int.class || type == Integer.class;
            if (!(small ? node.canConvertToInt() : node.canConvertToLong()) || !node.canConvertToExactIntegral()) {
                throw wrong(name, Text.of("a whole number", "un nombre entier"));
            }
            return small ? (Object) node.intValue() : (Object) node.longValue();
        } else if (type == double.class || type == Double.class) {
            require(node.isNumber() && Double.isFinite(node.doubleValue()), name, Text.of("a number", "un nombre"));
            return node.doubleValue();
        } else if (type == boolean.class || type == Boolean.class) {
            require(node.isBoolean(), name, Text.of("true or false", "true ou false"));
            return node.booleanValue();
        } else if (type == LocalDate.class || type == Instant.class) {
            return moment(node.asText(), type, name);
        }
        require(node.isTextual(), name, Text.of("a text", "un texte"));
        return type.isEnum() ? constant(node.textValue(), type, name) : node.textValue();
    }

    /** Where a time is wanted, a date stands for its start in UTC. */
    private static Object moment(String text, Class<?> type, String name) {
        try {
            if (type == LocalDate.class) {
                return LocalDate.parse(text);
            }
            OffsetDateTime time = OffsetDateTime.parse(text.contains("T") ? text : text + "T00:00Z");
            require(
                    time.getYear() > 0 && time.getYear() < 10_000,
                    name,
                    Text.of("in the years 1 to 9999", "dans les années 1 à 9999"));
            return time.toInstant();
        } catch (DateTimeException malformed) {
            throw wrong(
                    name,
                    type == LocalDate.class
                            ? Text.of("a date, such as 2025-12-31", "une date, comme 2025-12-31")
                            : Text.of(
                                    "a date or a time, such as 2025-12-31T17:00:00Z",
                                    "une date ou un instant, comme 2025-12-31T17:00:00Z"));
        }
    }

    private static Object constant(String text, Class<?> type, String name) {
        List<String> names = Arrays.stream(type.getEnumConstants())
                .map(each -> Names.of((Enum<?>) each))
                .toList();
        int index = names.indexOf(text.toLowerCase(Locale.ROOT).replace('_', '-'));
        require(index >= 0, name, Text.of("one of: {0}", "parmi : {0}", names));
        return type.getEnumConstants()[index];
    }

    private static void require(boolean holds, String name, Text wanted) {
        if (!holds) {
            throw wrong(name, wanted);
        }
    }

    static Rejection wrong(String name, Text wanted) {
        return new Rejection(400, "{0} must be {1}.", "{0} doit être {1}.", name, wanted);
    }

    /** Left to itself, Jakarta REST answers 404 to a query parameter that it cannot read. */
    @Override
    public <T> @Nullable ParamConverter<T> getConverter(Class<T> type, Type generic, Annotation[] annotations) {
        if (!WHOLE.contains(type) && !type.isEnum() && type != Instant.class) {
            return null;
        }
        String name = Arrays.stream(annotations)
                .map(each -> each instanceof QueryParam query
                        ? query.value()
                        : each instanceof PathParam path ? path.value() : "")
                .collect(Collectors.joining());
        return new ParamConverter<>() {
            @Override
            @SuppressWarnings("unchecked") // A primitive type cannot cast its own box.
            public T fromString(String text) {
                return (T) of(
                        text.matches("-?\\d{1,20}") ? new DecimalNode(new BigDecimal(text)) : new TextNode(text),
                        type,
                        name);
            }

            @Override
            public String toString(T value) {
                return value.toString();
            }
        };
    }
}
