package io.sunfleet.io.internal.time;

import io.sunfleet.core.internal.Lazy;
import io.sunfleet.io.Column;
import io.sunfleet.io.TableOptions.DateOrder;
import io.sunfleet.io.TableOptions.Duplicates;
import io.sunfleet.io.TableOptions.Label;
import io.sunfleet.io.internal.column.Setting;
import io.sunfleet.io.internal.column.Spelling;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.table.BadCell;
import io.sunfleet.io.internal.table.CsvRow;
import io.sunfleet.io.internal.table.NumberParser;
import io.sunfleet.io.internal.table.Table;
import io.sunfleet.io.internal.table.TableField;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** Reads the time of each row of a table, from one column or several. Not thread-safe. */
public final class TimeColumn {

    private static final Pattern ORDER_IN_HEADING = Pattern.compile("(?i)\\b(dd?|mm?|yy(?:yy)?)[-./](?:dd?|mm?)[-./]");

    private final Table table;
    private final StampColumns columns;
    private final Optional<KnownExport> export;
    private final StampZone zone;
    private final Optional<DayPeriods> periods;
    private final boolean events;
    private final boolean knownUnix;

    /** The index of the only column, whose stamps may take the fast path, or -1. */
    private final int only;

    private final IsoStampParser iso = new IsoStampParser();
    private final Supplier<Optional<DateOrder>> order = new Lazy<>(this::findOrder)::get;
    private ChronoUnit precision = ChronoUnit.FOREVER;
    private long millis;
    private long repeatMillis;
    private long lengthMillis;
    private String lastText = "";

    /** Whether the last stamp is one that the clocks skipped. */
    private boolean skipped;

    private TimeColumn(Table table, StampColumns columns, boolean events) {
        this.table = table;
        this.columns = columns;
        this.events = events;
        this.export = KnownExport.of(table.header());
        this.zone = new StampZone(table, List.of(columns.timed(), columns.date().get(0)), export, events);
        this.periods = columns.period()
                .map(field -> DayPeriods.of(table, field, columns.date().get(0)));
        this.knownUnix = Spelling.key(columns.timed().heading()).matches(".*(unix|epoch).*");
        this.only = columns.isSingle() ? columns.timed().index() : -1;
        columns.all().forEach(table::markRead);
    }

    /** Finds the stamps of a series, which need a zone. */
    public static TimeColumn ofSeries(Table table) {
        return new TimeColumn(table, StampColumns.find(table), false);
    }

    /** Finds the stamps of events, for which a date with no zone is precise enough and is taken as UTC. */
    public static TimeColumn ofEvents(Table table) {
        return new TimeColumn(table, StampColumns.find(table), true);
    }

    /** Reads events from a given column. */
    public static TimeColumn ofEvents(Table table, TableField field) {
        return new TimeColumn(table, StampColumns.of(field), true);
    }

    /** Returns the heading of the stamps, or of the dates if the time of day has its own column. */
    public String heading() {
        return columns.date().get(0).heading();
    }

    /** Returns whether it reads the column at an index. */
    public boolean uses(int index) {
        return columns.all().anyMatch(field -> field.index() == index);
    }

    /** Returns the text of the stamps in the table's sample, row by row. */
    public List<String> sample() {
        return table.sample(columns.all().toList());
    }

    /** Returns whether two rows of the table's sample have one stamp. */
    public boolean repeatsInSample() {
        List<String> stamps = sample();
        return new HashSet<>(stamps).size() < stamps.size();
    }

    /** Returns seconds if any stamp so far has a time of day; else whether the finest is a day, a month or a year. */
    public ChronoUnit precision() {
        return precision;
    }

    /** Returns the zone in which stamps have been read, unless they had their own offsets. */
    public Optional<ZoneId> zone() {
        return zone.inUse();
    }

    /** Returns the label that the user gave for this very file, or that its heading states. */
    public Optional<Label> explicitLabel() {
        return table.settings()
                .given(Setting.LABEL)
                .or(() -> StampLabel.inHeading(columns.timed().heading()));
    }

