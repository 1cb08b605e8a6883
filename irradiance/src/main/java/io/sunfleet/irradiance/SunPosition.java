package io.sunfleet.irradiance;

import io.sunfleet.core.Location;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.irradiance.internal.sun.HorizonFrame;
import java.time.Duration;
import java.time.Instant;

/**
 * Where the sun's centre stands in the sky, without refraction.
 *
 * @param zenithDeg its angle from overhead, from 0 to 180
 * @param azimuthDeg its direction clockwise from north, from 0 to 360
 */
public record SunPosition(double zenithDeg, double azimuthDeg) {
    /** Checks the angles. */
    public SunPosition {
        Checks.inRange("the sun's zenith angle in degrees", zenithDeg, 0, 180);
        Checks.inRange("the sun's azimuth in degrees clockwise from north", azimuthDeg, 0, 360);
    }

    /** Returns the position at sea level by NREL's algorithm. For many instants or places use a {@link SunTrack}. */
    public static SunPosition at(Location location, Instant instant) {
        TimeGrid around = new TimeGrid(instant.minusMillis(500), Duration.ofSeconds(1), 1);
        return SunTrack.of(around).position(location, 0, SunPlacement.MIDDLE);
    }

    /** Returns its angle above the horizon, from -90 to 90. */
    public double elevationDeg() {
        return 90 - zenithDeg;
    }

    /** Returns the zenith angle as seen through air at 1013.25 hPa and 12 °C. There is no refraction after sunset. */
    public double apparentZenithDeg() {
        double elevation = elevationDeg();
        if (elevation < HorizonFrame.SUNRISE_ELEVATION_DEG) {
            return zenithDeg;
        }
        double density = 1013.25 / 1010 * 283 / (273 + 12);
        return zenithDeg - density * 1.02 / 60 / StrictMath.tan(Math.toRadians(elevation + 10.3 / (elevation + 5.11)));
    }
}
