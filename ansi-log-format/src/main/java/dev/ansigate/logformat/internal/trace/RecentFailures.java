package dev.ansigate.logformat.internal.trace;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Remembers which failures have been shown, by their {@link FailureHashes#keyFrom keys}. All consoles share one table of a
 * fixed size, which takes no lock. A failure that has lost its slot in the table is shown in full again.
 */
final class RecentFailures {

    /**
     * A failure as the console has shown it.
     *
     * @param shownAt the time of the entry that showed it, in milliseconds since the epoch
     * @param lastAt when it was last logged
     * @param lastUse the same by {@link System#nanoTime}, which decides what is evicted, since the time of day can go back
     * @param count how often it has been logged; 0 if it has only been the root cause of another failure
     * @param place the file and line most likely at fault
     * @param textHashes the hashes of the texts in the entry of {@code shownAt}. A text that is missing here is shown again
     */
    record Shown(long key, long shownAt, long lastAt, long lastUse, int count, String place, List<Long> textHashes) {
        private Shown repeatedAt(long time) {
            return new Shown(key, shownAt, time, System.nanoTime(), count + 1, place, textHashes);
        }
    }

    /** A failure that has not been logged for this long is shown in full again. */
    private static final long QUIET_MILLIS = 60_000;

    private static final int LONGEST_PLACE = 200;
    private static final int MOST_TEXTS = 32;
    private static final AtomicReferenceArray<@Nullable Shown> TABLE = new AtomicReferenceArray<>(1024);

    private RecentFailures() {}

    /** Counts a repeat of the failure and returns its record, or returns null if the failure is not recent. */
    static @Nullable Shown countRepeat(long key, long time) {
        for (int slot : slotsOf(key)) {
            Shown shown = TABLE.updateAndGet(
                    slot, known -> known != null && isRecent(known, key, time) ? known.repeatedAt(time) : known);
            if (isRecent(shown, key, time)) {
                return shown;
            }
        }
        return null;
    }

    /** Returns the failure's record without counting a repeat, or null if the failure is not recent. */
    static @Nullable Shown find(long key, long time) {
        for (int slot : slotsOf(key)) {
            Shown shown = TABLE.get(slot);
            if (isRecent(shown, key, time)) {
                return shown;
            }
        }
        return null;
    }

    /** Of many text hashes only the last are kept, which are those nearest to the root cause. */
    static void remember(long key, long time, int count, String place, List<Long> textHashes) {
        int[] slots = slotsOf(key);
        int stalest = slots[0];
        for (int slot : slots) {
            stalest = lastUse(slot, key) < lastUse(stalest, key) ? slot : stalest;
        }
        TABLE.set(
                stalest,
                new Shown(
                        key,
                        time,
                        time,
                        System.nanoTime(),
                        count,
                        place.substring(0, Math.min(place.length(), LONGEST_PLACE)),
                        List.copyOf(
                                textHashes.subList(Math.max(0, textHashes.size() - MOST_TEXTS), textHashes.size()))));
    }

    /** An old record of the same key counts as the stalest, so that no key is in the table twice. */
    private static long lastUse(int slot, long key) {
        Shown shown = TABLE.get(slot);
        return shown == null ? Long.MIN_VALUE + 1 : shown.key() == key ? Long.MIN_VALUE : shown.lastUse();
    }

    /** Each key has several slots, so that a few failures which take turns do not evict each other. */
    private static int[] slotsOf(long key) {
        int first = (int) (key >>> 54);
        return new int[] {first, first ^ 1, first ^ 2, first ^ 3};
    }

    private static boolean isRecent(@Nullable Shown shown, long key, long time) {
        return shown != null && shown.key() == key && Math.abs(time - shown.lastAt()) <= QUIET_MILLIS;
    }
}
