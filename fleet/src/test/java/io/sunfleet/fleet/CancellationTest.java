package io.sunfleet.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sunfleet.core.CancelledException;
import io.sunfleet.core.Execution;
import io.sunfleet.core.Mount;
import io.sunfleet.core.Preset;
import io.sunfleet.core.Series;
import io.sunfleet.core.Weather;
import io.sunfleet.irradiance.NetworkSmoothing;
import io.sunfleet.pvmodel.Obstacle;
import io.sunfleet.pvmodel.PvArray;
import io.sunfleet.pvmodel.Scene;
import io.sunfleet.pvmodel.SolarModule;
import io.sunfleet.samples.NorthernIreland;
import io.sunfleet.stochastic.WeatherModel;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every long job reports progress, stops when told to, and leaves no thread behind. */
class CancellationTest {
    private static final Weather WEATHER = NorthernIreland.weather();
    private static final FleetEstimator FLEET =
            FleetEstimator.builder().sites(NorthernIreland.sites()).build();
    private static final ClearnessField FIELD = ClearnessField.of(WEATHER);

    static Stream<Arguments> jobs() {
        Series metered = FLEET.estimate(WEATHER).total();
        WeatherModel model = WeatherModel.fit(WEATHER, Preset.DEFAULT);
        Map<String, Consumer<Execution>> jobs = new TreeMap<>();
        jobs.put("estimate", how -> FLEET.withExecution(how).estimate(WEATHER));
        jobs.put("stream", how -> FLEET.withExecution(how).stream(WEATHER, FleetCell::name, (name, power) -> {}));
        jobs.put("calibrate", how -> FLEET.withExecution(how).calibrate(WEATHER, metered));
        jobs.put("variability", how -> FLEET.withExecution(how).variability(WEATHER, ZoneOffset.UTC));
        jobs.put("smooth", how -> NetworkSmoothing.fit(NorthernIreland.secondBySecond(), Preset.DEFAULT, how));
        jobs.put(
                "shade",
                how -> ShadingStudy.builder()
                        .scene(Scene.of(PvArray.of(SolarModule.reference(), 2, 6), Mount.fixed(30, 170))
                                .with(Obstacle.chimney(3.8, 0.9, 0.6, 2.2)))
                        .execution(how)
                        .build()
                        .simulate(WEATHER.points().get(0).location(), WEATHER));
        jobs.put("clearness", how -> ClearnessField.of(NorthernIreland.field(), how));
        jobs.put(
                "place",
                how -> NetworkDesign.builder()
                        .field(FIELD)
                        .build()
                        .withExecution(how)
                        .place(6));
        jobs.put("fit", how -> WeatherModel.fit(WEATHER, Preset.PUBLISHED, how));
        jobs.put(
                "simulate",
                how -> PortfolioSimulation.builder()
                        .model(model)
                        .plants(Fixtures.plants())
                        .runs(1_000_000)
                        .execution(how)
                        .build()
                        .simulate());
        return jobs.entrySet().stream().map(job -> Arguments.of(job.getKey(), job.getValue()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("jobs")
    void stopsAfterItsFirstProgress(String name, Consumer<Execution> job) {
        AtomicBoolean heard = new AtomicBoolean();
        Execution execution = Execution.onThreads(2)
                .withProgress((stage, done, total) -> heard.set(true))
                .withCancellation(heard::get);
        assertThatThrownBy(() -> job.accept(execution)).isInstanceOf(CancelledException.class);
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("sunfleet"));
    }
}
