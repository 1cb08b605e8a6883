package io.sunfleet.stochastic.internal.tally;

/** The mean and scatter of values that arrive one at a time, by Chan's pairwise update. Two can be merged. */
public final class RunningMean {
    private long count;
    private double mean;
    /** The sum of squared departures from the mean. */
    private double squares;

    /** Adds a value. */
    public void add(double value) {
        merge(1, value, 0);
    }

    void merge(RunningMean other) {
        if (other.count > 0) {
            merge(other.count, other.mean, other.squares);
        }
    }

    private void merge(long otherCount, double otherMean, double otherSquares) {
        double gap = otherMean - mean;
        double share = (double) otherCount / (double) (count + otherCount);
        squares += otherSquares + gap * gap * share * (double) count;
        mean += gap * share;
        count += otherCount;
    }

    /** Returns how many values it has. */
    public long count() {
        return count;
    }

    /** Returns the sample standard deviation of the values; NaN for fewer than two. */
    public double standardDeviation() {
        return Math.sqrt(variance());
    }

    /** Returns the mean with its standard error. */
    public SampledValue mean() {
        return new SampledValue(mean, Math.sqrt(variance() / (double) count));
    }

    private double variance() {
        return count < 2 ? Double.NaN : squares / (double) (count - 1);
    }
}
