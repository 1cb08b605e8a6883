package io.sunfleet.io.internal.provider;

import static java.util.Objects.requireNonNull;

import io.sunfleet.core.Location;
import io.sunfleet.io.TableOptions.Label;
import io.sunfleet.io.internal.json.JsonObject;
import io.sunfleet.io.internal.series.FileWeather;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.time.WrittenTime;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Open-Meteo's answers, as CSV or JSON, for one place or several. Radiation is the mean before its stamp. */
final class OpenMeteo {
    static final Pattern SIGNATURE =
            ProviderLines.signature(ProviderLines.withCells("latitude", "utc.offset.seconds") + ".*,");

    private static final String ID = "location_id";
    private static final Pattern HEADING = Pattern.compile("([\\w ]+?) *+\\((.*)\\)");
    private static final Pattern TIME = Pattern.compile("(?i)\\w*time");
    private static final int HOUR_SECONDS = 3600;
    private static final Pattern RAIN_OR_SNOW = Pattern.compile("(precipitation|snowfall)(_sum)?|snow_depth");
    private static final Pattern NUMERIC =
            Pattern.compile(".*(radiation|irradiance|temperature|speed).*|" + RAIN_OR_SNOW);

    private final WeatherRecorder recorder;
    private final OpenMeteoColumns columns;

    private OpenMeteo(WeatherRecorder recorder, Map<String, String> units) {
        this.recorder = recorder;
        this.columns = OpenMeteoColumns.offer(recorder, units);
    }

    /**
     * An answer may hold several blocks. The best is a series and not the current values, has radiation, has it within
     * the day, and then has the most rows for a place.
     */
    private static <T> Optional<T> best(List<T> blocks, Function<T, Collection<String>> names, ToIntFunction<T> rows) {
        return blocks.stream()
                .max(Comparator.<T, Boolean>comparing(
                                block -> rows.applyAsInt(block) > 1 || OpenMeteoColumns.areDaily(names.apply(block)))
                        .thenComparingInt(block -> OpenMeteoColumns.worth(names.apply(block)))
                        .thenComparingInt(rows));
    }

    static FileWeather read(ProviderLines lines, WeatherRecorder recorder) {
        Map<String, ZoneOffset> zones = new HashMap<>();
        List<Block> blocks = new ArrayList<>();
        SheetDates dates = new SheetDates(lines, recorder);
        lines.next();
        lines.useAsHeader();
        lines.allowShortRows(recorder);
        while (lines.next()) {
            if (lines.cells().stream().anyMatch(cell -> TIME.matcher(cell).matches())) {

                blocks.add(Block.under(lines));
                continue;
            }
            String id = lines.has(ID) ? lines.cell(ID) : recorder.fileId();
            if (blocks.isEmpty()) {
                recorder.locate(
                        id, lines.location("latitude", "longitude"), lines.altitudeAt(lines.indexOf("elevation")));
                zones.put(id, ProviderTime.offset(lines.number("utc_offset_seconds") / HOUR_SECONDS));
            } else if (!zones.containsKey(id)) {
                throw lines.refuse("the place " + FileFault.quote(id) + " is not listed at the top");
            } else if (lines.has("time")) {
                blocks.get(blocks.size() - 1).add(lines, id, shown(lines.cell("time"), zones.get(id), dates::stamp));
            }
        }
        Block block = best(
                        blocks,
                        each -> each.units().keySet(),
                        each -> each.rows().size() / Math.max(1, zones.size()))
                .orElseThrow(() -> lines.refuse("there is no table of weather"));
        OpenMeteo reader = new OpenMeteo(recorder, block.units());
        boolean hourly = block.isHourly();
        block.rows()
                .forEach(row -> reader.add(
                        row.id(),
                        row.line(),
                        row.stamp(),
                        hourly,
                        name -> requireNonNull(row.values().get(name))));
        return reader.finish(blocks.size());
    }

    static FileWeather read(List<JsonObject> places, WeatherRecorder recorder) {
        JsonObject first = places.get(0);
        List<String> blocks = Stream.of("minutely_15", "hourly", "daily")
                .filter(name -> first.object(name).isPresent())
                .toList();
        String block = best(
                        blocks,
                        name -> first.child(name).names(),
                        name -> first.child(name).list("time").size())
                .orElseThrow(() -> first.refuse("it has no hourly, 15-minute or daily weather", ProviderLines.REMEDY));
        Map<String, String> units = new LinkedHashMap<>();
        first.child(block)
                .names()
                .forEach(name ->
                        units.put(name, first.child(block + "_units").text(name).orElse("")));
        OpenMeteo reader = new OpenMeteo(recorder, units);
        for (int i = 0; i < places.size(); i++) {
            reader.add(places.size() == 1 ? recorder.fileId() : String.valueOf(i), places.get(i), block);
        }
        return reader.finish(blocks.size());
    }

