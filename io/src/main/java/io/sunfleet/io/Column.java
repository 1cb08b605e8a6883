package io.sunfleet.io;

import java.util.List;

/** What a column of a table holds. Each is found under its usual headings, or as {@link TableOptions} say. */
public enum Column {
    /** The name of a site or a point. */
    ID("id", Quantity.NONE, "id siteid pointid stationid sensorid site point station sensor name sitename stationname"),
    /** Degrees north. */
    LATITUDE("latitude", Quantity.LATITUDE, "latitude lat"),
    /** Degrees east. */
    LONGITUDE("longitude", Quantity.LONGITUDE, "longitude lon long lng"),
    /** Installed PV capacity. */
    CAPACITY("capacity_mw", Quantity.POWER, "capacity installedcapacity pvcapacity dccapacity peakpower size"),
    /** The slope of modules from the horizontal. */
    TILT("tilt_deg", Quantity.ANGLE, "tilt surfacetilt slope"),
    /** The direction that modules face, or of the sun, clockwise from north. */
    AZIMUTH("azimuth_deg", Quantity.ANGLE, "azimuth surfaceazimuth sunazimuth solarazimuth"),
    /** {@code fixed} or {@code single-axis}. */
    TRACKING("tracking", Quantity.NONE, "tracking"),
    /** When a site came into service. */
    COMMISSIONED("commissioned", Quantity.CLOCK, "commissioned commissioningdate commissioneddate installationdate"),
    /** A time stamp, or the time of day beside a {@link #DATE}. */
    TIME(
            "time_end_utc",
            Quantity.CLOCK,
            "timeend endtime periodend intervalend timestampend datetimeend timestart starttime periodstart"
                    + " intervalstart timestampstart datetimestart timemiddle time timestamp datetime validtime"
                    + " localtime unixtime epoch"),
    /** A day, or a time stamp in a table that has no {@link #TIME}. */
    DATE("date", Quantity.CLOCK, "date day month"),
    /** Global horizontal irradiance. */
    GHI(
            "ghi_w_m2",
            Quantity.IRRADIANCE,
            "ghi globalhorizontalirradiance globalhorizontal globalradiation shortwaveradiation solarradiation"
                    + " irradiance"),
    /** Direct normal irradiance. */
    DNI("dni_w_m2", Quantity.IRRADIANCE, "dni directnormalirradiance directnormal bni"),
    /** Diffuse horizontal irradiance. */
    DHI("dhi_w_m2", Quantity.IRRADIANCE, "dhi diffusehorizontalirradiance diffusehorizontal diffuseradiation"),
    /** Irradiance in the plane of the modules. */
    PLANE_OF_ARRAY("poa_w_m2", Quantity.IRRADIANCE, "poa poaglobal gti planeofarray"),
    /** Air temperature. */
    AIR_TEMPERATURE(
            "temp_air_c",
            Quantity.TEMPERATURE,
            "tempair airtemperature airtemp ambienttemperature temperature2m t2m tamb temperature temp"),
    /** Wind speed. */
    WIND_SPEED("wind_speed_m_s", Quantity.SPEED, "windspeed windspeed10m ws10m wind ws"),
    /** Metered output. */
    GENERATION("generation_mw", Quantity.POWER, "generation pvgeneration solargeneration power output"),
    /** Hours since the start of the year, in a table of conditions. */
    HOUR_OF_YEAR("hour_of_year", Quantity.NONE, "hourofyear hoy hour"),
    /** The sun's angle above the horizon. */
    ELEVATION("elevation_deg", Quantity.ANGLE, "elevation sunelevation solarelevation"),
    /** The name of a shading scene. */
    SCENARIO("scenario", Quantity.NONE, "scenario scene name id"),
    /** How many strings an array has in parallel. */
    STRINGS("strings", Quantity.NONE, "strings"),
    /** How many modules a string has in series. */
    MODULES_PER_STRING("modules_per_string", Quantity.NONE, "modulesperstring"),
    /** The obstacles of a shading scene. */
    BOXES("boxes", Quantity.NONE, "boxes obstacles"),
    /** {@code wind} or {@code solar}. */
    TYPE("type", Quantity.NONE, "type technology kind"),
    /** The shape of the distribution of wind speed at hub height. */
    WEIBULL_SHAPE("weibull_shape", Quantity.NONE, "weibullshape weibullk shape"),
    /** Its scale. */
    WEIBULL_SCALE("weibull_scale", Quantity.SPEED, "weibullscale weibulla weibullc scale"),
    /** The households in a block of a census grid. */
    HOUSEHOLDS("households", Quantity.NONE, "households houses"),
    /** The output that a curtailment schedule allows, over capacity. */
    ALLOWED_SHARE("allowed_share", Quantity.NONE, "allowedshare share ratio"),
    /** The PV output that the grid can take. */
    ACCEPTABLE("acceptable_mw", Quantity.POWER, "acceptable acceptableoutput"),
    /** The demand for electricity. */
    DEMAND("demand_mw", Quantity.POWER, "demand load"),
    /** The generation that cannot be turned down. */
    MUST_RUN("must_run_mw", Quantity.POWER, "mustrun");

    private final String heading;
    private final Quantity quantity;
    private final String names;

    Column(String heading, Quantity quantity, String names) {
        this.heading = heading;
        this.quantity = quantity;
        this.names = names;
    }

    /** Returns the heading that Sunfleet writes. */
    String heading() {
        return heading;
    }

    Quantity quantity() {
        return quantity;
    }

    /** Returns the usual names as {@link NameAndUnit#key} spells them, the preferred first. */
    List<String> names() {
        return List.of(names.split(" ", -1));
    }
}
