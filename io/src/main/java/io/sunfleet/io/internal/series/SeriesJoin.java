package io.sunfleet.io.internal.series;

import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Text;
import io.sunfleet.io.TableOptions.Duplicates;
import io.sunfleet.io.internal.column.ReadSettings;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.source.InputLimits;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Joins the series of several files on one grid. */
public final class SeriesJoin {
    /** Grids that meet only in a step this many times finer than the finest of them are not meant to be joined. */
    private static final int MOST_PARTS = 12;

    private final TimeGrid grid;
    private final ReadSettings settings;

    /**
     * A series from one file.
     *
     * @param file the file to name in a fault
     * @param series its values
     */
    public record Part(Path file, Series series) {}

    private SeriesJoin(TimeGrid grid, ReadSettings settings) {
        this.grid = grid;
        this.settings = settings;
    }

    /** Finds the grid that spans some parts, at the longest step into which all their intervals divide. */
    public static SeriesJoin spanning(List<Part> parts, ReadSettings settings) {
        Path file = parts.get(0).file();
        List<TimeGrid> grids =
                parts.stream().map(part -> part.series().grid()).distinct().toList();
        Instant start = grids.stream()
                .map(TimeGrid::start)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        Instant end =
                grids.stream().map(TimeGrid::end).max(Comparator.naturalOrder()).orElseThrow();
        long step = grids.stream()
                .flatMap(each -> Stream.of(each.step(), Duration.between(start, each.start())))
                .map(Duration::toMillis)
                .reduce(0L, Gaps::gcd);
        long count = Duration.between(start, end).toMillis() / step;
        long values = grids.stream().mapToLong(TimeGrid::count).sum();
        boolean sparse = count > InputLimits.INTERVALS
                || (count > InputLimits.FREE_GRID_VALUES && count / InputLimits.SPARSENESS > values);
        if (sparse
                || !Gaps.isStep(step)
                || grids.stream().allMatch(each -> each.step().toMillis() > MOST_PARTS * step)) {
            throw new FileFault(
                    file,
                    "the intervals of the files do not fit one grid: " + Text.some(grids),
                    "Give files with stamps alike");
        }
        TimeGrid grid = new TimeGrid(start, Duration.ofMillis(step), (int) count);
        if (grids.stream().anyMatch(each -> !each.step().equals(grid.step()))) {
            settings.note(
                    file,
                    "and any files with it have series that differ in their steps or stamps. All were read at "
                            + Text.duration(grid.step()) + ", with a longer interval's mean in each of its parts");
        }
        return new SeriesJoin(grid, settings);
    }

    /** Returns the grid. */
    public TimeGrid grid() {
        return grid;
    }

    /** Joins the parts of one series. Where two overlap they must agree, unless the settings choose between them. */
    public Series join(String what, List<Part> parts) {
        if (parts.size() == 1) {
            return parts.get(0).series().on(grid);
        }
        double[] values = new double[grid.count()];
        Arrays.fill(values, Double.NaN);
        for (Part part : parts) {
            TimeGrid own = part.series().grid();
            Series series = part.series().on(TimeGrid.between(own.start(), own.end(), grid.step()));
            int first = (int) Math.round(grid.positionOf(own.start()));
            for (int i = 0; i < series.size(); i++) {
                double earlier = values[first + i];
                double value = series.value(i);
                if (Double.isNaN(earlier)
                        || (!Double.isNaN(value) && value != earlier && replaces(what, part, first + i))) {
                    values[first + i] = value;
                }
            }
        }
        return Series.of(grid, parts.get(0).series().unit(), values);
    }

    private boolean replaces(String what, Part part, int index) {
        if (settings.duplicates() == Duplicates.REFUSE) {
            throw new FileFault(
                    part.file(),
                    "it differs from an earlier file in " + what + " from " + grid.startOf(index),
                    "If the files are of different places, give each a column id. Only if one corrects the"
                            + " other, choose with"
                            + " TableOptions.withDuplicates");
        }
        return settings.duplicates() == Duplicates.KEEP_LAST;
    }
}
