package io.sunfleet.fleet.internal.meters;

/**
 * A condition of a cell along which a {@link CorrectionTable} runs, in evenly spaced nodes. Saved calibrations depend
 * on these ranges and counts.
 */
public enum Measure {
    /** The clear-sky index of the smoothed GHI. */
    SKY("the sky's clearness", 0, 1.3, 6),

    /** The GHI of a clear sky, in W/m². */
    SUN("the sun's height", 0, 1050, 6),

    /** Mean solar time, in hours. */
    HOUR("the time of day", 4, 20, 9),

    /** The sine of the year's angle from the March equinox, which is near the declination's share of its greatest. */
    SEASON("the season", -1, 1, 5),

    /** The cosine of that angle, which tells spring from autumn. */
    SPRING("the lengthening of the days", -1, 1, 5),

    /** The air's temperature, in °C. */
    AIR("the air's temperature", -15, 45, 6),

    /** The wind's speed, in m/s. */
    WIND("the wind", 0, 12, 5),

    /** 0 on a weekday, 1 on a Saturday and 2 on a Sunday, by solar time. */
    WEEKEND("the day of the week", 0, 2, 3),

    /** The rise of the clear-sky index through the hours around. */
    CLEARING("the sky's trend", -0.6, 0.6, 5),

    /** The air's temperature less its mean of the last twelve hours, in K. Real sunshine warms it. */
    WARMING("the air's warming", -8, 8, 5),

    /** The clear-sky index of the last 24 hours. Spells of haze or cloud outlast what the weather makes of them. */
    LAST_DAY("the last day's clearness", 0, 1.3, 5);

    private final String description;
    private final double least;
    private final double nodesPerUnit;
    private final int nodes;

    Measure(String description, double least, double most, int nodes) {
        this.description = description;
        this.least = least;
        this.nodes = nodes;
        nodesPerUnit = (nodes - 1) / (most - least);
    }

    /** Returns how many nodes it has. */
    public int nodes() {
        return nodes;
    }

    String description() {
        return description;
    }

    /** Returns the place of some values among the nodes, from 0 to just short of the last; NaN for a gap. */
    double[] positions(double[] values, int[] chosen) {
        double last = nodes - 1.000001;
        double[] positions = new double[chosen.length];
        for (int i = 0; i < chosen.length; i++) {
            double position = (values[chosen[i]] - least) * nodesPerUnit;
            positions[i] = position < 0 ? 0 : position > last ? last : position;
        }
        return positions;
    }
}
