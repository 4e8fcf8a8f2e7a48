package org.switchbench.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.switchbench.model.Keyword;

/** Writes JSON from maps, lists and numbers. JSON has no NaN or infinity, so those become null. */
public final class JsonOut {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private final JsonGenerator json;

    /** An array of numbers that are computed as they are written. */
    record Numbers(int size, IntToDoubleFunction at) {}

    /** A value that writes itself, piece by piece. */
    interface Streamed {
        void write(JsonGenerator json, JsonOut values) throws IOException;
    }

    private JsonOut(JsonGenerator json) {
        this.json = json;
    }

    /** Writes one document, a key on each line and each array on one. The stream stays open. */
    public static void write(OutputStream out, Map<String, Object> document) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            Separators separators =
                    Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
            json.setPrettyPrinter(new DefaultPrettyPrinter(separators.withArrayEmptySeparator(""))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n"))
                    .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance));
            new JsonOut(json).value(document);
            json.writeRaw('\n');
        }
    }

    void value(Object value) throws IOException {
        if (value instanceof Map<?, ?> members) {
            json.writeStartObject();
            for (Map.Entry<?, ?> member : members.entrySet()) {
                json.writeFieldName(member.getKey().toString());
                value(member.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                value(item);
            }
            json.writeEndArray();
        } else if (value instanceof Numbers numbers) {
            json.writeStartArray();
            for (int i = 0; i < numbers.size; i++) {
                number(numbers.at.applyAsDouble(i));
            }
            json.writeEndArray();
        } else if (value instanceof Streamed streamed) {
            streamed.write(json, this);
        } else {
            scalar(value);
        }
    }

    private void scalar(Object value) throws IOException {
        if (value instanceof Double number) {
            number(number);
        } else if (value instanceof Integer || value instanceof Long || value instanceof BigInteger) {
            json.writeNumber(value.toString());
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else {
            json.writeString(value instanceof Keyword word ? word.keyword() : value.toString());
        }
    }

    void number(double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumber(value);
        } else {
            json.writeNull();
        }
    }

    /** A map that keeps its order, from keys and values in turn. */
    public static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> members = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            members.put(keysAndValues[i].toString(), keysAndValues[i + 1]);
        }
        return members;
    }

    /** A member for each name, made from its index. */
    static Map<String, Object> byName(List<String> names, IntFunction<Object> values) {
        Map<String, Object> members = object();
        for (int i = 0; i < names.size(); i++) {
            members.put(names.get(i), values.apply(i));
        }
        return members;
    }
}
