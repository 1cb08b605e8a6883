package io.sunfleet.io.internal.series;

import static java.util.Objects.requireNonNull;

import io.sunfleet.core.Location;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.io.internal.source.FileFault;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Decides which of the places in several files are the same. A place that its file does not name has the file's name,
 * and such files may be one for each station, one for each year, or both.
 */
public final class PlaceNames {
    private static final Pattern DATES =
            Pattern.compile("(?<!\\d)(?:19|20)\\d\\d(?:[-_]?[01]\\d(?:[-_]?[0-3]\\d)?)?(?!\\d)");

    /** Positions that are further apart than this are not one place, whatever their names. */
    private static final double SAME_PLACE_KM = 5;

    private PlaceNames() {}

    /**
     * A place in one file.
     *
     * @param file the file
     * @param id what the file calls it, or the file's own name
     * @param grid its intervals
     * @param location where it is, if the file says
     */
    public record Found(Path file, String id, TimeGrid grid, Optional<Location> location) {}

    /** Returns the id of each, which is the same for the parts of one place. An expected id is never changed. */
    public static List<String> assign(List<Found> all, Set<String> expected) {
        Predicate<Found> unnamed =
                found -> !expected.contains(found.id()) && found.id().equals(FileWeather.idOf(found.file()));
        List<Found> adrift = all.stream()
                .filter(unnamed)
                .filter(found -> found.location().isEmpty())
                .toList();
        Map<String, List<Found>> byStem = adrift.stream().collect(Collectors.groupingBy(found -> undated(found.id())));
        boolean onePlace = followEachOther(adrift.stream().map(Found::grid).toList());
        Map<Location, String> idsByLocation = new HashMap<>();
        Map<String, Location> locationsById = new HashMap<>();
        List<String> ids = new ArrayList<>();
        for (Found found : all) {
            String id = found.id();
            if (unnamed.test(found) && found.location().isPresent()) {
                id = idsByLocation.computeIfAbsent(found.location().get().withoutAltitude(), unused -> found.id());
            } else if (unnamed.test(found)) {
                id = onePlace ? undated(adrift.get(0).id()) : among(found, requireNonNull(byStem.get(undated(id))));
            }
            requireOnePosition(found, id, locationsById);
            ids.add(id);
        }
        return ids;
    }

    /** Returns whether some periods are apart in time, but for the little that exports repeat at their ends. */
    public static boolean followEachOther(List<TimeGrid> grids) {
        List<TimeGrid> sorted =
                grids.stream().sorted(Comparator.comparing(TimeGrid::start)).toList();
        return IntStream.range(1, sorted.size()).allMatch(i -> {
            TimeGrid earlier = sorted.get(i - 1);
            TimeGrid later = sorted.get(i);
            return later.start().isAfter(earlier.middleOf(earlier.count() / 2))
                    && !earlier.end().isAfter(later.middleOf(later.count() / 2));
        });
    }

    /** Returns the id of a place whose file has the same name as others, but for a date or a folder. */
    private static String among(Found found, List<Found> namesakes) {
        if (namesakes.size() > 1
                && followEachOther(namesakes.stream().map(Found::grid).toList())) {
            return undated(found.id());
        }
        boolean folders = namesakes.stream()
                        .map(other -> folderOf(other.file()))
                        .distinct()
                        .count()
                > 1;
        return folders ? undated(folderOf(found.file()) + "-" + found.id()) : found.id();
    }

    private static String folderOf(Path file) {
        return Optional.ofNullable(file.getParent())
                .map(Path::getFileName)
                .map(Path::toString)
                .orElse("");
    }

    private static String undated(String name) {
        String rest = DATES.matcher(name).replaceAll("").replaceAll("^[-_. ]+|[-_. ]+$", "");
        return rest.isEmpty() ? "point" : rest;
    }

    private static void requireOnePosition(Found found, String id, Map<String, Location> locationsById) {
        found.location().ifPresent(here -> {
            double km = locationsById.computeIfAbsent(id, unused -> here).distanceKm(here);
            if (km > SAME_PLACE_KM) {
                throw new FileFault(
                        found.file(),
                        "its place " + FileFault.quote(id) + " is " + Math.round(km)
                                + " km from its namesake in an earlier file",
                        "Give each place its own name");
            }
        });
    }
}
