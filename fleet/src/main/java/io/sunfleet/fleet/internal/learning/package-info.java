/**
 * Learns, reading by reading, how one meter departs from what the weather suggests. All power here is in kW/kWp, and
 * all time in seconds of the epoch.
 *
 * <p>A {@link Track} takes each reading with its {@link Expectation}. A {@link ReadingScreen} sets aside those that
 * cannot be right, and counts them by {@link ReadingFault}. The rest go into {@link RecentErrors} and a {@link
 * DayErrors}, which give the {@link Terms} of a {@link LeadModel} for each of a few leads. That has one {@link
 * OnlineRidge} for the mean and one for the size of the error, and a {@link BandShape} for its quantiles. Before the
 * first reading, all that is known is an {@link ErrorPrior}. The answer for a later interval is a {@link Prediction}
 * with a {@link MeterStatus}, and everything that was learnt goes into a {@link StateTree} to be saved. A {@link
 * CommonRatio} is what several meters have learnt alike.
 */
@NullMarked
package io.sunfleet.fleet.internal.learning;

import org.jspecify.annotations.NullMarked;
