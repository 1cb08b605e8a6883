package io.sunfleet.spark.internal.task;

import static org.assertj.core.api.Assertions.assertThat;

import io.sunfleet.core.Location;
import io.sunfleet.core.Preset;
import io.sunfleet.core.WeatherPoint;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PointNeedsTest {
    @Test
    void aTaskGetsOnlyThePointsThatCoverItsGaps() {
        Map<String, List<BitSet>> gaps = new HashMap<>();
        List<WeatherPoint> line = new ArrayList<>();
        for (int i = 0; i < 50; i++) {
            line.add(new WeatherPoint("p" + i, Location.ofLatLon(0, i)));
            gaps.put("p" + i, List.of(BitSet.valueOf(new long[] {i < 10 ? 0b111 : i < 40 ? 0b011 : 0b001})));
        }
        assertThat(PointNeeds.of(line, gaps, Preset.DEFAULT).at(Location.ofLatLon(0, 0)))
                .containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 10, 40);
    }
}
