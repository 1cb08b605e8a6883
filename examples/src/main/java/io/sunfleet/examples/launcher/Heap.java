package io.sunfleet.examples.launcher;

import io.sunfleet.core.InvalidInputException;
import java.util.Optional;

/** Says in one line that a job is too large for the heap, and what to give it. */
final class Heap {
    private static final long MB = 1 << 20;
    private static final long STEP_MB = 128;

    /** The collector needs room to work in. */
    private static final double HEADROOM = 1.25;

    private static final int DEEPEST_CAUSE = 20;

    private final long limit;

    /** Made beforehand, since there may be no room for it when it is needed. */
    private volatile String exhausted;

    Heap(long limit) {
        this.limit = limit;
        exhausted = exhausted(0);
    }

    /** Refuses a job that cannot fit. */
    void require(HeapNeed need) {
        Runtime runtime = Runtime.getRuntime();
        // What is in use holds the inputs.
        double enough = HEADROOM * (need.likelyBytes() + runtime.totalMemory() - runtime.freeMemory());
        if (need.leastBytes() > limit) {
            throw new InvalidInputException(need.job() + " needs about " + Math.round(need.likelyBytes() / MB)
                    + " MB of memory, but the heap has " + limit / MB + " MB; run it with " + flag(enough));
        }
        exhausted = exhausted(enough);
    }

    /** Returns the line for a failure that comes down to a lack of memory. */
    Optional<String> explain(Throwable failure) {
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++) {
            if (cause instanceof OutOfMemoryError) {
                boolean threads = String.valueOf(cause.getMessage()).contains("native thread");
                return Optional.of(threads ? "Error: the system allows no more threads; lower --threads" : exhausted);
            }
            cause = cause.getCause();
        }
        return Optional.empty();
    }

    private String exhausted(double enough) {
        return "Error: the job needs more memory than the heap's " + limit / MB + " MB; run it with "
                + flag(Math.max(enough, 2.0 * limit)) + " or more";
    }

    private static String flag(double bytes) {
        return "java -Xmx" + (long) Math.ceil(bytes / MB / STEP_MB) * STEP_MB + "m";
    }
}
