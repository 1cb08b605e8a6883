package io.sunfleet.io;

import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Destination;
import io.sunfleet.core.internal.Text;
import io.sunfleet.geometry.Region;
import io.sunfleet.io.internal.column.ReadSettings;
import io.sunfleet.io.internal.column.Spelling;
import io.sunfleet.io.internal.map.MapFeature;
import io.sunfleet.io.internal.map.MapFormats;
import io.sunfleet.io.internal.map.PlaceInFile;
import io.sunfleet.io.internal.output.GeoJsonOutput;
import io.sunfleet.io.internal.source.InputFile;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Reads regions from GeoJSON, WKT and shapefiles, zipped or not, and writes them as GeoJSON. Projected coordinates are
 * converted by the system that the file declares, which needs the optional library {@code
 * org.locationtech.proj4j:proj4j}.
 */
public final class Regions {
    /** The properties that may name a feature, the preferred first. */
    private static final List<String> KEY_NAMES = List.of("id", "name", ".+id", ".+name.*", ".*code");

    private Regions() {}

    /** Reads all the polygons of a file as one region. */
    public static Region read(Path file) {
        return read(Input.of(file), TableOptions.defaults());
    }

    /**
     * Reads those of a stream or of several files. Of the options, the coordinate system and the notes' listener count.
     */
    public static Region read(Input input, TableOptions options) {
        return Input.read(input, options, (files, settings) -> asOneRegion(areas(files, settings)));
    }

    private static Region asOneRegion(List<MapFeature> features) {
        return features.get(0)
                .region(features.stream()
                        .flatMap(feature -> feature.polygons().stream())
                        .toList());
    }

    /**
     * Reads each feature as a region, in file order. The keys are the first of these that tells all features apart:
     * their ids, their {@code id} properties, their {@code name} properties, a property such as {@code RegionID},
     * {@code RegionName} or {@code code}. Failing those they are numbered from 1, unless they have an id or a name.
     */
    public static Map<String, Region> readEach(Path file) {
        return readEach(Input.of(file), TableOptions.defaults());
    }

    /** Does the same with a stream or with several files. */
    public static Map<String, Region> readEach(Input input, TableOptions options) {
        return Input.read(input, options, Regions::byFeature);
    }

    private static Map<String, Region> byFeature(List<InputFile> files, ReadSettings settings) {
        List<MapFeature> features = areas(files, settings);
        List<String> ids = ids(files.get(0).name(), features, settings);
        Map<String, Region> regions = new LinkedHashMap<>();
        for (int i = 0; i < ids.size(); i++) {
            regions.put(ids.get(i), features.get(i).region(features.get(i).polygons()));
        }
        return Collections.unmodifiableMap(regions);
    }

    /** Writes a region as one feature, whole or not at all; gzipped if the name ends in {@code .gz}. */
    public static void write(Region region, Path file) {
        write(region, Destination.of(file));
    }

    /** Writes the same to a stream in UTF-8. It is flushed and left open. */
    public static void write(Region region, OutputStream stream) {
        write(region, Destination.of(stream));
    }

    private static void write(Region region, Destination target) {
        Checks.given("region", region);
        GeoJsonOutput.write(target, features -> features.feature(region.polygons(), Map.of()));
    }

    private static List<MapFeature> areas(List<InputFile> files, ReadSettings settings) {
        return files.stream()
                .flatMap(file -> areas(file.name(), MapFormats.read(file, settings), settings).stream())
                .toList();
    }

    private static List<MapFeature> areas(Path file, List<MapFeature> all, ReadSettings settings) {
        List<MapFeature> areas =
                all.stream().filter(feature -> !feature.polygons().isEmpty()).toList();
        if (areas.isEmpty()) {
            PlaceInFile place =
                    all.isEmpty() ? PlaceInFile.whole(file) : all.get(0).place();
            throw place.refuse(
                    "there is no Polygon or MultiPolygon", "Export the outline as polygons, not lines or points");
        }
        if (areas.size() < all.size()) {
            settings.note(
                    file + " has " + Text.count(all.size() - areas.size(), "feature") + " with no polygon, left out.");
        }
        return areas;
    }

    private static List<String> ids(Path file, List<MapFeature> features, ReadSettings settings) {
        List<Function<MapFeature, Optional<String>>> sources = new ArrayList<>(List.of(MapFeature::id));
        for (String pattern : KEY_NAMES) {
            features.get(0).properties().keySet().stream()
                    .filter(name -> Spelling.key(name).matches(pattern))
                    .forEach(name -> sources.add(
                            feature -> Optional.ofNullable(feature.properties().get(name))));
        }
        int furthest = 0;
        for (Function<MapFeature, Optional<String>> source : sources) {
            Set<String> ids = new LinkedHashSet<>();
            for (MapFeature feature : features) {
                Optional<String> id = source.apply(feature);
                if (id.isEmpty() || !ids.add(id.get())) {
                    break;
                }
            }
            if (ids.size() == features.size()) {
                return List.copyOf(ids);
            }
            furthest = Math.max(furthest, ids.size());
        }
        if (features.stream()
                .allMatch(feature -> feature.id().isEmpty()
                        && feature.properties().keySet().stream().noneMatch(Regions::isIdOrName))) {
            settings.note(file + " has no id or name that tells its features apart, so they are numbered from 1.");
            return IntStream.rangeClosed(1, features.size())
                    .mapToObj(String::valueOf)
                    .toList();
        }
        throw features.get(furthest)
                .place()
                .refuse(
                        "the feature has no id or name, or shares it with another",
                        "Give every feature its own id, or its own id or name property");
    }

    private static boolean isIdOrName(String property) {
        return Spelling.key(property).matches("id|name");
    }
}
