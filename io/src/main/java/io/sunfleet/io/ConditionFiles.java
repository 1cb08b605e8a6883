package io.sunfleet.io;

import io.sunfleet.core.Unit;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.fleet.Conditions;
import io.sunfleet.io.internal.column.ColumnSpec;
import io.sunfleet.io.internal.column.Setting;
import io.sunfleet.io.internal.column.UnitConversion;
import io.sunfleet.io.internal.table.Table;
import io.sunfleet.io.internal.table.TableField;
import io.sunfleet.irradiance.SunPosition;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads tables of {@link Conditions}: {@code hour_of_year,elevation_deg,azimuth_deg,ghi_w_m2,dni_w_m2,dhi_w_m2}, and
 * optionally {@code temp_air_c} and {@code wind_speed_m_s}. Rows keep the order of the file.
 */
public final class ConditionFiles {
    private static final List<Column> COLUMNS = List.of(
            Column.HOUR_OF_YEAR,
            Column.ELEVATION,
            Column.AZIMUTH,
            Column.GHI,
            Column.DNI,
            Column.DHI,
            Column.AIR_TEMPERATURE,
            Column.WIND_SPEED);

    private ConditionFiles() {}

    /** Reads conditions. Each row lasts the shortest gap between the hours of the year, and at most one hour. */
    public static Conditions read(Path file) {
        return read(file, TableOptions.defaults());
    }

    /** Reads conditions, with options for what the file does not say. */
    public static Conditions read(Path file, TableOptions options) {
        return read(Input.of(file), options);
    }

    /** Reads conditions from a stream, a workbook or an archive. */
    public static Conditions read(Input input, TableOptions options) {
        return Input.readOne(
                input, options, (file, settings) -> Table.read(file, settings, COLUMNS, ConditionFiles::conditions));
    }

    private static Conditions conditions(Table table) {
        TableField hour = table.header().require(Column.HOUR_OF_YEAR);
        TableField elevation = table.header().require(Column.ELEVATION);
        TableField azimuth = table.header().require(Column.AZIMUTH);
        table.header().conversion(elevation);
        UnitConversion toAzimuth = table.header().conversion(azimuth);
        List<DoubleSupplier> weather = Stream.of(
                        WeatherVariable.GHI,
                        WeatherVariable.DNI,
                        WeatherVariable.DHI,
                        WeatherVariable.AIR_TEMPERATURE,
                        WeatherVariable.WIND_SPEED)
                .map(variable -> reader(table, variable))
                .toList();
        List<Conditions.Step> steps = new ArrayList<>();
        DoubleStream.Builder hours = DoubleStream.builder();
        while (table.next()) {
            double hourOfYear = table.checked(
                    hour.heading(), () -> Checks.inRange("the hour of the year", table.requiredNumber(hour), 0, 1e6));
            hours.add(hourOfYear);
            double[] values =
                    weather.stream().mapToDouble(DoubleSupplier::getAsDouble).toArray();
            steps.add(table.checked(
                    "",
                    () -> new Conditions.Step(
                            (int) hourOfYear % 24,
                            new SunPosition(
                                    90
                                            - Checks.inRange(
                                                    "the elevation in degrees",
                                                    table.requiredNumber(elevation),
                                                    -90,
                                                    90),
                                    toAzimuth.apply(table.requiredNumber(azimuth))),
                            values[0],
                            values[1],
                            values[2],
                            values[3],
                            values[4])));
        }
        return Conditions.of(
                steps,
                table.settings()
                        .settle(Setting.STEP, Optional.of(stepOf(hours.build())))
                        .orElseThrow());
    }

    private static DoubleSupplier reader(Table table, WeatherVariable variable) {
        Column column = ColumnSpec.columnOf(variable);
        if (variable.unit() != Unit.WATTS_PER_SQUARE_METRE
                && table.header().find(column).isEmpty()) {
            return () -> Double.NaN;
        }
        TableField field = table.header().require(column);
        UnitConversion conversion = table.header().conversion(field);
        if (conversion.perInterval()) {
            throw table.header()
                    .refuse(
                            field.heading(),
                            "conditions must give irradiance, not energy",
                            "Convert the column to W/m2");
        }
        return () -> {
            double value = conversion.apply(table.number(field));
            return table.checked(field.heading(), () -> variable.check(value));
        };
    }

    /** Hours are often rounded, so the step is the mean of the gaps that are near the shortest. */
    private static Duration stepOf(DoubleStream hours) {
        double[] sorted = hours.sorted().distinct().toArray();
        double[] gaps = IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .sorted()
                .toArray();
        double gap = Arrays.stream(gaps)
                .filter(other -> other < 1.5 * gaps[0])
                .average()
                .orElse(1);
        return Duration.ofSeconds(Math.max(1, Math.round(3600 * Math.min(1, gap))));
    }
}
