package io.sunfleet.io;

import static io.sunfleet.io.BinaryFixture.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import io.sunfleet.core.SunfleetException;
import io.sunfleet.io.internal.source.ScratchFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DamagedMapsAndGridsTest {
    private static final Duration HANG = Duration.ofSeconds(60);

    @Property(seed = "1", tries = 30)
    void aDamagedGridIsReadOrRefused(@ForAll long seed) throws IOException {
        for (String name : List.of("packed.nc", "instant.nc", "bounded.nc", "chunked.nc", "running-summer.nc")) {
            assertReadOrRefused(damage(BinaryFixture.grid(name), seed), NetCdfFiles::read);
        }
        assertReadOrRefused(
                damage(BinaryFixture.zip(Map.of("a.nc", BinaryFixture.grid("packed.nc"))), seed), NetCdfFiles::read);
    }

    @Property(seed = "1", tries = 60)
    void aDamagedPointOrCutoutIsReadOrRefused(@ForAll long seed) throws IOException {
        for (String name : List.of("one-point.nc", "atlite-cutout.nc", "era5-land-one-day.nc")) {
            assertReadOrRefused(
                    damage(Files.readAllBytes(BinaryFixture.resource("providers/" + name)), seed), NetCdfFiles::read);
        }
    }

    @Property(seed = "1", tries = 20)
    void aDamagedMapIsReadOrRefused(@ForAll long seed) throws IOException {
        Map<String, byte[]> parts = Map.of(
                "a.shp",
                        BinaryFixture.polygon(
                                new double[] {4e5, 4e5, 4e5, 5e5, 5e5, 5e5, 4e5, 4e5},
                                new double[] {41e4, 45e4, 43e4, 48e4, 41e4, 48e4, 41e4, 45e4}),
                "a.prj", utf8(BinaryFixture.NATIONAL_GRID),
                "a.dbf", BinaryFixture.dbf("name:C:a", "capacity_m:N:1.5", "commission:D:20200131"));
        for (String part : new TreeSet<>(parts.keySet())) {
            Map<String, byte[]> damaged = new HashMap<>(parts);
            damaged.computeIfPresent(part, (name, bytes) -> damage(bytes, seed));
            assertReadOrRefused(BinaryFixture.zip(damaged), Sites::read);
        }
        assertReadOrRefused(damage(BinaryFixture.zip(parts), seed), Regions::readEach);
        assertReadOrRefused(
                damage(utf8("SRID=3035;MULTIPOLYGON(((4e6 3e6,41e5 3e6,4e6 31e5)))\nPOINT Z(1 2 3)"), seed),
                Regions::readEach);
    }

    private static byte[] damage(byte[] whole, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        byte[] bytes = whole.clone();
        int kind = random.nextInt(4);
        for (int left = random.nextInt(1, 4); left > 0; left--) {
            int from = random.nextInt(bytes.length - 8);
            int to = random.nextInt(bytes.length - 8);
            switch (kind) {
                case 0 -> {
                    return Arrays.copyOf(bytes, from);
                }
                case 1 -> {
                    System.arraycopy(whole, from, bytes, to, 8);
                    System.arraycopy(whole, to, bytes, from, 8);
                }
                default -> bytes[from] = (byte) random.nextInt(256);
            }
        }
        return bytes;
    }

    private static void assertReadOrRefused(byte[] content, Function<Path, ?> reader) throws IOException {
        try (ScratchFiles scratch = new ScratchFiles()) {
            Path file = Files.write(scratch.newFile(), content);
            Throwable failure = assertTimeoutPreemptively(
                    HANG,
                    () -> catchThrowable(() -> assertThat(reader.apply(file)).isNotNull()));
            if (failure != null) {
                assertThat(failure).isInstanceOf(SunfleetException.class);
            }
        }
    }
}
