package io.sunfleet.core.internal;

import static java.util.Objects.requireNonNull;

import io.sunfleet.core.SunfleetException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;

/** Writes a UTF-8 text file whole or not at all: beside its place first, and then moved there. */
final class AtomicFile {
    private static final int BUFFER = 1 << 16;

    private AtomicFile() {}

    /** Writes or replaces a file, making its folder if need be; gzipped if its name ends in {@code .gz}. */
    static void write(Path file, Destination.Content content) {
        boolean exists = Files.exists(Checks.given("file", file));
        if (exists && !Files.isRegularFile(file)) {
            throw new SunfleetException("cannot write " + file + ": it is a folder or a device, not a file");
        }
        try {
            Path target = exists ? file.toRealPath() : file.toAbsolutePath();
            Path folder = requireNonNull(target.getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            // Not Files.createTempFile, whose files only their owner may read.
            Path draft = folder.resolve("." + UUID.randomUUID() + ".tmp");
            try {
                fill(draft, file.toString().toLowerCase(Locale.ROOT).endsWith(".gz"), content);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (FileAlreadyExistsException e) {
            throw new SunfleetException("cannot write " + file + ": " + e.getFile() + " is not a folder", e);
        } catch (IOException e) {
            throw new SunfleetException("cannot write " + file + ": " + Text.reason(e), e);
        }
    }

    private static void fill(Path draft, boolean gzip, Destination.Content content) throws IOException {
        try (OutputStream raw = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
                OutputStream bytes = gzip ? new GZIPOutputStream(raw, BUFFER) : raw) {
            content.encodeTo(bytes);
        }
    }
}
