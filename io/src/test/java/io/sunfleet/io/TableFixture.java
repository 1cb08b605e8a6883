package io.sunfleet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sunfleet.core.Series;
import io.sunfleet.core.TimeGrid;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives a test the made-up tables of its resources, and options that gather a reader's notes. */
abstract class TableFixture extends FileFixture {
    static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    static final ZoneId LONDON = ZoneId.of("Europe/London");

    final List<String> notes = new ArrayList<>();
    final TableOptions noting = DEFAULTS.withNotes(notes::add);

    static Path table(String name) {
        try {
            return Path.of(Objects.requireNonNull(TableFixture.class.getResource("tables/" + name))
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Writes a file under a given name, with a vertical bar between its lines. */
    Path named(String name, String lines) throws IOException {
        return Files.writeString(folder.resolve(name), lines.replace('|', '\n') + "\n");
    }

    /** Writes a meter whose rows end a number of minutes after noon. */
    Path meter(String heading, int stepMinutes, double... values) {
        return file(Stream.concat(
                        Stream.of("time_end_utc," + heading),
                        IntStream.range(0, values.length)
                                .filter(i -> !Double.isNaN(values[i]))
                                .mapToObj(i -> NOON.plusSeconds(60L * stepMinutes * i) + ","
                                        + BigDecimal.valueOf(values[i]).toPlainString()))
                .toArray(String[]::new));
    }

    static void assertSeries(Series series, String start, int stepMinutes, double... values) {
        assertThat(series.grid())
                .isEqualTo(new TimeGrid(Instant.parse(start), Duration.ofMinutes(stepMinutes), values.length));
        assertThat(series.toArray()).containsExactly(values, within(1e-12));
    }

    void assertNoted(String... phrases) {
        assertThat(notes).anySatisfy(note -> assertThat(note).contains(phrases));
    }
}
