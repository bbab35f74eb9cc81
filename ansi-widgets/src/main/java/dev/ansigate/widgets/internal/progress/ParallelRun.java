package dev.ansigate.widgets.internal.progress;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Runs one piece of work for each index on an executor, and waits for all that have started. */
public final class ParallelRun {
    /** The work for one index. */
    public interface Job {
        void run(int index) throws Exception;
    }

    private static final int MOST_SUPPRESSED = 20;

    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    private ParallelRun() {}

    /** Returns the first failure, with later ones suppressed in it, or null. After a failure no more work starts. */
    public static @Nullable Throwable run(int count, Executor executor, Job job) {
        ParallelRun run = new ParallelRun();
        CountDownLatch ended = new CountDownLatch(count);
        for (int i = 0; i < count; i++) {
            int index = i;
            try {
                executor.execute(() -> {
                    try {
                        if (run.failure.get() == null) {
                            job.run(index);
                        }
                    } catch (Exception | Error e) {
                        run.fail(e);
                    }
                    ended.countDown();
                });
            } catch (RejectedExecutionException e) {
                run.fail(e);
                ended.countDown();
            }
        }
        try {
            ended.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            run.fail(new CancellationException("Interrupted while waiting for the items"));
        }
        return run.failure.get();
    }

    private void fail(Throwable thrown) {
        Throwable first = failure.compareAndExchange(null, thrown);
        if (first != null && !first.equals(thrown) && first.getSuppressed().length < MOST_SUPPRESSED) {
            first.addSuppressed(thrown);
        }
    }
}
