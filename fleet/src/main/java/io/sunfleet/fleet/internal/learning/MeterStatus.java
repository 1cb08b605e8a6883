package io.sunfleet.fleet.internal.learning;

/**
 * How a meter stands after its latest reading.
 *
 * @param dayRatio the factor between the meter and the weather's output over about the last day
 * @param weekRatio the same over about the last week
 * @param isDead whether it reads zero under a high sun
 * @param isLongDead whether it has done so for a day or more
 */
public record MeterStatus(double dayRatio, double weekRatio, boolean isDead, boolean isLongDead) {
    /** That of a place with no readings. */
    public static final MeterStatus NONE = new MeterStatus(1, 1, false, false);
}