    private void add(String id, JsonObject place, String block) {
        recorder.locate(
                id,
                Location.ofLatLon(place.number("latitude"), place.number("longitude")),
                place.get("elevation").orElse(null) instanceof Double metres ? metres : Double.NaN);
        ZoneOffset zone = ProviderTime.offset(place.number("utc_offset_seconds") / HOUR_SECONDS);
        JsonObject table = place.child(block);
        List<?> times = table.list("time");
        for (int i = 0; i < times.size(); i++) {
            int row = i;
            String stamp = times.get(i) instanceof Double unix
                    ? String.valueOf(unix.longValue())
                    : String.valueOf(times.get(i));
            add(id, 0, shown(stamp, zone, ProviderTime::stamp), block.equals("hourly"), name -> {
                List<?> values = table.list(name);
                if (values.size() != times.size() || !(values.get(row) == null || values.get(row) instanceof Double)) {
                    throw table.refuse("'" + name + "' must have a number or null for each time", ProviderLines.REMEDY);
                }
                return values.get(row) instanceof Double value ? value : Double.NaN;
            });
        }
    }

    /** Local stamps keep the one stated offset throughout, even across a change of the clocks. */
    private static OffsetDateTime shown(String text, ZoneOffset zone, Function<String, WrittenTime> stamps) {
        if (text.matches("-?\\d{6,10}|0")) {
            return Instant.ofEpochSecond(Long.parseLong(text)).atOffset(zone);
        }
        WrittenTime stamp = stamps.apply(text);
        return stamp.local().atOffset(stamp.offset().orElse(zone)).withOffsetSameInstant(zone);
    }

    /**
     * In a zone such as India's, the server reads hours and days at the offset cut to whole hours, and shows them at
     * whole local hours. Stamps that it shows otherwise are true.
     */
    private void add(String id, long line, OffsetDateTime shown, boolean hourly, ToDoubleFunction<String> byName) {
        boolean daily = columns.label() == Label.START;
        ZoneOffset zone = shown.getOffset();
        if ((hourly || daily) && shown.getMinute() == 0 && zone.getTotalSeconds() % HOUR_SECONDS != 0) {
            zone = ZoneOffset.ofHours(zone.getTotalSeconds() / HOUR_SECONDS);
            recorder.note("states the offset " + shown.getOffset() + ", but Open-Meteo's values belong to " + zone);
        }
        Instant stamp = shown.toLocalDateTime().toInstant(daily ? recorder.offsetOfDays(zone) : zone);
        recorder.add(id, line, stamp, recorder.values(name -> columns.value(name, byName)));
    }

    private FileWeather finish(int blocks) {
        if (blocks > 1) {
            recorder.note("has " + blocks + " tables, of which one was read");
        }
        Label label = columns.label();
        return label == Label.START
                ? recorder.finish("Open-Meteo", label, Duration.ofDays(1))
                : recorder.finish("Open-Meteo", label);
    }

    /** One table of a CSV answer: its columns' units by name, and its rows. */
    private record Block(Map<String, String> units, List<Entry> rows) {
        static Block under(ProviderLines header) {
            Map<String, String> units = new LinkedHashMap<>();
            header.useAsHeader(heading -> {
                Matcher parts = HEADING.matcher(heading);
                String name = (parts.matches() ? parts.group(1) : heading)
                        .toLowerCase(Locale.ROOT)
                        .replace(' ', '_');
                units.put(name, parts.matches() ? parts.group(2) : "");
                return name;
            });
            return new Block(units, new ArrayList<>());
        }

        /** The CSV does not name its blocks. */
        boolean isHourly() {
            return rows.stream().allMatch(row -> row.stamp().getMinute() == 0);
        }

        void add(ProviderLines row, String id, OffsetDateTime stamp) {
            rows.add(new Entry(
                    id,
                    row.line(),
                    stamp,
                    units.keySet().stream()
                            .filter(NUMERIC.asMatchPredicate())
                            .collect(Collectors.toUnmodifiableMap(
                                    name -> name,
                                    name -> RAIN_OR_SNOW.matcher(name).matches()
                                            ? WeatherRecorder.leniently(row::number, name)
                                            : row.number(name)))));
        }
    }

    private record Entry(String id, long line, OffsetDateTime stamp, Map<String, Double> values) {}
}
