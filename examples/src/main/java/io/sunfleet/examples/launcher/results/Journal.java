package io.sunfleet.examples.launcher.results;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A list of renames that is kept on disk while they are made, so that they can be undone from any point. */
final class Journal {
    private final Path folder;
    private final Path file;

    /** Names a journal of renames within a folder. */
    Journal(Path folder, Path file) {
        this.folder = folder;
        this.file = file;
    }

    void begin(List<Rename> renames) throws IOException {
        StringBuilder lines = new StringBuilder();
        for (Rename rename : renames) {
            lines.append(folder.relativize(rename.from())).append('\n');
            lines.append(folder.relativize(rename.to())).append('\n');
        }
        Path partial = Files.writeString(file.resolveSibling(file.getFileName() + ".part"), lines);
        Files.move(partial, file, ATOMIC_MOVE);
    }

    void end() throws IOException {
        Files.delete(file);
    }

    /** Takes back the renames of a journal that was begun and not ended, the last first. */
    void undo() throws IOException {
        if (!Files.exists(file)) {
            return;
        }
        List<String> lines = Files.readAllLines(file);
        for (int i = lines.size() - 1; i > 0; i -= 2) {
            Path from = within(lines.get(i - 1));
            Path to = within(lines.get(i));
            if (Files.exists(to, NOFOLLOW_LINKS) && !Files.exists(from, NOFOLLOW_LINKS)) {
                Files.move(to, from, ATOMIC_MOVE);
            }
        }
        end();
    }

    private Path within(String line) throws IOException {
        if (line.contains("..") || Path.of(line).isAbsolute()) {
            throw new IOException(file + " is damaged; delete it");
        }
        return folder.resolve(line);
    }

    /** One rename, to a place that is free by then. */
    record Rename(Path from, Path to) {}
}
