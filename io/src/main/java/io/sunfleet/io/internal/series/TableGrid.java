package io.sunfleet.io.internal.series;

import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Text;
import io.sunfleet.io.Column;
import io.sunfleet.io.TableOptions.Duplicates;
import io.sunfleet.io.TableOptions.Label;
import io.sunfleet.io.internal.column.ColumnSpec;
import io.sunfleet.io.internal.column.Setting;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.table.Table;
import io.sunfleet.io.internal.time.TimeColumn;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Finds the grid of a user's table. Unlike a provider's, its stamps may jitter, drift or change their step, and each
 * repair gets a note.
 */
public final class TableGrid {
    private final Table table;
    private final TimeColumn time;
    private final List<RowStamps> places;
    private Gaps gaps;
    private boolean aligned = true;

    private TableGrid(Table table, TimeColumn time, List<RowStamps> places) {
        this.table = table;
        this.time = time;
        this.places = places;
        this.gaps = Gaps.of(places);
    }

    /** Takes the stamps of each place of a table that has been read to its end. */
    public static TableGrid survey(Table table, TimeColumn time, List<RowStamps> places) {
        if (places.isEmpty() || places.get(0).size() == 0) {
            throw table.header().refuse("", "there are no rows with values", "Export the table again with its data");
        }
        for (RowStamps stamps : places) {
            stamps.settleClockChanges(() -> {
                table.note("has only one of the two hours that the clock showed twice, which was taken as the first");
                return table.settings().duplicates() != Duplicates.REFUSE;
            });
        }
        return new TableGrid(table, time, places);
    }

    /** Returns whether all neighbouring stamps are equally far apart. */
    public boolean isEven() {
        return gaps.distinct().size() <= 1;
    }

    /** Returns the step that was given, or that most rows are apart, if it is no longer than a day. */
    public Optional<Duration> regularStep() {
        return table.settings().given(Setting.STEP).or(() -> gaps.commonest().map(Duration::ofMillis));
    }

    /** Returns the grid that spans the rows, given how many series will be put on it for each place. */
    public TimeGrid grid(Label label, int seriesPerPlace) {
        if (time.precision().compareTo(ChronoUnit.DAYS) > 0) {
            throw refuseLongRows();
        }
        if (time.precision() == ChronoUnit.DAYS
                && table.settings().given(Setting.DUPLICATES).isEmpty()
                && time.lengthMillis() == 0
                && places.get(0).size() >= 3 * places.get(0).times().length) {
            throw places.get(0)
                    .refuse(
                            0,
                            "each date has many rows, but no time of day was found",
                            "Give the column of the time with " + ColumnSpec.headingOption(Column.TIME)
                                    + ", or if the rows are of different places, that of their ids with "
                                    + ColumnSpec.headingOption(Column.ID));
        }
        StrayStamps.refuseAny(places, gaps);
        long step = stepOfLengths().orElseGet(() -> stepOfStamps(label));
        return TimeGridFitter.span(places, step, label, seriesPerPlace, aligned);
    }

    /** Returns the grid of a table that has a row only where its level changes. */
    public TimeGrid gridOfLevels(Label label) {
        RowStamps rows = places.get(0);
        if (rows.hasLengths()) {
            long step = LongStream.concat(
                            IntStream.range(0, rows.size()).mapToLong(row -> rows.length(row, 0)),
                            gaps.distinct().stream().mapToLong(Long::longValue))
                    .reduce(Gaps.DAY, Gaps::gcd);
            return Gaps.isStep(step) ? TimeGridFitter.span(places, step, label, 1, true) : grid(label, 1);
        }
        if (isEven() || label == Label.MIDDLE) {
            return grid(label, 1);
        }
        long longest =
                table.settings().given(Setting.STEP).map(Duration::toMillis).orElse(Gaps.DAY);
        long step = gaps.distinct().stream().reduce(longest, Gaps::gcd);
        if (!Gaps.isStep(step)) {
            return grid(label, 1);
        }
        places.forEach(stamps -> RowLengths.untilNeighbour(stamps, label, step, Long.MAX_VALUE));
        table.note("has uneven stamps, so each level was taken to hold "
                + (label == Label.START ? "until the next row, and the last" : "since the row before, and the first")
                + " for " + text(step));
        return TimeGridFitter.span(places, step, label, 1, true);
    }

