package io.sunfleet.geometry.internal.voronoi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.geometry.internal.region.Shapes;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

class VoronoiTest {
    /** Whole numbers put points exactly on lines and circles, which projected places seldom are. */
    @Property(seed = "1", tries = 200)
    void noCornerOfACellIsNearerToAnotherPoint(@ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int columns) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Coordinate> points = Stream.generate(() -> new Coordinate(random.nextInt(columns), random.nextInt(9)))
                .limit(random.nextInt(1, 100))
                .distinct()
                .toList();

        List<Geometry> cells = Voronoi.cells(points, Shapes.FACTORY.toGeometry(new Envelope(-2, 11, -2, 11)));

        assertThat(cells.stream().mapToDouble(Geometry::getArea).sum()).isCloseTo(169, within(1e-9));
        for (int i = 0; i < points.size(); i++) {
            for (Coordinate corner : cells.get(i).getCoordinates()) {
                double least =
                        points.stream().mapToDouble(corner::distance).min().orElseThrow();
                assertThat(corner.distance(points.get(i))).isCloseTo(least, within(1e-9));
            }
        }
    }

    @Test
    void theAreaCheckCatchesALostCell() {
        Geometry mainland = Shapes.FACTORY.toGeometry(new Envelope(0, 130, 0, 220));
        Geometry island = Shapes.FACTORY.toGeometry(new Envelope(145, 165, 55, 110));
        assertThatThrownBy(() -> Voronoi.requireSameArea(List.of(mainland), mainland.union(island)))
                .hasMessageContaining("add up");
    }
}
