package io.sunfleet.pvmodel.internal.shadow;

import io.sunfleet.core.internal.Checks;
import io.sunfleet.pvmodel.Obstacle;
import io.sunfleet.pvmodel.Scene;
import io.sunfleet.pvmodel.internal.cell.CellValues;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The exact share of every cell that the sun reaches in a scene. It is working space for one thread, and allocates
 * nothing once that space has grown to fit. A result does not depend on earlier casts.
 */
public final class ShadowCaster {
    /** Below this cosine of incidence the sun is in the plane, where it brings no light and shadows have no end. */
    private static final double GRAZING = 1e-12;

    private final Scene scene;
    private final PlaneFrame frame;
    private final Prism[] prisms;
    private final ShadowEdges edges;
    private final CellCoverage coverage;
    private final ShadowUnion union;

    /** Prepares a scene. */
    public ShadowCaster(Scene scene) {
        this.scene = Checks.given("the scene", scene);
        CellGrid grid = new CellGrid(scene.array());
        frame = new PlaneFrame(scene.plane());
        prisms = Stream.concat(
                        scene.obstacles().stream().map(obstacle -> prismOf(obstacle, frame)),
                        IntStream.rangeClosed(1, scene.rowsInFront())
                                .mapToObj(row -> rowInFront(grid, row * scene.rowPitchM(), frame)))
                .toArray(Prism[]::new);
        edges = new ShadowEdges(grid);
        coverage = new CellCoverage(grid);
        union = new ShadowUnion(coverage);
    }

    /**
     * Writes each cell's unshaded share of area for a unit vector to the sun, as a multiple of 2^-30 from 0 to 1. A
     * module whose cells are all alike is left uniform. A sun below the scene's horizon profile lights nothing.
     *
     * @param litShare values for the scene's array
     * @return false if nothing is shaded or the sun is behind the plane; every share is then 1
     */
    public boolean cast(double east, double north, double up, CellValues litShare) {
        Checks.finite("the direction of the sun", east + north + up);
        double sunZ = frame.normal.dot(east, north, up);
        if (sunZ < GRAZING) {
            litShare.fill(1);
            return false;
        }
        if (scene.hasHorizon() && isBelowHorizon(east, north, up)) {
            litShare.fill(0);
            return true;
        }
        double sunX = frame.along.dot(east, north, up);
        double sunY = frame.upSlope.dot(east, north, up);
        edges.clear();
        for (Prism prism : prisms) {
            prism.castOnto(edges, sunX, sunY, sunZ);
        }
        union.trace(edges);
        litShare.fill(1);
        return coverage.drainInto(litShare);
    }

    private boolean isBelowHorizon(double east, double north, double up) {
        double skylineDeg = scene.horizonElevationDeg(Math.toDegrees(StrictMath.atan2(east, north)));
        return up < StrictMath.sin(Math.toRadians(skylineDeg));
    }

    private static Prism prismOf(Obstacle obstacle, PlaneFrame frame) {
        List<Vector3> base = Arrays.stream(obstacle.footprint())
                .map(corner -> frame.fromScene(corner[0], corner[1], obstacle.bottomM()))
                .toList();
        return Prism.cut(base, frame.fromScene(0, 0, 1), obstacle.topM() - obstacle.bottomM());
    }

    private static Prism rowInFront(CellGrid grid, double distanceM, PlaneFrame frame) {
        Vector3 origin = frame.fromScene(0, -distanceM, 0);
        List<Vector3> sheet = Arrays.stream(grid.outlineM())
                .map(corner -> origin.plus(new Vector3(corner[0], corner[1], 0)))
                .toList();
        return Prism.cut(sheet, new Vector3(0, 0, 1), 0);
    }
}