    private FileFault refuseLongRows() {
        return places.get(0)
                .refuse(0, "its rows last longer than a day", "Export the table by days or shorter intervals");
    }

    /** Returns the step of a table that gives both ends of its intervals, unless their lengths are not exact. */
    private Optional<Long> stepOfLengths() {
        if (!places.stream().allMatch(RowStamps::hasLengths)) {
            places.forEach(RowStamps::dropLengths);
            return Optional.empty();
        }
        NavigableSet<Long> lengths = new TreeSet<>();
        places.forEach(stamps -> IntStream.range(0, stamps.size()).forEach(row -> lengths.add(stamps.length(row, 0))));
        if (lengths.last() > Gaps.DAY + Gaps.HOUR) {
            throw refuseLongRows();
        }
        if (lengths.stream().allMatch(LocalDays::isDay)) {
            settleDays(Label.START);
        } else if (lengths.size() > 1 && lengths.stream().allMatch(Gaps::isCustomary)) {
            return Optional.of(noteSteps(List.copyOf(lengths)));
        }
        places.forEach(RowStamps::dropLengths);
        return Optional.of(lengths.first())
                .filter(length -> lengths.size() == 1 && Gaps.isStep(length) && gaps.fit(length));
    }

    private long stepOfStamps(Label label) {
        Optional<Duration> shown = shownStep().map(Duration::ofMillis);
        long step = table.settings()
                .settle(Setting.STEP, shown)
                .orElseThrow(gaps::refuseStep)
                .toMillis();
        boolean given = table.settings().given(Setting.STEP).isPresent();
        if (given && shown.filter(own -> own.toMillis() > step).isPresent()) {
            table.note("has rows " + Text.duration(shown.get()) + " apart, but each was taken to last " + text(step)
                    + " as the options say, which leaves gaps");
        }
        if (step == Gaps.DAY) {
            settleDays(label);
        }
        if (!gaps.fit(step)) {
            Jitter.snap(places, step).ifPresent(largest -> {
                table.note("has stamps up to " + Text.number(largest / 1e3) + " s off its step of " + text(step)
                        + ", which were moved onto it");
                gaps = Gaps.of(places);
            });
        }
        if (!given
                && gaps.steps().size() > 1
                && gaps.steps().stream().allMatch(gap -> gap % step == 0 || Gaps.isCustomary(gap))) {
            places.forEach(stamps -> RowLengths.byStepInForce(stamps, label, gaps));
            return noteSteps(gaps.steps());
        }
        if (!gaps.fit(step) && Jitter.drifts(places, gaps, step)) {
            places.forEach(stamps -> RowLengths.untilNeighbour(stamps, label, step, Jitter.longestDrift(step)));
            table.note("has stamps that keep to no grid, so its values were averaged over intervals of " + text(step));
            aligned = false;
        }
        return step;
    }

    private Optional<Long> shownStep() {
        Optional<Long> finest = gaps.finest();
        boolean exact = finest.filter(Gaps::isStep)
                .filter(gap -> gaps.fit(gaps.steps().stream().reduce(gap, Gaps::gcd)))
                // An odd gap that comes only once or twice is a slip of the clock.
                .filter(gap -> Gaps.customary(gap) == gap || gaps.longestRun(gap) > 2)
                .isPresent();
        return exact ? finest : gaps.nominal().or(() -> finest.filter(Gaps::isStep));
    }

    private void settleDays(Label label) {
        if (LocalDays.settle(places, label, time.zone())) {
            table.note("has days of 23 or 25 hours, so all were put on days of 24 hours, each with its own energy");
            gaps = Gaps.of(places);
        }
    }

    /** Notes that the step changes, and returns the longest that divides them all. */
    private long noteSteps(List<Long> steps) {
        long step = steps.stream().reduce(0L, Gaps::gcd);
        table.note("changes its step, between "
                + steps.stream().map(TableGrid::text).collect(Collectors.joining(" and "))
                + ". It was read at " + text(step) + ", with a longer interval's mean in each of its parts"
                + (time.lengthMillis() > 0
                        ? ""
                        : ". If rows are missing instead, give the step with TableOptions.withStep"));
        return step;
    }

    private static String text(long millis) {
        return Text.duration(Duration.ofMillis(millis));
    }
}
