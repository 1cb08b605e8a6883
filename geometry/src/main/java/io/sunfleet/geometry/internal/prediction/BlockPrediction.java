package io.sunfleet.geometry.internal.prediction;

import io.sunfleet.geometry.internal.prediction.NetworkSequence.Change;

/** The predicted values of a block of pixels on every day, kept up to date as stations come and go. */
interface BlockPrediction {
    /** Applies the next change of a {@link NetworkSequence}. */
    void apply(Change change);

    /** Returns one day's predictions, in an array that may be reused; NaN if no station has a value. */
    double[] on(int day);

    /** A way of predicting, which several threads may ask for blocks at once. */
    @FunctionalInterface
    interface Method {
        /** Starts a prediction, with no stations yet, of the pixels from one up to but not including another. */
        BlockPrediction over(int from, int to);
    }
}
