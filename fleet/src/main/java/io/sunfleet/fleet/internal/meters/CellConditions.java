package io.sunfleet.fleet.internal.meters;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.Series;
import io.sunfleet.core.Unit;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.core.internal.Kernels;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * What a calibration makes of one cell's weather: the smoothed light that the chain gets, the terms on which its
 * response acts, and the {@link Measure}s of its lit intervals. Working space for one thread.
 */
public final class CellConditions {
    /** How many {@linkplain #terms terms} there are. */
    public static final int TERMS = 4;

    private static final double DIM_W_M2 = 200;
    private static final int WARMING_HOURS = 12;
    private static final int HOURS_PER_DAY = 24;

    private final ConditionsOnGrid calendar;
    private final double solarDaysAhead;
    private final double[] clear;
    private final double[] airC;
    private final double[] givenGhi;
    private final double[] ghi;
    private final LightAround around;
    private final WeatherReach[] reach;
    private final LocalWeather weather;
    private final int[] lit;
    private final Map<Measure, double[]> positions = new EnumMap<>(Measure.class);

    CellConditions(
            ConditionsOnGrid calendar,
            Location location,
            LocalWeather given,
            double[] clear,
            double smoothing,
            WeatherReach most) {
        this.calendar = calendar;
        this.clear = clear;
        solarDaysAhead = location.longitude() / 360;
        airC = valuesOf(given, WeatherVariable.AIR_TEMPERATURE);
        givenGhi = valuesOf(given, WeatherVariable.GHI);
        around = new LightAround(givenGhi, clear, given.grid().stepHours());
        lit = litOf(clear);
        reach = reachOf(given, most);
        weather = smoothing == 0 ? given : smoothed(given, smoothing);
        ghi = smoothing == 0 ? givenGhi : valuesOf(weather, WeatherVariable.GHI);
    }

    private static double[] valuesOf(LocalWeather weather, WeatherVariable variable) {
        return (weather.has(variable)
                        ? weather.series(variable)
                        : Series.constant(weather.grid(), variable.unit(), Double.NaN))
                .toArray();
    }

    private static int[] litOf(double[] clear) {
        int[] lit = new int[clear.length];
        int count = 0;
        for (int i = 0; i < clear.length; i++) {
            lit[count] = i;
            count += clear[i] > 0 ? 1 : 0;
        }
        return Arrays.copyOf(lit, count);
    }

    /** A gap by day hides the weather as the grid's end does. */
    private WeatherReach[] reachOf(LocalWeather given, WeatherReach most) {
        int hour = WeatherReach.stepsInAnHour(given.grid());
        boolean hasGhi = given.has(WeatherVariable.GHI);
        IntPredicate isKnown =
                i -> i >= 0 && i < clear.length && !(hasGhi && clear[i] > 0 && Double.isNaN(givenGhi[i]));
        WeatherReach[] found = new WeatherReach[clear.length];
        for (int i = 0; i < found.length; i++) {
            found[i] = WeatherReach.of(isKnown.test(i - hour), isKnown.test(i + hour))
                    .atMost(most);
        }
        return found;
    }

    /**
     * Every irradiance is smoothed alike, so that they still agree. A clear sky's DNI is about level through the day.
     */
    private LocalWeather smoothed(LocalWeather given, double weight) {
        LocalWeather smoothed = given;
        for (WeatherVariable variable : given.variables()) {
            if (variable.unit() == Unit.WATTS_PER_SQUARE_METRE) {
                LightAround light = variable == WeatherVariable.GHI
                        ? around
                        : new LightAround(
                                valuesOf(given, variable),
                                variable == WeatherVariable.DNI ? clearBeam() : clear,
                                given.grid().stepHours());
                smoothed = smoothed.with(variable, light.smoothed(weight, reach, variable));
            }
        }
        return smoothed;
    }

    /** Returns the shape of a clear sky's DNI, which rises fast after dawn and is then about level. */
    private double[] clearBeam() {
        return Arrays.stream(clear).map(light -> light / (light + DIM_W_M2)).toArray();
    }

    /** Returns the weather for the chain. */
    public LocalWeather weather() {
        return weather;
    }

