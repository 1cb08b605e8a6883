package io.sunfleet.geometry.internal.prediction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Networks that each differ little from the last, as the stations that come and go. Judging them all then costs about
 * as much as judging the largest. The stations of all the networks are numbered together, from 0.
 */
final class NetworkSequence {
    private final int[] pixelOfStation;
    private final List<List<Change>> changes;

    /** A station that joins the network, or leaves it. */
    record Change(int station, boolean joins) {
        int sign() {
            return joins ? 1 : -1;
        }
    }

    private NetworkSequence(int[] pixelOfStation, List<List<Change>> changes) {
        this.pixelOfStation = pixelOfStation;
        this.changes = changes;
    }

    /** Compares each network, given as its pixels, with the last. A pixel that is given twice has one station. */
    static NetworkSequence of(List<int[]> networks) {
        Map<Integer, Integer> stations = new LinkedHashMap<>();
        List<List<Change>> changes = new ArrayList<>();
        Set<Integer> last = Set.of();
        for (int[] network : networks) {
            Set<Integer> now = Arrays.stream(network)
                    .mapToObj(pixel -> stations.computeIfAbsent(pixel, any -> stations.size()))
                    .collect(Collectors.toCollection(TreeSet::new));
            changes.add(Stream.concat(onlyIn(now, last, true), onlyIn(last, now, false))
                    .toList());
            last = now;
        }
        return new NetworkSequence(
                stations.keySet().stream().mapToInt(Integer::intValue).toArray(), changes);
    }

    private static Stream<Change> onlyIn(Set<Integer> these, Set<Integer> others, boolean joins) {
        return these.stream().filter(station -> !others.contains(station)).map(station -> new Change(station, joins));
    }

    /** Returns the pixel of every station, which the caller must not change. */
    int[] pixels() {
        return pixelOfStation;
    }

    /** Returns the changes that make each network from the last. Stations join before any leave, so none is empty. */
    List<List<Change>> changes() {
        return changes;
    }
}
