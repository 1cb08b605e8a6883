package io.sunfleet.fleet;

import io.sunfleet.aggregation.ClusterIndex;
import io.sunfleet.aggregation.LMethod;
import io.sunfleet.core.Execution;
import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.Preset;
import io.sunfleet.core.Site;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Notes;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.internal.network.ClusterStations;
import io.sunfleet.fleet.internal.network.DesignField;
import io.sunfleet.fleet.internal.network.NetworkJudge;
import io.sunfleet.fleet.internal.network.PlacedStations;
import io.sunfleet.fleet.internal.network.Placer;
import io.sunfleet.fleet.internal.network.QuadtreePlacer;
import io.sunfleet.fleet.internal.network.VariancePlacer;
import io.sunfleet.geometry.ExponentialCorrelation;
import io.sunfleet.geometry.VarianceQuadtree;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides how many irradiance sensors a region needs, and where, from a field such as a satellite's. The published
 * preset is the variance quadtree of Yang and co-authors; the default minimises the error of prediction. Errors are the
 * RMSE of daily insolation over its mean, away from the stations, on days that the design did not see. Immutable.
 *
 * <pre>{@code
 * Network network = NetworkDesign.builder().field(ClearnessField.of(weather)).build().place(20);
 * }</pre>
 */
public final class NetworkDesign {
    /** The stop rules look at a convergence curve as long as the paper's. */
    private static final int CURVE_ITERATIONS = 80;

    private final Builder choices;
    private final ClearnessField field;
    private final DesignField design;
    private final QuadtreePlacer quadtree;
    private final Placer placer;
    private final Predictor predictor;
    private final Execution execution;

    private NetworkDesign(
            Builder choices, ClearnessField field, DesignField design, QuadtreePlacer quadtree, Placer placer) {
        this.choices = choices;
        this.field = field;
        this.design = design;
        this.quadtree = quadtree;
        this.placer = placer;
        this.predictor = choices.preset == Preset.PUBLISHED ? Predictor.SIMPLE_KRIGING : Predictor.LEARNED_KRIGING;
        this.execution = choices.execution;
    }

    private static NetworkDesign of(Builder choices, ClearnessField field) {
        Notes notes = new Notes();
        notes.carry(field.notes());
        DesignField design = DesignField.of(field.table(), choices.capacity);
        QuadtreePlacer quadtree = new QuadtreePlacer(design, choices.measure, choices.execution, notes.toList());
        boolean published = choices.preset == Preset.PUBLISHED;
        if (published && !(choices.existing.isEmpty() && choices.candidates.isEmpty())) {
            throw new InvalidInputException("the published quadtree cannot keep existing stations or hold to"
                    + " candidates; use the default preset");
        }
        Placer placer = published
                ? quadtree
                : VariancePlacer.of(design, choices.existing, choices.candidates, choices.execution, notes);
        return new NetworkDesign(choices, field, design, quadtree, placer);
    }

    /** Returns a builder with the default preset. Only the field must be given. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns this design with another execution. The copy learns the field's covariance again when it needs it. */
    public NetworkDesign withExecution(Execution other) {
        return choices.copy().execution(other).build();
    }

    /** Returns the days that it designs on. */
    public ClearnessField field() {
        return field;
    }

    /**
     * Places a number of stations, existing ones included. The quadtree gives its largest network within that budget.
     */
    public Network place(int stations) {
        return new Network(placer.place(stations));
    }

    /** Returns the smallest network whose error on unseen days is within a share, such as 0.05. */
    public Network smallestWithin(double error, ClearnessField unseen) {
        Checks.inRange("the error", error, 0, 1);
        int enough = firstWithin(error, unseen);
        // The curve leaves out exchanges, which move the error a little either way.
        Network best = place(enough);
        while (error(best, unseen) > error && enough < placer.limit()) {
            best = place(++enough);
        }
        for (int fewer = enough - 1; fewer >= placer.least(); fewer--) {
            Network smaller = place(fewer);
            if (error(smaller, unseen) > error) {
                break;
            }
            best = smaller;
        }
        return best;
    }

    private int firstWithin(double error, ClearnessField unseen) {
        for (int most = Math.max(64, placer.least()); ; most *= 2) {
            SortedMap<Integer, Double> curve = errorCurve(Math.min(most, placer.limit()), unseen, predictor);
            Optional<Integer> found = curve.entrySet().stream()
                    .filter(point -> point.getValue() <= error)
                    .map(Map.Entry::getKey)
                    .findFirst();
            if (found.isPresent()) {
                return found.get();
            }
            if (most >= Math.min(placer.limit(), 2048)) {
                throw new InvalidInputException("no network reaches an error of " + Text.percent(error)
                        + ": the largest tried, of " + Text.count(curve.lastKey(), "station") + ", has "
                        + Text.percent(curve.getOrDefault(curve.lastKey(), Double.NaN)));
            }
        }
    }

    /**
     * Returns a network's error on unseen days, with the preset's kriging. Each station counts at its nearest pixel.
     */
    public double error(Network network, ClearnessField unseen) {
        return error(network, unseen, predictor);
    }

    /** Returns a network's error on unseen days, with any predictor. */
    public double error(Network network, ClearnessField unseen, Predictor method) {
        return NetworkJudge.of(design, unseen.table())
                .errors(List.of(design.pixelsOf(network.stations())), method, execution)[0];
    }

