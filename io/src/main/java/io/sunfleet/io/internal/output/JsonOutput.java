package io.sunfleet.io.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import io.sunfleet.core.internal.Destination;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes maps, lists, strings, booleans and numbers as JSON. Numbers read back to the same bits, and NaN becomes null.
 */
public final class JsonOutput {
    static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            // A document that fails half way must not look whole.
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();

    private JsonOutput() {}

    /** Returns an object that keeps its members in order, from names and values in turn. */
    public static Map<String, Object> object(Object... namesAndValues) {
        Map<String, Object> members = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            members.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return members;
    }

    /** Returns some members with one more. */
    public static Map<String, Object> with(Map<String, Object> members, String name, Object value) {
        members.put(name, value);
        return members;
    }

    /** Writes an indented document. */
    public static void write(Destination target, Map<String, ?> document) {
        target.write(text -> {
            try (JsonGenerator json = FACTORY.createGenerator(text)) {
                json.setPrettyPrinter(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
                value(document, json);
                json.writeRaw('\n');
            }
        });
    }

    static void value(Object value, JsonGenerator json) throws IOException {
        if (value instanceof String text) {
            json.writeString(text);
        } else if (value instanceof Integer || value instanceof Long) {
            json.writeNumber(((Number) value).longValue());
        } else if (value instanceof Boolean yes) {
            json.writeBoolean(yes);
        } else if (value instanceof Double number) {
            real(number, json);
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                value(item, json);
            }
            json.writeEndArray();
        } else if (value instanceof Map<?, ?> members) {
            json.writeStartObject();
            for (Map.Entry<?, ?> member : members.entrySet()) {
                json.writeFieldName(member.getKey().toString());
                value(member.getValue(), json);
            }
            json.writeEndObject();
        } else {
            throw new IllegalArgumentException("JSON cannot hold " + value);
        }
    }

    /** Keeps the point of a whole number, so that a GIS gives a property one type in every feature. */
    private static void real(double number, JsonGenerator json) throws IOException {
        if (Double.isNaN(number)) {
            json.writeNull();
        } else {
            String digits = DecimalText.of(number);
            json.writeNumber(digits.contains(".") ? digits : digits + ".0");
        }
    }
}
