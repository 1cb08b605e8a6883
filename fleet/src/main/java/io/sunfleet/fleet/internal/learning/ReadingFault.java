package io.sunfleet.fleet.internal.learning;

/** Why a reading was not learnt from. */
public enum ReadingFault {
    /** The sun cannot give so much. */
    TOO_HIGH("far above what the sun could give, as a spike, a wrong clock or a smaller unit than MW is"),

    /** PV draws next to no power. */
    NEGATIVE("well below zero, as under a reversed sign"),

    /** An outage and a dead feed look alike, and neither says anything about the sky. */
    DEAD("at or near zero under a high sun, as in an outage or in a larger unit than MW"),

    /** The same value came again and again while the weather changed. */
    STUCK("stuck at one value"),

    /** There is nothing to compare it with. */
    NO_WEATHER("without weather to compare with");

    private final String description;

    ReadingFault(String description) {
        this.description = description;
    }

    /** Returns the words that complete "the readings were". */
    public String description() {
        return description;
    }
}
