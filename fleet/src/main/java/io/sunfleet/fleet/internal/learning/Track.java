package io.sunfleet.fleet.internal.learning;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** All that one meter's readings have taught, in a size that does not grow. Threads may share one that none changes. */
public final class Track {
    private static final long DAY = 86_400;

    /** The leads in minutes that have a model of their own, besides one step and two. */
    private static final long[] LEADS = {15, 30, 60, 120, 180, 360, 720, 1440, 2880, 7200};

    private final long step;
    private final long anyEnd;
    private final ZoneOffset zone;
    private final ErrorPrior prior;
    private final ReadingScreen screen = new ReadingScreen();
    private final DayErrors days;
    private final LeadModel[] models;

    /** The errors as they stood after each reading of the last day, in a ring. */
    private final @Nullable RecentErrors[] past;

    private RecentErrors recent = RecentErrors.NONE;

    /**
     * Starts the track of a meter with a step in seconds, one of whose intervals ends at a given second. Its
     * coefficients change at midnight in a zone.
     */
    public Track(long step, long anyEnd, ZoneOffset zone, ErrorPrior prior) {
        this.zone = zone;
        this.step = step;
        this.anyEnd = anyEnd;
        this.prior = prior;
        days = new DayErrors(step, anyEnd);
        models = LongStream.concat(
                        LongStream.of(step, 2 * step), Arrays.stream(LEADS).map(minutes -> 60 * minutes))
                .map(lead -> Math.max(1, lead / step) * step)
                .sorted()
                .distinct()
                .mapToObj(LeadModel::new)
                .toArray(LeadModel[]::new);
        past = new RecentErrors[(int) (DAY / step)];
    }

    /** Returns a track that can go on without changing this one. */
    public Track copy() {
        Track copy = new Track(step, anyEnd, zone, prior);
        copy.screen.copyFrom(screen);
        copy.days.copyFrom(days);
        for (int i = 0; i < models.length; i++) {
            copy.models[i].copyFrom(models[i]);
        }
        System.arraycopy(past, 0, copy.past, 0, past.length);
        copy.recent = recent;
        return copy;
    }

    /** Returns whether the next reading can be right, and counts it if not. Readings come in the order of time. */
    public boolean accepts(double reading, Expectation expected) {
        return screen.accepts(reading, expected.scaled(Math.max(1, recent.ratio())), expected.middle() + step / 2.0);
    }

    /**
     * Learns from a reading that was accepted.
     *
     * @param expected gives what the weather suggested for its interval a number of seconds before that ended
     */
    public void learn(double reading, LongFunction<Expectation> expected) {
        Expectation latest = expected.apply(0);
        long end = Math.round(latest.middle() + step / 2.0);
        if (dayOf(end) != dayOf((long) recent.end()) && recent != RecentErrors.NONE) {
            screen.endDay();
            Arrays.stream(models).forEach(LeadModel::refit);
        }
        for (int i = 0; latest.isLit() && i < models.length; i++) {
            LeadModel model = models[i];
            long origin = end - Math.min(model.lead(), past.length * step);
            RecentErrors then = past[slotOf(origin)];
            if (then != null && then.end() == origin) {
                Expectation target = expected.apply(model.lead()).scaled(then.ratio());
                model.learn(model.guess(then, days, target, prior), target, reading, step / 3600.0);
            }
        }
        recent = recent.after(reading, latest, step, prior.scaleAt(latest.power()), days);
        past[slotOf(end)] = recent;
    }

    private long dayOf(long second) {
        return Math.floorDiv(second + zone.getTotalSeconds(), DAY);
    }

    private int slotOf(long end) {
        return Math.floorMod(Math.floorDiv(end, step), past.length);
    }

