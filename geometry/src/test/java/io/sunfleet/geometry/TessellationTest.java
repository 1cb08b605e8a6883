package io.sunfleet.geometry;

import static io.sunfleet.geometry.Fixtures.at;
import static io.sunfleet.geometry.Fixtures.box;
import static io.sunfleet.geometry.Fixtures.boxAreaKm2;
import static io.sunfleet.geometry.Fixtures.polygon;
import static io.sunfleet.geometry.Fixtures.region;
import static io.sunfleet.geometry.Fixtures.ring;
import static io.sunfleet.geometry.Fixtures.sites;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Location;
import io.sunfleet.core.Site;
import io.sunfleet.geometry.Tessellation.Cell;
import io.sunfleet.geometry.internal.projection.EqualAreaPlane;
import io.sunfleet.geometry.internal.region.Tracer;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Envelope;

class TessellationTest {
    private static final Region LAND = region(
            new Region.Polygon(
                    box(53, 55, -8, -6).outline(),
                    List.of(box(54.2, 54.5, -6.8, -6.4).outline())),
            box(53.5, 54, -5.8, -5.5));

    enum Layout {
        SCATTERED,
        GRID,
        MERIDIAN,
        PARALLEL,
        SLANTED_LINE,
        CIRCLE,
        WHEEL,
        MILLIMETRE_APART,
        CLUSTERS;

        List<Location> places(int count, SplittableRandom random) {
            int columns = random.nextInt(2, 12);
            return IntStream.range(0, count)
                    .mapToObj(i -> place(i, (double) i / count, columns, random))
                    .toList();
        }

        private Location place(int i, double share, int columns, SplittableRandom random) {
            EqualAreaPlane plane = LAND.onPlane().plane();
            double angle = 2 * Math.PI * share;
            Location onCircle = plane.locate(new LocalPlane.Point(40 * Math.cos(angle), 40 * Math.sin(angle)));
            return switch (this) {
                case SCATTERED -> at(random.nextDouble(52, 56), random.nextDouble(-9, -5));
                case GRID -> at(53.5 + 0.1 * Math.floorDiv(i, columns), -7.5 + 0.1 * (i % columns));
                case MERIDIAN -> at(53 + 2 * share, plane.centre().longitude());
                case PARALLEL -> at(54, -8 + 2 * share);
                case SLANTED_LINE -> plane.locate(new LocalPlane.Point(50 * share, 70 * share));
                case CIRCLE -> onCircle;
                case WHEEL -> i == 0 ? plane.centre() : onCircle;
                case MILLIMETRE_APART -> at(54 + 9e-9 * Math.floorDiv(i, columns), -7 + 1.5e-8 * (i % columns));
                case CLUSTERS -> at(53.2 + 0.7 * (i % 3) + random.nextDouble(1e-3), -7 + random.nextDouble(1e-3));
            };
        }
    }

    @Property(seed = "1", tries = 200)
    void cellsPartitionTheRegionAndKeepAllCapacity(
            @ForAll Layout layout, @ForAll @IntRange(min = 1, max = 80) int count, @ForAll long seed) {
        assertPartition(sites(layout.places(count, new SplittableRandom(seed))), LAND);
    }

    @ParameterizedTest
    @EnumSource(Layout.class)
    void aDetailedCoastIsPartitioned(Layout layout) {
        List<Location> coast = IntStream.range(0, 3000)
                .mapToObj(i -> {
                    double angle = 2 * Math.PI * i / 3000;
                    double radius = 0.7 + 0.2 * Math.sin(7 * angle) + 0.05 * Math.sin(131 * angle);
                    return at(54 + radius * Math.sin(angle), -7 + radius * Math.cos(angle));
                })
                .toList();
        assertPartition(
                sites(layout.places(150, new SplittableRandom(1))), region(new Region.Polygon(coast, List.of())));
    }

    @Test
    void oneSiteTakesTheWholeRegion() {
        assertThat(Tessellation.voronoi(sites(ring(54, -7)), LAND).cells())
                .singleElement()
                .satisfies(cell -> assertThat(cell.areaKm2()).isCloseTo(LAND.areaKm2(), within(1e-6)));
    }

    @Test
    void sitesAtOnePositionShareACell() {
        List<Cell> cells = Tessellation.voronoi(sites(ring(54, -7, 54, -7.5, 54, -7)), LAND)
                .cells();
        assertThat(cells).extracting(Cell::ids).containsExactly(List.of("s1"), List.of("s0", "s2"));
        assertThat(cells).extracting(Cell::capacityMw).containsExactly(2.0, 4.0);
    }

    @Test
    void sitesOutsideTheRegionKeepTheirCapacity() {
        Tessellation tessellation = Tessellation.voronoi(sites(ring(54, -12, 54, -8.1, 54, -7)), LAND);
        Cell offshore = tessellation.cells().get(0);
        assertThat(offshore.shape()).isEmpty();
        assertThat(offshore.areaKm2()).isZero();
        assertThat(offshore.capacityMw()).isEqualTo(1);
        assertThat(List.of(offshore.centroid(), offshore.interiorPoint())).containsOnly(at(54, -12));
        assertThat(tessellation.cells().get(1).areaKm2()).isPositive();
        assertThat(tessellation.notes())
                .satisfiesExactly(
                        note -> assertThat(note).contains("outside", "s0, s1"),
                        note -> assertThat(note).contains("no area", "s0").doesNotContain("s1"));
    }

