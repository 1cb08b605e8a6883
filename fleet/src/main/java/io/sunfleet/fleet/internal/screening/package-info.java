/**
 * Finds what looks wrong with meters and with lists of sites.
 *
 * <p>A {@link ScreenedMeter} copies a meter into {@link Readings} and passes them from check to check. Each mends what
 * it finds, so that one fault is not taken for another: {@link ReversedSigns}, {@link RunningTotals}, {@link
 * StuckReadings}, {@link Spikes}, {@link ClockShifts} with its {@link LitSpan}s, {@link NightOutput}, {@link
 * ExcessOutput} and {@link CapacitySteps} with its {@link DailyYields}. They cut time into the meter's own {@link
 * MeterDays}, and use what the {@link MeterContext} knows: the {@link Daylight}, the capacity and an estimate.
 *
 * <p>{@link ScreenedSites} has {@link MisplacedSites} compare each site with a region or with the {@link SiteGroups},
 * and {@link PolewardMounts} look at the azimuths. {@link FindingNotes} puts the findings of either into few sentences.
 */
@NullMarked
package io.sunfleet.fleet.internal.screening;

import org.jspecify.annotations.NullMarked;
