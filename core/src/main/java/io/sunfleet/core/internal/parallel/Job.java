package io.sunfleet.core.internal.parallel;

import io.sunfleet.core.ProgressListener;
import io.sunfleet.core.SunfleetException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of numbered tasks, which threads claim in order until none is left or one has failed. */
public final class Job {
    private static final int NONE = -1;

    private final String stage;
    private final int tasks;
    private final Supplier<IntConsumer> newWorker;
    private final ProgressListener listener;
    private final Runnable checkCancelled;
    private final Thread caller = Thread.currentThread();

    private int claimed;
    private int running;
    private int done;
    private int failedTask = Integer.MAX_VALUE;
    private @Nullable Throwable failure;
    private boolean interrupted;

    /** Prepares a stage's tasks, with a worker for each thread, and a check that throws to stop the job. */
    public Job(
            String stage,
            int tasks,
            Supplier<IntConsumer> newWorker,
            ProgressListener listener,
            Runnable checkCancelled) {
        this.stage = stage;
        this.tasks = tasks;
        this.newWorker = newWorker;
        this.listener = listener;
        this.checkCancelled = checkCancelled;
    }

    /** Runs the tasks on this thread and some helpers, which are borrowed from an executor if one is given. */
    public void run(int helpers, @Nullable Executor executor) {
        List<Thread> started = new ArrayList<>();
        for (int i = 0; i < helpers; i++) {
            if (executor == null) {
                Thread thread = new Thread(this::work, "sunfleet-worker-" + i);
                thread.start();
                started.add(thread);
            } else if (!offer(executor)) {
                break;
            }
        }
        work();
        awaitRunningTasks();
        started.forEach(this::join);
        if (interrupted) {
            caller.interrupt();
        }
        throwAnyFailure();
    }

    private boolean offer(Executor executor) {
        try {
            executor.execute(this::work);
            return true;
        } catch (RejectedExecutionException e) {
            return false; // The caller does the work itself.
        }
    }

    private void work() {
        IntConsumer worker = null;
        for (int task = claim(); task != NONE; task = claim()) {
            try {
                checkCancelled.run();
                worker = worker == null ? newWorker.get() : worker;
                worker.accept(task);
                report();
            } catch (Throwable e) {
                fail(task, e);
            } finally {
                release();
            }
        }
    }

    private synchronized int claim() {
        if (claimed >= tasks || failure != null) {
            return NONE;
        }
        running++;
        return claimed++;
    }

    private synchronized void report() {
        listener.progressed(stage, ++done, tasks);
    }

    private synchronized void fail(int task, Throwable cause) {
        if (task < failedTask) {
            failedTask = task;
            failure = cause;
        }
    }

    private synchronized void release() {
        running--;
        notifyAll();
    }

    /** Waits for tasks, not for helpers: one that a busy executor has not yet started will find nothing to do. */
    private synchronized void awaitRunningTasks() {
        while (running > 0) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
    }

    private void join(Thread thread) {
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
    }

    private synchronized void throwAnyFailure() {
        if (failure instanceof RuntimeException unchecked) {
            throw unchecked;
        }
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure != null) {
            throw new SunfleetException("failed while " + stage + ": " + failure, failure);
        }
    }
}
