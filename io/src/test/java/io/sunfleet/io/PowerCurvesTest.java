package io.sunfleet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.io.TableOptions.Duplicates;
import io.sunfleet.stochastic.FarmLayout;
import io.sunfleet.stochastic.JensenFarm;
import io.sunfleet.stochastic.PowerCurve;
import io.sunfleet.stochastic.WindRose;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Unless a test says otherwise, its turbine gives 0 kW at 3 m/s, 1000 at 8, and 2000 from 12 to 25. */
class PowerCurvesTest extends FileFixture {
    static final String MAKER = """
            Wind Speed [m/s],Power [kW],Ct [-]
            1,-0.4,0
            3,0,0.85
            8,1000,0.8
            12,2000,0.4
            25,2000,0.05
            25,0,0
            """;
    static final String BY_ROW = """
            turbine_type,3.0,5.0,8.0,12.0,25.0,30.0
            A-1/900,0.0,100000.0,,900000.0,900000.0,0.0
            B-2/2000,0.0,,1000000.0,2000000.0,2000000.0,
            """;
    static final String SAM = """
            Name,kW Rating,Rotor Diameter,IEC Wind Speed Class,Wind Speed Array,Power Curve Array,
            Units,kW,m,,m/s,kW,
            [0],rating,diameter,class,speeds,power,
            Small 1,4kW ,1.4,3,IIb|IIIa,3|10|20,0|1.4|1.4
            Large,2000,80,IIa,3|8|12|25,0|1000|2000|2000,
            Large,1600,80,IIa,3|8|12|25,0|1000|2000|2000,
            Broken,1,2,0,1|2|3,0|1,
            """;
    static final String WASP = """
            <?xml version="1.0" encoding="UTF-8"?>
            <WindTurbineGenerator Description="Made up" RotorDiameter="80">
            <PerformanceTable AirDensity="1.1"><DataTable>
            <DataPoint WindSpeed="3" PowerOutput="0" ThrustCoEfficient="0.8"/>
            <DataPoint WindSpeed="25" PowerOutput="1800000" ThrustCoEfficient="0.1"/>
            </DataTable></PerformanceTable>
            <PerformanceTable AirDensity="1.225"><StartStopStrategy HighSpeedCutOut="25.0"/><DataTable>
            <DataPoint WindSpeed="3.0" PowerOutput="0.0" ThrustCoEfficient="0.8"/>
            <DataPoint PowerOutput='1000000.0' WindSpeed='8.0' ThrustCoEfficient='0.8'/>
            <DataPoint WindSpeed="12.0" PowerOutput="2.0E6" ThrustCoEfficient="0.4"/>
            <DataPoint WindSpeed="25.0" PowerOutput="2000000.0" ThrustCoEfficient="0.05"/>
            </DataTable></PerformanceTable></WindTurbineGenerator>
            """;

    private final List<String> notes = new ArrayList<>();
    private final TableOptions options = DEFAULTS.withNotes(notes::add);

    /** Takes a backslash for the end of a line. */
    private Path table(String text) {
        return file(text.replace('\\', '\n'));
    }

    private static void assertUsual(PowerCurve curve) {
        assertThat(curve.ratedKw()).isCloseTo(2000, within(1e-9));
        assertThat(curve.power(2)).isZero();
        assertThat(curve.power(10)).isCloseTo(0.75, within(1e-12));
        assertThat(curve.power(25)).isCloseTo(1, within(1e-12));
        assertThat(curve.power(25.01)).isZero();
    }

    private void assertNoted(String... phrases) {
        assertThat(String.join("\n", notes)).contains(phrases);
    }

