package io.sunfleet.examples.launcher;

import io.sunfleet.core.Execution;
import io.sunfleet.core.SunfleetException;
import io.sunfleet.examples.launcher.input.Advice;
import io.sunfleet.examples.launcher.results.Results;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command shares: its threads, its progress, its results and the way it reports. */
final class Terminal {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Option(names = "--threads", paramLabel = "N", description = "How many threads to use (default: all cores).")
    @Nullable
    Integer threads;

    int threads() {
        return threads == null ? Runtime.getRuntime().availableProcessors() : threads;
    }

    Execution execution() {
        return Execution.onThreads(threads()).withProgress(launcher().progress);
    }

    /** Names a stage that reports no progress of its own. */
    void begin(String stage) {
        launcher().progress.begin(stage);
    }

    /** Refuses a job that the heap cannot hold. */
    void require(HeapNeed need) {
        launcher().heap.require(need);
    }

    private SunfleetCommand launcher() {
        return (SunfleetCommand) command.root().userObject();
    }

    /** Prints what a writer gives, as long as standard output takes it. The launcher reports a loss when it ends. */
    void print(Printout printout) {
        PrintWriter out = command.commandLine().getOut();
        begin("printing");
        if (!Files.isRegularFile(Path.of("/dev/stdout"))) {
            // Its lines would fall among the rows on a screen, or wait on a pager.
            launcher().progress.close();
        }
        try {
            printout.writeTo(new PrintedBytes(out));
        } catch (IOException | UncheckedIOException | SunfleetException e) {
            if (!out.checkError()) {
                throw new SunfleetException(String.valueOf(e.getMessage()), e);
            }
        }
    }

    void say(Object line) {
        command.commandLine().getOut().println(line);
    }

    void notes(List<String> notes) {
        notes.forEach(note -> command.commandLine().getErr().println("Note: " + Advice.asFlags(note)));
    }

    /** Checks before the work that a folder can take results, among them those that are named. */
    Results results(Path folder, String... expected) {
        return Results.in(folder, command.root().commandLine().getParseResult().originalArgs(), expected);
    }

    /** Writes the results, and says where they are. */
    void publish(Results results) {
        begin("waiting to write the results");
        notes(results.publish(file -> begin("writing " + file)));
        say("Results are in " + results.folder().toAbsolutePath().normalize());
    }

    /** Writes UTF-8 text to a stream, and flushes it. */
    interface Printout {
        void writeTo(OutputStream stream) throws IOException;
    }
}
