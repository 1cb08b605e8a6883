package io.sunfleet.core;

import io.sunfleet.core.internal.Checks;
import io.sunfleet.core.internal.Text;
import io.sunfleet.core.internal.parallel.Job;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How long work runs: on how many threads, who hears of its progress and what cancels it. None of these changes any
 * bit of a result. The calling thread always takes part, and interrupting it cancels the job. Immutable.
 */
public final class Execution {
    private final int threads;
    private final @Nullable Executor executor;
    private final ProgressListener listener;
    private final BooleanSupplier cancelled;

    private Execution(int threads, @Nullable Executor executor, ProgressListener listener, BooleanSupplier cancelled) {
        this.threads = Checks.atLeast("the number of threads", threads, 1);
        this.executor = executor;
        this.listener = listener;
        this.cancelled = cancelled;
    }

    /** Returns the default: one thread for each processor, all ended before the job returns. */
    public static Execution onAllCores() {
        return onThreads(Runtime.getRuntime().availableProcessors());
    }

    /** Returns an execution on at most this many threads, the caller's included. */
    public static Execution onThreads(int threads) {
        return new Execution(threads, null, (stage, done, total) -> {}, () -> false);
    }

    /** Returns this execution with its extra threads borrowed from an executor, which may be busy or full. */
    public Execution withExecutor(Executor executor) {
        return new Execution(threads, Checks.given("executor", executor), listener, cancelled);
    }

    /** Returns this execution with a listener for its progress. */
    public Execution withProgress(ProgressListener listener) {
        return new Execution(threads, executor, Checks.given("listener", listener), cancelled);
    }

    /** Returns this execution with a flag that is read between tasks, from any of its threads, and stops it if true. */
    public Execution withCancellation(BooleanSupplier cancelled) {
        return new Execution(threads, executor, listener, Checks.given("cancelled", cancelled));
    }

    /**
     * Runs the tasks numbered from 0 to {@code tasks - 1}, each once, and returns when none is running. If some
     * fail, the failure with the lowest number is thrown.
     *
     * @param stage what the job is doing, such as "estimating cells"
     * @param tasks how many tasks there are
     * @param newWorker called at most once on each thread, so that a worker can own its scratch space
     * @throws CancelledException if the job was cancelled
     */
    public void run(String stage, int tasks, Supplier<IntConsumer> newWorker) {
        Thread caller = Thread.currentThread();
        Job job = new Job(stage, tasks, newWorker, listener, () -> checkCancelled(stage, caller));
        job.run(Math.min(threads, tasks) - 1, executor);
    }

    /** Throws a {@link CancelledException} if the job has been cancelled: for a task that is long in itself. */
    public void checkCancelled(String stage) {
        checkCancelled(stage, Thread.currentThread());
    }

    private void checkCancelled(String stage, Thread caller) {
        if (cancelled.getAsBoolean() || caller.isInterrupted()) {
            throw new CancelledException(stage);
        }
    }

    @Override
    public String toString() {
        return "Execution[" + Text.count(threads, "thread") + "]";
    }
}
