package io.sunfleet.examples.launcher;

import io.sunfleet.core.Series;
import io.sunfleet.core.Site;
import io.sunfleet.core.SunfleetException;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.examples.launcher.input.Reading;
import io.sunfleet.fleet.Finding;
import io.sunfleet.fleet.Screening;
import io.sunfleet.io.FileFormatException;
import io.sunfleet.io.Input;
import io.sunfleet.io.PowerFiles;
import io.sunfleet.io.TableOptions;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads a fleet's meter. Where an hourly one does not say what its stamps mark, the fleet's sun may show it. */
final class FleetMeter {
    private FleetMeter() {}

    static Series read(Input input, TableOptions options, Supplier<List<Site>> sites, Reading reading) {
        try {
            return PowerFiles.readMetered(input, options);
        } catch (FileFormatException refusal) {
            TableOptions.Label label = labelBySun(input, options, sites).orElseThrow(() -> refusal);
            reading.note("The meter does not say what its stamps mark. They were taken as the "
                    + label.name().toLowerCase(Locale.ROOT)
                    + " of each hour, since only that fits the sun; --label metered=start|middle|end"
                    + " says otherwise, and a file of a few days needs it.");
            return PowerFiles.readMetered(input, options.withLabel(label));
        }
    }

    /** Returns the start or the end, if the one leaves the clock right and the other puts it out by the hour. */
    private static Optional<TableOptions.Label> labelBySun(
            Input input, TableOptions options, Supplier<List<Site>> sites) {
        Series byStart;
        try {
            TableOptions start = TableOptions.defaults().withLabel(TableOptions.Label.START);
            byStart =
                    PowerFiles.readMetered(input, options.withNotes(note -> {}).orElse(start, outcome -> {}));
        } catch (SunfleetException e) {
            // The label was not all that it lacked.
            return Optional.empty();
        }
        TimeGrid grid = byStart.grid();
        if (grid.stepHours() != 1) {
            return Optional.empty();
        }
        Series byEnd =
                Series.of(new TimeGrid(grid.startOf(-1), grid.step(), grid.count()), byStart.unit(), byStart.toArray());
        List<Double> lateByStart = hoursLate(byStart, sites.get());
        List<Double> lateByEnd = hoursLate(byEnd, sites.get());
        if (lateByStart.isEmpty() && lateByEnd.equals(List.of(-1.0))) {
            return Optional.of(TableOptions.Label.START);
        }
        return Optional.of(TableOptions.Label.END)
                .filter(unused -> lateByEnd.isEmpty() && lateByStart.equals(List.of(1.0)));
    }

    private static List<Double> hoursLate(Series meter, List<Site> sites) {
        return Screening.ofMeter(meter, sites).findings().stream()
                .filter(finding -> finding.kind() == Finding.Kind.CLOCK_SHIFT)
                .map(Finding::size)
                .toList();
    }
}
