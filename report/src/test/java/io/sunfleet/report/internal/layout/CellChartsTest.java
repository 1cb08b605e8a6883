package io.sunfleet.report.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sunfleet.fleet.FleetEstimate;
import io.sunfleet.report.Studies;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class CellChartsTest {
    @Test
    void aColumnOfTheHeatMapIsTheMeanOfADay() {
        FleetEstimate estimate = Studies.fleet(1).build().estimate(Studies.weather(1, Studies.hours(20)));
        Matcher row = Pattern.compile("\"values\":\\[\\[(.*?),null,null,")
                .matcher(CellCharts.heatMap(estimate.cells(), Studies.hours(20)).toJson());
        assertThat(row.find()).isTrue();
        assertThat(Double.parseDouble(row.group(1)))
                .isCloseTo(
                        estimate.energyByDay(ZoneOffset.UTC)
                                        .get(LocalDate.of(2023, 1, 1))
                                        .mwh()
                                / 24,
                        withinPercentage(0.01));
    }
}
