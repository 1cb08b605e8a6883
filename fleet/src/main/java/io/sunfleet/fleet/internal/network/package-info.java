/**
 * Wires the network study to the numerics of the modules below. Not API.
 *
 * <p>A {@code ClearnessTable} holds the daily clearness of every point. {@code DesignField} keeps the points that have
 * data, as pixels, and learns their covariance. A {@code Placer} chooses pixels and returns them as
 * {@code PlacedStations}: the published {@code QuadtreePlacer} or the default {@code VariancePlacer}.
 * {@code ClusterStations} is the published rival to both. {@code NetworkJudge} scores any network on a table of other
 * days.
 */
@NullMarked
package io.sunfleet.fleet.internal.network;

import org.jspecify.annotations.NullMarked;
