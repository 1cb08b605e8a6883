package io.sunfleet.fleet.internal.meters;

/**
 * The seasons and temperatures that a fit saw. Its tables count in full within them, and fade to nothing outside.
 *
 * @param leastSeason the least {@link Measure#SEASON}
 * @param mostSeason the greatest
 * @param coldestC the coldest air
 * @param warmestC the warmest
 */
public record SeenConditions(double leastSeason, double mostSeason, double coldestC, double warmestC) {
    /** About 6° of declination: two weeks at an equinox, and six from a solstice. */
    private static final double SEASON_FADE = 0.25;

    private static final double AIR_FADE_K = 5;

    /** Returns how far the tables count in a season, from 0 to 1. */
    public double trust(double season) {
        return fade(Math.max(leastSeason - season, season - mostSeason) / SEASON_FADE);
    }

    /** Returns how far they count in a season and some air, whose temperature may be unknown. */
    double trust(double season, double airC) {
        return trust(season) * fade(Math.max(coldestC - airC, airC - warmestC) / AIR_FADE_K);
    }

    /** Returns whether every season has some trust. */
    boolean spansTheYear() {
        return trust(-1) > 0.5 && trust(1) > 0.5;
    }

    private static double fade(double beyond) {
        return beyond > 0 ? Math.max(0, 1 - beyond) : 1;
    }
}
