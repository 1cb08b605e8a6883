package io.sunfleet.io.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Text;
import io.sunfleet.io.internal.column.ReadSettings;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.source.InputFile;
import io.sunfleet.io.internal.source.InputLimits;
import io.sunfleet.io.internal.source.TextInput;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A JSON object that knows where in its file it began. Its values are objects, lists, strings, doubles or booleans. */
public final class JsonObject {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxDocumentLength(InputLimits.JSON_BYTES)
                    .build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION, StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();
    private static final String REMEDY = "Check that the file is whole, and export it again as JSON";
    private static final String CORRECTION = "Add or correct it, or export the file again";

    private final Path file;
    private final int line;
    private final int column;
    private final Map<String, Object> members = new LinkedHashMap<>();

    private JsonObject(Path file, JsonLocation start) {
        this.file = file;
        this.line = start.getLineNr();
        this.column = start.getColumnNr();
    }

    /** Reads a file or a stream that holds one object. */
    public static JsonObject read(InputFile input) {
        Path file = input.name();
        return TextInput.read(input, ReadSettings.NONE, InputLimits.JSON_BYTES, text -> {
            try (JsonParser parser = FACTORY.createParser(text)) {
                return document(file, parser, false).get(0);
            }
        });
    }

    /** Reads a text that holds one object, or a list of at least one. */
    public static List<JsonObject> objects(Path file, Reader text) throws IOException {
        try (JsonParser parser = FACTORY.createParser(text)) {
            return document(file, parser, true);
        }
    }

    private static List<JsonObject> document(Path file, JsonParser parser, boolean several) throws IOException {
        try {
            if (parser.nextToken() == null) {
                throw new FileFault(file, "it is empty", REMEDY);
            }
            Object root = value(file, parser, 1);
            List<?> roots = several && root instanceof List<?> items ? items : Collections.singletonList(root);
            if (roots.isEmpty()
                    || !roots.stream().allMatch(JsonObject.class::isInstance)
                    || parser.nextToken() != null) {
                throw new JsonObject(file, parser.currentTokenLocation())
                        .refuse("it must hold one JSON object", REMEDY);
            }
            return roots.stream().map(JsonObject.class::cast).toList();
        } catch (JsonProcessingException e) {
            String cause =
                    e.getOriginalMessage().replaceFirst("(?s)( \\((start marker|for \\w+ start)|: enable).*", "");
            throw new JsonObject(file, parser.currentLocation())
                    .refuse("it is not valid JSON (" + cause.replaceAll("\\p{Cc}", " ") + ")", REMEDY);
        }
    }

    private static @Nullable Object value(Path file, JsonParser parser, int depth) throws IOException {
        if (depth > InputLimits.JSON_DEPTH) {
            throw new JsonObject(file, parser.currentTokenLocation())
                    .refuse("it is nested more than " + InputLimits.JSON_DEPTH + " levels deep", REMEDY);
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(file, parser, depth);
            case START_ARRAY -> array(file, parser, depth);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_STRING -> parser.getText();
            default -> null;
        };
    }

