package io.sunfleet.io.internal.grid;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The intervals that the values of a gridded variable stand for.
 *
 * @param starts when each begins, in Unix seconds, in the file's order
 * @param stepSeconds the length of each
 * @param instantaneous whether values are instants, each in the middle of its interval
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too long to box.
record CfIntervals(long[] starts, long stepSeconds, boolean instantaneous) {
    private static final int HOUR = 3600;
    private static final String AS_RATE = "Download every hour, or convert it to a mean rate such as W m-2";
    /** ECMWF's sums and mean rates, which cover the hour up to their stamp, and atlite's copies of them. */
    private static final Pattern HOUR_ENDING =
            Pattern.compile("(?i)ssrd|fdir|tp|sf|msd[wr]swrf|avg_.*|influx_(direct|diffuse)");

    static CfIntervals of(NetCdfVariable data, NetCdfVariable time, Optional<NetCdfVariable> bounds, boolean energy) {
        long[] stamps = CfTime.seconds(time, time.readAxis());
        boolean point = data.text("cell_methods").matches("(?s).*time: *point.*")
                || data.text("GRIB_stepType").equals("instant");
        if (bounds.isPresent() && (energy || !point)) {
            CfIntervals stated =
                    bounded(bounds.get(), CfTime.seconds(time, bounds.get().readAxis()), stamps.length);
            if (energy) {
                requireSumsOver(stated, data);
            }
            return stated;
        }
        long step = step(time, stamps);
        boolean ecmwf = HOUR_ENDING.matcher(data.name()).matches()
                && !data.text("module").equals("sarah");
        if (ecmwf && step != HOUR) {
            throw data.refuse(
                    "has stamps " + step + " s apart and no time bounds, so the period of its sums is unknown",
                    AS_RATE + " with time bounds");
        }
        boolean ending = energy || ecmwf;
        if (!ending && step == 24 * HOUR) {
            // Daily values are means of the day that they are stamped in, whether at midnight or at noon.
            return new CfIntervals(
                    Arrays.stream(stamps)
                            .map(stamp -> stamp - Math.floorMod(stamp, step))
                            .toArray(),
                    step,
                    false);
        }
        return new CfIntervals(
                Arrays.stream(stamps)
                        .map(stamp -> stamp - (ending ? step : step / 2))
                        .toArray(),
                step,
                !ending);
    }

    /** A daily mean of hourly sums keeps their unit, but its bounds are not their period. */
    private static void requireSumsOver(CfIntervals bounds, NetCdfVariable data) {
        if (bounds.stepSeconds() > HOUR && data.text("cell_methods").matches("(?s).*time: *(mean|max|min).*")) {
            throw data.refuse("is a mean of sums whose own period it does not state", AS_RATE);
        }
    }

    private static CfIntervals bounded(NetCdfVariable bounds, long[] edges, int count) {
        if (edges.length != 2L * count
                || IntStream.range(0, count)
                        .anyMatch(i -> Math.abs(edges[2 * i + 1] - edges[2 * i]) != Math.abs(edges[1] - edges[0]))) {
            throw bounds.refuse(
                    "does not give each time an interval of one length",
                    "Give hourly or daily values, not monthly ones");
        }
        return new CfIntervals(
                IntStream.range(0, count)
                        .mapToLong(i -> Math.min(edges[2 * i], edges[2 * i + 1]))
                        .toArray(),
                checked(bounds, Math.abs(edges[1] - edges[0])),
                false);
    }

    private static long step(NetCdfVariable time, long[] stamps) {
        long[] sorted = Arrays.stream(stamps).sorted().distinct().toArray();
        return checked(
                time,
                IntStream.range(1, sorted.length)
                        .mapToLong(i -> sorted[i] - sorted[i - 1])
                        .min()
                        .orElseThrow(() -> time.refuse(
                                "has one time and no bounds, so its step is unknown",
                                "Add time bounds, or join it with further times")));
    }

    private static long checked(NetCdfVariable time, long step) {
        if (step < 1 || step > 24 * HOUR) {
            throw time.refuse("has a step of " + step + " s", "Give a step from one second to one day");
        }
        return step;
    }
}
