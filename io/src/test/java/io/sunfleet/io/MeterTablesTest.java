package io.sunfleet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.core.Series;
import io.sunfleet.fleet.Screening;
import io.sunfleet.io.TableOptions.Duplicates;
import io.sunfleet.io.TableOptions.Label;
import io.sunfleet.io.TableOptions.Readings;
import io.sunfleet.io.TableOptions.Sign;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What meters hold: power, energy or a counter, in either sign, for one system or many. */
class MeterTablesTest extends TableFixture {
    @Test
    void energyByIntervalBecomesPower() {
        TableOptions berlin = noting.withZone(BERLIN).withLabel(Label.START);
        assertSeries(
                PowerFiles.readMetered(table("metered-energy.csv"), berlin), "2023-03-17T10:00:00Z", 15, 5, 6, 6, 7);
    }

    @Test
    void aCounterIsDifferenced() {
        assertSeries(
                PowerFiles.readMetered(table("metered-counter.csv"), noting), "2023-03-17T11:00:00Z", 5, 0.006, 0.0072);
        assertNoted("running total", "Total yield (Wh)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Counter (MWh)   | 99990 99994 99999 3 8          | 4 5 4 5       | 1 roll-over
        energy_mwh      | 65520 65526 65532 2 8          | 6 6 6 6       | 1 roll-over
        Day yield (MWh) | 90 98 98 0 0 3                 | 8 0 0 0 3     | 1 restart
        Day yield (MWh) | 90 98 0 0                      | 8 0 0         | 1 restart
        Total yield MWh | 500 504 0 0 512 515            | 4 NaN NaN NaN 3 | rose by 8 MWh
        Total yield MWh | 500 504 9999 510 515           | 4 NaN NaN 5   | out of line at 1 reading
        Total yield MWh | 500 504 NaN NaN 504 506        | 4 0 0 0 2     | running total
        Total yield MWh | 500 504 508 300 302            | 4 4 NaN 2     | out of line
        energy_mwh      | -70000 -70002 -70005           | 2 3           | negative sign
        """)
    void aCounterMayRestartRollOverOrSlip(String heading, String readings, String power, String phrase) {
        TableOptions counter = heading.startsWith("energy_mwh") && readings.startsWith("-")
                ? noting
                : noting.withReadings(Readings.COUNTER);
        assertSeries(
                PowerFiles.readMetered(meter(heading, 60, numbers(readings)), counter),
                NOON.toString(),
                60,
                numbers(power));
        assertNoted(phrase);
    }

    private static double[] numbers(String text) {
        return Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    /** Nothing but the course of three days' readings tells these apart. */
    @ParameterizedTest
    @CsvSource({"5, 0", "15, 1", "60, 1e3", "180, 1", "15, 1e9", "60, 1e9"})
    void everyKindOfEnergyGivesTheSamePower(int minutes, double rollOverOrDaily) {
        int perDay = 1440 / minutes;
        double[] energy = new double[3 * perDay + 1];
        double[] readings = new double[energy.length];
        SplittableRandom random = new SplittableRandom(minutes);
        double total = rollOverOrDaily > 1 ? 700 : 0;
        for (int i = 0; i < energy.length; i++) {
            double sun = Math.cos(2 * Math.PI * i / perDay);
            energy[i] = Math.rint(Math.max(0, sun) * minutes * random.nextDouble(0.6, 1));
            total = rollOverOrDaily == 1 && i % perDay == perDay / 2 ? 0 : total + energy[i];
            readings[i] = rollOverOrDaily > 1 ? total % rollOverOrDaily : rollOverOrDaily == 1 ? total : energy[i];
        }
        Series power = PowerFiles.readMetered(meter("energy_mwh", minutes, readings), noting);
        assertSeries(
                power.between(NOON, power.grid().end()),
                NOON.toString(),
                minutes,
                Arrays.stream(energy, 1, energy.length)
                        .map(mwh -> mwh * 60 / minutes)
                        .toArray());
    }

    @Test
    void aCounterNeedsNoLabelButEnergyByIntervalDoes() {
        Path counter = file("timestamp,Total yield (kWh)", "2023-06-01T12:00Z,100", "2023-06-01T13:00Z,103");
        assertSeries(PowerFiles.readMetered(counter), NOON.toString(), 60, 0.003);
        Path energy = file("timestamp,Energy (kWh)", "2023-06-01T12:00Z,5", "2023-06-01T13:00Z,3");
        assertRefused(() -> PowerFiles.readMetered(energy), 1, "withLabel");
    }

    @Test
    void negativeOutputIsReversedButStandbyAndNetMetersAreNot() {
        assertThat(PowerFiles.readMetered(meter("power_mw", 60, 0.01, -5, -6, 0), noting)
                        .toArray())
                .containsExactly(-0.01, 5, 6, 0);
        assertNoted("negative sign");
        assertThat(PowerFiles.readMetered(meter("power_mw", 60, -0.01, 5, 6)).toArray())
                .containsExactly(-0.01, 5, 6);
        Path net = meter("power_mw", 60, 2, -5, -6);
        assertThat(PowerFiles.readMetered(net).toArray()).containsExactly(2, -5, -6);
        assertThat(PowerFiles.readMetered(net, DEFAULTS.withSign(Sign.NEGATIVE)).toArray())
                .containsExactly(-2, 5, 6);
    }

    @Test
    void aLongTableHoldsASystemForEachId() {
        Map<String, Series> systems = PowerFiles.readSystems(Input.of(table("metered-long.csv")), DEFAULTS);
        assertThat(systems).containsOnlyKeys("a", "b");
        assertSeries(systems.get("a"), "2023-06-13T09:00:00Z", 60, 0.0031, 0.0034);
        assertSeries(systems.get("b"), "2023-06-13T09:00:00Z", 60, 0.04, 0.044);
        TableOptions merging = DEFAULTS.withDuplicates(Duplicates.KEEP_FIRST);
        assertRefused(() -> PowerFiles.readMetered(table("metered-long.csv"), merging), 0, "several systems", "a, b");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time_end_utc,a_kw,b_kw|T1,1,3|T2,2,1",
                "time_end_utc,a (kWh),b [W],Total (kW)|T1,1,3000,4|T2,2,1000,3",
                "time_end_utc,a Total yield (kWh),a Power (kW),b Power (kW),b Voltage (V)|T1,70,1,3,230|T2,72,2,1,230",
                "time_end_utc,a,b|,kW,kW|T1,1,3|T2,2,1",
                "time_end_utc,Anlage,power_kw|T1,a,1|T1,b,3|T2,a,2|T2,b,1",
                "plant_id,source_key,time_end_utc,power_kw|7,a,T1,1|7,a,T2,2|7,b,T1,3|7,b,T2,1",
                "time_end_utc,Area,Production Type,Generation (kW)|T1,a,Solar,1|T1,a,Nuclear,9|T2,a,Solar,2"
                        + "|T1,b,Solar,3|T2,b,Solar,1"
            })
    void everyLayoutGivesTheSameSystems(String text) throws IOException {
        Path file = named("meters.csv", text.replace("T1", "2023-06-01 13:00").replace("T2", "2023-06-01 14:00"));
        Map<String, Series> systems = PowerFiles.readSystems(Input.of(file), DEFAULTS);
        assertThat(systems).containsOnlyKeys("a", "b");
        assertSeries(systems.get("a"), NOON.toString(), 60, 0.001, 0.002);
        assertSeries(systems.get("b"), NOON.toString(), 60, 0.003, 0.001);
    }

    @Test
    void aColumnThatCountsTheRowsIsNoId() {
        Path file = file("id,time_end_utc,power_mw", "1,2023-06-01 13:00,5", "2,2023-06-01 14:00,6");
        assertSeries(PowerFiles.readMetered(file), NOON.toString(), 60, 5, 6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"capacity_mw", "Consumption (kW)", "demand_mw", "ghi", "Voltage (V)"})
    void otherQuantitiesAreNotTakenForOutput(String heading) {
        assertRefused(() -> PowerFiles.readMetered(meter(heading, 60, 1, 2)), 1, "generation_mw");
    }

    @Test
    void anInverterLogGivesThePowerOfEachDevice() {
        TableOptions berlin = noting.withZone(BERLIN);
        assertSeries(
                PowerFiles.readMetered(table("metered-inverter-log.csv"), berlin),
                "2023-03-17T09:55:00Z",
                5,
                0.006,
                0.006,
                0.0072);
        Path two = file(
                "sep=;",
                "Version CSV1|Tool SE|Delimiter semicolon|Decimalpoint comma|Precision 3",
                "",
                ";SN: 11;SN: 11;SN: 22;SN: 22",
                ";Model;Model;Model;Model",
                ";Gesamtertrag;Tagesertrag;Gesamtertrag;Tagesertrag",
                ";Counter;Analog;Counter;Analog",
                "dd/MM/yyyy;kWh;kWh;kWh;kWh",
                "01/05/2016;124,000;24,000;148,000;48,000",
                "02/05/2016;172,000;48,000;160,000;12,000");
        Map<String, Series> systems = PowerFiles.readSystems(Input.of(two), berlin);
        assertSeries(systems.get("11"), "2016-04-30T22:00:00Z", 1440, 0.001, 0.002);
        assertSeries(systems.get("22"), "2016-04-30T22:00:00Z", 1440, 0.002, 0.0005);
    }

    /** Each is laid out as its publisher's export, and holds 4 and 2 MW from noon UTC. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Datum von;Datum bis;Biomasse [MWh] Originalaufl\u00f6sungen;Photovoltaik [MWh]"
                        + " Originalaufl\u00f6sungen"
                        + "|01.06.2023 14:00;01.06.2023 14:30;1.100,25;2,00|01.06.2023 14:30;01.06.2023 15:00;-;1,00",
                "Start date;End date;Photovoltaics [MWh] Calculated resolutions"
                        + "|Jun 1, 2023 2:00 PM;Jun 1, 2023 2:30 PM;2.00|Jun 1, 2023 2:30 PM;Jun 1, 2023 3:00 PM;1.00",
                "Datum;Anfang;Ende;Biomasse [MWh];Photovoltaik [MWh]|01.06.2023;14:00;14:30;9;2"
                        + "|01.06.2023;14:30;15:00;9;1",
                "Datum;Uhrzeit;Biomasse[MWh];Photovoltaik[MWh]|01.06.2023;14:00;9;2|01.06.2023;14:30;9;1",
                "MTU (UTC),Area,Production Type,Generation (MW)|01/06/2023 12:00:00 - 01/06/2023 12:30:00,X,Solar,4"
                        + "|01/06/2023 12:30:00 - 01/06/2023 13:00:00,X,Solar,2|13/06/2023 12:00:00 - 13/06/2023"
                        + " 12:30:00,X,Waste,1",
                "Area,MTU,Solar  - Actual Aggregated [MW]|X,01.06.2023 14:00 - 01.06.2023 14:30 (CET),4"
                        + "|X,01.06.2023 14:30 - 01.06.2023 15:00 (CET),2",
                "SETTLEMENT_DATE,SETTLEMENT_PERIOD,ND,EMBEDDED_SOLAR_GENERATION,EMBEDDED_SOLAR_CAPACITY"
                        + "|2023-06-01T00:00:00,27,9,4,15|2023-06-01T00:00:00,28,9,2,15",
                "Date/Time,Energy Produced (Wh),Energy Consumed (Wh)"
                        + "|2023-06-01 05:00:00 -0700,\"2,000,000\",5|2023-06-01 05:30:00 -0700,1000000,5"
                        + "|Total,\"3,000,000\",10"
            })
    void publishersExportsNeedNoOption(String text) throws IOException {
        assertSeries(PowerFiles.readMetered(named("export.csv", text)), NOON.toString(), 30, 4, 2);
    }

    @Test
    void capacityMayComeByYearOrMonth() {
        assertThat(PowerFiles.readCapacity(table("capacity-year.csv"), noting).levels())
                .isEqualTo(Map.of(
                        Instant.parse("2022-01-01T00:00:00Z"), 100.0, Instant.parse("2023-01-01T00:00:00Z"), 110.0));
        assertNoted("each year", "from its start");
        Map<Instant, Double> months =
                Map.of(Instant.parse("2023-01-01T00:00:00Z"), 100.0, Instant.parse("2023-02-01T00:00:00Z"), 110.0);
        assertThat(PowerFiles.readCapacity(table("capacity-monthnames.csv")).levels())
                .isEqualTo(months);
        assertThat(PowerFiles.readCapacity(file("year,month,capacity_mw", "2023,1,100", "2023,February,110"))
                        .levels())
                .isEqualTo(months);
    }

    @Test
    void aScheduleMayBeInPercentOrGiveOnlyItsChanges() {
        assertSeries(
                PowerFiles.read(table("curtail-percent.csv"), Column.ALLOWED_SHARE, DEFAULTS),
                "2023-06-13T10:00:00Z",
                60,
                1,
                0.65);
        assertSeries(
                PowerFiles.read(table("curtail-changes-only.csv"), Column.ALLOWED_SHARE, noting),
                "2023-06-01T00:00:00Z",
                60,
                IntStream.rangeClosed(0, 15)
                        .mapToDouble(hour -> hour == 10 ? 0.1 : hour > 10 && hour < 15 ? 0.2 : 1)
                        .toArray());
        assertNoted("until the next row");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time_start_utc,Generation (MW),Gas (MW),Solar (MW)|T1,99,9,4|T2,99,9,2",
                "time_start_utc,Power (kW),Production (MWh)|T1,,2|T2,,1",
                "time_start_utc,Energy (0.1 MWh)|T1,20|T2,10",
                "time_start_utc,Wind,Solar|,Power (MW),Power (MW)|T1,9,4|T2,9,2"
            })
    void theRightColumnIsFoundInItsOwnUnit(String text) throws IOException {
        Path file = named("mix.csv", text.replace("T1", "2023-06-01 12:00").replace("T2", "2023-06-01 12:30"));
        assertSeries(PowerFiles.readMetered(file), NOON.toString(), 30, 4, 2);
    }

    @Test
    void aColumnMayHaveALongerStepThanItsTable() {
        String[] lines = Stream.concat(
                        Stream.of("time_start_utc,a_mwh,b_mwh"),
                        IntStream.range(0, 48)
                                .mapToObj(i -> NOON.plusSeconds(900L * i) + "," + (1 + i % 2) + ","
                                        + (i % 4 > 0 ? "" : 5 + i % 8)))
                .toArray(String[]::new);
        Series hourly = PowerFiles.readSystems(Input.of(file(lines)), noting).get("b");
        assertSeries(
                hourly,
                NOON.toString(),
                15,
                IntStream.range(0, 48).mapToDouble(i -> i % 8 < 4 ? 5 : 9).toArray());
        assertNoted("b_mwh only every 1 h");
    }

    @Test
    void aCounterRunsOnFromOneFileToTheNext() throws IOException {
        String heading = "time_end_utc,Total yield (MWh)|";
        Input input = Input.of(List.of(
                named("late.csv", heading + "2023-06-01 14:00,105|2023-06-01 15:00,109"),
                named("early.csv", heading + "2023-06-01 12:00,100|2023-06-01 13:00,102")));
        assertSeries(PowerFiles.readMetered(input, DEFAULTS), NOON.toString(), 60, 2, 3, 4);
    }

    @Test
    void aRunOfBrighterDaysIsNoCounter() {
        double[] mwh = {20, 22, 25, 27, 28, 2, 21, 24, 26, 28, 29, 30, 31};
        Series read = PowerFiles.readMetered(meter("Total energy (MWh)", 1440, mwh));
        assertThat(read.toArray())
                .containsExactly(Arrays.stream(mwh).map(day -> day / 24).toArray(), within(1e-12));
        assertThat(Screening.ofMeter(read).findings()).isEmpty();
    }

    @Test
    void aScheduleMayListItsEvents() {
        Path file = file(
                "start,end,allowed_share",
                "2023-06-01T12:00Z,2023-06-01T14:00Z,0",
                "2023-06-01T15:00Z,2023-06-01T16:00Z,0.5");
        assertSeries(PowerFiles.read(file, Column.ALLOWED_SHARE, noting), NOON.toString(), 60, 0, 0, 1, 0.5);
        assertNoted("nothing is curtailed there");
    }
}
