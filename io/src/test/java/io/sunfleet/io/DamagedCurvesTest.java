package io.sunfleet.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.sunfleet.stochastic.PowerCurve;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A damaged power curve gives a sound curve or Sunfleet's own refusal, and soon. */
class DamagedCurvesTest {
    private static final List<Sample> SAMPLES = List.of(
            new Sample(PowerCurvesTest.MAKER, "any"),
            new Sample(PowerCurvesTest.BY_ROW, "B-2/2000"),
            new Sample(PowerCurvesTest.SAM, "Large"),
            new Sample(PowerCurvesTest.WASP, "1.225"),
            new Sample("model;rho;v;Power (%);rated_kw\nB;1,225;3;0;50\nB;1,225;12,5;100;50\nA;1,1;3;0;9\n", "B"));

    private record Sample(String text, String id) {}

    private static void assertSoundOrRefused(byte[] bytes, String id) {
        Assertions.assertTimeoutPreemptively(Duration.ofMinutes(1), () -> {
            try {
                PowerCurve curve = PowerCurves.read(
                        Input.of(new ByteArrayInputStream(bytes), "curve.csv"),
                        TableOptions.defaults().withId(id).withNotes(note -> {}));
                assertThat(curve.windSpeeds()).isSorted().doesNotHaveDuplicates();
                assertThat(curve.power(9)).isBetween(0.0, 1.25);
            } catch (FileFormatException e) {
                assertThat(e).hasMessageStartingWith("curve.csv");
            }
        });
    }

    @Property(seed = "1", tries = 2000)
    void damageIsSurvivedOrRefused(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Sample sample = SAMPLES.get(random.nextInt(SAMPLES.size()));
        assertSoundOrRefused(
                DamagedFilesTest.damaged(sample.text().getBytes(StandardCharsets.UTF_8), random), sample.id());
    }

    @ParameterizedTest
    @ValueSource(strings = {"<a", " a=\"", "1|", "1,", "a,", "power ", "(", "9", "\n1.1,1,1"})
    void oneThingRepeatedTakesNoLongerThanItsLength(String piece) {
        for (Sample sample : SAMPLES) {
            int end = sample.text().indexOf('\n');
            String text = sample.text().substring(0, end)
                    + piece.repeat(50_000)
                    + sample.text().substring(end);
            assertSoundOrRefused(text.getBytes(StandardCharsets.UTF_8), sample.id());
        }
    }
}
