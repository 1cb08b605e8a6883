/** Regions, cells and interpolation. */
module io.sunfleet.geometry {
    requires transitive io.sunfleet.core;
    requires org.locationtech.jts;

    exports io.sunfleet.geometry;
    exports io.sunfleet.geometry.internal.nearest to
            io.sunfleet.fleet,
            io.sunfleet.spark;
    exports io.sunfleet.geometry.internal.placement to
            io.sunfleet.fleet;
    exports io.sunfleet.geometry.internal.projection to
            io.sunfleet.fleet;
    exports io.sunfleet.geometry.internal.prediction to
            io.sunfleet.fleet;
}
