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
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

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
        lit = IntStream.range(0, clear.length).filter(i -> clear[i] > 0).toArray();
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

    /** A gap by day hides the weather as the grid's end does. */
    private WeatherReach[] reachOf(LocalWeather given, WeatherReach most) {
        int hour = WeatherReach.stepsInAnHour(given.grid());
        boolean hasGhi = given.has(WeatherVariable.GHI);
        IntPredicate isKnown =
                i -> i >= 0 && i < clear.length && !(hasGhi && clear[i] > 0 && Double.isNaN(givenGhi[i]));
        WeatherReach[] found = new WeatherReach[clear.length];
        Arrays.setAll(
                found,
                i -> WeatherReach.of(isKnown.test(i - hour), isKnown.test(i + hour))
                        .atMost(most));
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

    /** Returns a measure's {@linkplain Measure#position position} in each lit interval. */
    double[] positions(Measure measure) {
        return positions.computeIfAbsent(measure, any -> {
            IntToDoubleFunction values = valuesOf(measure);
            double[] found = new double[lit.length];
            Arrays.setAll(found, place -> measure.position(values.applyAsDouble(lit[place])));
            return found;
        });
    }

    private IntToDoubleFunction valuesOf(Measure measure) {
        return switch (measure) {
            case SKY -> i -> (Math.max(0, ghi[i]) + LightAround.FAINT_W_M2) / (clear[i] + LightAround.FAINT_W_M2);
            case SUN -> i -> clear[i];
            case HOUR -> i -> HOURS_PER_DAY * (solarDays(i) - Math.floor(solarDays(i)));
            case SEASON -> this::season;
            case SPRING -> i -> calendar.spring[i];
            case AIR -> this::airC;
            case WIND ->
                weather.has(WeatherVariable.WIND_SPEED)
                        ? weather.series(WeatherVariable.WIND_SPEED)::value
                        : i -> Double.NaN;
            // 1970 began on a Thursday, three days after a Monday.
            case WEEKEND -> i -> Math.max(0, Math.floorMod((long) Math.floor(solarDays(i)) + 3, 7) - 4);
            case CLEARING -> i -> reach[i] == WeatherReach.ALONE ? Double.NaN : around.clearing(i, reach[i]);
            case WARMING -> warming();
            case LAST_DAY -> lastDay();
        };
    }

    private double solarDays(int interval) {
        return calendar.days[interval] + solarDaysAhead;
    }

    private IntToDoubleFunction warming() {
        double[] before = meansBefore(airC, WARMING_HOURS);
        return i -> airC[i] - before[i];
    }

    private IntToDoubleFunction lastDay() {
        double[] light = new double[clear.length];
        double[] known = new double[clear.length];
        for (int i = 0; i < clear.length; i++) {
            light[i] = clear[i] > 0 ? givenGhi[i] : 0;
            known[i] = Double.isNaN(light[i]) ? Double.NaN : clear[i];
        }
        double[] lightBefore = meansBefore(light, HOURS_PER_DAY);
        double[] clearBefore = meansBefore(known, HOURS_PER_DAY);
        return i -> clearBefore[i] > LightAround.FAINT_W_M2 ? lightBefore[i] / clearBefore[i] : Double.NaN;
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
