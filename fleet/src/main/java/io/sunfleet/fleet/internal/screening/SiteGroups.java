package io.sunfleet.fleet.internal.screening;

import static java.util.Objects.requireNonNull;

import io.sunfleet.core.Location;
import io.sunfleet.core.Site;
import io.sunfleet.core.internal.Quantiles;
import io.sunfleet.geometry.internal.nearest.NearestPoints;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Divides sites into groups that lie far apart. Only the first site in each box of one degree is compared with others,
 * so the work for a long register is one pass over it.
 */
final class SiteGroups {
    /** Sites this near to each other always belong together. */
    static final double NEAR_KM = 300;
    /** Sites this far apart never do, however sparse the fleet. */
    private static final double FAR_KM = 1500;
    /** A gap is one of this many times the usual distance between neighbours. */
    private static final double GAP_SPACINGS = 4;
    /** Enough to reach over the boxes around one. */
    private static final int NEIGHBOURS = 24;

    private SiteGroups() {}

    /**
     * Sites that lie together.
     *
     * @param sites in the order they were given
     * @param places one for each box that holds any
     */
    record Group(List<Site> sites, List<Location> places) {}

    /** Returns the groups, from that with the most sites to that with the fewest, and then by capacity. */
    static List<Group> of(List<Site> sites) {
        Map<Integer, Integer> boxes = new HashMap<>();
        List<Location> places = new ArrayList<>();
        int[] boxOf = new int[sites.size()];
        for (int i = 0; i < boxOf.length; i++) {
            Location place = sites.get(i).location();
            boxOf[i] = boxes.computeIfAbsent(
                    1000 * (int) (place.latitude() + 90) + (int) (place.longitude() + 180), box -> {
                        places.add(place);
                        return places.size() - 1;
                    });
        }
        int[] roots = link(places);
        Map<Integer, Group> groups = new TreeMap<>();
        for (int box = 0; box < roots.length; box++) {
            groups.computeIfAbsent(roots[box], root -> new Group(new ArrayList<>(), new ArrayList<>()))
                    .places
                    .add(places.get(box));
        }
        if (groups.size() == 1) {
            return List.of(new Group(sites, places));
        }
        for (int i = 0; i < boxOf.length; i++) {
            requireNonNull(groups.get(roots[boxOf[i]])).sites.add(sites.get(i));
        }
        return groups.values().stream()
                .sorted(Comparator.comparingInt((Group group) -> -group.sites.size())
                        .thenComparingDouble(group -> -group.sites.stream()
                                .mapToDouble(Site::capacityMw)
                                .sum()))
                .toList();
    }

    /** Returns for each place the index of one that stands for its group. */
    private static int[] link(List<Location> places) {
        NearestPoints index = NearestPoints.of(places);
        int[][] neighbours =
                places.stream().map(place -> index.nearest(place, NEIGHBOURS)).toArray(int[][]::new);
        // With few places, the distance to a stray one must not set the scale.
        double[] spacings = IntStream.range(0, places.size())
                .mapToDouble(i -> places.size() < 3 ? 0 : places.get(i).distanceKm(places.get(neighbours[i][1])))
                .sorted()
                .toArray();
        double reachKm = Math.max(NEAR_KM, Math.min(FAR_KM, GAP_SPACINGS * Quantiles.ofSorted(spacings, 0.5)));
        int[] roots = IntStream.range(0, places.size()).toArray();
        for (int i = 0; i < roots.length; i++) {
            for (int other : neighbours[i]) {
                if (places.get(i).distanceKm(places.get(other)) <= reachKm) {
                    roots[rootOf(roots, other)] = rootOf(roots, i);
                }
            }
        }
        return IntStream.range(0, roots.length).map(i -> rootOf(roots, i)).toArray();
    }

    private static int rootOf(int[] roots, int place) {
        int root = place;
        while (roots[root] != root) {
            roots[root] = roots[roots[root]];
            root = roots[root];
        }
        return root;
    }
}
