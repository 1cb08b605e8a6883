package io.sunfleet.io.internal.map;

import io.sunfleet.core.internal.Text;
import io.sunfleet.io.internal.column.ReadSettings;
import io.sunfleet.io.internal.column.Setting;
import io.sunfleet.io.internal.source.BinaryLimits;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.source.InputFile;
import io.sunfleet.io.internal.source.InputLimits;
import io.sunfleet.io.internal.source.ScratchFiles;
import io.sunfleet.io.internal.source.TextInput;
import io.sunfleet.io.internal.source.ZipArchives;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises GeoJSON, WKT and shapefiles, zipped or not, and reads their features. */
public final class MapFormats {
    private static final Pattern MAPS = Pattern.compile("(?s).*\\.(shp|geojson|wkt)");
    private static final Pattern PARTS = Pattern.compile("(?s).*\\.(shp|geojson|wkt|dbf|prj|cpg)");
    private static final Pattern JSON_START = Pattern.compile("\\s*\\{");
    private static final int START_CHARS = 256;

    private final Path file;
    private final Path content;
    private final Function<String, Optional<Path>> sidecars;
    private final Optional<String> crs;

    private MapFormats(Path file, Path content, Function<String, Optional<Path>> sidecars, Optional<String> crs) {
        this.file = file;
        this.content = content;
        this.sidecars = sidecars;
        this.crs = crs;
    }

    /** Returns whether a zip archive has a map in it. */
    public static boolean isIn(Path archive) {
        return ZipArchives.holds(archive, MAPS);
    }

    /** Returns whether a file that is no archive is a map rather than a table, and leaves a stream unread. */
    public static boolean recognises(InputFile file) {
        if (file.signature().equals(Shapefile.SIGNATURE)) {
            return true;
        }
        String start = TextInput.start(file, START_CHARS);
        return JSON_START.matcher(start).lookingAt()
                || WktInput.START.matcher(start).lookingAt();
    }

    /**
     * Reads the features of a map in file order, with their coordinates in WGS 84 degrees. The settings may name the
     * system of a map that declares none; a shared one counts only if the map cannot be read without it.
     */
    public static List<MapFeature> read(InputFile input, ReadSettings settings) {
        try (ScratchFiles scratch = new ScratchFiles()) {
            Path content = input.toDisk(scratch, 2 * BinaryLimits.SHAPEFILE_BYTES);
            Optional<String> given = settings.given(Setting.CRS);
            try {
                return open(input.name(), content, scratch, given).features();
            } catch (FileFault e) {
                if (given.isPresent() || settings.offered(Setting.CRS).isEmpty()) {
                    throw e.in(input.name());
                }
                return open(input.name(), content, scratch, settings.get(Setting.CRS))
                        .features();
            }
        } catch (IOException e) {
            throw input.unreadable(e);
        }
    }

    private static MapFormats open(Path file, Path content, ScratchFiles scratch, Optional<String> crs)
            throws IOException {
        return ZipArchives.isZip(content)
                ? unpack(file, content, scratch, crs)
                : new MapFormats(file, content, extension -> beside(content, extension), crs);
    }

    private static MapFormats unpack(Path file, Path archive, ScratchFiles scratch, Optional<String> crs)
            throws IOException {
        SortedMap<String, Path> members = ZipArchives.unpack(archive, PARTS, 2 * BinaryLimits.SHAPEFILE_BYTES, scratch);
        List<String> maps = members.keySet().stream()
                .filter(name -> MAPS.matcher(name.toLowerCase(Locale.ROOT)).matches())
                .toList();
        if (maps.size() != 1) {
            throw new FileFault(
                    file,
                    maps.isEmpty() ? "it holds no .shp, .geojson or .wkt" : "it holds several maps: " + Text.some(maps),
                    "Unpack it, and give the file of one map");
        }
        return new MapFormats(
                file,
                Objects.requireNonNull(members.get(maps.get(0))),
                extension -> Optional.ofNullable(members.get(withExtension(maps.get(0), extension))),
                crs);
    }

    private static Optional<Path> beside(Path file, String extension) {
        return Stream.of(extension, extension.toUpperCase(Locale.ROOT))
                .map(spelling -> file.resolveSibling(withExtension(String.valueOf(file.getFileName()), spelling)))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    private static String withExtension(String name, String extension) {
        return name.replaceFirst("\\.[^.]*$", "") + "." + extension;
    }

    private List<MapFeature> features() throws IOException {
        InputFile input = InputFile.copy(file, content);
        if (input.signature().equals(Shapefile.SIGNATURE)) {
            return shapefile();
        }
        if (!WktInput.START.matcher(TextInput.start(input, START_CHARS)).lookingAt()) {
            return GeoJsonInput.read(input, system(Optional.empty()).orElse(CoordinateSystem.WGS84));
        }
        Optional<String> prj = sidecarText("prj");
        return TextInput.read(
                input,
                ReadSettings.NONE,
                InputLimits.JSON_BYTES,
                text -> WktInput.read(file, text, () -> system(prj).orElse(CoordinateSystem.WGS84)));
    }

    private Optional<CoordinateSystem> system(Optional<String> prj) {
        return prj.map(text -> PrjFile.parse(file, text)).or(() -> crs.map(name -> CrsCodes.given(file, name)));
    }

    private List<MapFeature> shapefile() throws IOException {
        CoordinateSystem system = system(sidecarText("prj"))
                .orElseThrow(() -> new FileFault(
                        file,
                        "it has no .prj, so its coordinates could be metres or degrees",
                        "Put the shapefile's .prj beside its .shp, or name the system with TableOptions.withCrs"));
        Optional<Path> dbf = sidecars.apply("dbf");
        Optional<DbaseTable> table = dbf.isEmpty()
                ? Optional.empty()
                : Optional.of(DbaseTable.parse(
                        file,
                        bytes(dbf.get(), BinaryLimits.SHAPEFILE_BYTES),
                        sidecarText("cpg").orElse("")));
        return Shapefile.read(file, bytes(content, BinaryLimits.SHAPEFILE_BYTES), system, table);
    }

    private Optional<String> sidecarText(String extension) throws IOException {
        Optional<Path> sidecar = sidecars.apply(extension);
        return sidecar.isEmpty()
                ? Optional.empty()
                : Optional.of(new String(bytes(sidecar.get(), BinaryLimits.SIDECAR_BYTES), StandardCharsets.UTF_8)
                        .replace("\ufeff", ""));
    }

    private byte[] bytes(Path part, long most) throws IOException {
        if (Files.size(part) > most) {
            throw new FileFault(
                    file, "a part of it holds more than " + (most >> 20) + " MiB", "Simplify or split the map");
        }
        return Files.readAllBytes(part);
    }
}
