package io.sunfleet.fleet.internal.forecast;

import io.sunfleet.core.Execution;
import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.fleet.internal.learning.Prediction;
import io.sunfleet.fleet.internal.learning.Track;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;

/** One meter that is given its readings one by one, and asked about each row when each lead has just come. */
final class MeterReplay {
    /** Under less than this mean kW/kWp of a clear day, a share of it means nothing. */
    private static final double DIM = 0.02;

    private final Meter.Lessons lessons;
    private final TimeGrid grid;
    private final Track track;

    /** The readings in kW/kWp that have been given; NaN where there is none to trust. */
    private final double[] trusted;

    private final Prediction[][] predictions;
    private final double[][] persistenceMw;
    private int given;
    private double shareOfClear = Double.NaN;

    MeterReplay(
            Meter meter,
            ForecastFleet fleet,
            Outlook outlook,
            TimeGrid rows,
            List<Duration> leads,
            Execution execution) {
        lessons = meter.lessonsUntil(meter.lastReading(), fleet, outlook);
        grid = lessons.prospect().grid();
        track = meter.settled().copy();
        trusted = new double[grid.count()];
        predictions = new Prediction[leads.size()][rows.count()];
        persistenceMw = new double[leads.size()][rows.count()];
        Prospect prospect = new Prospects(fleet, outlook, rows).metered(meter.place());
        int[] nextRows = new int[leads.size()];
        while (true) {
            execution.checkCancelled("replaying meters");
            Instant usable = meter.usableAt(grid.endOf(Math.min(given, trusted.length - 1)));
            for (int lead = 0; lead < nextRows.length; lead++) {
                // These rows end too soon to know the next reading.
                double until = given < trusted.length
                        ? Math.ceil(rows.positionOf(usable.plus(leads.get(lead)))) - 1
                        : rows.count();
                for (; nextRows[lead] < Math.min(until, rows.count()); nextRows[lead]++) {
                    int row = nextRows[lead];
                    predictions[lead][row] =
                            track.predict(prospect.at(row), rows.step().toSeconds());
                    persistenceMw[lead][row] = persistenceMw(prospect, row);
                }
            }
            if (given == trusted.length) {
                return;
            }
            giveNext();
        }
    }

    private void giveNext() {
        trusted[given] = lessons.teach(track, given);
        given++;
        double output = 0;
        double clear = 0;
        int count = (int) Math.max(1, 3600 / grid.step().toSeconds());
        for (int i = Math.max(0, given - count); i < given; i++) {
            if (!Double.isNaN(trusted[i])) {
                output += trusted[i];
                clear += lessons.prospect().clear()[i];
            }
        }
        shareOfClear = clear > DIM * count ? output / clear : shareOfClear;
    }

    private double persistenceMw(Prospect prospect, int row) {
        double output = prospect.clear()[row] == 0 ? 0 : shareOfClear * prospect.clear()[row];
        return prospect.capacityMw()[row] * prospect.limits().apply(row).deliver(output);
    }

    /** Returns what it had learnt at the end. */
    Track track() {
        return track;
    }

    Prediction prediction(int lead, int row) {
        return predictions[lead][row];
    }

    /** Returns the last hour's share of a clear day, carried forward to each row, in MW. */
    Series persistence(int lead, TimeGrid rows) {
        return Series.of(rows, Unit.MEGAWATTS, persistenceMw[lead]);
    }

    /** Returns the readings in MW that were not set aside. */
    Series trustedMw() {
        double[] readings = lessons.readingsMw().clone();
        Arrays.setAll(readings, i -> Double.isNaN(trusted[i]) ? Double.NaN : readings[i]);
        return Series.of(grid, Unit.MEGAWATTS, readings);
    }

    /** Returns a clear day's kW/kWp in the intervals of the readings. */
    double[] clear() {
        return lessons.prospect().clear();
    }
}
