package io.sunfleet.io.internal.source;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Temporary files, such as those unpacked from a zip archive. Closing deletes them. */
public final class ScratchFiles implements Closeable {
    private final List<Path> files = new ArrayList<>();

    /** Creates an empty file that lasts until this is closed. */
    public Path newFile() throws IOException {
        Path file = Files.createTempFile("sunfleet", null);
        files.add(file);
        return file;
    }

    @Override
    public void close() throws IOException {
        for (Path file : files) {
            Files.deleteIfExists(file);
        }
    }
}
