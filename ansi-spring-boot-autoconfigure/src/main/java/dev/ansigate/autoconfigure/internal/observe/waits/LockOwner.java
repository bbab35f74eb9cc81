package dev.ansigate.autoconfigure.internal.observe.waits;

import dev.ansigate.logformat.internal.compact.ShortNames;
import dev.ansigate.logformat.internal.trace.CodePlaces;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The thread that holds the lock for which another waits.
 *
 * @param tag the owner's short name
 * @param waiterTag the short name of the thread that waits
 * @param rows say where the owner is, and whether it waits for the waiting thread in turn
 */
record LockOwner(long threadId, String tag, String waiterTag, List<String> rows) {
    private static final int MOST_THREADS_IN_A_DEADLOCK = 8;

    /** Returns null if the JVM does not tell, as for a virtual thread or a read lock. */
    static @Nullable LockOwner of(Thread waiting, CodePlaces code) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        ThreadInfo waiter = threads.getThreadInfo(waiting.getId());
        ThreadInfo owner = waiter == null || waiter.getLockOwnerId() < 0
                ? null
                : threads.getThreadInfo(waiter.getLockOwnerId(), Integer.MAX_VALUE);
        if (owner == null) {
            return null;
        }
        String tag = tagOf(owner.getThreadName());
        List<String> rows = new ArrayList<>();
        List<StackTraceElement> stack = List.of(owner.getStackTrace());
        if (!stack.isEmpty()) {
            Activity activity = Activity.of(owner.getThreadState(), stack);
            Place place = Place.of(stack, activity, code);
            String where = place == null
                    ? "at " + CodePlaces.shortNameOf(stack.get(0))
                    : (place.library() == null ? "at " : "in ") + place.name();
            rows.add(tag + " is " + where + (activity.words.isEmpty() ? "" : ", " + activity.words));
        }
        String waiterTag = tagOf(waiting.getName());
        List<String> between = cycleFrom(owner, waiting.getId(), threads);
        if (!between.isEmpty()) {
            rows.add("This is a deadlock: " + String.join(", ", between) + " and " + waiterTag
                    + " wait for each other.");
        }
        return new LockOwner(owner.getThreadId(), tag, waiterTag, rows);
    }

    /** Whether the thread waits for a lock that this owner holds. */
    boolean isAwaitedBy(@Nullable Thread thread) {
        ThreadInfo waiter =
                thread == null ? null : ManagementFactory.getThreadMXBean().getThreadInfo(thread.getId());
        return waiter != null && waiter.getLockOwnerId() == threadId;
    }

    /**
     * Follows the owners of locks from the first thread, and returns their tags if that leads to the wanted one, or else none.
     * A wait with a time limit will end by itself, and so is no part of a deadlock.
     */
    private static List<String> cycleFrom(ThreadInfo first, long wanted, ThreadMXBean threads) {
        List<String> tags = new ArrayList<>();
        ThreadInfo each = first;
        for (int i = 0;
                i < MOST_THREADS_IN_A_DEADLOCK
                        && each != null
                        && each.getLockOwnerId() >= 0
                        && each.getThreadState() != Thread.State.TIMED_WAITING;
                i++) {
            if (each.getThreadId() == wanted) {
                return tags;
            }
            tags.add(tagOf(each.getThreadName()));
            each = threads.getThreadInfo(each.getLockOwnerId());
        }
        return List.of();
    }

    /** The main thread's tag is blank in a line's prefix. */
    private static String tagOf(String thread) {
        String tag = ShortNames.ofThread(thread, 4).strip();
        return tag.isEmpty() ? "main" : tag;
    }
}
