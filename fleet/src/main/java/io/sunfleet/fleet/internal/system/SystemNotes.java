package io.sunfleet.fleet.internal.system;

import io.sunfleet.core.LocalWeather;
import io.sunfleet.core.Location;
import io.sunfleet.core.WeatherVariable;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.PvPlane;
import io.sunfleet.fleet.internal.chain.ChainParts;
import io.sunfleet.fleet.internal.chain.ChainPresets;
import io.sunfleet.fleet.internal.screening.PolewardMounts;
import io.sunfleet.fleet.internal.weather.WeatherChecks;
import io.sunfleet.pvmodel.Losses;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Notes what is assumed about a system, and what looks like a slip in its description. */
final class SystemNotes {
    /** No real kind of loss is this small, and every one is if it was given as a share. */
    private static final double LEAST_LOSS_PERCENT = 0.1;

    private SystemNotes() {}

    static void onDesign(SystemDesign design, ChainParts chain, Location place, Notes notes) {
        List<PvPlane> planes = design.planes();
        PolewardMounts.note(
                IntStream.range(0, planes.size())
                        .filter(i -> PolewardMounts.facesThePole(planes.get(i).mount(), place))
                        .mapToObj(i -> "plane " + (i + 1))
                        .toList(),
                notes);
        onModules(planes, chain, notes);
        List<Integer> unplaced = IntStream.rangeClosed(1, planes.size())
                .filter(i -> planes.get(i - 1).position().length == 0)
                .boxed()
                .toList();
        if (!unplaced.isEmpty() && unplaced.size() < planes.size()) {
            notes.add("Planes with no position neither shade the others nor are shaded by them: " + Text.some(unplaced)
                    + ".");
        }
        List<Losses.Kind> slight = Stream.of(Losses.Kind.values())
                .filter(kind ->
                        chain.losses().percent(kind) > 0 && chain.losses().percent(kind) < LEAST_LOSS_PERCENT)
                .toList();
        if (!slight.isEmpty()) {
            notes.add("Losses are in per cent, but these are under 0.1 and may be shares: " + Text.some(slight) + ".");
        }
    }

    private static void onModules(List<PvPlane> planes, ChainParts chain, Notes notes) {
        if (!chain.module().equals(ChainPresets.DEFAULT.module())) {
            if (planes.stream().anyMatch(plane -> plane.array().isPresent())) {
                notes.add("Planes that are known by their modules take their power from those,"
                        + " not from the chain's model.");
            }
        } else if (planes.stream()
                .anyMatch(plane -> plane.array().isEmpty()
                        && plane.temperatureCoefficient().isEmpty())) {
            notes.carry(List.of("Modules known only by their nameplate are taken to lose "
                    + Text.number(-ChainPresets.PERCENT_PER_K) + " % for each kelvin."));
        }
    }

    static void onWeather(SystemDesign design, ChainParts chain, LocalWeather weather, Notes notes) {
        design.commissioned()
                .filter(day -> day.isAfter(LocalDate.ofInstant(weather.grid().start(), ZoneOffset.UTC)
                        .plusDays(1)))
                .ifPresent(day -> notes.add("The weather begins before the system was commissioned on " + day
                        + "; until then it runs as new."));
        if (chain.usesMeasuredComponents() && WeatherChecks.hasAny(weather, WeatherVariable.PLANE_OF_ARRAY)) {
            notes.add(
                    "The weather's PLANE_OF_ARRAY was taken as the light on every plane, whatever its tilt and azimuth."
                            + " Where there is no GHI, the waterfall starts from it.");
        }
    }
}
