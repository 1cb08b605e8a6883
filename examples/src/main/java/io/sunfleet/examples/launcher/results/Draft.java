package io.sunfleet.examples.launcher.results;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.util.Objects.requireNonNull;

import io.sunfleet.core.SunfleetException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A hidden folder inside that of the results, and so on the same file system, in which new files wait until all are
 * whole. A signal closes it from another thread, so every step that makes or moves a file holds its monitor.
 */
final class Draft implements Closeable {
    private static final String NAME = ".sunfleet-draft";
    private static final long WAIT_MILLIS = 50;

    private final Path folder;
    private final Path root;
    private final Journal journal;
    private final Thread onSignal = new Thread(this::discardOnSignal, "sunfleet-cleanup");

    /** The folders that were made for the results, the deepest first. */
    private final Deque<Path> made = new ArrayDeque<>();

    private @Nullable FolderLock lock;
    private boolean discarded;

    Draft(Path folder) {
        this.folder = folder.toAbsolutePath();
        root = this.folder.resolve(NAME);
        journal = new Journal(this.folder, root.resolve("journal"));
    }

    /** Waits for any other run that is writing there, and undoes what a killed one left. */
    void open() throws IOException {
        try {
            Runtime.getRuntime().addShutdownHook(onSignal);
            while (!tryToOpen()) {
                Thread.sleep(WAIT_MILLIS);
            }
        } catch (IllegalStateException shuttingDown) {
            throw stopped();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw stopped();
        }
    }

    private synchronized boolean tryToOpen() throws IOException {
        requireRunning();
        makeFolder(folder);
        try {
            lock = FolderLock.tryToTake(folder);
        } catch (NoSuchFileException e) {
            // Another run may just have removed the empty folder that it made.
            if (Files.isDirectory(folder)) {
                throw e;
            }
        }
        if (lock != null) {
            clear();
            Files.createDirectory(root);
        }
        return lock != null;
    }

    private void makeFolder(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            makeFolder(requireNonNull(path.getParent()));
            Files.createDirectories(path);
            made.push(path);
        }
    }

    /** Returns where a result waits, given its path among the results. */
    Path waiting(Path result) {
        return root.resolve("new").resolve(result);
    }

    /** Returns where an old result lies until the new ones are all in place. */
    Path retired(Path result) {
        return root.resolve("old").resolve(result);
    }

    /** Writes a result through to the disk, where some file systems first say that they are full. */
    void write(Path result, Content content) throws IOException {
        try (FileChannel file = create(waiting(result))) {
            content.writeTo(Channels.newOutputStream(file));
            file.force(false);
        } catch (SunfleetException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            throw e;
        }
    }

    /** A signal need not wait for a file to be filled, but none may be made once the draft has gone. */
    private synchronized FileChannel create(Path file) throws IOException {
        requireRunning();
        Files.createDirectories(requireNonNull(file.getParent()));
        return FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    }

    /** Makes all the renames. If one fails, closing undoes the others. */
    synchronized void commit(List<Journal.Rename> renames) throws IOException {
        requireRunning();
        for (Journal.Rename rename : renames) {
            makeFolder(requireNonNull(rename.to().getParent()));
        }
        journal.begin(renames);
        for (Journal.Rename rename : renames) {
            Files.move(rename.from(), rename.to(), ATOMIC_MOVE);
        }
        journal.end();
        renames.stream()
                .map(rename -> requireNonNull(rename.from().getParent()))
                .filter(left -> !left.equals(folder))
                .forEach(made::push);
    }

    private void requireRunning() throws IOException {
        if (discarded) {
            throw stopped();
        }
    }

    private static IOException stopped() {
        return new InterruptedIOException("the run was stopped");
    }

    private void clear() throws IOException {
        if (!Files.exists(root, NOFOLLOW_LINKS)) {
            return;
        }
        journal.undo();
        try (Stream<Path> tree = Files.walk(root)) {
            for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    private synchronized void discard() throws IOException {
        discarded = true;
        try (FolderLock held = lock) {
            if (held != null) {
                clear();
            }
        } finally {
            lock = null;
            // Only those that are empty go, and so never one with results in it.
            made.stream()
                    .filter(path -> Files.isDirectory(path, NOFOLLOW_LINKS))
                    .forEach(Draft::deleteIfEmpty);
            made.clear();
        }
    }

    private static void deleteIfEmpty(Path folder) {
        try {
            Files.delete(folder);
        } catch (IOException e) {
            // It holds something.
        }
    }

    private void discardOnSignal() {
        try {
            discard();
        } catch (IOException e) {
            // The next run clears what is left.
        }
    }

    @Override
    public void close() throws IOException {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onSignal);
        } catch (IllegalStateException shuttingDown) {
            // The hook finds nothing left to do.
        }
    }

    /** What a file holds. */
    interface Content {
        void writeTo(OutputStream stream) throws IOException;
    }
}
