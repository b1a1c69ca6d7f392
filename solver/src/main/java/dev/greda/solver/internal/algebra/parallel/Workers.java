package dev.greda.solver.internal.algebra.parallel;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one computation, whose loops may nest. With one thread there is no pool. Interrupting the thread that
 * made them, or a failure in any job, stops them all.
 */
public final class Workers {
    /** One turn of a loop. */
    public interface Job {
        void run(int index);
    }

    private final Thread owner = Thread.currentThread();
    private final int threads;
    private volatile @Nullable Throwable failure;

    public Workers(int threads) {
        this.threads = threads;
    }

    public void stopIfCancelled() {
        if (failure != null || owner.isInterrupted()) {
            throw new CancellationException("Interrupted");
        }
    }

    /** Runs the job for each index below {@code count}, starting them in order, and waits for them all. */
    public void forEach(int count, Job job) {
        if (threads == 1) {
            for (int index = 0; index < count; index++) {
                stopIfCancelled();
                job.run(index);
            }
            return;
        }
        if (owner.equals(Thread.currentThread())) {
            runInNewPool(count, job);
        } else {
            share(count, job);
        }
        Throwable first = failure;
        if (first instanceof Error error) {
            throw error;
        }
        if (first instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** Runs two jobs that share nothing that either changes, and waits for both. */
    public void both(Runnable first, Runnable second) {
        forEach(2, index -> (index == 0 ? first : second).run());
    }

    private void runInNewPool(int count, Job job) {
        var pool = new ForkJoinPool(threads);
        var done = new CompletableFuture<Boolean>();
        pool.execute(() -> {
            try {
                share(count, job);
            } catch (RuntimeException | Error thrown) {
                fail(thrown);
            } finally {
                done.complete(true);
            }
        });
        try {
            done.get();
        } catch (InterruptedException | ExecutionException stopped) {
            fail(new CancellationException("Interrupted"));
            done.join();
            owner.interrupt();
        } finally {
            pool.shutdown();
        }
    }

    private void share(int count, Job job) {
        var next = new AtomicInteger();
        Runnable takeTurns = () -> {
            try {
                for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                    stopIfCancelled();
                    job.run(index);
                }
            } catch (RuntimeException | Error thrown) {
                fail(thrown);
            }
        };
        var tasks = new ForkJoinTask<?>[Math.min(threads, count)];
        for (int i = 0; i < tasks.length; i++) {
            tasks[i] = ForkJoinTask.adapt(takeTurns);
        }
        ForkJoinTask.invokeAll(tasks);
    }

    private synchronized void fail(Throwable thrown) {
        if (failure == null) {
            failure = thrown;
        }
    }
}
