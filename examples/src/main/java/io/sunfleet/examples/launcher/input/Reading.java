package io.sunfleet.examples.launcher.input;

import static java.util.Objects.requireNonNull;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.SunfleetException;
import io.sunfleet.io.FileFormatException;
import io.sunfleet.io.Input;
import io.sunfleet.io.TableOptions;
import io.sunfleet.report.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files of one run. An option that names a file is for that file. One that names none fills in for the files that
 * are silent, and only if none is does it override.
 */
public final class Reading {
    private static final Path STANDARD_INPUT = Path.of("-");

    private final List<FileOption> options;
    private final Consumer<List<String>> listener;
    private final List<Listed<?>> files = new ArrayList<>();
    private final Set<FileOption> used = ConcurrentHashMap.newKeySet();
    private final Set<String> notes = Collections.synchronizedSet(new LinkedHashSet<>());
    private boolean takesStandardInput;

    Reading(List<FileOption> options, Consumer<List<String>> listener) {
        this.options = options;
        this.listener = listener;
    }

    /**
     * Lists an input, which is read when it is first asked for after {@link #settle}.
     *
     * @param name what options call it: its flag without the dashes
     * @param paths its files, of which {@code -} is standard input
     */
    public <T> Supplier<T> add(String name, List<Path> paths, BiFunction<Input, TableOptions, T> reader) {
        Listed<T> file = new Listed<>(name, input(paths), reader);
        files.add(file);
        return file;
    }

    /** Lists an input, unless it has no files. */
    public <T> Supplier<Optional<T>> addIfGiven(
            String name, List<Path> paths, BiFunction<Input, TableOptions, T> reader) {
        return paths.isEmpty() ? Optional::empty : add(name, paths, reader.andThen(Optional::of));
    }

    /** Returns the input of some files, for a reader that takes no options. */
    public Input input(List<Path> paths) {
        return paths.stream().map(this::input).reduce(Input::and).orElseThrow();
    }

    private Input input(Path path) {
        if (!path.equals(STANDARD_INPUT)) {
            return Input.of(path);
        }
        if (takesStandardInput) {
            throw new InvalidInputException("only one file can be -, standard input");
        }
        takesStandardInput = true;
        return Input.of(System.in, "stdin");
    }

    /** Decides which options reach which files, once all are listed. That takes a reading, if any option is shared. */
    public void settle() {
        List<String> names = files.stream().map(file -> file.name).toList();
        for (FileOption option : options) {
            if (option.file().filter(name -> !names.contains(name)).isPresent()) {
                throw new InvalidInputException(
                        option + " names no file of this run, whose files are " + String.join(", ", names));
            }
        }
        List<FileOption> open = new ArrayList<>(
                options.stream().filter(option -> option.file().isEmpty()).toList());
        while (!open.isEmpty()) {
            files.forEach(Listed::attempt);
            open.removeAll(used);
            // A file that fails may not have come as far as its silence, so what could mend it is tried first.
            Optional<FileOption> next = Stream.concat(files.stream().filter(Listed::hasFailed), files.stream())
                    .flatMap(file -> open.stream().filter(file.overruled::contains))
                    .findFirst();
            if (next.isEmpty()) {
                break;
            }
            override(next.get());
            open.remove(next.get());
        }
        if (files.stream().noneMatch(Listed::hasFailed)) {
            open.forEach(option -> tell(List.of(option + " was not needed, since no file leaves that open.")));
        }
    }

    private void override(FileOption option) {
        List<Listed<?>> stating =
                files.stream().filter(file -> file.overruled.contains(option)).toList();
        stating.forEach(file -> file.overriding.add(option));
        files.forEach(Listed::forget);
        List<String> names = stating.stream().map(file -> file.name).toList();
        String effect = option.flag().equals("--zone")
                ? "moves no stamp whose heading gives another zone"
                : "overrides what " + String.join(" and ", names) + " says";
        tell(List.of("No file leaves " + option + " open, so it " + effect + ". To mean one file alone, write "
                + option.forFile(names.get(names.size() - 1)) + "."));
    }

    /** Adds a note on how the files were read. */
    public void note(String sentence) {
        tell(List.of(sentence));
    }

    private void tell(List<String> sentences) {
        listener.accept(sentences.stream().filter(notes::add).toList());
    }

    /** Returns a report with the notes so far. */
    public Report addNotesTo(Report report) {
        Report noted = report;
        for (String note : List.copyOf(notes)) {
            noted = noted.withNote(note);
        }
        return noted;
    }

    /** One input, and what came of reading it. */
    private final class Listed<T> implements Supplier<T> {
        private final String name;
        private final Input input;
        private final BiFunction<Input, TableOptions, T> reader;
        private final Set<FileOption> overruled = ConcurrentHashMap.newKeySet();
        private final List<FileOption> overriding = new ArrayList<>();
        private final List<String> ownNotes = new ArrayList<>();
        private @Nullable T value;
        private @Nullable SunfleetException failure;

        Listed(String name, Input input, BiFunction<Input, TableOptions, T> reader) {
            this.name = name;
            this.input = input;
            this.reader = reader;
        }

        @Override
        public synchronized T get() {
            attempt();
            if (failure != null) {
                throw failure;
            }
            tell(ownNotes);
            return requireNonNull(value);
        }

        synchronized void attempt() {
            if (value != null || failure != null) {
                return;
            }
            try {
                value = reader.apply(input, ownOptions());
            } catch (FileFormatException e) {
                failure = new InvalidInputException(Advice.asFlags(String.valueOf(e.getMessage()), name));
            } catch (SunfleetException e) {
                failure = e;
            }
        }

        synchronized boolean hasFailed() {
            return failure != null;
        }

        synchronized void forget() {
            value = null;
            failure = null;
            ownNotes.clear();
        }

        private TableOptions ownOptions() {
            TableOptions own = TableOptions.defaults().withNotes(note -> ownNotes.add(Advice.asFlags(note, name)));
            for (FileOption option : options) {
                if (option.file().equals(Optional.of(name)) || overriding.contains(option)) {
                    own = option.addTo(own);
                } else if (option.file().isEmpty()) {
                    own = own.orElse(
                            option.alone(),
                            outcome -> (outcome == TableOptions.Outcome.USED ? used : overruled).add(option));
                }
            }
            return own;
        }
    }
}
