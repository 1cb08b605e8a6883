package io.sunfleet.pvmodel.internal.shadow;

import io.sunfleet.core.Mount;

/** The axes of an array's plane, as vectors of east, north and up: x along its rows, y up its slope, z its normal. */
final class PlaneFrame {
    final Vector3 along;
    final Vector3 upSlope;
    final Vector3 normal;
    private final double sinTilt;
    private final double cosTilt;

    PlaneFrame(Mount.Fixed plane) {
        sinTilt = StrictMath.sin(Math.toRadians(plane.tiltDeg()));
        cosTilt = StrictMath.cos(Math.toRadians(plane.tiltDeg()));
        double facingEast = StrictMath.sin(Math.toRadians(plane.azimuthDeg()));
        double facingNorth = StrictMath.cos(Math.toRadians(plane.azimuthDeg()));
        along = new Vector3(-facingNorth, facingEast, 0);
        upSlope = new Vector3(-facingEast * cosTilt, -facingNorth * cosTilt, sinTilt);
        normal = new Vector3(facingEast * sinTilt, facingNorth * sinTilt, cosTilt);
    }

    /** Returns a point or direction of the scene's frame in this one. */
    Vector3 fromScene(double x, double y, double z) {
        return new Vector3(x, y * cosTilt + z * sinTilt, z * cosTilt - y * sinTilt);
    }
}
