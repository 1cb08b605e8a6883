package io.sunfleet.geometry.internal.quadtree;

import io.sunfleet.core.Execution;
import io.sunfleet.core.InvalidInputException;
import io.sunfleet.geometry.VarianceQuadtree.Measure;
import io.sunfleet.geometry.internal.field.SampledField;
import io.sunfleet.geometry.internal.quadtree.QuadtreeHistory.MeasuredBox;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;

/** A variance quadtree while it grows. */
public final class QuadtreeGrowth {
    private final SampledField field;
    private final Measure measure;

    /** Every stratum so far, in the order they were made. */
    private final List<MeasuredBox> made = new ArrayList<>();

    /** Where each stratum that has been split stands in {@link #made}, by iteration. */
    private final List<Integer> split = new ArrayList<>();

    private final List<Integer> madeByIteration = new ArrayList<>();
    private final List<DoubleSummaryStatistics> variances = new ArrayList<>();
    private final Set<MeasuredBox> leaves = new LinkedHashSet<>();

    /** Ties go to the larger stratum, so that a flat field is covered evenly. */
    private final PriorityQueue<Integer> splittable = new PriorityQueue<>(
            Comparator.<Integer>comparingDouble(i -> -made.get(i).variance())
                    .thenComparingInt(i -> -made.get(i).box().points().length)
                    .thenComparingInt(i -> i));

    private QuadtreeGrowth(SampledField field, Measure measure) {
        this.field = field;
        this.measure = measure;
    }

    /** Makes up to a number of splits, and fewer if no stratum is left that can be split. */
    public static QuadtreeHistory grow(SampledField field, Measure measure, int iterations, Execution execution) {
        int[] usable = IntStream.range(0, field.points().size())
                .filter(field::isUsable)
                .toArray();
        if (usable.length == 0) {
            throw new InvalidInputException("the field has no values: every point is masked");
        }
        if (measure == Measure.CORRELATION && field.days() < 2) {
            throw new InvalidInputException("correlation needs at least 2 days; use MEAN_OVER_IMAGES for one image");
        }
        QuadtreeGrowth growth = new QuadtreeGrowth(field, measure);
        growth.add(List.of(QuadtreeBox.whole(QuadtreeFrame.around(field.points()), usable)));
        // Each split depends on the last, so tasks take turns. They are there for progress and cancellation.
        execution.run(
                "growing the quadtree", Math.min(iterations, usable.length - 1), () -> task -> growth.splitNext());
        return new QuadtreeHistory(
                List.copyOf(growth.made),
                List.copyOf(growth.split),
                List.copyOf(growth.madeByIteration),
                List.copyOf(growth.variances));
    }

    private synchronized void splitNext() {
        Integer next = splittable.poll();
        if (next != null) {
            split.add(next);
            leaves.remove(made.get(next));
            add(made.get(next).box().split());
        }
    }

    private void add(List<QuadtreeBox> boxes) {
        for (QuadtreeBox box : boxes) {
            MeasuredBox stratum = new MeasuredBox(box, StratumVariance.of(field, box.points(), measure));
            made.add(stratum);
            leaves.add(stratum);
            if (box.canSplit()) {
                splittable.add(made.size() - 1);
            }
        }
        madeByIteration.add(made.size());
        variances.add(leaves.stream().mapToDouble(MeasuredBox::variance).summaryStatistics());
    }
}
