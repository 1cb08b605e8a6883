package io.sunfleet.examples;

import io.sunfleet.examples.launcher.SunfleetCommand;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** The main class of {@code sunfleet.jar}, which runs each study on a user's files. */
public final class Launcher {
    private Launcher() {}

    /** Runs one command and exits with its code. */
    public static void main(String[] args) {
        System.exit(SunfleetCommand.run(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                args));
    }
}
