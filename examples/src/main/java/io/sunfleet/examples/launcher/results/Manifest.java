package io.sunfleet.examples.launcher.results;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The list of what Sunfleet wrote in one folder, as {@code sha256sum} prints it. A subfolder is listed by its own. */
final class Manifest {
    static final String NAME = ".sunfleet-results";

    /** A line that would lead out of the folder is passed over, like any other damage. */
    private static final Pattern LINE =
            Pattern.compile("([0-9a-f]{64}) {2}(\\w[\\w.-]*|\\w[\\w-]*/" + Pattern.quote(NAME) + ")");

    private Manifest() {}

    /** Returns the checksums by name. */
    static SortedMap<String, String> read(Path file) throws IOException {
        SortedMap<String, String> checksums = new TreeMap<>();
        Files.readAllLines(file, StandardCharsets.ISO_8859_1).stream()
                .map(LINE::matcher)
                .filter(Matcher::matches)
                .forEach(line -> checksums.put(line.group(2), line.group(1)));
        return checksums;
    }

    static String text(Map<String, String> checksums) {
        return checksums.entrySet().stream()
                .map(file -> file.getValue() + "  " + file.getKey() + "\n")
                .collect(Collectors.joining());
    }

    static String checksum(Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            new DigestInputStream(bytes, digest).transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
