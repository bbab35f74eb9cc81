package dev.ansigate.autoconfigure.internal.observe.waits;

import dev.ansigate.logformat.internal.frameworks.FrameworkCalls;
import dev.ansigate.logformat.internal.notice.WaitNotice;
import dev.ansigate.logformat.internal.trace.CodePlaces;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * The work that is being watched, and what is done with it at each tick of the sampler. It reads no clock, so its time
 * passes only by ticks. Any thread may add work; one thread at a time may tick.
 */
final class Waits {
    static final long TICK_NANOS = 100_000_000;

    /** A tick that comes this late was held up by a pause of the whole JVM, as at a breakpoint. */
    private static final long PAUSE_NANOS = 1_000_000_000;
    /** Work is first seen up to a tick after it has begun, so this is the least age at which it is sampled. */
    private static final long YOUNGEST_SAMPLED_NANOS = 250_000_000;

    private static final int MOST_SAMPLES_IN_A_TICK = 6;

    /** Each sample stops the JVM for a moment, and work that has got its notice seldom has anything new to show. */
    private static final int MOST_SAMPLES_OF_STUCK_WORK = 1;

    private static final int MOST_WATCHED = 4096;
    /** A server can lose an asynchronous request without ever ending it. */
    private static final long LONGEST_WITHOUT_A_THREAD_NANOS =
            Duration.ofMinutes(30).toNanos();

    /** While the person is answering a question, nothing is stuck. */
    private static final Set<String> ASKING_CLASSES =
            Set.of("dev.ansigate.widgets.Questions", "java.io.Console", "java.io.ProxyingConsole");

    private final Set<Watch> watches = ConcurrentHashMap.newKeySet();
    private final Consumer<Watch> removal = watches::remove;
    private final StuckWork stuck;
    private long now;

    Waits(Duration threshold) {
        this.stuck = new StuckWork(threshold);
    }

    Watch watch(WatchedWork work) {
        Watch watch = new Watch(work, removal);
        if (watches.size() < MOST_WATCHED) {
            watches.add(watch);
        }
        return watch;
    }

    boolean isEmpty() {
        return watches.isEmpty();
    }

    /** Lets the time pass, samples the work that has gone longest without a sample, and returns the notices that are due. */
    List<WaitNotice> tick(long elapsedNanos, CodePlaces code) {
        now += elapsedNanos >= PAUSE_NANOS ? TICK_NANOS : elapsedNanos;
        List<Watch> old = new ArrayList<>();
        for (Watch watch : watches) {
            if (watch.age(now) < YOUNGEST_SAMPLED_NANOS) {
                continue;
            }
            if (watch.work.isMeantToLast()
                    || (watch.work.thread() == null && watch.stayed() > LONGEST_WITHOUT_A_THREAD_NANOS)) {
                watch.end();
            } else {
                old.add(watch);
            }
        }
        old.sort(Comparator.comparingLong(Watch::lastSampled));
        int samples = 0;
        int samplesOfStuckWork = 0;
        for (Watch watch : old) {
            Thread thread = watch.work.thread();
            if (thread == null) {
                watch.recordNoThread(now);
            } else if ((!stuck.isStuck(watch) || samplesOfStuckWork++ < MOST_SAMPLES_OF_STUCK_WORK)
                    && samples++ < MOST_SAMPLES_IN_A_TICK) {
                sample(watch, thread, code);
            }
        }
        old.retainAll(watches);
        return stuck.notices(old, now, code);
    }

    /** Lets time pass in which nothing was watched. */
    void skip(long idleNanos) {
        now += idleNanos;
    }

    private void sample(Watch watch, Thread thread, CodePlaces code) {
        Thread.State state = thread.getState();
        List<StackTraceElement> stack = List.of(thread.getStackTrace());
        if (!thread.equals(watch.work.thread())) {
            return; // The thread has gone on to other work.
        }
        if (stack.isEmpty()
                || (watch.work.kind() == WatchedWork.Kind.START_UP
                        && stack.stream().noneMatch(FrameworkCalls::startsContext))) {
            // A context that SpringApplication has not started publishes no event for the end of its start-up.
            watch.end();
            return;
        }
        Activity activity = state == thread.getState() ? Activity.of(state, stack) : Activity.UNCLEAR;
        boolean asking = stack.stream().anyMatch(frame -> ASKING_CLASSES.contains(frame.getClassName()));
        watch.record(asking ? null : Place.of(stack, activity, code), activity, now);
    }
}
