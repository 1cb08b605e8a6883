package io.sunfleet.testing;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** A row of a plain, unquoted CSV file of expected values, read without any of the code under test. */
public record Row(Map<String, String> fields) {
    /** Reads a table from this module's {@code reference} resources. */
    public static List<Row> ofReference(String name) {
        try (InputStream in = requireNonNull(Row.class.getResourceAsStream("/reference/" + name), name)) {
            return parse(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads a table from a file, gzipped or not. */
    public static List<Row> ofFile(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return parse(file.toString().endsWith(".gz") ? new GZIPInputStream(in) : in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Row> parse(InputStream in) throws IOException {
        List<String> lines =
                new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        String[] header = lines.get(0).split(",", -1);
        List<Row> rows = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] values = line.split(",", -1);
            Map<String, String> fields = new LinkedHashMap<>();
            for (int i = 0; i < header.length; i++) {
                fields.put(header[i], values[i]);
            }
            rows.add(new Row(fields));
        }
        if (rows.isEmpty()) {
            throw new AssertionError("the table of expected values is empty");
        }
        return rows;
    }

    /** Returns a column's text. */
    public String text(String column) {
        return requireNonNull(fields.get(column), column);
    }

    /** Returns a column's number, or NaN for a blank. */
    public double number(String column) {
        return text(column).isEmpty() ? Double.NaN : Double.parseDouble(text(column));
    }

    /** Returns the numbers under one heading of a file. */
    public static double[] column(Path table, String heading) {
        return ofFile(table).stream().mapToDouble(row -> row.number(heading)).toArray();
    }

    /** Returns a field that holds groups of numbers, with bars between the groups and spaces within them. */
    public List<double[]> groups(String heading) {
        return Stream.of(text(heading).split("\\|", -1))
                .filter(group -> !group.isEmpty())
                .map(group -> Stream.of(group.split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }
}
