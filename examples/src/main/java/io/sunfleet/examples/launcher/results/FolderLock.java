package io.sunfleet.examples.launcher.results;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Lets one run at a time change a folder. The operating system frees the lock of a run that is killed. */
final class FolderLock implements Closeable {
    private static final String NAME = ".sunfleet-lock";

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Takes the lock, or returns null if another run has it. */
    static @Nullable FolderLock tryToTake(Path folder) throws IOException {
        Path file = folder.resolve(NAME);
        FileChannel channel = FileChannel.open(file, CREATE, WRITE, LinkOption.NOFOLLOW_LINKS);
        boolean taken = false;
        try {
            // The last holder may have deleted the file since it was opened here. It then gave it a size.
            taken = lock(channel) && Files.exists(file) && channel.size() == Files.size(file);
            return taken ? new FolderLock(file, channel) : null;
        } finally {
            if (!taken) {
                channel.close();
            }
        }
    }

    private static boolean lock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        } catch (IOException e) {
            return true; // Some network file systems have no locks, and must still take results.
        }
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            Files.deleteIfExists(file);
            markAsDeleted();
        }
    }

    private void markAsDeleted() {
        try {
            channel.write(ByteBuffer.allocate(1), channel.size());
        } catch (IOException e) {
            // A disk with no room for the mark has none for another run's results either.
        }
    }
}
