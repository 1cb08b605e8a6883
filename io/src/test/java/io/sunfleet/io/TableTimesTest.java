package io.sunfleet.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.io.TableOptions.DateOrder;
import io.sunfleet.io.TableOptions.Duplicates;
import io.sunfleet.io.TableOptions.Label;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTimesTest extends FileFixture {
    private static final TableOptions LONDON = DEFAULTS.withZone(ZoneId.of("Europe/London"));

    /** Writes a table whose values count its rows from 1. */
    private Path stamped(String heading, String... stamps) {
        StringBuilder text = new StringBuilder(heading + ";generation_mw");
        for (int i = 0; i < stamps.length; i++) {
            text.append('\n').append(stamps[i]).append(';').append(i + 1);
        }
        return file(text.toString());
    }

    private static Series hourly(String start, double... values) {
        return Series.of(new TimeGrid(Instant.parse(start), HOUR, values.length), Unit.MEGAWATTS, values);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time_end_utc   | 2023-06-13T23:00:00Z        | 2023-06-14T00:00:00Z
            time_end_utc   | 2023-06-14T04:30:00+05:30   | 2023-06-13T20:00:00-04:00
            time_end       | 2023-06-14 00:00+0100       | 2023-06-14T02:00+02:00[Europe/Paris]
            time_end       | 2023-06-13 23:00:00 UTC     | 2023-06-14T00:00:00.000Z
            time_end_utc   | 2023-06-13 23:00:00         | 2023-06-13 24:00
            time_end_utc   | 2023/6/13 23:00             | 2023-06-14
            time_end_utc   | 6/13/2023 11:00 PM          | 6/14/2023 12:00:00 AM
            End Time (UTC) | 13.06.2023 23:00            | 14.06.2023 0:00
            time_end_utc   | 13-Jun-2023 23:00           | June 14, 2023 00:00
            time_end_utc   | 202306132300                | 20230614T000000Z
            period_end     | 1686697200                  | 1686700800000
            time_end (UTC+1) | 2023-06-14 00:00:00       | 2023-06-14 01:00:00
            time_utc       | 2023-06-13T22:30:00Z        | 2023-06-13T23:30:00Z
            time_start_utc | 2023-06-13T22:00:00Z        | 2023-06-13T23:00:00Z
            Date;time_end_utc | 13/06/2023;23:00         | 13/06/2023;24:00
            """)
    void everySpellingOfAnInstantGivesTheSameBits(String heading, String first, String second) {
        assertThat(PowerFiles.readMetered(stamped(heading, first, second)))
                .isEqualTo(hourly("2023-06-13T22:00:00Z", 1, 2));
    }

    @Test
    void eachAmbiguityNamesTheOptionThatSettlesIt() {
        Path file = stamped("Timestamp", "01/02/2024 10:00", "01/02/2024 11:00");
        assertRefused(() -> PowerFiles.readMetered(file), 2, "withDateOrder");
        TableOptions ordered = DEFAULTS.withDateOrder(DateOrder.MONTH_FIRST);
        assertRefused(() -> PowerFiles.readMetered(file, ordered), 2, "no time zone", "withZone");
        TableOptions zoned = ordered.withZone(ZoneOffset.ofHours(1));
        assertRefused(() -> PowerFiles.readMetered(file, zoned), 1, "withLabel");
        assertThat(PowerFiles.readMetered(file, zoned.withLabel(Label.START)))
                .isEqualTo(hourly("2024-01-02T09:00:00Z", 1, 2));
    }

    @Test
    void aLaterRowSettlesDayAndMonth() {
        assertThat(PowerFiles.readMetered(stamped("time_start_utc", "12/06/2023 23:00", "13/06/2023 00:00")))
                .isEqualTo(hourly("2023-06-12T23:00:00Z", 1, 2));
    }

    @Test
    void localStampsAreEvenlySpacedAcrossAClockChange() {
        String day = "2023-10-29 0";
        Path autumn = stamped("time_start", day + "0:00", day + "1:00", day + "1:00", day + "2:00");
        assertThat(PowerFiles.readMetered(autumn, LONDON)).isEqualTo(hourly("2023-10-28T23:00:00Z", 1, 2, 3, 4));
        Path newestFirst = stamped("time_start", day + "2:00", day + "1:00", day + "1:00", day + "0:00");
        assertThat(PowerFiles.readMetered(newestFirst, LONDON)).isEqualTo(hourly("2023-10-28T23:00:00Z", 4, 3, 2, 1));
        Path spring = stamped("time_start", "2023-03-26 00:00", "2023-03-26 02:00");
        assertThat(PowerFiles.readMetered(spring, LONDON)).isEqualTo(hourly("2023-03-26T00:00:00Z", 1, 2));
    }

    @Test
    void aLocalStampThatStaysAmbiguousOrNeverHappenedIsRefused() {
        String day = "2023-10-29 0";
        Path once = stamped("time_start", day + "0:00", day + "1:00", day + "2:00");
        assertRefused(() -> PowerFiles.readMetered(once, LONDON), 3, "ambiguous");
        Path shuffled = stamped("time_start", day + "1:00", day + "2:00", day + "0:00", day + "1:00");
        assertRefused(() -> PowerFiles.readMetered(shuffled, LONDON), 2, "ambiguous");
        Path skipped = stamped("time_start", "2023-03-26 00:00", "2023-03-26 01:00");
        assertRefused(() -> PowerFiles.readMetered(skipped, LONDON), 3, "does not exist");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"2023-02-29T12:00:00Z", "2023-06-01T24:30:00Z", "01/06/23 12:00", "4507.5", "2023060112", ""})
    void anImpossibleOrUnclearStampIsRefused(String stamp) {
        assertRefused(
                () -> PowerFiles.readMetered(stamped("time_utc", stamp)), 2, "column time_utc", "'" + stamp + "'");
    }

    @Test
    void conflictingDuplicatesNeedTheOption() {
        Path file = stamped("time_start_utc", "2023-06-01 12:00", "2023-06-01 13:00", "2023-06-01 12:00");
        assertRefused(() -> PowerFiles.readMetered(file), 4, "duplicate of line 2", "withDuplicates");
        assertThat(PowerFiles.readMetered(file, DEFAULTS.withDuplicates(Duplicates.KEEP_FIRST))
                        .toArray())
                .containsExactly(1, 2);
        assertThat(PowerFiles.readMetered(file, DEFAULTS.withDuplicates(Duplicates.KEEP_LAST))
                        .toArray())
                .containsExactly(3, 2);
    }

    @Test
    void aStrayStampDoesNotHalveTheStep() {
        String[] stamps = IntStream.range(0, 48)
                .mapToObj(hour ->
                        NOON.plusSeconds(3600L * hour + (hour == 20 ? 1800 : 0)).toString())
                .toArray(String[]::new);
        assertRefused(
                () -> PowerFiles.readMetered(stamped("time_end_utc", stamps)), 22, "steps of 1 h", "Correct the stamp");
    }

    @Test
    void oneRowNeedsTheStep() {
        Path file = stamped("time_end_utc", NOON.toString());
        assertRefused(() -> PowerFiles.readMetered(file), 2, "withStep");
        assertThat(PowerFiles.readMetered(file, DEFAULTS.withStep(HOUR))).isEqualTo(hourly("2023-06-01T11:00:00Z", 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2123-06-01 12:00:02", "2033-06-01 12:00:02"})
    void aMistypedYearDoesNotAllocateYearsOfSeconds(String stamp) {
        Path file = stamped("time_end_utc", "2023-06-01 12:00:00", "2023-06-01 12:00:01", stamp);
        assertRefused(() -> PowerFiles.readMetered(file), 4, "3 rows would be spread over");
    }
}
