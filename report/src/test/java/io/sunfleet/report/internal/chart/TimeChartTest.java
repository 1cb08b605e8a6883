package io.sunfleet.report.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class TimeChartTest {
    private static final double GAP = Double.NaN;

    @Test
    void thinningKeepsPeaksTroughsAndGapsInTheirOrder() {
        double[] values = {3, 9, 1, 4, 5, GAP, 7, 2, GAP, GAP, GAP, GAP, 6};
        assertThat(Arrays.stream(TimeChart.extremes(values, 4)).boxed())
                .containsExactly(9.0, 1.0, GAP, 7.0, GAP, GAP, 6.0, 6.0);
    }
}
