package io.sunfleet.io.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Counts bytes, and refuses too many in all or too many for the compressed bytes that they came from. */
final class BoundedStream extends InputStream {
    private final Path file;
    private final InputStream source;
    private final long maxBytes;
    private final @Nullable BoundedStream compressed;
    private long count;

    BoundedStream(Path file, InputStream source, long maxBytes, @Nullable BoundedStream compressed) {
        this.file = file;
        this.source = source;
        this.maxBytes = maxBytes;
        this.compressed = compressed;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int read = source.read(target, offset, length);
        count += Math.max(0, read);
        if (count > maxBytes) {
            throw new FileFault(file, "it holds more than " + (maxBytes >> 20) + " MiB", "Split it");
        }
        if (compressed != null
                && count > Math.max(InputLimits.FREE_EXPANSION_BYTES, compressed.count * InputLimits.EXPANSION)) {
            throw new FileFault(
                    file,
                    "it expands to more than " + InputLimits.EXPANSION + " times its size",
                    "If that is right, decompress it first");
        }
        return read;
    }

    /** Gzip looks for a further member only if bytes seem available, and a pipe cannot say. */
    @Override
    public int available() {
        return compressed == null ? 1 : 0;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
