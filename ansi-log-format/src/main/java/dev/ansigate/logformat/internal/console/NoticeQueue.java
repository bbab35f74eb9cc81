package dev.ansigate.logformat.internal.console;

import dev.ansigate.logformat.internal.notice.Notice;
import dev.ansigate.logformat.internal.notice.Remark;
import dev.ansigate.logformat.internal.settings.Audience;
import dev.ansigate.logformat.internal.settings.DaemonThreads;
import java.io.IOException;
import java.util.ArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * Takes notices from the application's threads, and writes them on a thread of its own. A terminal can be paused, and no
 * thread of the application may wait for text that it would not write without AnsiGate. So the queue is bounded, and a
 * notice that does not fit is dropped and counted.
 */
public final class NoticeQueue implements AutoCloseable {
    static final int CAPACITY = 1024;

    /** How long a paused terminal may delay the application's exit. */
    private static final long CLOSE_MILLIS = 750;

    private final ThreadPoolExecutor writer;
    private final Consumer<Throwable> problems;
    private final AtomicLong dropped = new AtomicLong();

    /** Only the writing thread uses this. */
    private int writtenSinceReport;

    /** The thread starts with the first notice. The consumer is told of each notice that could not be made or written. */
    public NoticeQueue(Consumer<Throwable> problems) {
        this.problems = problems;
        this.writer = new ThreadPoolExecutor(
                1,
                1,
                0,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(CAPACITY),
                task -> DaemonThreads.create("ansigate-notices", task),
                (task, executor) -> dropped.incrementAndGet());
    }

    /** Returns a publisher whose notices go to the compact console that the audience reads. */
    public NoticePublisher publisherFor(Audience audience) {
        return new NoticePublisher(this, audience, problems);
    }

    /** Returns at once. The notice stays with this console, even if another application's settings take over while it waits. */
    void offer(Consoles.Found found, Notice notice) {
        writer.execute(() -> {
            write(found, notice);
            // Under constant overload the queue is never empty.
            if (writer.getQueue().isEmpty() || ++writtenSinceReport > CAPACITY) {
                reportDropped(found);
            }
        });
    }

    private void reportDropped(Consoles.Found found) {
        writtenSinceReport = 0;
        long count = dropped.getAndSet(0);
        if (count > 0) {
            write(
                    found,
                    new Remark((count == 1 ? "1 line of its own was" : count + " lines of its own were")
                            + " dropped, since the console did not keep up."));
        }
    }

    private void write(Consoles.Found found, Notice notice) {
        try {
            found.appender()
                    .write(found.console()
                            .render(notice)
                            .getBytes(found.console().charset()));
        } catch (IOException | RuntimeException | LinkageError e) {
            problems.accept(e);
        }
    }

    /** Writes what is waiting, for less than a second, and ends the thread. Later notices are dropped. */
    @Override
    public void close() {
        writer.shutdown();
        try {
            writer.awaitTermination(CLOSE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            dropped.addAndGet(writer.getQueue().drainTo(new ArrayList<>()));
        }
    }
}
