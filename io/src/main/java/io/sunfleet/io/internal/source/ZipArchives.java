package io.sunfleet.io.internal.source;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Looks into zip archives and unpacks them, within limits that keep a damaged one from filling the disk. */
public final class ZipArchives {
    static final String SIGNATURE = "PK\u0003\u0004";

    private ZipArchives() {}

    /** Returns whether a file begins as a zip archive does. */
    public static boolean isZip(Path file) {
        return FileSignature.of(file).equals(SIGNATURE);
    }

    /** Does the same with a file or a stream. A workbook is a zip archive too. */
    public static boolean isZip(InputFile file) {
        return file.signature().equals(SIGNATURE);
    }

    /** Returns whether a file is a whole zip archive with a member whose lower-case name matches. */
    public static boolean holds(Path file, Pattern names) {
        if (!isZip(file)) {
            return false;
        }
        try (ZipFile zip = open(file)) {
            return zip.stream().anyMatch(entry -> isWanted(entry, names));
        } catch (IOException | IllegalArgumentException e) {
            return false;
        }
    }

    /** Returns the names of an archive's files. */
    public static List<String> names(Path archive) throws IOException {
        try (ZipFile zip = open(archive)) {
            return zip.stream()
                    .filter(entry -> !entry.isDirectory() && !entry.getName().contains("__MACOSX/"))
                    .map(ZipEntry::getName)
                    .toList();
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw damaged(archive);
        }
    }

    /** Checks that every member is whole and that all stay within the limits, before a library opens the archive. */
    public static void verify(Path archive, long maxBytes) throws IOException {
        forEach(archive, Pattern.compile("(?s).*"), maxBytes, name -> OutputStream.nullOutputStream());
    }

    /** Unpacks the members whose lower-case names match. Their names are keys only, and never used as paths. */
    public static SortedMap<String, Path> unpack(Path archive, Pattern names, long maxBytes, ScratchFiles scratch)
            throws IOException {
        SortedMap<String, Path> members = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        forEach(archive, names, maxBytes, name -> {
            Path copy = scratch.newFile();
            members.put(name, copy);
            return Files.newOutputStream(copy);
        });
        return members;
    }

    /** Opens the place to which a member is unpacked. */
    private interface Sink {
        OutputStream open(String name) throws IOException;
    }

    private static void forEach(Path archive, Pattern names, long maxBytes, Sink sink) throws IOException {
        long bytesLeft = Math.min(
                maxBytes, Math.max(InputLimits.FREE_EXPANSION_BYTES, Files.size(archive) * InputLimits.EXPANSION));
        try (ZipFile zip = open(archive)) {
            if (zip.size() > BinaryLimits.ARCHIVE_ENTRIES) {
                throw new FileFault(
                        archive, "it has more than " + BinaryLimits.ARCHIVE_ENTRIES + " entries", "Unpack it first");
            }
            for (ZipEntry entry :
                    zip.stream().filter(entry -> isWanted(entry, names)).toList()) {
                if (entry.getSize() < 0 || entry.getSize() > bytesLeft) {
                    throw new FileFault(
                            archive,
                            "it expands to more than " + (maxBytes >> 20) + " MiB or " + InputLimits.EXPANSION
                                    + " times its size",
                            "If that is right, unpack it first");
                }
                bytesLeft -= entry.getSize();
                copy(zip, entry, sink);
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw damaged(archive);
        }
    }

    private static FileFault damaged(Path archive) {
        return new FileFault(
                archive, "the zip archive or workbook is damaged, encrypted or cut short", "Get a whole copy of it");
    }

    private static ZipFile open(Path archive) throws IOException {
        try {
            return new ZipFile(archive.toFile());
        } catch (ZipException e) {
            // Names not marked as UTF-8 may be in any encoding, and this one refuses no byte.
            return new ZipFile(archive.toFile(), StandardCharsets.ISO_8859_1);
        }
    }

    private static boolean isWanted(ZipEntry entry, Pattern names) {
        return !entry.getName().contains("__MACOSX/")
                && names.matcher(entry.getName().toLowerCase(Locale.ROOT)).matches();
    }

    private static void copy(ZipFile zip, ZipEntry entry, Sink target) throws IOException {

        CRC32 checksum = new CRC32();
        long left = entry.getSize();
        try (InputStream source = zip.getInputStream(entry);
                OutputStream sink = target.open(entry.getName())) {
            byte[] buffer = new byte[1 << 16];
            for (int read = source.read(buffer); read > 0 && left >= 0; read = source.read(buffer)) {
                sink.write(buffer, 0, read);
                checksum.update(buffer, 0, read);
                left -= read;
            }
        }
        if (left != 0 || checksum.getValue() != entry.getCrc()) {
            throw new ZipException(entry.getName());
        }
    }
}
