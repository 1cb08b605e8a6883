package io.sunfleet.examples.launcher;

import io.sunfleet.core.ProgressListener;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** Shows how far a job has come: as a bar on a terminal, and otherwise as a plain line every few seconds. */
final class Progress implements ProgressListener, AutoCloseable {
    private static final Duration INTERVAL = Duration.ofSeconds(5);
    private static final int BAR_WIDTH = 30;

    private final PrintWriter err;
    private final boolean drawsBar;
    private final Thread ticker = new Thread(this::tick, "sunfleet-progress");

    private String state = "reading the inputs";
    private String bar = "";
    private int ticks;
    private boolean closed;

    /** Makes a listener that shows nothing before it is started, unless it draws a bar. */
    Progress(PrintWriter err, boolean drawsBar) {
        this.err = err;
        this.drawsBar = drawsBar;
    }

    /** Returns whether standard error is a terminal. */
    @SuppressWarnings("SystemConsoleNull") // Where a console is always present, the bar is merely also drawn in logs.
    static boolean isOnTerminal() {
        try {
            // A console says nothing of standard error, which may go to a log.
            return System.console() != null && Files.isSameFile(Path.of("/dev/stdout"), Path.of("/dev/stderr"));
        } catch (IOException e) {
            return true;
        }
    }

    /** Starts the lines. They come by the clock, since some long stages have no tasks to count. */
    void start() {
        ticker.setDaemon(true);
        ticker.start();
    }

    private void tick() {
        try {
            while (true) {
                Thread.sleep(INTERVAL.toMillis());
                intervalPassed();
            }
        } catch (InterruptedException finished) {
            Thread.currentThread().interrupt();
        }
    }

    synchronized void intervalPassed() {
        ticks++;
        if (!closed && bar.isEmpty()) {
            err.println("Progress after " + ticks * INTERVAL.toSeconds() + " s: " + state);
        }
    }

    /** Names a stage that has no tasks to count. */
    synchronized void begin(String stage) {
        state = stage;
    }

    @Override
    public synchronized void progressed(String stage, int done, int total) {
        state = done < total ? stage + " (" + 100L * done / total + " %)" : "finished " + stage;
        if (drawsBar && !closed) {
            int filled = (int) ((long) BAR_WIDTH * done / total);
            draw(done < total ? "[" + "#".repeat(filled) + " ".repeat(BAR_WIDTH - filled) + "] " + stage : "");
        }
    }

    private void draw(String next) {
        if (!next.equals(bar)) {
            err.print("\r" + next + " ".repeat(Math.max(0, bar.length() - next.length())));
            err.print(next.isEmpty() ? "\r" : "");
            err.flush();
            bar = next;
        }
    }

    /** Wipes any bar, and shows nothing more. */
    @Override
    public synchronized void close() {
        closed = true;
        ticker.interrupt();
        draw("");
    }
}
