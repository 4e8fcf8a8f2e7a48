package org.switchbench.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.switchbench.model.Keyword;
import org.switchbench.project.Limits;

/** A value read from JSON, with its name for messages. Arrays of numbers are held as such, and null is NaN. */
record JsonIn(String name, @Nullable Object value) {
    /** The project, with its signals' points, is one string. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Limits.PROJECT_BYTES_WITH_POINTS)
                    .build())
            .build();

    /** The document is JSON, but not of the shape that was asked for. */
    static final class Malformed extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Malformed(String message) {
            super(message);
        }
    }

    /** Reads a document without the members of its top level that are not needed. */
    static JsonIn read(InputStream in, Set<String> skipped) throws IOException {
        try (JsonParser parser = JSON.createParser(in)) {
            return new JsonIn("", parser.nextToken() == null ? null : read(parser, skipped));
        }
    }

    private static Object read(JsonParser parser, Set<String> skipped) throws IOException {
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            Map<String, Object> members = new LinkedHashMap<>();
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                parser.nextToken();
                if (skipped.contains(key)) {
                    parser.skipChildren();
                } else {
                    members.put(key, read(parser, Set.of()));
                }
            }
            return members;
        } else if (parser.hasToken(JsonToken.START_ARRAY)) {
            DoubleStream.Builder numbers = DoubleStream.builder();
            List<Object> others = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                Object item = read(parser, Set.of());
                if (item instanceof Double number) {
                    numbers.add(number);
                } else {
                    others.add(item);
                }
            }
            return others.isEmpty() ? numbers.build().toArray() : others;
        } else if (parser.hasToken(JsonToken.VALUE_NULL)) {
            return Double.NaN;
        }
        return parser.currentToken().isNumeric() ? (Object) parser.getDoubleValue() : parser.getText();
    }

    JsonIn get(String key) {
        return new JsonIn(
                name.isEmpty() ? key : name + "." + key,
                as(Map.class, "an object").get(key));
    }

    boolean has(String key) {
        return value instanceof Map<?, ?> members && members.containsKey(key);
    }

    List<String> keys() {
        Map<?, ?> members = as(Map.class, "an object");
        return members.keySet().stream().map(Object::toString).toList();
    }

    List<JsonIn> items() {
        List<?> items = value instanceof double[] none && none.length == 0 ? List.of() : as(List.class, "a list");
        return items.stream().map(item -> new JsonIn(name, item)).toList();
    }

    String text() {
        return as(String.class, "text");
    }

    double number() {
        return as(Double.class, "a number");
    }

    double[] numbers() {
        return as(double[].class, "a list of numbers");
    }

    double[] numbers(long count) {
        require(numbers().length == count, "has " + numbers().length + " values instead of " + count);
        return numbers();
    }

    <E extends Keyword> E keyword(E[] choices) {
        for (E choice : choices) {
            if (choice.keyword().equals(text())) {
                return choice;
            }
        }
        throw new Malformed("'" + name + "' cannot be '" + text() + "'");
    }

    void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new Malformed("'" + name + "' " + otherwise);
        }
    }

    private <T> T as(Class<T> type, String description) {
        if (value == null || !type.isInstance(value)) {
            throw new Malformed("'" + name + "' is " + (value == null ? "missing" : "not " + description));
        }
        return type.cast(value);
    }
}
