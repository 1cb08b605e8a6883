package io.sunfleet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PowerFilesTest extends FileFixture {
    @Test
    void regularLevelsHoldFromTheStartOfTheirIntervalsAndThroughBlanks() {
        Path file =
                file("time_end_utc,capacity_kw", "2023-06-01 13:00,1000", "2023-06-01 14:00,", "2023-06-01 15:00,1500");
        assertThat(PowerFiles.readCapacity(file).levels()).isEqualTo(Map.of(NOON, 1.0, NOON.plusSeconds(7200), 1.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"time_end_utc", "Date"})
    void irregularLevelsHoldFromTheirStamps(String heading) {
        Path file = file(heading + ",capacity_mw", "2023-06-01,15", "2023-01-01,10");
        assertThat(PowerFiles.readCapacity(file).levels())
                .isEqualTo(Map.of(
                        Instant.parse("2023-01-01T00:00:00Z"), 10.0, Instant.parse("2023-06-01T00:00:00Z"), 15.0));
    }

    @Test
    void impossibleCapacityIsRefused() {
        assertRefused(() -> PowerFiles.readCapacity(file("date,capacity_mw", "2023-01-01,")), 1, "every capacity");
        Path kilowatts = file("date,capacity_mw", "2023-01-01,13471000");
        assertRefused(() -> PowerFiles.readCapacity(kilowatts), 2, "may be in kW");
        assertThat(PowerFiles.readCapacity(kilowatts, DEFAULTS.withUnit(Column.CAPACITY, "kW"))
                        .latestMw())
                .isEqualTo(13_471);
    }

    @Test
    void columnsAreWrittenInOrderAsPlainDecimals() {
        TimeGrid grid = new TimeGrid(NOON, HOUR, 2);
        Map<String, Series> columns = new LinkedHashMap<>();
        columns.put("power_mw", Series.of(grid, Unit.MEGAWATTS, 1.5e-7, GAP));
        columns.put("=a", Series.of(grid, Unit.MEGAWATTS, 2e10, -3));
        Path file = folder.resolve("total.csv");
        PowerFiles.write(file, columns);
        assertThat(file).hasContent("""
                time_end_utc,power_mw,'=a
                2023-06-01T13:00:00Z,0.00000015,20000000000
                2023-06-01T14:00:00Z,,-3
                """);
        columns.put("late", Series.of(new TimeGrid(NOON, HOUR, 1), Unit.MEGAWATTS, 1));
        assertThatThrownBy(() -> PowerFiles.write(file, columns)).hasMessageContainingAll("one grid", "late");
    }

    @Test
    void severalColumnsComeInTheOrderAskedForEachInItsOwnUnit() {
        Path file = file("time_end_utc,demand_mw,must_run_kw", "2023-06-01 13:00,10,2000", "2023-06-01 14:00,12,");
        List<Series> read = PowerFiles.readColumns(file, List.of(Column.MUST_RUN, Column.DEMAND), DEFAULTS);
        assertThat(read.get(0).toArray()).containsExactly(2, Double.NaN);
        assertThat(read.get(1).toArray()).containsExactly(10, 12);
    }
}
