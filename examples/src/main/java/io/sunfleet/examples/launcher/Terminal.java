package io.sunfleet.examples.launcher;

import io.sunfleet.core.Execution;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command shares: its threads, its progress bar and the way it reports. */
final class Terminal {
    private static final int BAR_WIDTH = 30;

    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Option(names = "--threads", paramLabel = "N", description = "How many threads to use (default: all cores).")
    @Nullable
    Integer threads;

    @SuppressWarnings("SystemConsoleNull") // Where a console is always present, the bar is merely also drawn in logs.
    Execution execution() {
        Execution execution = threads == null ? Execution.onAllCores() : Execution.onThreads(threads);
        return System.console() == null ? execution : execution.withProgress(this::drawBar);
    }

    private void drawBar(String stage, int done, int total) {
        int filled = (int) ((long) BAR_WIDTH * done / total);
        String bar = "[" + "#".repeat(filled) + " ".repeat(BAR_WIDTH - filled) + "] " + stage;
        PrintWriter err = command.commandLine().getErr();
        err.print("\r" + (done < total ? bar : " ".repeat(bar.length()) + "\r"));
        err.flush();
    }

    void say(Object line) {
        command.commandLine().getOut().println(line);
    }

    void notes(List<String> notes) {
        notes.forEach(note -> command.commandLine().getErr().println("Note: " + TableFlags.inTermsOfFlags(note)));
    }

    void resultsAreIn(Path folder) {
        say("Results are in " + folder.toAbsolutePath().normalize());
    }
}