    /**
     * Returns which part of its interval {@link #millis} marks. Ask after the rows are read.
     *
     * @param usual what holds for this kind of table if nothing else says
     */
    public Label label(Optional<Label> usual) {
        if (lengthMillis > 0) {
            table.settings()
                    .given(Setting.LABEL)
                    .ifPresent(unused -> table.note("gives both ends of each interval, so the label was not used"));
            return Label.START;
        }
        Optional<Label> stated = StampLabel.inHeading(columns.timed().heading())
                .or(() -> precision == ChronoUnit.SECONDS ? export.map(KnownExport::label) : Optional.of(Label.START));
        Label label = table.settings()
                .settle(Setting.LABEL, stated)
                .or(() -> StampLabel.byHours(table, columns))
                .or(() -> usual)
                .orElseThrow(() -> table.header()
                        .refuse(
                                heading(),
                                "nothing says whether a stamp marks the start, middle or end of its interval",
                                "Say which with TableOptions.withLabel, or head the column time_start,"
                                        + " time_middle or time_end"));
        if (stated.isPresent() && stated.get() != label) {
            table.note("has stamps under " + heading() + " that were taken to mark the "
                    + label.name().toLowerCase(Locale.ROOT) + " of their intervals, as the options say");
        }
        return label;
    }

    /**
     * Moves the table to its next row and reads that row's time. Rows of totals are passed over, and so are those that
     * only fill an hour which the clocks skipped.
     *
     * @param values the columns that would hold such a row's values
     */
    public boolean next(List<TableField> values) {
        Optional<FileFault> unstamped = Optional.empty();
        while (table.next()) {
            if (unstamped.isPresent()) {
                throw unstamped.get();
            }
            try {
                parse();
            } catch (FileFault e) {
                // Only the last row can be a total without saying so.
                boolean total = table.saysTotal();
                if (precision == ChronoUnit.FOREVER
                        || !(total || columns.dateText(table).isEmpty())) {
                    throw e;
                }
                unstamped = Optional.of(e).filter(unused -> !total);
                table.noteTotalRow(table.cells().line());
                continue;
            }
            if (!skipped || !isFiller(values)) {
                return true;
            }
        }
        return false;
    }

    private boolean isFiller(List<TableField> values) {
        if (values.stream().allMatch(field -> NumberParser.isMissing(table.text(field)))) {
            return true;
        }
        if (table.settings().duplicates() == Duplicates.REFUSE) {
            throw refuseSkipped();
        }
        table.note("has rows in an hour that the clocks skipped, which were left out");
        return true;
    }

    private FileFault refuseSkipped() {
        return table.refuse(
                heading(),
                FileFault.quote(lastText) + " does not exist in "
                        + zone().map(ZoneId::getId).orElse("its zone") + ", whose clocks went forward",
                "If the file's clock ignores summer time, give its fixed offset with TableOptions.withZone."
                        + " If it is local"
                        + " time with 24 hours in every day, pass over such rows with TableOptions.withDuplicates");
    }

    /** Reads the current row's stamp, and returns it in milliseconds since 1970. */
    public long read() {
        parse();
        if (skipped) {
            throw refuseSkipped();
        }
        return millis;
    }

    /** Returns the last stamp in milliseconds since 1970; the earlier, if the clock showed it twice. */
    public long millis() {
        return millis;
    }

    /** If the clocks went back and showed the last stamp twice, returns the milliseconds between the two; else 0. */
    public long repeatMillis() {
        return repeatMillis;
    }

    /** Returns how long the last row's interval is, if the table says; else 0. */
    public long lengthMillis() {
        return lengthMillis;
    }

    private void parse() {
        CsvRow cells = table.cells();
        long fast = only < 0
                ? IsoStampParser.OTHER
                : iso.read(cells.chars(), cells.start(only), cells.end(only), zone.isUtc());
        if (fast != IsoStampParser.OTHER) {
            millis = fast;
            repeatMillis = 0;
            lengthMillis = 0;
            skipped = false;
            precision = ChronoUnit.SECONDS;
            lastText = "";
            return;
        }
        String text = columns.text(table);
        // In a long table, many rows in turn have one stamp.
        if (text.isEmpty()
                || !text.equals(lastText)
                || periods.isPresent()
                || columns.end().isPresent()) {
            try {
                lastText = "";
                parse(text);
                lastText = text;
            } catch (BadCell e) {
                throw table.refuse(heading(), FileFault.quote(text) + " " + e.getMessage(), e.remedy());
            }
        }
    }

