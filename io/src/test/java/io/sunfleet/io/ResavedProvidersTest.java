package io.sunfleet.io;

import static io.sunfleet.core.WeatherVariable.GHI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Weather;
import io.sunfleet.io.TableOptions.DateOrder;
import io.sunfleet.testing.SharedData;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A provider's file reads the same after a spreadsheet has saved it. */
class ResavedProvidersTest extends FileFixture {
    private static final String DECIMAL = "-?\\d+\\.\\d+(e-\\d)?";
    private static final List<UnaryOperator<String>> SAVINGS = List.of(
            text -> saved(text, ";", ResavedProvidersTest::german),
            text -> saved(text, "\t", ResavedProvidersTest::german),
            text -> saved(text, "\t", cell -> cell),
            text -> saved(text, ",", cell -> '"' + german(cell) + '"'),
            text -> saved(text, ",", cell -> cell.contains(",") ? '"' + cell + '"' : cell),
            text -> "sep=;\nMy site;2023\n\n" + saved(text, ";", cell -> cell),
            text -> text.toUpperCase(Locale.ROOT),
            text -> text.replaceAll("(?m)^(?!\\d).*", "$0;;;"),
            text -> text.lines()
                    .map(line -> '"' + line.replace("\"", "\"\"") + '"')
                    .collect(Collectors.joining("\n")));

    private static String german(String cell) {
        return cell.matches(DECIMAL)
                ? cell.replace('.', ',')
                : cell.replaceFirst("^(\\d{4})-(\\d\\d)-(\\d\\d) (\\d\\d:\\d\\d):00$", "$3.$2.$1 $4")
                        .replaceFirst("^(\\d\\d)/(\\d\\d)/(\\d{4})$", "$2.$1.$3");
    }

    /** Writes each row with other cells and separators, padded as a sheet's rows are. */
    private static String saved(String text, String separator, UnaryOperator<String> spelling) {
        String own = text.contains("Observation period;") ? ";" : ",(?=([^\"]*\"[^\"]*\")*[^\"]*$)";
        return text.lines()
                .map(line -> Stream.of(line.split(own, -1))
                        .map(cell -> spelling.apply(cell.replace("\"", "").strip()))
                        .collect(Collectors.joining(separator, "", separator.repeat(2) + "\r\n")))
                .collect(Collectors.joining());
    }

    private static LocalWeather first(Weather weather) {
        return weather.at(weather.points().get(0).id());
    }

    private static void assertSame(Weather found, Weather expected) {
        assertThat(found.points().get(0).location())
                .isEqualTo(expected.points().get(0).location());
        assertThat(found.grid()).isEqualTo(expected.grid());
        assertThat(first(found).variables()).isEqualTo(first(expected).variables());
        first(expected)
                .variables()
                .forEach(variable -> assertThat(first(found).series(variable).toArray())
                        .containsExactly(first(expected).series(variable).toArray(), within(1e-9)));
    }

    static Stream<String> texts() {
        return ProviderSamples.weather().filter(text -> !text.startsWith("{"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"epw", "nsrdb", "openmeteoiso", "pvgis", "tmy3"})
    void aGermanSpreadsheetsFileReadsAsItsNamesake(String name) {
        assertSame(
                WeatherFiles.read(SharedData.file("cases/resaved/" + name + "-excel-de.csv")),
                WeatherFiles.read(SharedData.file("cases/resaved/" + name + ".csv")));
    }

    @ParameterizedTest
    @MethodSource("texts")
    void everyLayoutSurvivesEverySaving(String text) {
        Weather original = WeatherFiles.read(file(text));
        assertThat(SAVINGS).allSatisfy(saving -> assertSame(WeatherFiles.read(file(saving.apply(text))), original));
    }

    @Test
    void theModuleLibrarySurvivesEverySaving() {
        assertThat(SAVINGS)
                .allSatisfy(saving -> assertThat(ModuleLibrary.read(file(saving.apply(ProviderSamples.CEC)))
                                .module("215B")
                                .ratedPowerW())
                        .isCloseTo(214.726, within(1e-3)));
    }

    @Test
    void namedColumnsMayComeInAnyOrder() {
        for (String text : List.of(
                ProviderSamples.NSRDB, ProviderSamples.OPEN_METEO, ProviderSamples.MIDAS, ProviderSamples.NASA)) {
            String rotated = text.replaceAll("(?m)^(?!Conventions|location,)([^,\\n]+),(.*[^,\\n]),*$", "$2,$1");
            assertSame(WeatherFiles.read(file(rotated)), WeatherFiles.read(file(text)));
        }
    }

    private Path tmy3(String... stamps) {
        return file("1,Town,NA,0,50,0,10\nDate (MM/DD/YYYY),Time (HH:MM),ETR (W/m^2),GHI (W/m^2)\n"
                + String.join(",0,0\n", stamps) + ",0,0");
    }

    @ParameterizedTest
    @CsvSource({
        "02/03/1988, 23:00, 24:00:00, 02/04/1988, 1:00",
        "03/02/1988, 23:00, 00:00, 04/02/1988, 1:00",
        "02.03.1988, 23:00, 24:00:00, 02.04.1988, 01:00",
        "2/3/88, 11:00:00 PM, 12:00:00 AM, 2/4/88, 1:00:00 AM",
        "1988-02-03, 23:00:00, 1900-01-01 00:00:00, 1988-02-04, 01:00:00",
        "1988-02-03, 23:00:00, 1900-01-01, 1988-02-04, 01:00:00",
        "32176, 0.958333333, 1, 32177, 0.041666667"
    })
    void respelledDatesFollowFromDayToDay(String day, String eleven, String midnight, String next, String one) {
        Weather weather = WeatherFiles.read(tmy3(day + "," + eleven, day + "," + midnight, next + "," + one));
        assertThat(weather.grid().start()).isEqualTo("1988-02-03T22:00:00Z");
        assertThat(weather.grid().count()).isEqualTo(3);
    }

    @Test
    void datesThatWereOnlyPartlyConvertedAreRefused() {
        assertRefused(() -> WeatherFiles.read(tmy3("1988-12-01,24:00", "01/13/1988,01:00")), 4, "exchanged");
    }

    @Test
    void theAdviceOnAnAmbiguousDateGivesTheRightDay() {
        Path file = file(ProviderSamples.MIDAS.replace("2023-06-01", "01/06/2023"));
        assertRefused(() -> WeatherFiles.read(file), 6, "withDateOrder");
        assertThat(WeatherFiles.read(file, DEFAULTS.withDateOrder(DateOrder.DAY_FIRST))
                        .grid()
                        .endOf(0))
                .isEqualTo(NOON);
    }

    @Test
    void theAdviceOnAnAmbiguousNumberGivesTheRightValue() {
        Path file = file(ProviderSamples.NSRDB.replace(',', '\t').replace("500", "1,012"));
        assertRefused(() -> WeatherFiles.read(file), 4, "withDecimalMark");
        assertThat(first(WeatherFiles.read(file, DEFAULTS.withDecimalMark('.')))
                        .series(GHI)
                        .toArray())
                .containsExactly(1012, 400);
    }

    @Test
    void aRowMayLackItsEmptyCellsButNotHaveMore() {
        Weather weather = WeatherFiles.read(file(ProviderSamples.OPEN_METEO.replace(",400.0", "")));
        assertThat(first(weather).series(GHI).value(1)).isNaN();
        assertThat(weather.notes()).anyMatch(note -> note.contains("fewer cells"));
        assertRefused(() -> WeatherFiles.read(file(ProviderSamples.OPEN_METEO.replace("68.0", "68,0"))), 5, "5 cells");
    }
}
