package io.sunfleet.fleet.internal.learning;

import io.sunfleet.core.internal.Quantiles;
import java.util.Arrays;

/** What the lasting ratios of some meters to the weather's output say of a place that has none. Immutable. */
public final class CommonRatio {
    /** Mounts, soiling and losses do not part two systems by more than this factor, but a wrong capacity does. */
    public static final double WIDEST = 1.5;

    /** The weather alone is a weaker witness against a meter than other meters are. */
    private static final double WIDEST_ALONE = 1.75;

    private final double[] ratios;
    private final double middle;

    /** Takes the ratio of each meter. */
    public CommonRatio(double[] ratios) {
        this.ratios = ratios.clone();
        // The weather has a vote too, and settles a tie.
        double[] votes = Arrays.copyOf(ratios, ratios.length + 1);
        votes[ratios.length] = 1;
        Arrays.sort(votes);
        middle = Math.max(votes[(votes.length - 1) / 2], Math.min(votes[votes.length / 2], 1));
    }

    /** Returns whether a ratio lies too far from the others to say anything of another place. */
    public boolean isOdd(double ratio) {
        return ratios.length > 1 ? areFarApart(ratio, middle) : ratio > WIDEST_ALONE || WIDEST_ALONE * ratio < 1;
    }

    /** Returns whether two ratios differ by more than {@link #WIDEST}. */
    public static boolean areFarApart(double one, double other) {
        return one > WIDEST * other || WIDEST * one < other;
    }

    /** Returns the median of those that are not odd, drawn towards 1 by one meter's worth. */
    public double value() {
        double[] kept = Arrays.stream(ratios).filter(ratio -> !isOdd(ratio)).toArray();
        return kept.length == 0 ? 1 : (1 + kept.length * Quantiles.median(Arrays.stream(kept))) / (1 + kept.length);
    }
}
