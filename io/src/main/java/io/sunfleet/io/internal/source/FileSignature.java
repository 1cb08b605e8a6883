package io.sunfleet.io.internal.source;

import io.sunfleet.core.internal.Checks;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The bytes at the start of a file, by which binary formats are told apart. */
public final class FileSignature {
    private FileSignature() {}

    /** Returns the first four bytes of a regular file as text, or less if they cannot be read. */
    public static String of(Path file) {
        if (!Files.isRegularFile(Checks.given("file", file))) {
            return "";
        }
        try (InputStream bytes = Files.newInputStream(file)) {
            return new String(bytes.readNBytes(4), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            return "";
        }
    }
}
