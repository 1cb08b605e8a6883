package io.sunfleet.fleet.internal.estimate;

import io.sunfleet.core.Series;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link FleetRun} found.
 *
 * @param total the delivered power in MW
 * @param available the power in MW before curtailment
 * @param cap the allowed kW/kWp, if there was curtailment
 * @param capacity the installed MW
 * @param cells each cell's output before curtailment, in the fleet's order; none if they were streamed
 */
public record FleetOutput(
        Series total, Series available, @Nullable Series cap, Series capacity, List<CellOutput> cells) {}