    private void parse(String text) throws BadCell {
        String[] ends =
                text.length() > 15 && text.length() < 200 ? StampColumns.FROM_TO.split(text, 2) : new String[] {text};
        Optional<String> endText =
                ends.length > 1 ? Optional.of(ends[1]) : columns.end().map(table::text);
        Optional<WrittenTime> end =
                events || endText.isEmpty() ? Optional.empty() : Optional.of(end(ends[0], endText.get()));
        WrittenTime stamp = WrittenTime.parse(ends[0], knownUnix, order);
        if (ends.length > 1 && end.isPresent()) {
            stamp = zone.sharing(stamp, end.get());
        }
        ZoneId used = zone.of(stamp);
        noteForm(ends[0], stamp);
        boolean dateAlone = stamp.precision() != ChronoUnit.SECONDS;
        List<ZoneOffset> offsets = used.getRules().getValidOffsets(stamp.local());
        skipped = offsets.isEmpty() && !dateAlone;
        repeatMillis = dateAlone ? 0 : repeatOf(offsets);
        millis = periods.isPresent()
                ? periods.get().start(stamp.local().toLocalDate(), used)
                : stamp.local().atZone(used).toInstant().toEpochMilli();
        lengthMillis = end.isPresent() && !skipped
                ? lengthUntil(end.get(), isClock(endText.orElseThrow()))
                : periods.map(DayPeriods::lengthMillis).orElse(skipped ? lengthMillis : 0L);
    }

    private static boolean isClock(String text) {
        return ClockColumns.TIME_OF_DAY.matcher(text).lookingAt();
    }

    private WrittenTime end(String start, String text) throws BadCell {
        return WrittenTime.parse(
                isClock(text) ? StampColumns.withoutClock(start) + " " + text : text, knownUnix, order);
    }

    private static long repeatOf(List<ZoneOffset> offsets) {
        return offsets.size() < 2
                ? 0
                : 1000L * (offsets.get(0).getTotalSeconds() - offsets.get(1).getTotalSeconds());
    }

    /**
     * Where the clocks went back, either end may be one of two instants, and the shortest interval is the one meant.
     */
    private long lengthUntil(WrittenTime end, boolean mayBeNextDay) throws BadCell {
        ZoneId used = zone.of(end);
        for (int days = 0; days <= (mayBeNextDay || end.precision() == ChronoUnit.DAYS ? 1 : 0); days++) {
            LocalDateTime local = end.local().plusDays(days);
            long plain = local.atZone(used).toInstant().toEpochMilli() - millis;
            OptionalLong length = LongStream.of(
                            plain - repeatMillis,
                            plain,
                            plain + repeatOf(used.getRules().getValidOffsets(local)))
                    .filter(each -> each > 0)
                    .min();
            if (length.isPresent()) {
                return withLastTick(length.getAsLong());
            }
        }
        throw new BadCell("does not end after it starts", "Correct the row");
    }

    /** An interval from 12:00 to 12:59 lasts an hour. */
    private static long withLastTick(long length) {
        return LongStream.of(1, 1000, 60_000)
                .map(tick -> length + tick)
                .filter(longer -> longer % 300_000 == 0)
                .findFirst()
                .orElse(length);
    }

    /** Says once how a form was read that could be taken otherwise. */
    private void noteForm(String text, WrittenTime stamp) {
        if (stamp.precision().compareTo(precision) >= 0) {
            return;
        }
        boolean first = precision == ChronoUnit.FOREVER;
        precision = stamp.precision();
        boolean coarse =
                precision.compareTo(ChronoUnit.DAYS) > 0 && columns.timed().column() == Column.COMMISSIONED;
        if (coarse || (first && (WrittenTime.isDayNumber(text) || WrittenDate.hasShortYear(text)))) {
            table.note("has " + heading() + " written as " + text + ", which was read as "
                    + (precision == ChronoUnit.SECONDS
                            ? stamp.local()
                            : stamp.local().toLocalDate()));
        }
    }

    private Optional<DateOrder> findOrder() {
        List<String> cells = table.sample(columns.date().get(0)).toList();
        Optional<DateOrder> headed = ORDER_IN_HEADING
                .matcher(heading())
                .results()
                .findFirst()
                .map(found -> switch (Character.toLowerCase(found.group(1).charAt(0))) {
                    case 'd' -> DateOrder.DAY_FIRST;
                    case 'm' -> DateOrder.MONTH_FIRST;
                    default -> DateOrder.YEAR_FIRST;
                });
        // A spreadsheet respells the dates and leaves their heading, so whole dates are the better evidence.
        boolean unclear = cells.stream().anyMatch(WrittenDate::hasShortYear);
        Optional<DateOrder> shown = unclear && headed.isPresent()
                ? headed
                : WrittenDate.orderShownBy(cells).or(() -> headed);
        return table.settings().settle(Setting.DATE_ORDER, shown);
    }
}
