package io.sunfleet.io;

import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Destination;
import io.sunfleet.io.internal.curve.CurveFile;
import io.sunfleet.io.internal.output.CsvOutput;
import io.sunfleet.stochastic.PowerCurve;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Reads and writes wind turbines' power curves: {@code wind_speed_m_s,power_kw}, a maker's table, a library with a
 * turbine in each row or column, SAM's library or a WAsP {@code .wtg} file. A file may hold up to 16 MiB of text.
 *
 * <p>Rows are sorted, standby consumption becomes 0 and a repeated cut-in or cut-out speed is taken once, each with a
 * note. In {@link TableOptions} the speed is {@link Column#WIND_SPEED} and the power {@link Column#GENERATION}.
 */
public final class PowerCurves {
    private PowerCurves() {}

    /** Reads the only curve of a file, or of several air densities that of 1.225 kg/m³. */
    public static PowerCurve read(Path file) {
        return read(file, TableOptions.defaults());
    }

    /** Reads a curve, with options for what the file does not say. {@link TableOptions#withId} picks one of several. */
    public static PowerCurve read(Path file, TableOptions options) {
        return read(Input.of(file), options);
    }

    /** Reads a curve from a stream, or from one table of a workbook or an archive. */
    public static PowerCurve read(Input input, TableOptions options) {
        return Input.readOne(input, options, CurveFile::read);
    }

    /**
     * Writes {@code wind_speed_m_s,power_kw}, whole or not at all, and {@code rated_kw} too if the rating is not the
     * highest power. A rotor is not written.
     */
    public static void write(PowerCurve curve, Path file) {
        write(curve, Destination.of(file));
    }

    /** Writes the same to a stream in UTF-8. It is flushed and left open. */
    public static void write(PowerCurve curve, OutputStream stream) {
        write(curve, Destination.of(stream));
    }

    private static void write(PowerCurve curve, Destination target) {
        double[] speeds = Checks.given("curve", curve).windSpeeds();
        double[] powerKw = curve.powerKw();
        boolean ownRating = Arrays.stream(powerKw).max().orElseThrow() != curve.ratedKw();
        List<String> headings = List.of("wind_speed_m_s", "power_kw", "rated_kw");
        CsvOutput.write(target, headings.subList(0, ownRating ? 3 : 2), csv -> {
            for (int i = 0; i < speeds.length; i++) {
                csv.number(speeds[i]).number(powerKw[i]);
                (ownRating ? csv.number(curve.ratedKw()) : csv).endRow();
            }
        });
    }
}
