package io.sunfleet.examples.launcher.results;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** Decides what becomes of each file in a folder when new results arrive. Its paths are relative to that folder. */
final class Replacement {
    private static final Path TOP = Path.of("");

    private final Path folder;
    private final Draft draft;
    private final Inputs inputs;
    private final Instant started;

    /** What Sunfleet wrote, and nobody has changed. */
    private final Set<Path> old = new LinkedHashSet<>();

    private final Set<Path> changed = new TreeSet<>();
    private final Set<Path> visited = new HashSet<>();
    private final List<String> notes = new ArrayList<>();

    Replacement(Path folder, Draft draft, Inputs inputs, Instant started) {
        this.folder = folder.toAbsolutePath();
        this.draft = draft;
        this.inputs = inputs;
        this.started = started;
    }

    /**
     * Lists the draft's files in manifests, and returns the renames that put them in place. All old results leave
     * before a new one comes, so that the folder never holds files of two runs.
     */
    List<Journal.Rename> plan(Collection<Path> results) throws IOException {
        findOld(TOP);
        for (Path result : results) {
            findOld(parentOf(result));
        }
        List<Path> stillRead = old.stream()
                .filter(file -> inputs.include(folder.resolve(file)) && !results.contains(file))
                .toList();
        stillRead.forEach(old::remove);
        List<Path> arriving = new ArrayList<>(results);
        arriving.addAll(writeManifests(results, stillRead));

        List<Journal.Rename> renames = new ArrayList<>();
        old.forEach(file -> renames.add(new Journal.Rename(folder.resolve(file), draft.retired(file))));
        for (Path file : arriving) {
            if (!old.contains(file) && Files.exists(folder.resolve(file), NOFOLLOW_LINKS)) {
                renames.add(setAside(file));
            }
        }
        arriving.forEach(file -> renames.add(new Journal.Rename(draft.waiting(file), folder.resolve(file))));
        changed.stream()
                .filter(file -> !arriving.contains(file) && !inputs.include(folder.resolve(file)))
                .forEach(file -> notes.add(file + " is not from this run. It stays, since it has been changed."));
        return renames;
    }

    List<String> notes() {
        return notes;
    }

    private void findOld(Path part) throws IOException {
        if (!visited.add(part) || !Files.isDirectory(folder.resolve(part))) {
            return;
        }
        Path manifest = part.resolve(Manifest.NAME);
        if (!Files.isRegularFile(folder.resolve(manifest))) {
            findUnlisted(part);
            return;
        }
        // The manifest leaves first and comes last, so a folder that has one has all its results.
        old.add(manifest);
        for (Map.Entry<String, String> listed :
                Manifest.read(folder.resolve(manifest)).entrySet()) {
            Path file = part.resolve(listed.getKey());
            boolean same = hasChecksum(folder.resolve(file), listed.getValue());
            if (file.endsWith(Manifest.NAME)) {
                // If it differs, the subfolder has had a run of its own since.
                findOld(same ? parentOf(file) : part);
            } else if (same) {
                old.add(file);
            } else if (Files.exists(folder.resolve(file))) {
                changed.add(file);
            }
        }
    }

    private void findUnlisted(Path part) throws IOException {
        UnlistedResults unlisted = new UnlistedResults(folder.resolve(part));
        unlisted.files().forEach(name -> old.add(part.resolve(name)));
        unlisted.draftsAbandonedBefore(started).forEach(name -> old.add(part.resolve(name)));
        for (String subfolder : unlisted.subfolders()) {
            if (!Files.exists(folder.resolve(part).resolve(subfolder).resolve(Manifest.NAME))) {
                findOld(part.resolve(subfolder));
            }
        }
    }

    private static boolean hasChecksum(Path file, String checksum) throws IOException {
        return Files.isRegularFile(file, NOFOLLOW_LINKS)
                && Files.isReadable(file)
                && Manifest.checksum(file).equals(checksum);
    }

    /** An old result that this run reads is listed again, so that a later run can remove it. */
    private List<Path> writeManifests(Collection<Path> results, List<Path> stillRead) throws IOException {
        NavigableMap<Path, SortedMap<String, String>> byFolder = new TreeMap<>();
        for (Path file : results) {
            list(byFolder, file, draft.waiting(file));
        }
        for (Path file : stillRead) {
            list(byFolder, file, folder.resolve(file));
        }
        List<Path> manifests = new ArrayList<>();
        while (!byFolder.isEmpty()) {
            // A folder sorts before those within it.
            Path part = byFolder.lastKey();
            Path manifest = part.resolve(Manifest.NAME);
            String text = Manifest.text(byFolder.pollLastEntry().getValue());
            draft.write(manifest, stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
            manifests.add(manifest);
            if (!part.equals(TOP)) {
                byFolder.computeIfAbsent(parentOf(part), any -> new TreeMap<>())
                        .put(part.getFileName() + "/" + Manifest.NAME, Manifest.checksum(draft.waiting(manifest)));
            }
        }
        return manifests;
    }

    private static void list(Map<Path, SortedMap<String, String>> byFolder, Path file, Path content)
            throws IOException {
        byFolder.computeIfAbsent(parentOf(file), any -> new TreeMap<>())
                .put(String.valueOf(file.getFileName()), Manifest.checksum(content));
    }

    private Journal.Rename setAside(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        Path kept;
        int number = 0;
        do {
            kept = file.resolveSibling(name.substring(0, dot) + ".kept-" + ++number + name.substring(dot));
        } while (Files.exists(folder.resolve(kept), NOFOLLOW_LINKS));
        notes.add("The " + file + " that was there is now " + kept + ", since Sunfleet did not write it as it is.");
        return new Journal.Rename(folder.resolve(file), folder.resolve(kept));
    }

    private static Path parentOf(Path file) {
        Path parent = file.getParent();
        return parent == null ? TOP : parent;
    }
}
