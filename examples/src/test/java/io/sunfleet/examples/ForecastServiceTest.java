package io.sunfleet.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForecastServiceTest {
    @Test
    void aRestartChangesNoBit(@TempDir Path steady, @TempDir Path restarted) throws IOException {
        List<String> published = ForecastService.runMorning(steady, quarter -> false);
        ForecastService.main(new String[] {restarted.toString()});
        for (int quarter = 0; quarter < 12; quarter++) {
            assertThat(restarted.resolve("forecast-" + quarter + ".json")).hasContent(published.get(quarter));
        }
        assertThat(restarted.resolve("state.json")).hasSameBinaryContentAs(steady.resolve("state.json"));
        assertThat(ForecastService.runMorning(restarted, quarter -> true)).isEqualTo(published);

        assertThat(published.get(4)).startsWith("{\"start\": \"2023-06-01T09:00:00Z\", \"step_minutes\": 15,");
        assertThat(published.get(5)).as("while a reading is late").isEqualTo(published.get(4));
        assertThat(published.get(6)).startsWith("{\"start\": \"2023-06-01T09:30:00Z\"");
        Samples.sites()
                .forEach(site -> assertThat(published.get(6)).contains('"' + site.id() + "\": {\"power_mw\": ["));
    }
}
