package io.sunfleet.examples.launcher;

import io.sunfleet.core.Preset;
import io.sunfleet.core.Weather;
import io.sunfleet.examples.launcher.input.Reading;
import io.sunfleet.examples.launcher.input.TableFlags;
import io.sunfleet.examples.launcher.results.Results;
import io.sunfleet.io.WeatherFiles;
import io.sunfleet.irradiance.NetworkSmoothing;
import io.sunfleet.report.Report;
import java.nio.file.Path;
import java.time.Instant;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The launcher's {@code smooth}. */
@Command(name = "smooth", description = "Estimate a sensor network's mean GHI from each of its sensors alone.")
final class SmoothCommand implements Runnable {
    @Mixin
    WeatherFlags weatherFiles;

    @Option(
            names = "--fit-until",
            required = true,
            paramLabel = "INSTANT",
            description = "Learn from what precedes this.")
    Instant fitUntil;

    @Option(names = "--preset", paramLabel = "NAME", description = "default or published.")
    Preset preset = Preset.DEFAULT;

    @Option(names = "--out", paramLabel = "DIR", description = "Folder for the results (default: ${DEFAULT-VALUE}).")
    Path out = Path.of("target", "smooth");

    @Mixin
    Terminal terminal;

    @Mixin
    TableFlags tables;

    @Override
    public void run() {
        Results results = terminal.results(out, "smoothed.csv");
        Reading reading = tables.reading(terminal::notes);
        Supplier<Weather> weather = weatherFiles.addTo(reading);
        reading.settle();
        Weather sensors = weather.get();
        NetworkSmoothing smoothing =
                NetworkSmoothing.fit(sensors.between(sensors.grid().start(), fitUntil), preset, terminal.execution());
        Weather smoothed = smoothing.apply(sensors, terminal.execution());
        results.add("smoothed.csv", file -> WeatherFiles.writeWide(smoothed, file));
        results.add("report.html", Report.ofSmoothing(sensors, smoothed)::write);
        terminal.notes(smoothed.notes());
        terminal.say(smoothing);
        terminal.publish(results);
    }
}
