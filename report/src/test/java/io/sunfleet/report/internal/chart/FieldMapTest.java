package io.sunfleet.report.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import io.sunfleet.core.Location;
import io.sunfleet.core.WeatherPoint;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FieldMapTest {
    @Test
    void aLargeFieldIsAveragedIntoWholePixels() {
        List<WeatherPoint> points = IntStream.range(0, 200 * 200)
                .mapToObj(i -> new WeatherPoint("p" + i, Location.ofLatLon(0.01 * (i / 200), 0.01 * (i % 200))))
                .toList();
        MapFrame frame =
                new MapFrame(points.stream().map(WeatherPoint::location).toList(), List.of());
        double[] stripes =
                IntStream.range(0, points.size()).mapToDouble(i -> i % 2).toArray();
        String json = FieldMap.panel(frame, points, stripes, "", "", "").toJson();
        assertThat(Pattern.compile("\"value\":0.5}").matcher(json).results()).hasSize(100 * 100);
    }
}
