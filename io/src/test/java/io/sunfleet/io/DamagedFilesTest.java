package io.sunfleet.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A damaged file gives a result or Sunfleet's own exception, and never any other. */
class DamagedFilesTest extends FileFixture {
    private static final String LIKELY = "0123456789,;.-+:\"\n\r\t eETZ/[]{}()";

    static Stream<Arguments> readers() {
        TableOptions berlin = DEFAULTS.withZone(ZoneId.of("Europe/Berlin"));
        return Stream.of(
                sample(Sites::read, """
                        id,lat,lon,Capacity (kW),tilt,azimuth,tracking,commissioned
                        "a, b",54.125,-6.5,1.25,30,170,fixed,2020-03-04
                        c,55,-7,2,,,single-axis,13/01/2021
                        """),
                sample(file -> WeatherFiles.read(file, POINTS), """
                        time_end_utc,id,ghi_w_m2,temp_air_c
                        2023-06-01T12:00:00Z,a,500.125,12
                        2023-06-01T13:00:00+00:00,a,400,NA
                        1685624400,b,300,-1.5
                        """),
                sample(file -> WeatherFiles.read(file, POINTS, berlin), """
                        date;time_start;a;b
                        29.10.2023;01:00;1,5;2
                        29.10.2023;02:00;3;4
                        29.10.2023;02:00;5;6
                        """),
                sample(file -> PowerFiles.readMetered(file, berlin), ProviderSamples.PV_OUTPUT),
                sample(ModuleLibrary::read, ProviderSamples.CEC),
                sample(PowerFiles::readCapacity, "time_utc,capacity_mw\n2023-06-01 12:00,1\n2023-06-01 13:00,2\n"),
                sample(Regions::readEach, """
                        {"type":"FeatureCollection","features":[{"type":"Feature","id":1,"geometry":
                        {"type":"MultiPolygon","coordinates":[[[[0,0],[0.1,0],[0.1,0.1],[0,0]]]]}}]}
                        """));
    }

    static Stream<Arguments> providers() {
        Stream<String> resaved = Stream.of(ProviderSamples.TMY3, ProviderSamples.OPEN_METEO)
                .map(text -> text.replace(',', ';').replace('.', ',').replace("06/01/2023", "01.06.23"));
        return Stream.concat(ProviderSamples.weather(), resaved).map(text -> sample(WeatherFiles::read, text));
    }

    private static Arguments sample(Consumer<Path> reader, String text) {
        return Arguments.of(reader, text);
    }

    @ParameterizedTest
    @MethodSource({"readers", "providers"})
    void damageIsSurvivedOrRefused(Consumer<Path> reader, String text) throws IOException {
        reader.accept(file(text));
        byte[] plain = text.getBytes(StandardCharsets.UTF_8);
        SplittableRandom random = new SplittableRandom(1);
        Path file = folder.resolve("damaged");
        int refused = 0;
        for (int trial = 0; trial < 500; trial++) {
            Files.write(file, damaged(trial % 10 == 0 ? gzip(plain) : plain, random));
            try {
                reader.accept(file);
            } catch (FileFormatException e) {
                assertThat(e).hasMessageStartingWith(file.toString());
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    static byte[] damaged(byte[] whole, SplittableRandom random) {
        byte[] bytes = Arrays.copyOf(whole, random.nextInt(5) == 0 ? 1 + random.nextInt(whole.length) : whole.length);
        for (int change = random.nextInt(4); change > 0; change--) {
            int at = random.nextInt(bytes.length);
            int from = random.nextInt(bytes.length);
            switch (random.nextInt(3)) {
                case 0 -> bytes[at] = (byte) random.nextInt(256);
                case 1 -> bytes[at] = (byte) LIKELY.charAt(random.nextInt(LIKELY.length()));
                default -> System.arraycopy(whole, from, bytes, at, Math.min(20, bytes.length - Math.max(at, from)));
            }
        }
        return bytes;
    }
}
