/**
 * Divides a fleet into cells, and adds up their output.
 *
 * <p>When an estimator is built, a {@link Territory} gathers its sites into {@link SiteCell}s, which with mounts,
 * capacity history and ageing make a {@link Fleet}. {@link FleetParts} holds the other choices, with {@link
 * FleetPreset} for those not made. {@link FleetAssumptions} notes what was assumed, and {@link FleetScreening} what
 * looks like a mistake.
 *
 * <p>An estimate is one {@link FleetRun}. For each cell it asks the weather source, and has the {@link CellOutputModel}
 * run the chain with the cell's {@link AgedCapacity} and any {@link OutputCorrection}. The {@link CellOutput} is then
 * limited by any {@link CapSchedule}, as a {@link CapOnGrid}. The sums come back as a {@link FleetOutput}. From such an
 * output, {@link ScheduleSolver} finds the caps that deliver a wanted power. {@link CellVariability} compares the
 * cells' light, and needs no chain.
 */
@NullMarked
package io.sunfleet.fleet.internal.estimate;

import org.jspecify.annotations.NullMarked;
