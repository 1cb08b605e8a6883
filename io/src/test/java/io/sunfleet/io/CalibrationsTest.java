package io.sunfleet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sunfleet.core.Mount;
import io.sunfleet.core.Preset;
import io.sunfleet.fleet.Calibration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibrationsTest {
    @TempDir
    Path folder;

    private static Calibration calibration() {
        SplittableRandom random = new SplittableRandom(1);
        Map<Mount, Double> mounts = new LinkedHashMap<>();
        for (Mount mount : List.of(Mount.tracker(), Mount.fixed(31.8, 178.93), new Mount.FacingEquator(40, -69))) {
            mounts.put(mount, random.nextDouble());
        }
        List<Calibration.ErrorLevel> errors = List.of(
                new Calibration.ErrorLevel(0, List.of(-1e-300, -0.0)),
                new Calibration.ErrorLevel(0.1 + 0.2, List.of(-random.nextDouble(), 1.0 / 3)));
        return new Calibration(
                Preset.PUBLISHED,
                0.5 + random.nextDouble(),
                -0.0123,
                new Calibration.Response(random.nextDouble(), -0.1, 1e-9, 1),
                mounts,
                errors,
                new Calibration.Fit(
                        Instant.EPOCH,
                        Instant.parse("1971-01-01T00:00:00.5Z"),
                        Duration.ofMinutes(30),
                        10,
                        2,
                        0.1,
                        random.nextDouble()));
    }

    private Path saved(String text, String replacement) throws IOException {
        Path file = folder.resolve("calibration.json");
        Calibrations.write(calibration(), file);
        return Files.writeString(file, Files.readString(file).replace(text, replacement));
    }

    @Test
    void loadsAgainToTheSameBits() throws IOException {
        Calibration loaded = Calibrations.read(saved("", ""));
        assertThat(loaded).isEqualTo(calibration());
        assertThat(loaded.mounts().keySet())
                .containsExactlyElementsOf(calibration().mounts().keySet());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"version\" : 1|\"version\" : 4|Use a newer Sunfleet",
                "sunfleet-calibration|other|its format is not",
                "-0.0123|7|the drift per year is 7",
                "\"overcast\"|\"cloudy\"|'overcast' must be a number",
                "PT30M|half an hour|cannot be parsed"
            })
    void refusesWhatIsNotACalibrationThatItKnows(String text, String replacement, String message) throws IOException {
        Path file = saved(text, replacement);
        assertThatThrownBy(() -> Calibrations.read(file))
                .isInstanceOf(FileFormatException.class)
                .hasMessageContaining(message);
    }
}
