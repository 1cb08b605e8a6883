package io.sunfleet.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sunfleet.core.Preset;
import io.sunfleet.fleet.ClearnessField;
import io.sunfleet.fleet.Network;
import io.sunfleet.fleet.NetworkDesign;
import io.sunfleet.fleet.Predictor;
import io.sunfleet.io.WeatherFiles;
import io.sunfleet.io.WeatherPoints;
import io.sunfleet.testing.SharedData;
import java.util.Map;
import java.util.SortedMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Networks designed on the even weeks of a satellite field, and judged on the odd ones. */
class CornwallTest {
    @RegisterExtension
    static final Manual MANUAL = new Manual("docs/network.md");

    private static final Map<Predictor, String> NAMES = Map.of(
            Predictor.THIESSEN,
            "Thiessen",
            Predictor.INVERSE_DISTANCE,
            "inverse distance",
            Predictor.SIMPLE_KRIGING,
            "simple kriging");

    @Test
    void thePublishedRowsAreMetAndTheDefaultBeatsThem() {
        ClearnessField field = ClearnessField.of(WeatherFiles.read(
                SharedData.file("data/cornwall/ghi.csv.gz"),
                WeatherPoints.read(SharedData.file("data/cornwall/points.csv"))));
        ClearnessField unseen = field.oddWeeks();
        NetworkDesign quadtree = NetworkDesign.builder()
                .preset(Preset.PUBLISHED)
                .field(field.evenWeeks())
                .build();
        Map<Predictor, double[]> expected = Map.of(
                Predictor.THIESSEN,
                new double[] {8.0, 5.6},
                Predictor.INVERSE_DISTANCE,
                new double[] {8.1, 6.0},
                Predictor.SIMPLE_KRIGING,
                new double[] {6.0, 4.0});
        expected.forEach((predictor, percent) -> {
            SortedMap<Integer, Double> curve = quadtree.errorCurve(64, unseen, predictor);
            MANUAL.quotes(
                    "| quadtree | %s | %.2f %% | %.2f %% |",
                    NAMES.get(predictor), 100 * curve.get(22), 100 * curve.get(64));
            assertThat(100 * curve.get(22)).isCloseTo(percent[0], withinPercentage(10));
            assertThat(100 * curve.get(64)).isCloseTo(percent[1], withinPercentage(10));
        });

        NetworkDesign design = NetworkDesign.builder().field(field.evenWeeks()).build();
        double[] errors = {design.error(design.place(22), unseen), design.error(design.place(64), unseen)};
        Network smallest = design.smallestWithin(quadtree.error(quadtree.place(64), unseen), unseen);
        MANUAL.quotes(
                "| default | simple kriging | %.2f %% | %.2f %% |",
                100 * design.error(design.place(22), unseen, Predictor.SIMPLE_KRIGING),
                100 * design.error(design.place(64), unseen, Predictor.SIMPLE_KRIGING));
        MANUAL.quotes("| default | learned kriging | %.2f %% | %.2f %% |", 100 * errors[0], 100 * errors[1]);
        MANUAL.quotes("The default needs %d stations", smallest.stations().size());
        MANUAL.quotesOn(
                "README.md",
                "daily RMSE | %.1f %% | %.1f %% |",
                100 * quadtree.error(quadtree.place(64), unseen),
                100 * errors[1]);
        // The limit at 22 stations is what an independent greedy placement with shrunk kriging gives.
        assertThat(errors[0]).isLessThanOrEqualTo(0.056);
        assertThat(errors[1]).isLessThanOrEqualTo(0.036);
        assertThat(smallest.stations()).hasSizeLessThanOrEqualTo(52);
    }
}
