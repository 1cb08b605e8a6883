package io.sunfleet.geometry.internal.nearest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sunfleet.core.Location;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class NearestPointsTest {
    @Property(seed = "1", tries = 200)
    void agreesWithSortingByDistance(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 300) int size,
            @ForAll @IntRange(min = 1, max = 20) int count) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Location> pool =
                Stream.generate(() -> anywhere(random)).limit(size).toList();
        List<Location> places = random.ints(size, 0, size).mapToObj(pool::get).toList();
        Location target = anywhere(random);
        int[] expected = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> places.get(i).distanceKm(target)))
                .limit(count)
                .mapToInt(i -> i)
                .toArray();

        assertThat(NearestPoints.of(places).nearest(target, count)).containsExactly(expected);
    }

    @Property(seed = "1", tries = 100)
    void midwayBetweenTwoTheLowerIndexWins(@ForAll @IntRange(min = -179, max = 180) int longitude) {
        Location west = Location.ofLatLon(52, longitude - 0.25);
        Location east = Location.ofLatLon(52, longitude + 0.25);
        Location midway = Location.ofLatLon(52, longitude);
        assertThat(NearestPoints.of(List.of(west, east)).nearest(midway, 1)).containsExactly(0);
        assertThat(NearestPoints.of(List.of(east, west)).nearest(midway, 1)).containsExactly(0);
    }

    @Test
    void refusesNoPlacesAndNoCount() {
        Location place = Location.ofLatLon(0, 0);
        assertThatThrownBy(() -> NearestPoints.of(List.of())).hasMessageContaining("number of locations");
        assertThatThrownBy(() -> NearestPoints.of(List.of(place)).nearest(place, 0))
                .hasMessageContaining("count");
    }

    private static Location anywhere(SplittableRandom random) {
        return Location.ofLatLon(random.nextDouble(-90, 90), random.nextDouble(-180, 180));
    }
}
