package io.sunfleet.io.internal.grid;

import io.sunfleet.core.SunfleetException;
import io.sunfleet.core.internal.Text;
import io.sunfleet.io.internal.source.BinaryLimits;
import io.sunfleet.io.internal.source.FileFault;
import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A numeric variable of a NetCDF file of either kind.
 *
 * @param file the file to name in a refusal
 * @param name its name
 * @param dimensions its dimensions, the slowest first
 * @param type how its numbers are stored
 * @param attributes each a string or a {@code double[]}
 * @param storage its numbers as they are stored
 */
record NetCdfVariable(
        Path file,
        String name,
        List<Dimension> dimensions,
        StoredNumber type,
        Map<String, Object> attributes,
        Storage storage) {
    /** A named axis of an array. */
    record Dimension(String name, int length) {}

    /** Reads a box of values, the last dimension varying fastest. */
    interface Storage {
        double[] read(int[] origin, int[] count) throws IOException;
    }

    /** Returns a text attribute, or empty text. */
    String text(String attribute) {
        return attributes.get(attribute) instanceof String text ? text.trim() : "";
    }

    /** Returns a whole variable as small as an axis or its bounds. None of its values may be missing. */
    double[] readAxis() {
        int[] shape = dimensions.stream().mapToInt(Dimension::length).toArray();
        double size = IntStream.of(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
        if (size < 1 || size > BinaryLimits.AXIS_VALUES) {
            throw refuse(
                    "has " + Text.number(size) + " values, not 1 to " + BinaryLimits.AXIS_VALUES,
                    "Check that the file is whole");
        }
        double[] values = read(new int[shape.length], shape);
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            throw refuse("is an axis with missing values", "Check that the file is whole");
        }
        return values;
    }

    /** Returns a box of values, unpacked, with NaN for those that are missing or outside the valid range. */
    double[] read(int[] origin, int[] count) {
        double[] values;
        try {
            values = storage.read(origin, count);
        } catch (IOException e) {
            throw new SunfleetException(
                    "cannot read " + name + " of " + file + ": "
                            + (e instanceof ClosedChannelException ? "it is closed" : Text.reason(e)),
                    e);
        }
        double fill = number("_FillValue", 0, type.defaultFill());
        double[] missing = Arrays.stream(numbers("missing_value"))
                .map(code -> type == StoredNumber.FLOAT ? (float) code : code)
                .toArray();
        double wrap = text("_Unsigned").equalsIgnoreCase("true") ? Math.scalb(1.0, Byte.SIZE * type.bytes()) : 0;
        double least = unsigned(number("valid_min", 0, number("valid_range", 0, Double.NaN)), wrap);
        double most = unsigned(number("valid_max", 0, number("valid_range", 1, Double.NaN)), wrap);
        double scale = number("scale_factor", 0, 1);
        double offset = number("add_offset", 0, 0);
        if (!Double.isFinite(scale + offset) || scale == 0) {
            throw refuse("has no usable scale_factor and add_offset", "Export it again");
        }
        for (int i = 0; i < values.length; i++) {
            double value = unsigned(values[i], wrap);
            boolean absent = values[i] == fill || value < least || value > most;
            for (double code : missing) {
                absent |= values[i] == code;
            }
            values[i] = absent ? Double.NaN : value * scale + offset;
        }
        return values;
    }

    private static double unsigned(double stored, double wrap) {
        return stored < 0 ? stored + wrap : stored;
    }

    private double number(String attribute, int index, double otherwise) {
        double[] numbers = numbers(attribute);
        return index < numbers.length ? numbers[index] : otherwise;
    }

    private double[] numbers(String attribute) {
        return attributes.get(attribute) instanceof double[] numbers ? numbers : new double[0];
    }

    FileFault refuse(String problem, String remedy) {
        return new FileFault(file, "the variable " + FileFault.quote(name) + " " + problem, remedy);
    }
}
