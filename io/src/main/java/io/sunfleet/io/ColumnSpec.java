package io.sunfleet.io;

import static java.util.Objects.requireNonNull;

import io.sunfleet.core.WeatherVariable;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How a {@link Column} appears in files.
 *
 * @param heading the heading that Sunfleet writes
 * @param quantity what its values measure, which decides the units that they may have
 * @param names the names that it is found under, as {@link Spelling#key} spells them, the preferred first
 */
record ColumnSpec(String heading, Quantity quantity, List<String> names) {
    private static final Map<Column, ColumnSpec> ALL =
            Stream.of(Column.values()).collect(Collectors.toUnmodifiableMap(column -> column, ColumnSpec::define));

    /** Returns how a column appears in files. */
    static ColumnSpec of(Column column) {
        return requireNonNull(ALL.get(column));
    }

    /** Returns the column that holds a variable of the weather. */
    static Column columnOf(WeatherVariable variable) {
        return switch (variable) {
            case GHI -> Column.GHI;
            case DNI -> Column.DNI;
            case DHI -> Column.DHI;
            case PLANE_OF_ARRAY -> Column.PLANE_OF_ARRAY;
            case AIR_TEMPERATURE -> Column.AIR_TEMPERATURE;
            case WIND_SPEED -> Column.WIND_SPEED;
        };
    }

    private static ColumnSpec define(Column column) {
        return switch (column) {
            case ID ->
                spec(
                        "id",
                        Quantity.NONE,
                        "id siteid pointid stationid sensorid site point station sensor name sitename stationname");
            case LATITUDE -> spec("latitude", Quantity.LATITUDE, "latitude lat");
            case LONGITUDE -> spec("longitude", Quantity.LONGITUDE, "longitude lon long lng");
            case CAPACITY ->
                spec("capacity_mw", Quantity.POWER, "capacity installedcapacity pvcapacity dccapacity peakpower size");
            case TILT -> spec("tilt_deg", Quantity.ANGLE, "tilt surfacetilt slope");
            case AZIMUTH -> spec("azimuth_deg", Quantity.ANGLE, "azimuth surfaceazimuth sunazimuth solarazimuth");
            case TRACKING -> spec("tracking", Quantity.NONE, "tracking");
            case COMMISSIONED ->
                spec(
                        "commissioned",
                        Quantity.CLOCK,
                        "commissioned commissioningdate commissioneddate installationdate");
            case TIME ->
                spec(
                        "time_end_utc",
                        Quantity.CLOCK,
                        "timeend endtime periodend intervalend timestampend datetimeend timestart starttime periodstart"
                                + " intervalstart timestampstart datetimestart timemiddle time timestamp datetime validtime"
                                + " localtime unixtime epoch");
            case DATE -> spec("date", Quantity.CLOCK, "date day month");
            case GHI ->
                spec(
                        "ghi_w_m2",
                        Quantity.IRRADIANCE,
                        "ghi globalhorizontalirradiance globalhorizontal globalradiation shortwaveradiation solarradiation"
                                + " irradiance");
            case DNI -> spec("dni_w_m2", Quantity.IRRADIANCE, "dni directnormalirradiance directnormal bni");
            case DHI ->
                spec(
                        "dhi_w_m2",
                        Quantity.IRRADIANCE,
                        "dhi diffusehorizontalirradiance diffusehorizontal diffuseradiation");
            case PLANE_OF_ARRAY -> spec("poa_w_m2", Quantity.IRRADIANCE, "poa poaglobal gti planeofarray");
            case AIR_TEMPERATURE ->
                spec(
                        "temp_air_c",
                        Quantity.TEMPERATURE,
                        "tempair airtemperature airtemp ambienttemperature temperature2m t2m tamb temperature temp");
            case WIND_SPEED -> spec("wind_speed_m_s", Quantity.SPEED, "windspeed windspeed10m ws10m wind ws");
            case GENERATION ->
                spec("generation_mw", Quantity.POWER, "generation pvgeneration solargeneration power output");
            case HOUR_OF_YEAR -> spec("hour_of_year", Quantity.NONE, "hourofyear hoy hour");
            case ELEVATION -> spec("elevation_deg", Quantity.ANGLE, "elevation sunelevation solarelevation");
            case SCENARIO -> spec("scenario", Quantity.NONE, "scenario scene name id");
            case STRINGS -> spec("strings", Quantity.NONE, "strings");
            case MODULES_PER_STRING -> spec("modules_per_string", Quantity.NONE, "modulesperstring");
            case BOXES -> spec("boxes", Quantity.NONE, "boxes obstacles");
            case TYPE -> spec("type", Quantity.NONE, "type technology kind");
            case WEIBULL_SHAPE -> spec("weibull_shape", Quantity.NONE, "weibullshape weibullk shape");
            case WEIBULL_SCALE -> spec("weibull_scale", Quantity.SPEED, "weibullscale weibulla weibullc scale");
            case HOUSEHOLDS -> spec("households", Quantity.NONE, "households houses");
            case ALLOWED_SHARE -> spec("allowed_share", Quantity.NONE, "allowedshare share ratio");
            case ACCEPTABLE -> spec("acceptable_mw", Quantity.POWER, "acceptable acceptableoutput");
            case DEMAND -> spec("demand_mw", Quantity.POWER, "demand load");
            case MUST_RUN -> spec("must_run_mw", Quantity.POWER, "mustrun");
        };
    }

    private static ColumnSpec spec(String heading, Quantity quantity, String names) {
        return new ColumnSpec(heading, quantity, List.of(names.split(" ", -1)));
    }
}
