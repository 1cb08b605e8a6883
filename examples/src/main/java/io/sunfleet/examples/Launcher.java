package io.sunfleet.examples;

import io.sunfleet.examples.launcher.SunfleetCommand;

/** The main class of {@code sunfleet.jar}, which runs each study on a user's files. */
public final class Launcher {
    private Launcher() {}

    /** Runs one command and exits with its code. */
    public static void main(String[] args) {
        System.exit(SunfleetCommand.runAsProcess(args));
    }
}
