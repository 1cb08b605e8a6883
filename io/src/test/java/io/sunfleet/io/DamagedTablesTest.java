package io.sunfleet.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.sunfleet.io.TableOptions.Label;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Assertions;

/** Damage to a meter, a register, an archive or a workbook gives a result or Sunfleet's own refusal, and soon. */
class DamagedTablesTest {
    private static final TableOptions OPTIONS = TableOptions.defaults()
            .withZone(TableFixture.LONDON)
            .withNotes(note -> {})
            .orElse(TableOptions.defaults().withLabel(Label.START).withCrs("EPSG:27700"), outcome -> {});

    @Provide
    Arbitrary<String> tables() throws IOException {
        try (Stream<Path> files = Files.list(TableFixture.table("sites.xlsx").getParent())) {
            return Arbitraries.of(files.map(file -> file.getFileName().toString())
                    .filter(name -> !name.endsWith(".py"))
                    .sorted()
                    .toList());
        }
    }

    @Property(seed = "1", tries = 4000)
    void damagedBytes(@ForAll("tables") String name, @ForAll @IntRange(max = 1 << 30) int seed) throws IOException {
        byte[] whole = Files.readAllBytes(TableFixture.table(name));
        assertReadOrRefused(name, DamagedFilesTest.damaged(whole, new SplittableRandom(seed)));
    }

    /** Damage to the archive fails its checksum, so this damages a part and packs it soundly. */
    @Property(seed = "1", tries = 300)
    void aDamagedPartOfAWorkbook(@ForAll @IntRange(max = 1 << 30) int seed) throws IOException {
        Map<String, byte[]> parts = new TreeMap<>();
        try (ZipFile zip = new ZipFile(TableFixture.table("meters.xlsx").toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                parts.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        SplittableRandom random = new SplittableRandom(seed);
        parts.compute(
                List.copyOf(parts.keySet()).get(random.nextInt(parts.size())),
                (name, part) -> DamagedFilesTest.damaged(part, random));
        assertReadOrRefused("meters.xlsx", BinaryFixture.zip(parts));
    }

    private static void assertReadOrRefused(String name, byte[] bytes) {
        Input input = Input.of(new ByteArrayInputStream(bytes), name);
        Assertions.assertTimeoutPreemptively(Duration.ofSeconds(20), () -> {
            try {
                assertThat(read(name, input)).isNotNull();
            } catch (FileFormatException e) {
                assertThat(e).hasMessageStartingWith(name);
            }
        });
    }

    private static Object read(String name, Input input) {
        return switch (name.substring(0, 4)) {
            case "mete" -> PowerFiles.readSystems(input, OPTIONS);
            case "capa" -> PowerFiles.readCapacity(input, OPTIONS);
            case "curt" -> PowerFiles.readColumns(input, List.of(Column.ALLOWED_SHARE), OPTIONS);
            case "site" -> Sites.read(input, OPTIONS);
            case "plan" -> Plants.read(input, OPTIONS);
            default -> WeatherFiles.contents(input, OPTIONS);
        };
    }
}
