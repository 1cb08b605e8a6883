package io.sunfleet.fleet.internal.shading;

import io.sunfleet.irradiance.SunPosition;
import io.sunfleet.irradiance.internal.sun.SunVector;

/**
 * The layout of one step's sun and weather as a row of numbers, which time aggregation can average. The sun goes in as
 * a vector, because a mean of azimuths would break at north.
 */
final class ConditionRow {
    static final int EAST = 0;
    static final int NORTH = 1;
    static final int UP = 2;
    static final int GHI = 3;
    static final int DNI = 4;
    static final int DHI = 5;
    static final int AIR_TEMPERATURE = 6;
    static final int WIND_SPEED = 7;

    private ConditionRow() {}

    static double[] of(SunPosition sun, double ghi, double dni, double dhi, double airTemperatureC, double windSpeed) {
        SunVector towards = SunVector.of(sun.zenithDeg(), sun.azimuthDeg());
        return new double[] {
            towards.east(),
            towards.north(),
            towards.up(),
            Math.max(0, ghi),
            Math.max(0, dni),
            Math.max(0, dhi),
            airTemperatureC,
            windSpeed
        };
    }
}