    @Test
    void aMakersCurveRepeatsItsCutOutAndDrawsPowerWhileItStands() {
        PowerCurve curve = PowerCurves.read(file(MAKER), options);
        assertUsual(curve);
        assertNoted("negative standby power at 1 speed", "cut-out speed of 25", "not read: Ct [-]");
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        PowerCurves.write(curve, written);
        assertThat(written.toString(StandardCharsets.UTF_8))
                .isEqualTo("wind_speed_m_s,power_kw\n1,0\n3,0\n8,1000\n12,2000\n25,2000\n");
        notes.clear();
        assertUsual(PowerCurves.read(Input.of(new ByteArrayInputStream(written.toByteArray()), "curve"), options));
        assertThat(notes).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ws,P (W)\\3,0\\8,1000000\\12,2000000\\25,2000000",
                "v [m/s],Electrical power [MW]\\3,0\\8,1\\12,2\\25,2",
                "speed,power\\m/s,MW\\3,0\\8,1\\12,2\\25,2",
                "Wind speed,Power\\3 m/s,0 MW\\8 m/s,1 MW\\12 m/s,2 MW\\25 m/s,2 MW",
                "wind_speed,value\\3,0\\8,1000000\\12,2000000\\25,2000000",
                "Wind speed (hub height),Power output\\3,0\\8,1000\\12,2000\\25,2000",
                "Wind speed at hub height (km/h),kW\\10.8,0\\28.8,1000\\43.2,2000\\90,2000",
                "Wind speed (mph),Wind speed (m/s),Power (kW)\\7,3,0\\18,8,1000\\27,12,2000\\56,25,2000",
                "Kennlinie\\Windgeschwindigkeit [m/s];Leistung P [kW];Leistungsbeiwert cp [-]"
                        + "\\3,0;0,0;0\\8,0;1.000,0;0,47\\12,0;2.000,0;0,3\\25,0;2.000,0;0,03",
                "# Name: made up\\WindSpeed\tPower\\3\t0\\8\t1000\\12\t2000\\25\t2000",
                ",Wind Speed [m/s],Power Coefficient,Power [kW],Thrust [kN]\\0,3,0,0,1\\1,8,0.4,1000,2\\2,12,0.3,2000,3"
                        + "\\3,25,0.1,2000,4\\,,,,",
                "speed,power_kw\\30,0\\25,0\\25,2000\\12,2000\\3,0\\8,1000\\8,1000",
                "speed,power_kw\\3,0\\5,\\8,1000\\12,2000\\25,2000",
                "wind speed m s,power k W\\3,0\\8,1000\\12,2000\\25,2000",
                "speed,X80 2.0 MW\\3,0\\8,1000\\12,2000\\25,2000",
                "speed,Power (%),Rated power (MW)\\3,0,2\\8,50,2\\12,100,2\\25,100,2",
                "Wind speed (m/s),3,8,12,25\\Power (MW),0,1,2,2\\Ct,0.8,0.8,0.4,0.1",
                "Air density [kg/m3]\\Wind speed [m/s],1.15,1.225,1.275\\3,0,0,0\\8,900,1000,1050\\12,1900,2000,2000"
                        + "\\25,2000,2000,2000",
                "speed,Power 1.1 kg/m3 [kW],Power 1.225 kg/m3 [kW]\\3,0,0\\8,900,1000\\12,1900,2000\\25,2000,2000",
                "Air density,speed,power_kw\\1.1,3,0\\1.1,25,1800\\1.225,3,0\\1.225,8,1000"
                        + "\\1.225,12,2000\\1.225,25,2000",
                WASP
            })
    void everyWayToWriteOneCurveGivesThatCurve(String text) {
        assertUsual(PowerCurves.read(table(text), options));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "B-2/2000 ~ turbine_type,3,5,8,12,25\\A-1/900,0,1e5,,9e5,9e5\\B-2/2000,0,,1e6,2e6,2e6",
                "B ~ ,Bezeichnung,3,8,12,25\\,A,0,400,900,900\\,B,0,1000,2000,2000",
                "B.80 ~ data$speed,A.40,B.80\\3,0,0\\8,400,1000\\12,900,2000\\25,900,2000",
                "B.80 ~ speed,Wind Power A,Wind Power C,B.80\\3,0,0,0\\8,1,1,1000\\12,2,2,2000\\25,2,2,2000",
                "B ~ turbine,speed,power_kw\\A,3,0\\B,3,0\\A,25,900\\B,8,1000\\B,12,2000\\B,25,2000",
                "B ~ model,rho,v,kW\\A,1.225,3,0\\B,1.1,3,0\\B,1.225,3,0\\B,1.225,8,1000"
                        + "\\B,1.225,12,2000\\B,1.225,25,2000",
                "1.15 ~ speed,Power 1.1 [kW],Power 1.15 [kW]\\3,0,0\\8,900,1000\\12,1900,2000\\25,2000,2000"
            })
    void aFileOfSeveralCurvesAsksForTheNameThatGivesTheRightOne(String id, String text) {
        Path file = table(text);
        assertRefused(() -> PowerCurves.read(file), 0, "curves: ", "TableOptions.withId");
        assertRefused(() -> PowerCurves.read(file, options.withId("Z")), 0, "no curve 'Z'", "TableOptions.withId");
        assertUsual(PowerCurves.read(file, options.withId(id)));
    }

    @Test
    void aLibrarysBlanksAreNoZerosAndItsNamesMayBeTypedLoosely() {
        assertUsual(PowerCurves.read(file(BY_ROW), options.withId("b 2 2000")));
        assertNoted("no unit, taken as W");
        assertRefused(() -> PowerCurves.read(file(BY_ROW), options.withId("B-2")), 0, "but has 'B-2/2000'.");
    }

    @Test
    void samsLibraryHasCommasInNamesAndNamesTwice() {
        Path library = file(SAM);
        assertUsual(PowerCurves.read(library, options.withId("Large")));
        assertNoted("'Large #2'");
        assertThat(PowerCurves.read(library, options.withId("Large #2")).power(12))
                .isEqualTo(1.25);
        assertThat(PowerCurves.read(library, options.withId("Small 1,4kW")).ratedKw())
                .isEqualTo(1.4);
        assertRefused(() -> PowerCurves.read(library, options.withId("Broken")), 7, "3 speeds but 2 powers");
    }

    @Test
    void aWaspFileBringsItsRotorAndItsOtherDensities() {
        PowerCurve curve = PowerCurves.read(file(WASP), options);
        assertNoted("1.225 kg/m3 was read");
        assertThat(JensenFarm.of(curve, FarmLayout.grid(2, 2, 400, 400), WindRose.uniform(), 0.075)
                        .power(8))
                .isStrictlyBetween(0.4, 0.5);
        assertThat(PowerCurves.read(file(WASP), options.withId("1.1")).ratedKw())
                .isEqualTo(1800);
        assertRefused(() -> PowerCurves.read(file(WASP.substring(0, 600))), 0, "cut short");
        assertRefused(() -> PowerCurves.read(file(WASP.replace("2.0E6", "lots"))), 10, "PowerOutput", "'lots'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Power [-]", "power_pu", "Capacity factor", "Smooth.80"})
    void sharesThatNeverReachTheRatingAreNotScaledUpAndSurviveWriting(String heading) {
        PowerCurve curve = PowerCurves.read(table("speed," + heading + "\\3,0\\12,0.8\\25,0.4"), options);
        assertThat(curve.power(12)).isEqualTo(0.8);
        assertNoted("shares of a rating");
        PowerCurves.write(curve, folder.resolve("saved.csv"));
        assertThat(PowerCurves.read(folder.resolve("saved.csv"), options).power(12))
                .isEqualTo(0.8);
    }

    @Test
    void aCurveThatStartsHighFallsAndStopsEarlyIsReadAsItIs() {
        PowerCurve curve = PowerCurves.read(table("speed,power_kw\\3,0\\4,0\\4,10\\12,100\\16,60"), options);
        assertThat(curve.windSpeeds()).containsExactly(4, 12, 16);
        assertThat(curve.powerKw()).containsExactly(10, 100, 60);
        assertNoted("cut-in speed of 4", "starts at 4 m/s", "stops at 16 m/s");
    }

    @Test
    void theAdviceOnHeadingsGivesTheRightCurve() {
        Path file = table("Bin,Ct,Net (kW) less energy used\\3,1,0\\8,1,1000\\12,1,2000\\25,1,2000");
        assertRefused(() -> PowerCurves.read(file), 1, "withColumn(Column.WIND_SPEED");
        TableOptions speeds = options.withColumn(Column.WIND_SPEED, "Bin");
        assertRefused(() -> PowerCurves.read(file, speeds), 1, "withColumn(Column.GENERATION");
        assertUsual(PowerCurves.read(file, speeds.withColumn(Column.GENERATION, "Net (kW) less energy used")));
    }

    @Test
    void theAdviceOnCurvesInBothDirectionsGivesTheRightOne() {
        Path file = table("turbine,speed,Gross power (kW),Net power (kW)\\A,3,0,0\\B,3,0,0\\B,8,1100,1000"
                + "\\B,12,2100,2000\\B,25,2100,2000");
        assertRefused(() -> PowerCurves.read(file, options.withId("B")), 1, "withColumn(Column.GENERATION", "withId");
        assertUsual(PowerCurves.read(
                file, options.withColumn(Column.GENERATION, "Net power (kW)").withId("B")));
    }

    @Test
    void theAdviceOnUnitsGivesTheRightCurve() {
        Path megawatts = table("speed,power\\3,0\\8,1\\12,2\\25,2");
        assertRefused(() -> PowerCurves.read(megawatts), 0, "kW or MW", "withUnit(Column.GENERATION");
        assertUsual(PowerCurves.read(megawatts, options.withUnit(Column.GENERATION, "MW")));

        Path small = table("speed,power\\3,0\\12,0.45\\25,0.45");
        assertRefused(() -> PowerCurves.read(small), 0, "power coefficients", "withUnit(Column.GENERATION");
        assertThat(PowerCurves.read(small, options.withUnit(Column.GENERATION, "MW"))
                        .ratedKw())
                .isEqualTo(450);

        TableOptions kmh = options.withUnit(Column.WIND_SPEED, "km/h");
        String rows = "\\10.8,0\\28.8,1000\\43.2,2000\\90,2000";
        for (String text : List.of("speed,kW" + rows + "\\90,0\\108,0\\109,1", "speed (Stundenkilometer),kW" + rows)) {
            assertThat(PowerCurves.read(table(text), kmh.withDuplicates(Duplicates.KEEP_FIRST))
                            .power(10))
                    .isCloseTo(0.75, within(1e-12));
        }
        assertRefused(() -> PowerCurves.read(table("speed,kW" + rows + "\\108,0")), 6, "withUnit(Column.WIND_SPEED");
        assertRefused(
                () -> PowerCurves.read(table("speed (Stundenkilometer),kW" + rows)), 0, "withUnit(Column.WIND_SPEED");
        PowerCurves.read(table("speed,kW" + rows), options);
        assertNoted("If its speeds are not in m/s");
    }

    @Test
    void theAdviceOnTwoPowersAtOneSpeedGivesTheRightCurve() {
        Path file = table("speed,power_kw\\3,0\\8,100\\8,1000\\12,2000\\25,2000");
        assertRefused(() -> PowerCurves.read(file), 4, "another power on line 3", "withDuplicates");
        assertUsual(PowerCurves.read(file, options.withDuplicates(Duplicates.KEEP_LAST)));
        assertThat(PowerCurves.read(file, options.withDuplicates(Duplicates.KEEP_FIRST))
                        .power(8))
                .isEqualTo(0.05);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "3 ~ standby ~ speed,kW\\3,0\\8,-1000\\12,2000",
                "0 ~ no power above 0 ~ speed,kW\\3,0\\8,-1000",
                "0 ~ only one speed ~ speed,kW\\8,0\\8,1000",
                "3 ~ missing ~ speed,kW\\3,0\\,1000",
                "0 ~ no power curve ~ speed,efficiency_a,losses\\0,1,1\\10,0.9,0.9",
                "1 ~ no column of power ~ speed,Cp,Annual energy (MWh)\\5,0.4,3000\\6,0.45,4000",
                "1 ~ no column of wind speeds ~ 3,0\\8,1000\\12,2000"
            })
    void whatIsNoPowerCurveIsRefusedByItsCause(int line, String cause, String text) {
        assertRefused(() -> PowerCurves.read(table(text), options), line, cause);
    }

    @Test
    void theLimitsAreStated() {
        String many =
                IntStream.rangeClosed(0, 100_000).mapToObj(i -> i + "e-4," + i).collect(Collectors.joining("\n"));
        assertRefused(() -> PowerCurves.read(file("speed,kW", many)), 0, "more than 100000 points");
        assertRefused(() -> PowerCurves.read(file(new byte[(16 << 20) + 1])), 0, "16");
    }
}
