package io.sunfleet.io.internal.power;

import static java.util.Objects.requireNonNull;

import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import io.sunfleet.core.internal.Text;
import io.sunfleet.io.Column;
import io.sunfleet.io.internal.column.ReadSettings;
import io.sunfleet.io.internal.column.Setting;
import io.sunfleet.io.internal.container.Containers;
import io.sunfleet.io.internal.provider.ProviderLines;
import io.sunfleet.io.internal.series.FileWeather;
import io.sunfleet.io.internal.series.PlaceNames;
import io.sunfleet.io.internal.series.SeriesJoin;
import io.sunfleet.io.internal.source.FileFault;
import io.sunfleet.io.internal.source.InputFile;
import io.sunfleet.io.internal.source.InputLimits;
import io.sunfleet.io.internal.source.TextInput;
import io.sunfleet.io.internal.table.Table;
import java.io.BufferedReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads the metered output in some files, and joins the parts of each system. */
public final class MeterFiles {
    private static final List<Column> COLUMNS = List.of(Column.TIME, Column.DATE, Column.CAPACITY, Column.GENERATION);

    private MeterFiles() {}

    /** Returns each system's output in MW on one grid, or only that of the system which the settings name. */
    public static Map<String, Series> readSystems(List<InputFile> files, ReadSettings settings) {
        List<PlaceNames.Found> found = new ArrayList<>();
        List<MeterReadings> readings = new ArrayList<>();
        Containers.readEach(files, settings, file -> Map.entry(file.name(), read(file, settings)))
                .forEach(table -> table.getValue().forEach((id, read) -> {
                    found.add(new PlaceNames.Found(
                            table.getKey(), id, read.power().grid(), Optional.empty()));
                    readings.add(read);
                }));
        List<String> ids = found.size() == 1 ? List.of(found.get(0).id()) : PlaceNames.assign(found, Set.of());
        Map<String, List<SeriesJoin.Part>> partsById = new LinkedHashMap<>();
        Map<String, List<MeterReadings>> readingsById = new HashMap<>();
        for (int i = 0; i < ids.size(); i++) {
            partsById
                    .computeIfAbsent(ids.get(i), unused -> new ArrayList<>())
                    .add(new SeriesJoin.Part(
                            found.get(i).file(), readings.get(i).power()));
            readingsById
                    .computeIfAbsent(ids.get(i), unused -> new ArrayList<>())
                    .add(readings.get(i));
        }
        partsById.forEach((id, own) -> betweenFiles(requireNonNull(readingsById.get(id)))
                .forEach(series -> own.add(new SeriesJoin.Part(own.get(0).file(), series))));
        keepChosen(files.get(0).name(), partsById, settings);
        SeriesJoin join = SeriesJoin.spanning(
                partsById.values().stream().flatMap(List::stream).toList(), settings);
        Map<String, Series> systems = new LinkedHashMap<>();
        partsById.forEach((id, own) -> systems.put(id, join.join("the output", own)));
        return Collections.unmodifiableMap(systems);
    }

    /**
     * Returns what one counter's files show only together: the interval from the end of each to the start of the next.
     */
    private static List<Series> betweenFiles(List<MeterReadings> files) {
        List<MeterReadings> inOrder = files.stream()
                .sorted(Comparator.comparing(file -> file.power().grid().start()))
                .toList();
        return IntStream.range(1, inOrder.size())
                .mapToObj(i -> inOrder.get(i - 1).until(inOrder.get(i)))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Returns the output of the only system, or of several meters that follow one another in time. */
    public static Series readOne(List<InputFile> files, ReadSettings settings) {
        Path file = files.get(0).name();
        Map<String, Series> systems = readSystems(files, settings);
        List<Series> all = List.copyOf(systems.values());
        if (all.size() == 1) {
            return all.get(0);
        }
        List<TimeGrid> spans = all.stream()
                .flatMap(series -> span(series).stream())
                .filter(span -> span.count() > 1)
                .toList();
        if (spans.size() < all.size() || !PlaceNames.followEachOther(spans)) {
            throw new FileFault(
                    file,
                    "it holds several systems or areas, " + Text.some(systems.keySet()) + ", but one series is needed",
                    "Choose one with TableOptions.withId, or give their sum");
        }
        settings.note(file, "has meters that follow one another, which were joined: " + Text.some(systems.keySet()));
        List<SeriesJoin.Part> parts =
                all.stream().map(series -> new SeriesJoin.Part(file, series)).toList();
        return SeriesJoin.spanning(parts, settings).join("the output", parts);
    }

    /** Returns the intervals from a series' first value to its last. */
    private static Optional<TimeGrid> span(Series series) {
        IntSummaryStatistics there = IntStream.range(0, series.size())
                .filter(i -> !Double.isNaN(series.value(i)))
                .summaryStatistics();
        TimeGrid grid = series.grid();
        return there.getCount() == 0
                ? Optional.empty()
                : grid.within(grid.startOf(there.getMin()), grid.endOf(there.getMax()));
    }

    private static void keepChosen(Path file, Map<String, ?> byId, ReadSettings settings) {
        (byId.size() > 1 ? settings.id() : settings.given(Setting.ID)).ifPresent(id -> {
            if (!byId.containsKey(id)) {
                throw new FileFault(
                        file,
                        "it has no system " + FileFault.quote(id) + " among " + Text.some(byId.keySet()),
                        "Name one of those with TableOptions.withId");
            }
            byId.keySet().retainAll(Set.of(id));
        });
    }

    private static Map<String, MeterReadings> read(InputFile input, ReadSettings settings) {
        Path file = input.name();
        return TextInput.read(input, settings, InputLimits.TABLE_BYTES, source -> {
            BufferedReader text = new BufferedReader(source);
            if (PvOutput.SIGNATURE.matcher(ProviderLines.peek(text)).find()) {
                return Map.of(
                        FileWeather.idOf(file),
                        new ProviderLines(file, text)
                                .parse(lines -> MeterReadings.of(PvOutput.read(file, lines, settings))));
            }
            return Table.open(file, settings, COLUMNS, text).readWith(MeterTable::read);
        });
    }
}