    private static JsonObject object(Path file, JsonParser parser, int depth) throws IOException {
        JsonObject object = new JsonObject(file, parser.currentTokenLocation());
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            parser.nextToken();
            Object value = value(file, parser, depth + 1);
            if (value != null) {
                object.members.put(name, value);
            }
        }
        return object;
    }

    private static List<@Nullable Object> array(Path file, JsonParser parser, int depth) throws IOException {
        List<@Nullable Object> items = new ArrayList<>(2);
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(file, parser, depth + 1));
        }
        return items;
    }

    /** Returns a member by its name, or failing that by its name in another letter case. Null is absent. */
    public Optional<Object> get(String name) {
        return Optional.ofNullable(members.get(name))
                .or(() -> members.entrySet().stream()
                        .filter(member -> member.getKey().equalsIgnoreCase(name))
                        .map(Map.Entry::getValue)
                        .findFirst());
    }

    /** Returns a member if it is there and is an object. */
    public Optional<JsonObject> object(String name) {
        return get(name).filter(JsonObject.class::isInstance).map(JsonObject.class::cast);
    }

    /** Returns a member that is a string or a number as text, unless it is blank. */
    public Optional<String> text(String name) {
        return get(name)
                .map(value -> value instanceof Double number ? Text.number(number) : value)
                .filter(String.class::isInstance)
                .map(value -> value.toString().strip())
                .filter(text -> !text.isEmpty());
    }

    /** Returns the members as plain maps and lists. */
    public Map<String, Object> toMap() {
        Map<String, Object> plain = new LinkedHashMap<>();
        members.forEach((name, value) -> plain.put(name, plain(value)));
        return plain;
    }

    private static Object plain(@Nullable Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(JsonObject::plain).toList();
        }
        return value instanceof JsonObject object ? object.toMap() : Objects.requireNonNullElse(value, Double.NaN);
    }

    /** Returns a member that must be a number. */
    public double number(String name) {
        return required(name, Double.class, "a number");
    }

    /** Returns a member that must be a number, if it is there. */
    public Optional<Double> optionalNumber(String name) {
        return get(name).map(any -> number(name));
    }

    /** Returns a member that must be true or false; false if it is absent. */
    public boolean flag(String name) {
        return get(name).isPresent() && required(name, Boolean.class, "true or false");
    }

    /** Returns a member that must be a whole number. */
    public int integer(String name) {
        double number = number(name);
        if (number != (int) number) {
            throw refuse("'" + name + "' must be a whole number", CORRECTION);
        }
        return (int) number;
    }

    /** Returns a member that must be a string. */
    public String string(String name) {
        return required(name, String.class, "a string");
    }

    /** Returns a member that must be a string, in lower case and with no space around it. */
    public String word(String name) {
        return string(name).strip().toLowerCase(Locale.ROOT);
    }

    /** Returns the constant that a member names, in any letter case, and refuses any other text. */
    public <E extends Enum<E>> E choice(String name, Class<E> type) {
        List<E> choices = List.of(type.getEnumConstants());
        return choices.stream()
                .filter(choice -> choice.name().equalsIgnoreCase(string(name)))
                .findFirst()
                .orElseThrow(() -> refuse("'" + name + "' must be one of " + choices, CORRECTION));
    }

    /** Returns the names of the members that are not null, in the file's order. */
    public List<String> names() {
        return List.copyOf(members.keySet());
    }

    /** Returns a list whose items may be null. */
    public List<?> list(String name) {
        return required(name, List.class, "a list");
    }

    /** Returns a member that must be an object. */
    public JsonObject child(String name) {
        return required(name, JsonObject.class, "an object");
    }

    /** Returns a member that must be a list of objects. */
    public List<JsonObject> children(String name) {
        return items(name, JsonObject.class, "a list of objects");
    }

    /** Returns a member that must be a list of numbers. */
    public List<Double> numbers(String name) {
        return items(name, Double.class, "a list of numbers");
    }

    /** Returns a member that must be a list of strings. */
    public List<String> strings(String name) {
        return items(name, String.class, "a list of strings");
    }

    /**
     * Makes something of an object that people may write by hand. A member with another name than those given is
     * refused, as is a value out of range, at this object's line.
     *
     * @param names with spaces between them
     */
    public <T> T strictly(String names, Supplier<T> make) {
        List<String> known = List.of(names.split(" ", -1));
        for (String name : members.keySet()) {
            if (!known.contains(name.toLowerCase(Locale.ROOT))) {
                throw refuse(FileFault.quote(name) + " is not known here", "Use only " + String.join(", ", known));
            }
        }
        try {
            return make.get();
        } catch (InvalidInputException | DateTimeException e) {
            throw refuse(String.valueOf(e.getMessage()), "Correct it");
        }
    }

    private <T> List<T> items(String name, Class<T> type, String kind) {
        if (get(name).orElse(null) instanceof List<?> items && items.stream().allMatch(type::isInstance)) {
            return items.stream().map(type::cast).toList();
        }
        throw refuse("'" + name + "' must be " + kind, CORRECTION);
    }

    private <T> T required(String name, Class<T> type, String kind) {
        return get(name)
                .filter(type::isInstance)
                .map(type::cast)
                .orElseThrow(() -> refuse("'" + name + "' must be " + kind, CORRECTION));
    }

    /** Returns a fault at the line and column where this object begins. */
    public FileFault refuse(String problem, String remedy) {
        return new FileFault(file, line, String.valueOf(column), problem, remedy);
    }
}