    /** Returns the error by number of stations: after each split of the quadtree, or each station before exchanges. */
    public SortedMap<Integer, Double> errorCurve(int mostStations, ClearnessField unseen, Predictor method) {
        NetworkJudge judge = NetworkJudge.of(design, unseen.table());
        List<int[]> networks = placer.sequence(Checks.atLeast("the number of stations", mostStations, 1));
        double[] errors = judge.errors(networks, method, execution);
        SortedMap<Integer, Double> curve = new TreeMap<>();
        IntStream.range(0, errors.length).forEach(i -> curve.put(networks.get(i).length, errors[i]));
        return Collections.unmodifiableSortedMap(curve);
    }

    /** Returns the kriging variance that a network leaves at each of the field's points, from 0 to 1; NaN if masked. */
    public double[] varianceMap(Network network) {
        return design.varianceMap(design.pixelsOf(network.stations()), predictor, execution);
    }

    /**
     * Returns the paper's exponential correlation and nugget, fitted to the field, for {@link WeatherInterpolation}.
     */
    public ExponentialCorrelation correlation() {
        return design.correlation();
    }

    /** Grows the paper's quadtree, in either preset, for its convergence curve. */
    public VarianceQuadtree quadtree(int iterations) {
        return quadtree.grow(iterations);
    }

    /** Returns the quadtree's first network in which every stratum's measure is below a threshold. */
    public Network quadtreeBelow(double threshold) {
        VarianceQuadtree tree = quadtree.grow(design.pixelCount());
        return new Network(quadtree.network(tree, tree.iterationsBelow(threshold)));
    }

    /** Returns the quadtree's network from which the greatest stratum measure has stopped falling fast. */
    public Network quadtreeAtSaturation() {
        VarianceQuadtree tree = quadtree.grow(CURVE_ITERATIONS);
        return new Network(quadtree.network(tree, tree.iterationsToSaturation()));
    }

    /** Returns the quadtree's network at the knee of its mean stratum measure, by the L-method. */
    public Network quadtreeAtKnee() {
        VarianceQuadtree tree = quadtree.grow(CURVE_ITERATIONS);
        double[] means = Arrays.copyOfRange(tree.meanVariances(), 1, tree.iterations() + 1);
        double[] iterations =
                IntStream.rangeClosed(1, means.length).asDoubleStream().toArray();
        return new Network(quadtree.network(tree, 1 + LMethod.knee(iterations, means)));
    }

    /**
     * Returns the paper's rival: k-means, 20 times over, on the principal components that hold 90 % of the variance,
     * with k at the knee of an index between two counts. Each cluster's station is its most typical pixel.
     */
    public Network byClustering(int fewest, int most, ClusterIndex index) {
        List<WeatherPoint> stations = ClusterStations.of(design, fewest, most, index, execution);
        return new Network(new PlacedStations(stations, List.of(), quadtree.notes()));
    }

    @Override
    public String toString() {
        return "NetworkDesign[" + field + "]";
    }

    /** Chooses the parts of a design. The order of calls does not matter. Not thread-safe. */
    public static final class Builder {
        private Preset preset = Preset.DEFAULT;
        private VarianceQuadtree.Measure measure = VarianceQuadtree.Measure.CORRELATION;
        private List<WeatherPoint> existing = List.of();
        private List<WeatherPoint> candidates = List.of();
        private List<Site> capacity = List.of();
        private Execution execution = Execution.onAllCores();
        private @Nullable ClearnessField field;

        private Builder() {}

        private Builder copy() {
            Builder copy = new Builder();
            copy.preset = preset;
            copy.measure = measure;
            copy.existing = existing;
            copy.candidates = candidates;
            copy.capacity = capacity;
            copy.execution = execution;
            copy.field = field;
            return copy;
        }

        /** Sets the preset, which decides how stations are placed and how networks are judged. */
        public Builder preset(Preset choice) {
            preset = Checks.given("preset", choice);
            return this;
        }

        /** Sets the days to design on: at least seven, and better a year. */
        public Builder field(ClearnessField days) {
            field = Checks.given("field", days);
            return this;
        }

        /** Sets the quadtree's measure of a stratum; the correlation form unless set. */
        public Builder measure(VarianceQuadtree.Measure ofStratum) {
            measure = Checks.given("measure", ofStratum);
            return this;
        }

        /** Sets stations that are there already, and stay. */
        public Builder existing(Collection<WeatherPoint> stations) {
            existing = Checks.distinctIds("existing station", stations, WeatherPoint::id);
            return this;
        }

        /** Limits new stations to some sites, such as substations; at most one to a pixel. */
        public Builder candidates(Collection<WeatherPoint> sites) {
            candidates = Checks.distinctIds("candidate", sites, WeatherPoint::id);
            return this;
        }

        /** Weights each pixel's error by the PV capacity nearest to it, in judging and in the default placement. */
        public Builder weightBy(Collection<Site> sites) {
            capacity = Checks.distinctIds("site", sites, Site::id);
            return this;
        }

        /** Sets the threads, progress listener and cancellation; all cores by default. */
        public Builder execution(Execution how) {
            execution = Checks.given("execution", how);
            return this;
        }

        /** Returns the design. */
        public NetworkDesign build() {
            return NetworkDesign.of(copy(), Checks.given("the field", field).withoutEmptyDays());
        }
    }
}
