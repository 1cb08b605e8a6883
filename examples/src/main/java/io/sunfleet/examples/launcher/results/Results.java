package io.sunfleet.examples.launcher.results;

import io.sunfleet.core.SunfleetException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The files that a run will leave in a folder. None is written before {@link #publish}. */
public final class Results {
    private final Path folder;
    private final Path part;
    private final Inputs inputs;
    private final Instant started;

    /** By their paths within the folder. */
    private final Map<Path, Consumer<OutputStream>> writers;

    private Results(Path folder, Path part, Inputs inputs, Instant started, Map<Path, Consumer<OutputStream>> writers) {
        this.folder = folder;
        this.part = part;
        this.inputs = inputs;
        this.started = started;
        this.writers = writers;
    }

    /**
     * Checks before the work that results can be written, and mends what a killed run left.
     *
     * @param folder where they will go; it is not left behind if it is new
     * @param arguments the run's command line, whose files are never touched
     * @param expected the names of results that the run is sure to write
     */
    public static Results in(Path folder, Collection<String> arguments, String... expected) {
        Results results =
                new Results(folder, Path.of(""), Inputs.namedIn(arguments), Instant.now(), new LinkedHashMap<>());
        for (String name : expected) {
            results.inputs.requireWritable(folder.resolve(name));
        }
        try (Draft draft = new Draft(folder)) {
            draft.open();
        } catch (IOException e) {
            throw failure(folder, e);
        }
        return results;
    }

    /** Returns the folder. */
    public Path folder() {
        return folder.resolve(part);
    }

    /** Returns the part of these results that goes into a subfolder. */
    public Results under(String subfolder) {
        return new Results(folder, part.resolve(subfolder), inputs, started, writers);
    }

    /** Adds a file, with what will write it. */
    public void add(String name, Consumer<OutputStream> writer) {
        inputs.requireWritable(folder().resolve(name));
        writers.put(part.resolve(name), writer);
    }

    /** Adds a saved model, unless the run has read it from that very file, which then stays as it is. */
    public void addUnlessRead(String name, Consumer<OutputStream> writer) {
        if (!inputs.include(folder().resolve(name))) {
            add(name, writer);
        }
    }

    /** Adds a file that takes the place of the one that the run has read, if that is there: a state that moves on. */
    public void addOverInput(String name, Consumer<OutputStream> writer) {
        if (inputs.include(folder().resolve(name))) {
            writers.put(part.resolve(name), writer);
        } else {
            add(name, writer);
        }
    }

    /** Writes all files, telling each name as it begins, and returns notes on the files that were not Sunfleet's. */
    public List<String> publish(Consumer<Path> beginning) {
        Path current = folder;
        try (Draft draft = new Draft(folder)) {
            draft.open();
            for (Map.Entry<Path, Consumer<OutputStream>> file : writers.entrySet()) {
                current = folder.resolve(file.getKey());
                beginning.accept(file.getKey());
                draft.write(file.getKey(), file.getValue()::accept);
            }
            current = folder;
            Replacement replacement = new Replacement(folder, draft, inputs, started);
            draft.commit(replacement.plan(writers.keySet()));
            return replacement.notes();
        } catch (IOException e) {
            throw failure(current, e);
        }
    }

    private static SunfleetException failure(Path place, IOException cause) {
        return new SunfleetException("cannot write " + place + ": " + reason(cause), cause);
    }

    /** The path in a failure is mostly that of a hidden file, which would mean nothing to the user. */
    private static String reason(IOException failure) {
        if (failure instanceof FileAlreadyExistsException taken) {
            return taken.getFile() + " is not a folder";
        }
        if (failure instanceof AccessDeniedException || failure instanceof NoSuchFileException) {
            return "no file may be made or changed there";
        }
        return String.valueOf(
                failure instanceof FileSystemException system ? system.getReason() : failure.getMessage());
    }
}
