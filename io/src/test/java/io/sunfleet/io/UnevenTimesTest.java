package io.sunfleet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.io.TableOptions.Label;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which real tables give their time. */
class UnevenTimesTest extends TableFixture {
    @Test
    void fromAndToStampsPassOverTheHourThatWasSkipped() {
        assertSeries(
                PowerFiles.readMetered(table("metered-from-to.csv")),
                "2023-03-25T23:00:00Z",
                60,
                0,
                0,
                0,
                GAP,
                0,
                2,
                15);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "MTU (CET/CEST),power_mw|D 01:00 - D 02:00,1|D 02:00 - D 03:00,2|D 02:00 - D 03:00,3|D"
                        + " 03:00 - D 04:00,4",
                "MTU (CET/CEST),power_mw|D 01:00 - D 02:00 (CEST),1|D 02:00 (CEST) - D 02:00 (CET),2|D 02:00"
                        + " (CET) - D 03:00,3|D 03:00 - D 04:00,4",
                "from (Europe/Berlin),to,power_mw|D 01:00,D 02:00,1|D 02:00,D 02:00,2|D 02:00,D 03:00,3|D"
                        + " 03:00,D 04:00,4",
                "date,time (CET/CEST),power_mw|D,01:00-01:59,1|D,02:00-02:59,2|D,02:00-02:59,3|D,03:00-03:59,4",
                "time_start,power_mw|D 01:00 CEST,1|D 02:00 CEST,2|D 02:00 CET,3|D 03:00 CET,4"
            })
    void theHourThatCameTwiceIsReadInOrder(String text) throws IOException {
        Path file = named("autumn.csv", text.replaceAll("\\bD\\b", "29.10.2023"));
        assertSeries(PowerFiles.readMetered(file), "2023-10-28T23:00:00Z", 60, 1, 2, 3, 4);
    }

    @Test
    void settlementPeriodsCountFromLocalMidnight() {
        assertSeries(
                PowerFiles.readMetered(table("metered-settlement.csv")), "2023-06-01T11:00:00Z", 30, 7000, 7200, 7100);
    }

    @ParameterizedTest
    @CsvSource({"2023-03-26, 46, 2023-03-26T00:00:00Z", "2023-10-29, 50, 2023-10-28T23:00:00Z"})
    void aDayMayHaveFewerOrMorePeriods(LocalDate day, int periods, String start) {
        List<String> lines = new ArrayList<>(List.of("date,Settlement Period,power_mw"));
        IntStream.rangeClosed(1, periods).forEach(period -> lines.add(day + "," + period + "," + period));
        lines.add(day.plusDays(1) + ",1," + (periods + 1));
        assertSeries(
                PowerFiles.readMetered(file(lines.toArray(String[]::new)), DEFAULTS.withZone(LONDON)),
                start,
                30,
                IntStream.rangeClosed(1, periods + 1).asDoubleStream().toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "metered-date-hour.csv, 2023-06-13T09:00:00Z, 3", "metered-ymdh.csv, 2023-06-13T09:00:00Z, 2",
        "metered-yy.csv, 2023-06-13T09:00:00Z, 2", "metered-serial.csv, 2023-06-13T09:00:00Z, 2"
    })
    void aDateMayHaveAnHourAShortYearOrBeADayNumber(String name, String start, int count) {
        Series read =
                PowerFiles.readMetered(table(name), DEFAULTS.withZone(LONDON).withLabel(Label.END));
        assertSeries(read, start, 60, Arrays.copyOf(new double[] {5, 6, 7}, count));
    }

    @ParameterizedTest
    @CsvSource({"0, from 0", "1, up to 24"})
    void aWholeDayOfHoursShowsHowTheyAreNumbered(int first, String phrase) {
        String[] lines = Stream.concat(
                        Stream.of("date,hour,power_mw"),
                        IntStream.range(0, 24).mapToObj(hour -> "2023-06-01," + (first + hour) + "," + hour))
                .toArray(String[]::new);
        assertSeries(
                PowerFiles.readMetered(file(lines), noting.withZone(ZoneOffset.UTC)),
                "2023-06-01T00:00:00Z",
                60,
                IntStream.range(0, 24).asDoubleStream().toArray());
        assertNoted(phrase);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "13-Jun-23 12:00Z", "Tue, 13 Jun 2023 12:00:00 GMT", "13. Juni 2023 14:00 MESZ",
                        "13 juin 2023 14:00 Europe/Paris",
                "June 13th, 2023 8:00 AM EDT", "13.06.23 12:00 UTC", "2023-06-13 22:00 AEST", "2023-06-13 13:00 (BST)"
            })
    void everySpellingIsOneInstant(String stamp) {
        Path file = file("time_start;power_mw", stamp + ";1");
        assertSeries(PowerFiles.readMetered(file, DEFAULTS.withStep(HOUR)), "2023-06-13T12:00:00Z", 60, 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,hour_ending_utc,power_mw|2023-06-13,13.0,1|2023-06-13,14.0,2",
                "year,month,day,hour_ending_utc,power_mw|2023.0,6.0,13.0,13.0,1|2023.0,6.0,13.0,14.0,2",
                "date,time_end_utc,AM/PM,power_mw|2023-06-13,01:00,PM,1|2023-06-13,2:00,PM,2",
                "date,time_end_utc,power_mw|2023-06-13,1:00 p,1|2023-06-13,2:00 p.m.,2",
                "date,time_end_utc,power_mw|2023-06-13,13.00,1|2023-06-13,14.00,2",
                "year,doy,hour_ending_utc,power_mw|2023,164,1300,1|2023,164,1400,2",
                "date,hour_ending_utc,power_mw|-,h,MW|45090,13,1|45090,14,2",
                "date_utc,period,power_mw|2023-06-12,24,|2023-06-13,13,1|2023-06-13,14,2|Total,51,3"
            })
    void spreadsheetsAndDataFramesRespellThePartsOfADate(String text) throws IOException {
        Series read = PowerFiles.readMetered(named("parts.csv", text));
        assertSeries(
                read.between(Instant.parse("2023-06-13T12:00:00Z"), read.grid().end()),
                "2023-06-13T12:00:00Z",
                60,
                1,
                2);
    }

    @Test
    void anAbbreviationGivesTheOffset() {
        assertSeries(PowerFiles.readMetered(table("metered-BST.csv")), "2023-06-13T08:00:00Z", 60, 1, 2);
    }

    @Test
    void jitterIsTakenOffWithANote() {
        assertSeries(
                PowerFiles.readMetered(table("metered-jitter.csv"), noting), "2023-06-13T09:55:00Z", 5, 1, 2, 3, 3);
        assertNoted("up to 2 s");
    }

    @Test
    void aClockThatDriftsIsAveragedOntoAGrid() {
        // The power rises evenly, so each interval's mean is its value at the middle.
        String[] lines = Stream.concat(
                        Stream.of("time_end_utc,power_mw"),
                        IntStream.rangeClosed(1, 200)
                                .mapToObj(i -> NOON.plusSeconds(307L * i + i % 3) + "," + 307 * (i - 0.5)))
                .toArray(String[]::new);
        Series read = PowerFiles.readMetered(file(lines), noting);
        assertThat(read.grid()).isEqualTo(new TimeGrid(NOON, Duration.ofMinutes(5), 205));
        IntStream.range(0, 204).forEach(i -> assertThat(read.value(i)).isCloseTo(300 * (i + 0.5), within(8.0)));
        assertNoted("averaged");
    }

    @Test
    void aRowOfTotalsIsLeftOutButAnotherWithNoStampIsRefused() {
        assertSeries(
                PowerFiles.readMetered(table("metered-total-blank.csv"), noting), "2023-06-13T09:00:00Z", 60, 1, 2, 3);
        assertNoted("totals on line 5");
        Path hole = file("time_end_utc,power_mw", "2023-06-01 12:00,1", ",2", "2023-06-01 14:00,3");
        assertRefused(() -> PowerFiles.readMetered(hole), 3, "time_end_utc");
    }

    @Test
    void localDaysKeepTheirEnergy() {
        assertSeries(
                PowerFiles.readMetered(table("metered-daily-dst.csv"), noting.withZone(LONDON)),
                "2023-03-25T00:00:00Z",
                1440,
                1,
                2 * 23 / 24.0,
                3,
                3);
        assertNoted("23 or 25 hours");
        Path energy = file("date,energy_mwh", "2023-10-28,48", "2023-10-29,24", "2023-10-30,72");
        assertSeries(PowerFiles.readMetered(energy, DEFAULTS.withZone(LONDON)), "2023-10-28T00:00:00Z", 1440, 2, 1, 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"meter-60-then-15.csv", "weather-60-then-15.csv"})
    void everyRowIsReadWhereTheStepChanges(String name) throws IOException {
        Series read;
        if (name.startsWith("meter")) {
            read = PowerFiles.readMetered(table(name), noting);
        } else {
            Weather weather = WeatherFiles.read(table(name), POINTS.subList(0, 1));
            notes.addAll(weather.notes());
            read = weather.at("a").series(WeatherVariable.GHI);
        }
        assertThat(read.coverage()).isEqualTo(1);
        Instant from = read.grid().start();
        List<String> lines = Files.readAllLines(table(name));
        for (String line : lines.subList(1, lines.size())) {
            Instant until = OffsetDateTime.parse(line.split(",")[0]).toInstant();
            assertThat(read.between(from, until).toArray()).containsOnly(Double.parseDouble(line.split(",")[1]));
            from = until;
        }
        assertNoted("changes its step", "15 min and 1 h");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time_start_utc,energy_mwh|D 12:00,4|D 13:00,2|D 14:00,3|D 14:30,1|D 15:00,2",
                "time_end_utc,energy_mwh|D 13:00,4|D 14:00,2|D 14:30,3|D 15:00,1|D 15:30,2|D 12:00,",
                "start_utc,end_utc,energy_mwh|D 12:00,D 13:00,4|D 13:00,D 14:00,2|D 14:00,D 14:30,3|D 14:30,D"
                        + " 15:00,1|D 15:00,D 15:30,2"
            })
    void energyIsSpreadOverItsOwnInterval(String text) throws IOException {
        Series read = PowerFiles.readMetered(named("steps.csv", text.replace("D ", "2023-06-01 ")));
        assertSeries(read.between(NOON, read.grid().end()), NOON.toString(), 30, 4, 4, 2, 2, 6, 2, 4);
    }

    @Test
    void rowsThatAreMissingByChanceStayGaps() {
        SplittableRandom random = new SplittableRandom(1);
        double[] values = IntStream.range(0, 20_000)
                .mapToDouble(i -> i % 19_999 > 0 && random.nextBoolean() ? GAP : i)
                .toArray();
        assertThat(PowerFiles.readMetered(meter("power_mw", 15, values)).toArray())
                .containsExactly(values);
    }

    @Test
    void aMistypedYearIsNamedByItsLine() {
        assertRefused(() -> WeatherFiles.contents(table("weather-year-typo.csv"), DEFAULTS), 10, "2203-06-01");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 1500, 2999})
    void aYearThatIsOneOutIsFoundInALongTable(int row) {
        String[] lines = Stream.concat(
                        Stream.of("time_end_utc,power_mw"),
                        IntStream.range(0, 3000)
                                .mapToObj(i -> NOON.plusSeconds(3600L * i)
                                                .toString()
                                                .replace("2023", i == row ? "2024" : "2023")
                                        + ",1"))
                .toArray(String[]::new);
        assertRefused(() -> PowerFiles.readMetered(file(lines)), row + 2, "2024");
    }

    @ParameterizedTest
    @CsvSource({
        "weather-unnamed-index.csv, END, 2023-06-01T08:00:00Z, 60, 610 720 760",
        "weather-zone-heading.csv, , 2021-10-14T18:59:00Z, 1, 700 702 699",
        "weather-long-headings.csv, , 2023-06-01T10:00:00Z, 60, 700 720",
        "weather-toa5.csv, , 2023-06-13T08:00:00Z, 60, 500 NaN"
    })
    void loggersAndDataFramesGiveTheirWeather(String name, Label label, String start, int minutes, String ghi) {
        TableOptions options = label == null ? DEFAULTS.withZone(LONDON) : DEFAULTS.withLabel(label);
        LocalWeather weather =
                WeatherFiles.read(table(name), POINTS.subList(0, 1), options).at("a");
        assertSeries(
                weather.series(WeatherVariable.GHI),
                start,
                minutes,
                Stream.of(ghi.split(" ")).mapToDouble(Double::parseDouble).toArray());
        assertThat(weather.has(WeatherVariable.AIR_TEMPERATURE)).isEqualTo(!name.contains("zone"));
    }

    @Test
    void positionsTellPlacesApart() {
        Weather weather = WeatherFiles.read(table("weather-latlon-long.csv"));
        assertThat(weather.points())
                .containsExactly(
                        new WeatherPoint("54N6W", Location.ofLatLon(54, -6)),
                        new WeatherPoint("55N6W", Location.ofLatLon(55, -6)));
        assertThat(weather.at("55N6W").series(WeatherVariable.GHI).toArray()).containsExactly(400, 400);
    }

    @ParameterizedTest
    @CsvSource({"2023-03-26, 23, 2023-03-25T23:00:00Z", "2023-10-29, 25, 2023-10-28T22:00:00Z"})
    void aMarketCountsTheHoursOfADay(LocalDate day, int hours, String start) {
        List<String> lines = new ArrayList<>(List.of("Date,Hour,power_mw"));
        IntStream.rangeClosed(1, hours).forEach(hour -> lines.add(day + "," + hour + "," + hour));
        lines.add(day.plusDays(1) + ",1," + (hours + 1));
        assertSeries(
                PowerFiles.readMetered(file(lines.toArray(String[]::new)), DEFAULTS.withZone(BERLIN)),
                start,
                60,
                IntStream.rangeClosed(1, hours + 1).asDoubleStream().toArray());
    }

    @Test
    void layoutsThatWouldBeMisreadAreRefusedByTheirCause() {
        String slots =
                IntStream.rangeClosed(1, 48).mapToObj(slot -> "HH" + slot).collect(Collectors.joining(","));
        assertRefused(
                () -> PowerFiles.readMetered(file("date_utc," + slots, "2023-06-01" + ",1".repeat(48))),
                1,
                "a column for each interval");
        Path logger =
                file("time_end_utc,Rad (W/m2),Outside (C),RH (%)", "2023-06-01 12:00,1,2,3", "2023-06-01 13:00,1,2,3");
        assertRefused(() -> WeatherFiles.contents(logger, DEFAULTS), 1, "ghi_w_m2");
    }
}
