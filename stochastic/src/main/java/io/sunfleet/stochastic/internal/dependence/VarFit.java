package io.sunfleet.stochastic.internal.dependence;

import io.sunfleet.core.Execution;
import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Kernels;
import io.sunfleet.core.internal.Minimum;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.stochastic.internal.climate.SlotCalendar;
import io.sunfleet.stochastic.internal.climate.StationAnomalies;
import io.sunfleet.stochastic.internal.climate.StationPair;
import io.sunfleet.stochastic.internal.climate.WeatherResource;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Estimates a {@link VarDependence} from stations' anomalies. */
public final class VarFit {
    private static final double SHORTEST_RANGE_KM = 5;
    private static final double LONGEST_RANGE_KM = 20_000;

    private VarFit() {}

    /** Fits autoregressions of an order to each station, and curves of correlation by distance to their pairs. */
    public static VarDependence of(
            List<StationAnomalies> all, SlotCalendar calendar, int order, Execution execution, Notes notes) {
        Map<WeatherResource, VarDependence.Dynamics> processes = new EnumMap<>(WeatherResource.class);
        for (WeatherResource resource : WeatherResource.values()) {
            List<StationAnomalies> stations = all.stream()
                    .filter(station -> station.resource() == resource)
                    .toList();
            if (!stations.isEmpty()) {
                processes.put(resource, process(stations, calendar, order, execution));
            }
        }
        double[][][] curves = new double[3][order][];
        for (WeatherResource one : WeatherResource.values()) {
            for (WeatherResource other : EnumSet.range(one, WeatherResource.SUN)) {
                List<StationPair> pairs = StationPair.between(all, one, other);
                execution.run(
                        "fitting correlation curves",
                        order,
                        () -> lag -> curves[VarDependence.pairing(one, other)][lag] = curve(pairs, lag));
                if (processes.containsKey(one)
                        && processes.containsKey(other)
                        && curves[VarDependence.pairing(one, other)][0][0] == 0) {
                    notes.add("No two stations overlap to relate " + one.key() + " to " + other.key()
                            + ", so they are simulated as independent.");
                }
            }
        }
        return new VarDependence(processes, curves);
    }

    private static VarDependence.Dynamics process(
            List<StationAnomalies> stations, SlotCalendar calendar, int order, Execution execution) {
        WeatherResource resource = stations.get(0).resource();
        int seasons = seasons(resource);
        double[][] mean = new double[seasons][order];
        double freedom = 0;
        for (StationAnomalies station : stations) {
            execution.checkCancelled("fitting autoregressions");
            double[][] own = coefficients(station, calendar, order);
            IntStream.range(0, seasons)
                    .forEach(season -> Kernels.addScaled(own[season], 1.0 / stations.size(), mean[season], order));
            freedom += Autoregression.degreesOfFreedom(residuals(station, calendar, own)) / stations.size();
        }
        return VarDependence.Dynamics.of(
                resource,
                mean,
                stations.stream().mapToDouble(StationAnomalies::sigma).average().orElseThrow(),
                freedom);
    }

    private static int seasons(WeatherResource resource) {
        return resource == WeatherResource.SUN ? SlotCalendar.SEASONS : 1;
    }

    /** Returns a station's own coefficients: one set for wind, and one for each season for sun. */
    static double[][] coefficients(StationAnomalies station, SlotCalendar calendar, int order) {
        WeatherResource resource = station.resource();
        int seasons = seasons(resource);
        double[] allYear = Autoregression.fit(station.values(), order, t -> true)
                .orElseThrow(() -> new InvalidInputException("the " + resource.key() + " of station "
                        + station.climate().station().id() + " has too few unbroken runs of " + (order + 1)
                        + " hours to fit; leave it out, or use the default preset"));
        return IntStream.range(0, seasons)
                .mapToObj(season -> seasons == 1
                        ? allYear
                        : Autoregression.fit(station.values(), order, t -> calendar.season(t) == season)
                                .orElse(allYear))
                .toArray(double[][]::new);
    }

    static double[] residuals(StationAnomalies station, SlotCalendar calendar, double[][] coefficients) {
        return Autoregression.residuals(station.values(), t -> coefficients[calendar.season(t) % coefficients.length]);
    }

    /** Fits {@code height * exp(-distance / range)} by least squares. For a given range the height is linear. */
    private static double[] curve(List<StationPair> pairs, int lag) {
        List<double[]> points = pairs.stream()
                .map(pair -> new double[] {pair.distanceKm(), pair.correlation(lag)})
                .filter(point -> !Double.isNaN(point[1]))
                .toList();
        if (points.isEmpty()) {
            return new double[] {0, SHORTEST_RANGE_KM};
        }
        DoubleUnaryOperator height = range -> Math.max(
                -1,
                Math.min(
                        1,
                        points.stream()
                                        .mapToDouble(point -> point[1] * Math.exp(-point[0] / range))
                                        .sum()
                                / (1e-300
                                        + points.stream()
                                                .mapToDouble(point -> Math.exp(-2 * point[0] / range))
                                                .sum())));
        double range = Math.exp(Minimum.between(Math.log(SHORTEST_RANGE_KM), Math.log(LONGEST_RANGE_KM), logRange -> {
            double best = height.applyAsDouble(Math.exp(logRange));
            return points.stream()
                    .mapToDouble(point -> point[1] - best * Math.exp(-point[0] / Math.exp(logRange)))
                    .map(error -> error * error)
                    .sum();
        }));
        return new double[] {height.applyAsDouble(range), range};
    }
}