    /** Returns dimness, cloud, warmth and the loss to a whole cover of snow, in each interval. A gap counts as 0. */
    public double[][] terms() {
        double[][] terms = new double[TERMS][clear.length];
        Kernels.exp(ghi, -1 / DIM_W_M2, terms[0], ghi.length);
        terms[3] = InferredSnow.cover(givenGhi, clear, airC, weather.grid().stepHours());
        for (int i = 0; i < clear.length; i++) {
            boolean isGap = Double.isNaN(ghi[i]);
            terms[0][i] = isGap ? 0 : terms[0][i];
            terms[1][i] = isGap ? 0 : 1 - Math.min(1, Math.max(0, ghi[i]) / (clear[i] + LightAround.FAINT_W_M2));
            terms[2][i] = Double.isNaN(airC[i]) ? 0 : (airC[i] - 10) / 10;
            terms[3][i] = reach[i] == WeatherReach.ALONE ? 0 : -terms[3][i];
        }
        return terms;
    }

    /** Returns the intervals in which the sun is up, in order, as the array itself. */
    public int[] lit() {
        return lit;
    }

    /** Returns the air's temperature in an interval; NaN if it is not known. */
    public double airC(int interval) {
        return airC[interval];
    }

    double season(int interval) {
        return calendar.season[interval];
    }

    WeatherReach reach(int interval) {
        return reach[interval];
    }

    /** Returns a measure's {@linkplain Measure#positions position} in each lit interval. */
    double[] positions(Measure measure) {
        return positions.computeIfAbsent(measure, any -> measure.positions(valuesOf(measure), lit));
    }

    /** Returns a measure in at least the lit intervals. Each has its own loop, since a call for each value is slow. */
    private double[] valuesOf(Measure measure) {
        return switch (measure) {
            case SKY -> clearSkyIndices();
            case SUN -> clear;
            case HOUR -> solarHours();
            case SEASON -> calendar.season;
            case SPRING -> calendar.spring;
            case AIR -> airC;
            case WIND -> valuesOf(weather, WeatherVariable.WIND_SPEED);
            case WEEKEND -> weekendDays();
            case CLEARING -> around.clearing(lit, reach);
            case WARMING -> warming();
            case LAST_DAY -> lastDay();
        };
    }

    private double[] clearSkyIndices() {
        double[] indices = new double[clear.length];
        for (int i : lit) {
            indices[i] = LightAround.shareOf(ghi[i], clear[i]);
        }
        return indices;
    }

    private double[] solarHours() {
        double[] hours = new double[clear.length];
        for (int i : lit) {
            hours[i] = HOURS_PER_DAY * (solarDays(i) - Math.floor(solarDays(i)));
        }
        return hours;
    }

    private double[] weekendDays() {
        double[] days = new double[clear.length];
        for (int i : lit) {
            // 1970 began on a Thursday, three days after a Monday.
            days[i] = Math.max(0, Math.floorMod((int) Math.floor(solarDays(i)) + 3, 7) - 4);
        }
        return days;
    }

    private double solarDays(int interval) {
        return calendar.days[interval] + solarDaysAhead;
    }

    private double[] warming() {
        double[] warming = meansBefore(airC, WARMING_HOURS);
        for (int i : lit) {
            warming[i] = airC[i] - warming[i];
        }
        return warming;
    }

    private double[] lastDay() {
        double[] light = new double[clear.length];
        double[] known = new double[clear.length];
        for (int i : lit) {
            light[i] = givenGhi[i];
            known[i] = Double.isNaN(light[i]) ? Double.NaN : clear[i];
        }
        double[] indices = meansBefore(light, HOURS_PER_DAY);
        double[] clearBefore = meansBefore(known, HOURS_PER_DAY);
        for (int i : lit) {
            indices[i] = clearBefore[i] > LightAround.FAINT_W_M2 ? indices[i] / clearBefore[i] : Double.NaN;
        }
        return indices;
    }

    /** Returns the mean of some hours before each interval; a gap unless half of them are known. */
    private double[] meansBefore(double[] values, int hours) {
        int window = (int) Math.round(hours / weather.grid().stepHours());
        double[] means = new double[values.length];
        double sum = 0;
        int known = 0;
        for (int i = 0; i < values.length; i++) {
            means[i] = 2 * known < window || reach[i] == WeatherReach.ALONE ? Double.NaN : sum / known;
            if (!Double.isNaN(values[i])) {
                sum += values[i];
                known++;
            }
            if (i >= window && !Double.isNaN(values[i - window])) {
                sum -= values[i - window];
                known--;
            }
        }
        return means;
    }
}
