package io.sunfleet.examples.launcher.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sunfleet.core.SunfleetException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ResultsTest {
    @TempDir
    Path top;

    private static Consumer<OutputStream> text(String text) {
        return file -> {
            try {
                file.write(text.getBytes(StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }

    private static List<String> publish(Path folder, String content, String... paths) {
        Results results = Results.in(folder, List.of());
        for (String path : paths) {
            String[] parts = path.split("/", -1);
            (parts.length == 1 ? results : results.under(parts[0])).add(parts[parts.length - 1], text(content));
        }
        return results.publish(file -> {});
    }

    /** Returns every file but the manifests with its text, and every empty folder. */
    private static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> found = new TreeMap<>();
        try (Stream<Path> tree = Files.walk(folder)) {
            for (Path path : tree.filter(path -> !path.endsWith(Manifest.NAME)).toList()) {
                String name = folder.relativize(path).toString().replace('\\', '/');
                if (Files.isRegularFile(path)) {
                    found.put(name, Files.readString(path));
                } else if (path.toFile().list().length == 0) {
                    found.put(name, "empty");
                }
            }
        }
        return found;
    }

    @Test
    void theManifestIsAsSha256sumPrintsIt() {
        publish(top, "abc", "a.csv");
        // The first example of FIPS 180-2.
        assertThat(top.resolve(Manifest.NAME))
                .hasContent("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad  a.csv\n");
    }

    @Test
    void aFailedWriteLeavesTheOldResultsAndNoNewFolder() throws IOException {
        publish(top, "old", "a.csv", "b.csv");
        for (Path folder : List.of(top, top.resolve("new/deep"))) {
            Results results = Results.in(folder, List.of());
            results.add("a.csv", text("new"));
            results.add("b.csv", file -> {
                throw new SunfleetException("cannot write", new IOException("No space left on device"));
            });
            assertThatThrownBy(() -> results.publish(file -> {}))
                    .hasMessage("cannot write " + folder.resolve("b.csv") + ": No space left on device");
            assertThat(contents(top)).isEqualTo(Map.of("a.csv", "old", "b.csv", "old"));
        }
    }

    @Test
    void aKillAfterAnyRenameShowsNoMixAndIsUndoneByTheNextRun() throws IOException {
        List<Path> arriving = List.of(Path.of("a.csv"), Path.of("own.csv"), Path.of("c.csv"));
        int renames = 1;
        for (int done = 0; done <= renames; done++) {
            Path folder = top.resolve("killed" + done);
            publish(folder, "old", "a.csv", "b.csv", "sub/d.csv");
            Files.writeString(folder.resolve("own.csv"), "mine");
            Map<String, String> before = contents(folder);

            // It is neither opened nor closed, so it has no lock and is not cleared, like that of a killed run.
            Draft draft = new Draft(folder);
            for (Path file : arriving) {
                draft.write(file, text("new")::accept);
            }
            List<Journal.Rename> plan =
                    new Replacement(folder, draft, Inputs.namedIn(List.of()), Instant.now()).plan(arriving);
            renames = plan.size();
            new Journal(folder, folder.resolve(".sunfleet-draft/journal")).begin(plan);
            for (Journal.Rename rename : plan.subList(0, done)) {
                Files.createDirectories(rename.to().getParent());
                Files.move(rename.from(), rename.to());
            }
            Files.writeString(folder.resolve(".sunfleet-lock"), "");
            Map<String, String> seen = contents(folder);
            seen.keySet().removeIf(name -> name.startsWith("."));
            assertThat(seen.containsValue("old") && seen.containsValue("new")).isFalse();

            Results.in(folder, List.of());
            assertThat(contents(folder)).isEqualTo(before);
        }
        assertThat(renames).isEqualTo(10);
    }

    @Test
    void ofManyRunsAtOnceOneIsLeftWhole() throws IOException {
        Path folder = top.resolve("shared");
        IntStream.range(0, 12).parallel().forEach(run -> publish(folder, "run " + run, "a.csv", "only" + run + ".csv"));
        Map<String, String> left = contents(folder);
        assertThat(left).hasSize(2).containsKey("a.csv");
        assertThat(left.values()).containsOnly(left.get("a.csv"));
    }

    @Test
    void subfoldersGoWithTheirRunUnlessTheyHaveHadOneOfTheirOwn() throws IOException {
        publish(top, "demo", "index.html", "one/a.csv", "two/a.csv", "two/b.csv");
        publish(top.resolve("two"), "own", "a.csv");
        publish(top, "other", "c.csv");
        assertThat(contents(top)).isEqualTo(Map.of("c.csv", "other", "two/a.csv", "own"));
        publish(top, "demo", "two/b.csv");
        assertThat(contents(top)).isEqualTo(Map.of("two/b.csv", "demo"));
    }

    @Test
    void aFileThatIsSetAsideReplacesNoneThatWasBefore() throws IOException {
        for (String edit : List.of("first edit", "second edit")) {
            Files.writeString(top.resolve("a.csv"), edit);
            assertThat(publish(top, "result", "a.csv")).hasSize(1);
        }
        assertThat(contents(top))
                .isEqualTo(Map.of("a.csv", "result", "a.kept-1.csv", "first edit", "a.kept-2.csv", "second edit"));
    }

    @Test
    void aManifestCannotReachOutOfItsFolder() throws IOException {
        publish(top, "outer", "a.csv");
        Path inner = Files.createDirectory(top.resolve("inner"));
        Files.writeString(
                inner.resolve(Manifest.NAME),
                Files.readString(top.resolve(Manifest.NAME)).replace("a.csv", "../a.csv"));
        publish(inner, "inner", "b.csv");
        assertThat(contents(top)).isEqualTo(Map.of("a.csv", "outer", "inner/b.csv", "inner"));
    }

    @Test
    void theTemporaryFileOfAKilledEarlierVersionGoes() throws IOException {
        Path left = Files.writeString(top.resolve(".0f8fad5b-d9cb-469f-a165-70867728950e.tmp"), "half");
        Files.setLastModifiedTime(left, FileTime.from(Instant.EPOCH));
        Files.writeString(top.resolve(".mine.tmp"), "mine");
        publish(top, "result", "a.csv");
        assertThat(contents(top)).containsOnlyKeys(".mine.tmp", "a.csv");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkToAFolderStaysALinkAndHidesNoInput() throws IOException {
        Path real = Files.createDirectory(top.resolve("real"));
        Path link = Files.createSymbolicLink(top.resolve("link"), real);
        publish(link, "old", "model.json", "b.csv");
        Results results = Results.in(link, List.of(real.resolve("model.json").toString()));
        results.addUnlessRead("model.json", text("new"));
        results.add("a.csv", text("new"));
        results.publish(file -> {});
        assertThat(link).isSymbolicLink();
        assertThat(contents(real)).isEqualTo(Map.of("model.json", "old", "a.csv", "new"));
    }
}
