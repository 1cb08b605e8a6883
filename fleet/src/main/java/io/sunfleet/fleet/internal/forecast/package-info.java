/**
 * Forecasts a fleet and its sites from weather and meter readings. Power is in kW/kWp until a result is made.
 *
 * <p>A {@link ForecastFleet} numbers the {@link Place}s: the sites, the sample and the total. New weather is joined to
 * the {@link PastWeather} and estimated as {@link PlaceOutputs}, and the {@link Outlook} keeps each place's output as
 * {@link Vintages}. For any grid, {@link Prospects} turns that into a {@link Prospect}: it is cut into shorter steps
 * along {@link ClearDays}, and an {@link OutputLimit} holds ratings and caps. Each {@link Meter} compares its readings
 * with that and learns. A {@link ForecastState} holds outlook and meters, and {@link SavedState} saves them.
 *
 * <p>A {@link ForecastRun} asks the meters about later intervals, and a {@link SiteBlend} gives every place its {@link
 * Outcome}, from the {@link MeterEvidence} of {@link NearMeters} and with a {@link Reconciliation} to the total, whose
 * shortfall goes to any {@link Outages} first. A {@link ReplayRun} does the same from each past instant with a {@link
 * MeterReplay} for each meter, and {@link ReplayScores} judges it. {@link ForecastNotes} says what was not used.
 */
@NullMarked
package io.sunfleet.fleet.internal.forecast;

import org.jspecify.annotations.NullMarked;
