package io.sunfleet.io;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.WeatherVariable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Weather laid out as a row for each place and interval, place by place. */
final class LongWeatherOutput {
    private final List<String> ids;
    private final Function<String, LocalWeather> weather;
    private final Set<WeatherVariable> variables = EnumSet.noneOf(WeatherVariable.class);
    private final List<String> headings = new ArrayList<>(List.of(Column.TIME.heading(), Column.ID.heading()));

    LongWeatherOutput(List<String> ids, Function<String, LocalWeather> weather) {
        this.ids = ids;
        this.weather = weather;
        ids.forEach(id -> variables.addAll(weather.apply(id).variables()));
        variables.forEach(
                variable -> headings.add(WeatherTable.columnOf(variable).heading()));
    }

    void writeTo(Path file) {
        CsvOutput.write(file, headings, this::rows);
    }

    void writeTo(Writer text) throws IOException {
        CsvOutput.write(text, headings, this::rows);
    }

    private void rows(CsvOutput csv) {
        for (String id : ids) {
            LocalWeather local = weather.apply(id);
            for (int i = 0; i < local.grid().count(); i++) {
                csv.instant(local.grid().endOf(i)).text(id);
                for (WeatherVariable variable : variables) {
                    csv.number(local.has(variable) ? local.series(variable).value(i) : Double.NaN);
                }
                csv.endRow();
            }
        }
    }
}
