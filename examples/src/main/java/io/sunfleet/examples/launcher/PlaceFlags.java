package io.sunfleet.examples.launcher;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Location;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.io.WeatherContents;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where one system stands, for weather that has several points or lies elsewhere. */
final class PlaceFlags {
    @Option(
            names = "--latitude",
            paramLabel = "DEG",
            description = "Where the modules are, if not at the weather's only point.")
    @Nullable
    Double latitude;

    @Option(names = "--longitude", paramLabel = "DEG", description = "East of Greenwich; give it with --latitude.")
    @Nullable
    Double longitude;

    @Option(names = "--altitude", paramLabel = "M", description = "Their height above the sea, if not the weather's.")
    @Nullable
    Double altitudeM;

    boolean areGiven() {
        return latitude != null || longitude != null || altitudeM != null;
    }

    /** Places a file's weather. That of one place with no position is the modules' own, if their place is known. */
    Weather place(WeatherContents contents, Optional<Location> known) {
        String id = contents.ids().get(0);
        return stated().or(() -> known)
                .filter(unused ->
                        contents.ids().size() == 1 && contents.location(id).isEmpty())
                .map(place -> contents.toWeather(List.of(new WeatherPoint(id, place))))
                .orElseGet(contents::toWeather);
    }

    private Optional<Location> stated() {
        if ((latitude == null) != (longitude == null)) {
            throw new InvalidInputException("give --latitude and --longitude together");
        }
        return latitude == null || longitude == null
                ? Optional.empty()
                : Optional.of(Location.ofLatLon(latitude, longitude));
    }

    /** Returns the place that the flags give, or else one that is known otherwise, or else the weather's only point. */
    Location resolve(Optional<Location> known, Weather weather) {
        Optional<Location> given = stated().or(() -> known);
        if (given.isEmpty() && weather.points().size() > 1) {
            throw new InvalidInputException(
                    "the weather has " + weather.points().size()
                            + " points, so say where the modules are with --latitude and --longitude");
        }
        Location place = given.orElse(weather.points().get(0).location());
        return altitudeM == null ? place : place.withAltitudeM(altitudeM);
    }
}
