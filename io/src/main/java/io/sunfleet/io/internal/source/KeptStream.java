package io.sunfleet.io.internal.source;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import org.jspecify.annotations.Nullable;

/** A stream whose start is kept in memory, so that a short one can be read any number of times and a long one once. */
final class KeptStream {
    private final Opener opener;
    private final boolean owned;
    private byte @Nullable [] head;
    private @Nullable InputStream rest;

    /** Opens the stream when it is first needed. */
    interface Opener {
        InputStream open() throws IOException;
    }

    /** Takes a stream, which is closed at its end only if it is owned. */
    KeptStream(Opener opener, boolean owned) {
        this.opener = opener;
        this.owned = owned;
    }

    synchronized boolean isWhole() throws IOException {
        return head().length < InputLimits.KEPT_STREAM_BYTES;
    }

    synchronized InputStream openHead() throws IOException {
        return new ByteArrayInputStream(head());
    }

    synchronized InputStream open() throws IOException {
        if (isWhole()) {
            return openHead();
        }
        InputStream unread = rest;
        if (unread == null) {
            throw new IOException("a stream of more than " + (InputLimits.KEPT_STREAM_BYTES >> 20)
                    + " MiB can be read only once, so save it as a file");
        }
        rest = null;
        return new SequenceInputStream(openHead(), unread);
    }

    private byte[] head() throws IOException {
        if (head == null) {
            InputStream source = owned ? opener.open() : leftOpen(opener.open());
            head = start(source);
            if (head.length < InputLimits.KEPT_STREAM_BYTES) {
                source.close();
            } else {
                rest = source;
            }
        }
        return head;
    }

    /** Not {@code readNBytes}, which on some JDKs seeks in a pipe. */
    private static byte[] start(InputStream source) throws IOException {
        ByteArrayOutputStream kept = new ByteArrayOutputStream();
        byte[] buffer = new byte[1 << 16];
        for (int read = 0; read >= 0 && kept.size() < InputLimits.KEPT_STREAM_BYTES; ) {
            read = source.read(buffer, 0, Math.min(buffer.length, InputLimits.KEPT_STREAM_BYTES - kept.size()));
            kept.write(buffer, 0, Math.max(0, read));
        }
        return kept.toByteArray();
    }

    private static InputStream leftOpen(InputStream source) {
        return new FilterInputStream(source) {
            @Override
            public void close() {
                // Closing it is its owner's job.
            }
        };
    }
}
