package io.sunfleet.io.internal.curve;

import io.sunfleet.core.internal.Text;
import io.sunfleet.io.TableOptions.Duplicates;
import io.sunfleet.io.internal.column.ReadSettings;
import io.sunfleet.io.internal.source.FileFault;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Gives a curve increasing speeds and no negative power, and notes each change. */
final class CurveRepair {
    private static final int MOST_POINTS = 100_000;

    /** Measured curves show a turbine drawing up to 3 % of its highest power while it stands. */
    private static final double MOST_STANDBY = 0.1;

    private final Path file;
    private final ReadSettings settings;

    CurveRepair(Path file, ReadSettings settings) {
        this.file = file;
        this.settings = settings;
    }

    List<CurvePoint> repair(List<CurvePoint> listed) {
        if (listed.size() > MOST_POINTS) {
            throw new FileFault(
                    file, "the curve has more than " + MOST_POINTS + " points", "Give the mean power in bins of speed");
        }
        List<CurvePoint> points = withoutStandby(listed);
        List<CurvePoint> sorted = new ArrayList<>(points);
        sorted.sort(Comparator.comparingDouble(CurvePoint::speed));
        if (!sorted.equals(points)) {
            settings.note(file, "has speeds out of order, which were sorted");
        }
        List<CurvePoint> distinct = withoutRepeats(withoutSteps(sorted));
        if (distinct.size() < 2) {
            throw new FileFault(file, "the curve has only one speed", "Give the power at two speeds or more");
        }
        return distinct;
    }

    private List<CurvePoint> withoutStandby(List<CurvePoint> points) {
        double highest = points.stream().mapToDouble(CurvePoint::power).max().orElse(0);
        if (highest <= 0) {
            throw new FileFault(file, "the curve has no power above 0", "Give the output as positive numbers");
        }
        for (CurvePoint point : points) {
            if (point.power() < -MOST_STANDBY * highest) {
                throw refuse(
                        point,
                        "the power " + Text.number(point.power()) + " is too far below 0 to be standby consumption",
                        "Correct it, or leave it blank");
            }
        }
        long negative = points.stream().filter(point -> point.power() < 0).count();
        if (negative > 0) {
            settings.note(file, "has negative standby power at " + Text.count(negative, "speed") + ", taken as 0");
        }
        return points.stream()
                .map(point ->
                        new CurvePoint(point.line(), point.speed() + 0.0, Math.max(0, point.power()), point.thrust()))
                .toList();
    }

    /** A curve is 0 outside its speeds, so a step from or to 0 at either end needs no points beyond it. */
    private List<CurvePoint> withoutSteps(List<CurvePoint> sorted) {
        List<CurvePoint> running =
                sorted.stream().filter(point -> point.power() > 0).toList();
        double first = running.get(0).speed();
        double last = running.get(running.size() - 1).speed();
        boolean stepIn = isStep(sorted, first, "cut-in");
        boolean stepOut = isStep(sorted, last, "cut-out");
        return sorted.stream()
                .filter(point -> point.power() > 0
                        || !((stepIn && point.speed() <= first) || (stepOut && point.speed() >= last)))
                .toList();
    }

    private boolean isStep(List<CurvePoint> points, double speed, String name) {
        boolean step = points.stream().anyMatch(point -> point.speed() == speed && point.power() == 0);
        if (step) {
            settings.note(
                    file, "repeats its " + name + " speed of " + Text.number(speed) + ", which was read as a step");
        }
        return step;
    }

    private List<CurvePoint> withoutRepeats(List<CurvePoint> sorted) {
        List<CurvePoint> kept = new ArrayList<>();
        for (CurvePoint point : sorted) {
            int last = kept.size() - 1;
            if (last < 0 || kept.get(last).speed() < point.speed()) {
                kept.add(point);
            } else if (kept.get(last).power() != point.power()) {
                kept.set(last, oneOf(kept.get(last), point));
            }
        }
        return kept;
    }

    private CurvePoint oneOf(CurvePoint earlier, CurvePoint later) {
        Duplicates rule = settings.duplicates();
        if (rule == Duplicates.REFUSE) {
            throw refuse(
                    later,
                    "the speed " + Text.number(later.speed()) + " has another power on line " + earlier.line(),
                    "If these are several curves, name each in a column headed turbine."
                            + " If one row is wrong, keep the other with TableOptions.withDuplicates");
        }
        boolean first = rule == Duplicates.KEEP_FIRST;
        settings.note(file, "has speeds with two powers, of which the " + (first ? "first" : "last") + " was kept");
        return first ? earlier : later;
    }

    private FileFault refuse(CurvePoint point, String problem, String remedy) {
        return new FileFault(file, point.line(), "", problem, remedy);
    }
}
