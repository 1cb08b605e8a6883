package io.sunfleet.examples.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Standard output or error in UTF-8. Unlike {@code System.out}, it remembers why a write failed. */
final class StandardStream extends PrintWriter {
    private final Bytes bytes;

    StandardStream(FileDescriptor descriptor) {
        this(new Bytes(new FileOutputStream(descriptor)));
    }

    private StandardStream(Bytes bytes) {
        super(bytes, true, StandardCharsets.UTF_8);
        this.bytes = bytes;
    }

    /** Flushes a writer, and returns why it lost text. A reader such as {@code head} that has had enough loses none. */
    static Optional<String> loss(PrintWriter writer) {
        if (!writer.checkError()) {
            return Optional.empty();
        }
        IOException failure = writer instanceof StandardStream standard ? standard.bytes.failure : null;
        if (failure == null) {
            return Optional.of("a write failed");
        }
        return isClosedPipe(failure) ? Optional.empty() : Optional.of(String.valueOf(failure.getMessage()));
    }

    /** Only the message tells, and that is in the system's language, so it is compared with that of a known case. */
    private static boolean isClosedPipe(IOException failure) {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
        } catch (IOException known) {
            if (Objects.equals(known.getMessage(), failure.getMessage())) {
                return true;
            }
        }
        return String.valueOf(failure.getMessage()).contains("pipe");
    }

    private static final class Bytes extends OutputStream {
        private final OutputStream target;
        private volatile @Nullable IOException failure;

        Bytes(OutputStream target) {
            this.target = target;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] values, int offset, int length) throws IOException {
            try {
                target.write(values, offset, length);
            } catch (IOException e) {
                failure = e;
                throw e;
            }
        }
    }
}
