package io.sunfleet.fleet;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Weather;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.internal.weather.WeatherChecks;
import io.sunfleet.irradiance.Decomposition;
import io.sunfleet.irradiance.SkyBlock;
import io.sunfleet.irradiance.SunPlacement;
import io.sunfleet.irradiance.SunPosition;
import io.sunfleet.irradiance.SunTrack;
import io.sunfleet.irradiance.internal.light.GhiScreening;
import io.sunfleet.irradiance.internal.light.LightInput;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The sun and weather of a shading study, as rows that each last one step. The rows need not be consecutive, so nights
 * can be left out. Immutable.
 */
public final class Conditions {
    private final List<Step> steps;
    private final Duration step;
    private final List<String> notes;

    private Conditions(List<Step> steps, Duration step, List<String> notes) {
        Checks.atLeast("the number of conditions", steps.size(), 1);
        Checks.inRange("the step in seconds", (double) step.toSeconds(), 1, 3 * 3600);
        this.steps = List.copyOf(steps);
        this.step = step;
        this.notes = notes;
    }

    /** Returns conditions from a table whose rows each last a step of 1 s to 3 h. */
    public static Conditions of(List<Step> steps, Duration step) {
        return new Conditions(steps, step, List.of());
    }

    /** Returns a row for each interval of the weather, interpolated to a place as the fleet's default preset does. */
    public static Conditions at(Location location, Weather weather) {
        Notes notes = new Notes();
        notes.carry(weather.notes());
        WeatherChecks.noteDistance(weather, location, notes);
        TimeGrid grid = weather.grid();
        LocalWeather local =
                WeatherInterpolation.inverseDistance().over(weather).at(location, grid);
        GhiScreening.screen(location, local, notes);
        if (!local.has(WeatherVariable.GHI) && !(local.has(WeatherVariable.DNI) && local.has(WeatherVariable.DHI))) {
            throw new InvalidInputException(
                    "the weather has " + local.variables() + " but a shading study needs GHI, or DNI with DHI");
        }
        int[] all = IntStream.range(0, grid.count()).toArray();
        SkyBlock sky = new SkyBlock(all.length);
        SunTrack.of(grid).newPlacer().place(location, all, all.length, SunPlacement.LIT_PART, sky);
        new LightInput(local, true).load(all, Decomposition.erbs(), sky);
        List<Step> steps = new ArrayList<>();
        for (int i : all) {
            steps.add(new Step(
                    grid.middleOf(i).atOffset(ZoneOffset.UTC).getHour(),
                    sky.sun(i),
                    sky.ghi()[i],
                    sky.dni()[i],
                    sky.dhi()[i],
                    valueOf(local, WeatherVariable.AIR_TEMPERATURE, i),
                    valueOf(local, WeatherVariable.WIND_SPEED, i)));
        }
        return new Conditions(steps, grid.step(), notes.toList());
    }

    private static double valueOf(LocalWeather weather, WeatherVariable variable, int interval) {
        return weather.has(variable) ? weather.series(variable).value(interval) : Double.NaN;
    }

    /** Returns the rows. */
    public List<Step> steps() {
        return steps;
    }

    /** Returns how long each row lasts. */
    public Duration step() {
        return step;
    }

    List<String> notes() {
        return notes;
    }

    @Override
    public String toString() {
        return "Conditions[" + steps.size() + " x " + Text.duration(step) + "]";
    }

    /**
     * One row. Irradiance is in W/m², and a missing value is NaN.
     *
     * @param hourOfDay from 0 to 23, on any clock; only hierarchical aggregation uses it
     * @param sun the sun's position
     * @param ghi global horizontal irradiance
     * @param dni direct normal irradiance
     * @param dhi diffuse horizontal irradiance
     * @param airTemperatureC in °C
     * @param windSpeed in m/s, taken as the wind at the modules
     */
    public record Step(
            int hourOfDay,
            SunPosition sun,
            double ghi,
            double dni,
            double dhi,
            double airTemperatureC,
            double windSpeed) {
        /** Refuses impossible values. */
        public Step {
            Checks.inRange("the hour of the day", hourOfDay, 0, 23);
            Checks.given("sun", sun);
            WeatherVariable.GHI.check(ghi);
            WeatherVariable.DNI.check(dni);
            WeatherVariable.DHI.check(dhi);
            WeatherVariable.AIR_TEMPERATURE.check(airTemperatureC);
            WeatherVariable.WIND_SPEED.check(windSpeed);
        }
    }
}
