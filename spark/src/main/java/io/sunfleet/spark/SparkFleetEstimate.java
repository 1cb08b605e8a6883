package io.sunfleet.spark;

import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.Unit;
import io.sunfleet.core.WeatherPoint;
import io.sunfleet.core.internal.Kernels;
import io.sunfleet.core.internal.Text;
import io.sunfleet.fleet.CellEstimate;
import io.sunfleet.fleet.FleetCell;
import io.sunfleet.spark.internal.shipping.LazyIterators;
import io.sunfleet.spark.internal.shipping.Parcel;
import io.sunfleet.spark.internal.table.PackedWeather;
import io.sunfleet.spark.internal.table.PowerRows;
import io.sunfleet.spark.internal.task.CellBatch;
import io.sunfleet.spark.internal.task.FleetTask;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import scala.Tuple2;

/**
 * What a fleet produced, as tables that are computed each time an action asks for them. The weather has already been
 * read and checked. Immutable.
 */
public final class SparkFleetEstimate {
    private final SparkSession spark;
    private final List<FleetCell> cells;
    private final TimeGrid grid;
    private final Parcel<FleetTask> task;
    private final JavaPairRDD<Integer, Tuple2<Iterable<Parcel<CellBatch>>, Iterable<Tuple2<String, double[][]>>>> work;

    private SparkFleetEstimate(
            SparkSession spark,
            List<FleetCell> cells,
            TimeGrid grid,
            Parcel<FleetTask> task,
            JavaPairRDD<Integer, Tuple2<Iterable<Parcel<CellBatch>>, Iterable<Tuple2<String, double[][]>>>> work) {
        this.spark = spark;
        this.cells = cells;
        this.grid = grid;
        this.task = task;
        this.work = work;
    }

    /** Plans to send each point's weather to the batches that read it. No job runs yet. */
    static SparkFleetEstimate plan(
            SparkSession spark, List<FleetCell> cells, FleetTask task, List<CellBatch> batches, PackedWeather weather) {
        Map<String, List<Integer>> readers = new HashMap<>();
        List<Tuple2<Integer, Parcel<CellBatch>>> numbered = new ArrayList<>();
        for (CellBatch batch : batches) {
            for (WeatherPoint point : batch.points()) {
                readers.computeIfAbsent(point.id(), id -> new ArrayList<>()).add(numbered.size());
            }
            numbered.add(new Tuple2<>(numbered.size(), Parcel.of(batch)));
        }
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        Broadcast<Map<String, List<Integer>>> routes = context.broadcast(readers);
        JavaPairRDD<Integer, Tuple2<String, double[][]>> routed = weather.byPoint()
                .flatMapToPair(point -> routes.value().getOrDefault(point._1(), List.of()).stream()
                        .map(batch -> new Tuple2<>(batch, point))
                        .iterator());
        return new SparkFleetEstimate(
                spark,
                cells,
                task.layout().grid(),
                Parcel.of(task),
                context.parallelizePairs(numbered).cogroup(routed, batches.size()));
    }

    /** Returns the cells from west to east, with their numbers, sites and outlines. */
    public List<FleetCell> cells() {
        return cells;
    }

    /**
     * Returns each cell's AC power as {@code cell}, {@code time_end_utc} and {@code power_mw}, where {@code cell} is
     * {@link FleetCell#number()}. Power has the bits of {@link CellEstimate#power()}, so it is NaN in a gap.
     */
    public Dataset<Row> power() {
        Parcel<FleetTask> parcel = task;
        return spark.createDataFrame(
                work.values()
                        .flatMap(batch -> LazyIterators.flatMap(
                                parcel.open().run(batch._1().iterator().next().open(), batch._2()),
                                cell -> PowerRows.of(cell._2(), cell._1()))),
                PowerRows.schema("cell"));
    }

    /**
     * Returns the fleet's AC power as {@code time_end_utc} and {@code power_mw}: NaN wherever any installed capacity
     * has no weather. It makes no row for any cell, and its bits do not depend on the cluster.
     */
    public Dataset<Row> total() {
        Parcel<FleetTask> parcel = task;
        int steps = grid.count();
        JavaRDD<double[]> sumsInOrder = work.mapValues(batch -> sum(
                        parcel.open().run(batch._1().iterator().next().open(), batch._2()),
                        cell -> cell._2().toArray(),
                        steps))
                .repartitionAndSortWithinPartitions(new HashPartitioner(1))
                .values();
        return spark.createDataFrame(
                sumsInOrder.mapPartitions(sums -> PowerRows.of(
                        Series.of(parcel.open().layout().grid(), Unit.MEGAWATTS, sum(sums, part -> part, steps)))),
                PowerRows.schema());
    }

    private static <T> double[] sum(Iterator<T> parts, Function<T, double[]> values, int steps) {
        double[] sum = new double[steps];
        parts.forEachRemaining(part -> Kernels.addScaled(values.apply(part), 1, sum, steps));
        return sum;
    }

    @Override
    public String toString() {
        return "SparkFleetEstimate[" + Text.count(cells.size(), "cell") + ", " + grid + ", "
                + Text.count(work.getNumPartitions(), "task") + "]";
    }
}