    /** Forecasts a later interval of some seconds, which may be fewer than the meter's. */
    public Prediction predict(Expectation raw, long seconds) {
        if (recent == RecentErrors.NONE) {
            return prior.predict(raw);
        }
        if (!raw.isLit() || Double.isNaN(raw.power())) {
            return new Prediction(
                    raw.power(), recent.ratio(), 0, 0, BandShape.USUAL, screen.peak(), recent.end(), status());
        }
        Expectation target = raw.scaled(recent.ratio());
        double lead = raw.middle() + step / 2.0 - recent.end();
        int below = 0;
        while (below < models.length - 1 && models[below + 1].lead() <= lead) {
            below++;
        }
        LeadModel near = models[below];
        LeadModel.Guess guess = near.guess(recent, days, target, prior);
        double mean = guess.mean();
        double scale = guess.scale();
        double[] shape = near.quantiles(guess);
        if (lead > near.lead() && below < models.length - 1) {
            LeadModel far = models[below + 1];
            LeadModel.Guess other = far.guess(recent, days, target, prior);
            double share = (lead - near.lead()) / (far.lead() - near.lead());
            mean += share * (other.mean() - mean);
            scale += share * (other.scale() - scale);
            shape = BandShape.between(shape, far.quantiles(other), share);
        }
        double blind =
                Math.max(scale, dayAhead().guess(recent, days, target, prior).scale());
        if (seconds < step) {
            // No reading shows how errors vary within the meter's steps, so they do as much as is usual.
            double within = prior.scaleAt(mean) * LeadModel.usualShare((step - seconds) / 6);
            scale = Math.sqrt(scale * scale + within * within);
            blind = Math.sqrt(blind * blind + within * within);
        }
        return new Prediction(mean, recent.ratio(), scale, blind, shape, screen.peak(), recent.end(), status());
    }

    private MeterStatus status() {
        boolean isDead = screen.ongoing() == ReadingFault.DEAD;
        return new MeterStatus(
                recent.ratio() * (1 + recent.ofDay()),
                recent.ratio() * (1 + recent.ofWeek()),
                isDead,
                isDead && screen.lastEnd(ReadingFault.DEAD) - screen.ongoingSince() >= DAY);
    }

    private LeadModel dayAhead() {
        int last = models.length - 1;
        while (models[last].lead() > LeadModel.LAST_QUICK_LEAD) {
            last--;
        }
        return models[last];
    }

    /** Returns the most that it has read on two days of late. */
    public double peak() {
        return screen.peak();
    }

    /** Returns the lasting factor between the meter and the weather's output; nothing before it has learnt any. */
    public OptionalDouble ratio() {
        return recent == RecentErrors.NONE ? OptionalDouble.empty() : OptionalDouble.of(recent.ratio());
    }

    /** Returns when the first reading ended of the run with a fault that it is in now, if it is in one. */
    public Optional<Instant> ongoingSince(ReadingFault fault) {
        return screen.ongoing() == fault
                ? Optional.of(Instant.ofEpochSecond((long) screen.ongoingSince()))
                : Optional.empty();
    }

    /** Returns how many readings had a fault. */
    public long count(ReadingFault fault) {
        return screen.count(fault);
    }

    /** Returns when the last reading with a fault ended. */
    public Instant lastEnd(ReadingFault fault) {
        return Instant.ofEpochSecond((long) screen.lastEnd(fault));
    }

    /** Returns all that it has learnt. */
    public StateTree save() {
        StateTree tree = new StateTree()
                .put("screen", screen.save())
                .putChildren("leads", Arrays.stream(models).map(LeadModel::save).toList())
                .putChildren(
                        "last_day",
                        Arrays.stream(past)
                                .filter(Objects::nonNull)
                                .map(RecentErrors::save)
                                .toList());
        days.saveTo(tree);
        return tree;
    }

    /** Makes a new track into one that was saved. */
    public void load(StateTree saved) {
        screen.load(saved.child("screen"));
        days.load(saved);
        List<StateTree> leads = saved.children("leads");
        if (leads.size() != models.length) {
            throw StateTree.damaged("leads");
        }
        for (int i = 0; i < models.length; i++) {
            models[i].load(leads.get(i));
        }
        for (StateTree child : saved.children("last_day")) {
            RecentErrors errors = RecentErrors.load(child);
            past[slotOf((long) errors.end())] = errors;
            recent = recent == RecentErrors.NONE || errors.end() > recent.end() ? errors : recent;
        }
    }
}
