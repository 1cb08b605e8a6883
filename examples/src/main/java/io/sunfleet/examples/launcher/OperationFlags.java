package io.sunfleet.examples.launcher;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Preset;
import io.sunfleet.core.Series;
import io.sunfleet.core.Weather;
import io.sunfleet.fleet.Curtailment;
import io.sunfleet.fleet.FleetEstimator;
import io.sunfleet.io.Column;
import io.sunfleet.io.Households;
import io.sunfleet.io.PowerFiles;
import io.sunfleet.io.TableOptions;
import io.sunfleet.irradiance.Smoothing;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code fleet} that smooth and curtail. */
final class OperationFlags {
    @Option(names = "--smooth", description = "Smooth each weather point's GHI over the area that it stands for.")
    boolean smooth;

    @Option(
            names = "--households",
            paramLabel = "FILE",
            description = "Census blocks that limit those areas; implies --smooth.")
    @Nullable
    Path households;

    @Option(names = "--curtail", paramLabel = "FILE", description = "Schedule of allowed_share of capacity.")
    @Nullable
    Path schedule;

    @Option(
            names = "--acceptable",
            paramLabel = "FILE",
            description = "Curtail to deliver acceptable_mw, with the weather as forecast.")
    @Nullable
    Path acceptable;

    @Option(names = "--demand", paramLabel = "FILE", description = "The same from demand_mw less must_run_mw.")
    @Nullable
    Path demand;

    @Option(
            names = "--ramp-limit",
            paramLabel = "SHARE",
            description = "Of the cap, per minute (default: ${DEFAULT-VALUE}).")
    double rampLimit = 0.02;

    boolean smooths() {
        return smooth || households != null;
    }

    FleetEstimator.Builder smoothed(FleetEstimator.Builder builder, Preset preset, TableOptions options) {
        return smooths()
                ? builder.smoothing(
                        Smoothing.of(preset), households == null ? List.of() : Households.read(households, options))
                : builder;
    }

    FleetEstimator curtailed(FleetEstimator estimator, Weather weather, TableOptions options) {
        if (Stream.of(schedule, acceptable, demand).filter(Objects::nonNull).count() > 1) {
            throw new InvalidInputException("give only one of --curtail, --acceptable and --demand");
        }
        Curtailment curtailment;
        if (schedule != null) {
            curtailment = Curtailment.of(PowerFiles.read(schedule, Column.ALLOWED_SHARE, options));
        } else if (acceptable != null) {
            curtailment = Curtailment.toDeliver(
                    PowerFiles.read(acceptable, Column.ACCEPTABLE, options), estimator.estimate(weather));
        } else if (demand != null) {
            List<Series> load = PowerFiles.readColumns(demand, List.of(Column.DEMAND, Column.MUST_RUN), options);
            curtailment = Curtailment.toMeetDemand(load.get(0), load.get(1), estimator.estimate(weather));
        } else {
            return estimator;
        }
        return estimator.withCurtailment(curtailment.withRampLimit(rampLimit));
    }
}
