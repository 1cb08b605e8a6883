package io.sunfleet.examples.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private final StringWriter err = new StringWriter();

    @Test
    void offATerminalOnlyTheClockGivesLines() {
        Progress progress = new Progress(new PrintWriter(err, true), false);
        progress.progressed("estimating cells", 8, 32);
        assertThat(err.toString()).isEmpty();
        progress.intervalPassed();
        progress.begin("writing total.csv");
        progress.intervalPassed();
        progress.close();
        progress.intervalPassed();
        assertThat(err.toString().lines())
                .containsExactly(
                        "Progress after 5 s: estimating cells (25 %)", "Progress after 10 s: writing total.csv");
    }

    @Test
    void aBarHasItsLineToItselfAndIsWipedWhenAJobFails() {
        Progress progress = new Progress(new PrintWriter(err, true), true);
        progress.progressed("smoothing", 1, 2);
        progress.intervalPassed();
        progress.close();
        String bar = "[###############               ] smoothing";
        assertThat(err.toString()).isEqualTo("\r" + bar + "\r" + " ".repeat(bar.length()) + "\r");
    }
}
