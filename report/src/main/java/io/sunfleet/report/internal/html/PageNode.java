package io.sunfleet.report.internal.html;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A JSON object that the page's scripts read, under construction. Doubles keep five significant digits, and missing
 * ones become null.
 */
public final class PageNode {
    private static final MathContext DIGITS = new MathContext(5);
    private static final JsonFactory JSON =
            JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private final Map<String, Object> fields = new LinkedHashMap<>();

    /** Sets a member to a string, number, boolean, node, array of doubles or collection, and returns this node. */
    public PageNode put(String name, Object value) {
        fields.put(name, value);
        return this;
    }

    /** Returns JSON with no {@code <} in it, so that no text can end the script element that holds it. */
    public String toJson() {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            write(json, this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().replace("<", "\\u003c");
    }

    private static void write(JsonGenerator json, Object value) throws IOException {
        if (value instanceof PageNode node) {
            json.writeStartObject();
            for (Map.Entry<String, Object> field : node.fields.entrySet()) {
                json.writeFieldName(field.getKey());
                write(json, field.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(json, item);
            }
            json.writeEndArray();
        } else if (value instanceof double[] numbers) {
            write(json, Arrays.stream(numbers).boxed().toList());
        } else if (value instanceof Double number) {
            json.writeRawValue(Double.isFinite(number) ? shortened(number) : "null");
        } else {
            json.writeObject(value);
        }
    }

    private static String shortened(double number) {
        BigDecimal rounded = BigDecimal.valueOf(number).round(DIGITS).stripTrailingZeros();
        return Math.abs(number) < 1 ? rounded.toString() : rounded.toPlainString();
    }
}
