package io.sunfleet.examples.launcher;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Runs a step of the launcher beside the caller, since a cold start otherwise leaves a core idle. */
final class Background {
    private Background() {}

    /** Starts the step. The returned supplier waits for its result, and throws what the step threw. */
    static <T> Supplier<T> start(Supplier<T> step) {
        CompletableFuture<T> result = CompletableFuture.supplyAsync(step);
        return () -> {
            try {
                return result.join();
            } catch (CompletionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException cause ? cause : e;
            }
        };
    }
}
