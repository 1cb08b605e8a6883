package io.sunfleet.examples.launcher.results;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.SunfleetException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The files that a run reads. They are taken from its command line, so that no option can be forgotten. */
final class Inputs {
    /** A file's name may be part of an argument, as in --sites=FILE, polygons:FILE and FILE:NAME. */
    private static final String SEPARATORS = "=:,";

    private final List<Path> files = new ArrayList<>();

    private Inputs() {}

    static Inputs namedIn(Collection<String> arguments) {
        Inputs inputs = new Inputs();
        inputs.offer("/dev/stdin");
        for (String argument : arguments) {
            List<Integer> cuts = new ArrayList<>(List.of(-1));
            for (int i = 0; i <= argument.length(); i++) {
                if (i == argument.length() || SEPARATORS.indexOf(argument.charAt(i)) >= 0) {
                    for (int cut : cuts) {
                        inputs.offer(argument.substring(cut + 1, i));
                    }
                    cuts.add(i);
                }
            }
        }
        return inputs;
    }

    private void offer(String name) {
        try {
            if (Files.isRegularFile(Path.of(name))) {
                files.add(Path.of(name));
            }
        } catch (InvalidPathException e) {
            // Then it is some other kind of argument.
        }
    }

    /** Returns whether a file is one of them, by any path. */
    boolean include(Path file) {
        return Files.exists(file) && files.stream().anyMatch(input -> areTheSame(input, file));
    }

    private static boolean areTheSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException e) {
            return false; // One of them has gone.
        }
    }

    /** Refuses a result whose place is taken by an input, or by something that is no file. */
    void requireWritable(Path result) {
        if (include(result)) {
            throw new InvalidInputException(
                    result + " is an input of this run, and a result would replace it; give another folder as --out");
        }
        if (Files.exists(result) && !Files.isRegularFile(result)) {
            throw new SunfleetException("cannot write " + result + ": it is a folder or a device, not a file");
        }
    }
}
