package io.sunfleet.fleet.internal.network;

import io.sunfleet.core.Execution;
import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.Predictor;
import io.sunfleet.geometry.internal.prediction.NetworkErrors;
import io.sunfleet.irradiance.internal.clearness.DailyClearness;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;

/** Scores networks on days that their design did not see, by the error of daily insolation: the paper's equation 20. */
public final class NetworkJudge {
    private final DesignField design;

    // By pixel and unseen day. Their product is the insolation.
    private final double[][] clearness;
    private final float[][] extraterrestrial;

    private NetworkJudge(DesignField design, List<DailyClearness> byPixel) {
        this.design = design;
        this.clearness = byPixel.stream().map(DailyClearness::index).toArray(double[][]::new);
        this.extraterrestrial =
                byPixel.stream().map(DailyClearness::extraterrestrial).toArray(float[][]::new);
    }

    /**
     * Returns a judge that uses those of some days on which any point has a value.
     *
     * @throws InvalidInputException if they are of other points than the design's, or the design saw any of them
     */
    public static NetworkJudge of(DesignField design, ClearnessTable unseen) {
        if (!unseen.points().equals(design.table().points())) {
            throw new InvalidInputException("the days to judge on must be of the same points as the design's field");
        }
        List<LocalDate> seen = unseen.days().stream()
                .filter(new HashSet<>(design.table().days())::contains)
                .toList();
        if (!seen.isEmpty()) {
            throw new InvalidInputException(
                    "a network must be judged on days that its design did not see, but both have " + Text.some(seen));
        }
        return new NetworkJudge(design, design.pixelsIn(unseen.withoutEmptyDays()));
    }

    /** Returns the error of each network, given as its pixels, as a share of the mean insolation. */
    public double[] errors(List<int[]> networks, Predictor predictor, Execution execution) {
        NetworkErrors errors = NetworkErrors.of(networks, design.pixels(), clearness, extraterrestrial);
        return switch (predictor) {
            case THIESSEN -> errors.byThiessen(execution);
            case INVERSE_DISTANCE -> errors.byInverseDistance(execution);
            case SIMPLE_KRIGING, LEARNED_KRIGING -> errors.byKriging(design.covariance(predictor), execution);
        };
    }
}