    @Test
    void aCellWhoseCentroidIsAtSeaHasAnInteriorPointOnLand() {
        Region islands = region(box(50, 51, 0, 1), box(50, 51, 2, 3));
        Cell cell =
                Tessellation.voronoi(sites(ring(50.5, 0.5)), islands).cells().get(0);
        assertThat(islands.contains(cell.centroid())).isFalse();
        assertThat(islands.contains(cell.interiorPoint())).isTrue();
    }

    @Test
    void cellsAreNumberedEastwardsAcrossThe180thMeridian() {
        List<Site> sites = sites(ring(-17, -179, -17, 178, -17, 180, -18, 180));
        Region region = region(box(-19, -16, 177, 180), box(-19, -16, -180, -178));
        List<Cell> cells = assertPartition(sites, region);
        assertThat(cells).flatExtracting(Cell::ids).containsExactly("s1", "s3", "s2", "s0");
        assertThat(cells).extracting(Cell::number).containsExactly(1, 2, 3, 4);
        assertRoundTrip(cells);
    }

    @Test
    void aPoleIsOnePositionWhateverItsLongitude() {
        Region cap = region(polygon(80, 0, 80, 120, 80, -120));
        List<Cell> cells = assertPartition(sites(ring(90, 0, 90, 77, 84, 0, 84, 120, 84, -120)), cap);
        assertThat(cells).hasSize(4);
        assertRoundTrip(cells);
    }

    @Test
    void cellsMayMeetAtAPole() {
        Region cap = region(polygon(80, 0, 80, 90, 80, 180, 80, -90));
        List<Cell> cells = assertPartition(sites(ring(85, 0, 85, 90, 85, 180, 85, -90)), cap);
        assertThat(cells)
                .allSatisfy(
                        cell -> assertThat(cell.areaKm2()).isCloseTo(boxAreaKm2(80, 90, 90), withinPercentage(0.001)));
        assertRoundTrip(cells);
    }

    @Test
    void refusesSwappedLatitudeAndLongitude() {
        assertThatThrownBy(() -> Tessellation.voronoi(sites(ring(-7, 54, -7.5, 53.5, 54, -7)), LAND))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("swapped", "2 of 3 sites");
    }

    @Test
    void sitesJustOutsideAreNotMistakenForSwapped() {
        assertThat(Tessellation.voronoi(sites(ring(10.1, 9.95)), region(box(9, 10, 10, 11)))
                        .cells())
                .hasSize(1);
    }

    @Test
    void refusesNoSitesARepeatedIdAndTheFarSideOfTheEarth() {
        Site site = Site.of("far", at(-40, 170), 1);
        assertThatThrownBy(() -> Tessellation.voronoi(List.of(), LAND)).hasMessageContaining("at least one site");
        assertThatThrownBy(() -> Tessellation.voronoi(List.of(site, site), LAND))
                .hasMessageContaining("twice");
        assertThatThrownBy(() -> Tessellation.voronoi(List.of(site), LAND))
                .hasMessageContainingAll("site far", "too far");
    }

    private static void assertRoundTrip(List<Cell> cells) {
        for (Cell cell : cells) {
            assertThat(Region.of(cell.shape().orElseThrow().polygons()).areaKm2())
                    .isCloseTo(cell.areaKm2(), withinPercentage(0.005));
        }
    }

    /** Checks validity, area and capacity, and that random places lie in the cell of the nearest site alone. */
    private static List<Cell> assertPartition(List<Site> sites, Region region) {
        List<Cell> cells = Tessellation.voronoi(sites, region).cells();
        assertThat(cells.stream().mapToDouble(Cell::areaKm2).sum()).isCloseTo(region.areaKm2(), withinPercentage(1e-6));
        assertThat(cells.stream().mapToDouble(Cell::capacityMw).sum())
                .isEqualTo(sites.stream().mapToDouble(Site::capacityMw).sum());
        assertThat(cells.stream().flatMap(cell -> cell.shape().stream()))
                .allMatch(part -> part.onPlane().shape().isValid());

        Tracer tracer = new Tracer(region.onPlane().plane());
        Envelope box = region.onPlane().shape().getEnvelopeInternal();
        SplittableRandom random = new SplittableRandom(2);
        for (int i = 0; i < 40; i++) {
            Location place = region.onPlane()
                    .plane()
                    .locate(new LocalPlane.Point(
                            random.nextDouble(box.getMinX(), box.getMaxX()),
                            random.nextDouble(box.getMinY(), box.getMaxY())));
            Cell nearest = Collections.min(
                    cells,
                    Comparator.comparingDouble(cell ->
                            tracer.toPlane(cell.sites().get(0).location()).distance(tracer.toPlane(place))));
            assertThat(cells.stream()
                            .filter(cell -> cell.shape()
                                    .filter(part -> part.contains(place))
                                    .isPresent())
                            .toList())
                    .isEqualTo(region.contains(place) ? List.of(nearest) : List.of());
        }
        return cells;
    }
}
