package io.sunfleet.io.internal.grid;

import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.io.internal.series.OptionalColumn;
import io.sunfleet.io.internal.source.FileFault;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * One reading of a grid's rain, snow and albedo. A grid is of use without them, so their faults give notes and refuse
 * nothing.
 *
 * @param layers all that the grid has
 * @param box the points to read
 * @param period the intervals to read
 * @param sums what the light of this reading has shown about the sums
 * @param notes takes what was assumed or left out
 */
record OptionalLayers(
        Map<CfMeaning, GridLayer> layers, GridAxes.Box box, TimeGrid period, RunningSums sums, Consumer<String> notes) {
    /** Returns the note that a variable was left out for a fault. */
    static String unread(FileFault fault) {
        return "A variable was left out: " + fault.problem() + ". " + fault.remedy() + ".";
    }

    /** Returns each point's series of the variables that can be read. */
    Map<WeatherVariable, List<Series>> read() {
        Map<WeatherVariable, List<Series>> found = new EnumMap<>(WeatherVariable.class);
        read(CfMeaning.PRECIPITATION, WeatherVariable.PRECIPITATION)
                .ifPresent(water -> found.put(WeatherVariable.PRECIPITATION, water));
        // At 100 kg/m3, the millimetres of water are the centimetres of snow.
        read(CfMeaning.SNOWFALL_WATER, WeatherVariable.SNOWFALL).ifPresent(snow -> {
            notes.accept("The grid gives snowfall as water; each mm was taken as 1 cm of fresh snow.");
            found.put(WeatherVariable.SNOWFALL, snow);
        });
        read(CfMeaning.SNOW_DEPTH, WeatherVariable.SNOW_DEPTH)
                .or(this::depthFromWater)
                .ifPresent(depth -> found.put(WeatherVariable.SNOW_DEPTH, depth));
        read(CfMeaning.ALBEDO, WeatherVariable.ALBEDO).ifPresent(share -> found.put(WeatherVariable.ALBEDO, share));
        found.replaceAll((variable, points) ->
                points.stream().map(series -> screened(variable, series)).toList());
        return found;
    }

    private Optional<List<Series>> read(CfMeaning meaning, WeatherVariable as) {
        try {
            return Optional.ofNullable(layers.get(meaning)).map(layer -> layer.read(box, period, as.unit(), sums));
        } catch (FileFault e) {
            notes.accept(unread(e));
            return Optional.empty();
        }
    }

    /** A mass in kg/m2 over a density in kg/m3 is a depth in m. */
    private Optional<List<Series>> depthFromWater() {
        return read(CfMeaning.SNOW_WATER, WeatherVariable.SNOW_DEPTH)
                .flatMap(water -> read(CfMeaning.SNOW_DENSITY, WeatherVariable.SNOW_DEPTH)
                        .map(density -> GridReader.combine(
                                water,
                                density,
                                (mass, per) -> per > 0 ? 100 * mass / per : mass == 0 ? 0 : Double.NaN)));
    }

    private Series screened(WeatherVariable variable, Series series) {
        double[] values = IntStream.range(0, series.size())
                .mapToDouble(i -> OptionalColumn.withoutRounding(series.value(i)))
                .toArray();
        boolean impossible = false;
        for (int i = 0; i < values.length; i++) {
            if (!Double.isNaN(values[i]) && variable.limit(values[i]) != values[i]) {
                impossible = true;
                values[i] = Double.NaN;
            }
        }
        if (impossible) {
            notes.accept("The grid has impossible values of " + variable
                    + ", left as gaps. Check its units and fill value.");
        }
        return Series.of(period, variable.unit(), values);
    }
}
