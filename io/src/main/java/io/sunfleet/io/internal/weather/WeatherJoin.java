package io.sunfleet.io.internal.weather;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.io.internal.column.ReadSettings;
import io.sunfleet.io.internal.series.FileWeather;
import io.sunfleet.io.internal.series.PlaceNames;
import io.sunfleet.io.internal.series.SeriesJoin;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Joins the weather of several files, which may differ in their places, periods and variables. */
final class WeatherJoin {
    private WeatherJoin() {}

    static FileWeather of(List<FileWeather> files, Set<String> expectedIds, ReadSettings settings) {
        List<PlaceNames.Found> found = new ArrayList<>();
        List<LocalWeather> weather = new ArrayList<>();
        for (FileWeather file : files) {
            file.byId().forEach((id, local) -> {
                found.add(new PlaceNames.Found(
                        file.file(),
                        id,
                        local.grid(),
                        Optional.ofNullable(file.locations().get(id))));
                weather.add(local);
            });
        }
        List<String> ids = PlaceNames.assign(found, expectedIds);
        Map<String, Map<WeatherVariable, List<SeriesJoin.Part>>> partsById = new LinkedHashMap<>();
        Map<String, Location> locations = new HashMap<>();
        List<SeriesJoin.Part> all = new ArrayList<>();
        for (int i = 0; i < ids.size(); i++) {
            String id = ids.get(i);
            found.get(i).location().ifPresent(location -> locations.putIfAbsent(id, location));
            for (WeatherVariable variable : weather.get(i).variables()) {
                SeriesJoin.Part part =
                        new SeriesJoin.Part(found.get(i).file(), weather.get(i).series(variable));
                partsById
                        .computeIfAbsent(id, unused -> new EnumMap<>(WeatherVariable.class))
                        .computeIfAbsent(variable, unused -> new ArrayList<>())
                        .add(part);
                all.add(part);
            }
        }
        SeriesJoin join = SeriesJoin.spanning(all, settings);
        Map<String, LocalWeather> byId = new LinkedHashMap<>();
        partsById.forEach((id, variables) -> {
            LocalWeather local = LocalWeather.on(join.grid());
            for (Map.Entry<WeatherVariable, List<SeriesJoin.Part>> parts : variables.entrySet()) {
                local = local.with(parts.getKey(), join.join(parts.getKey() + " at " + id, parts.getValue()));
            }
            byId.put(id, local);
        });
        return new FileWeather(files.get(0).file(), byId, locations, List.of());
    }
}
