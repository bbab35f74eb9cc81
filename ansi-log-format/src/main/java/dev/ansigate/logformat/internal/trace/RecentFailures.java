package dev.ansigate.logformat.internal.trace;

import dev.ansigate.logformat.internal.frameworks.Frameworks;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import dev.ansigate.logformat.internal.wording.ShownException;
import dev.ansigate.logformat.internal.wording.TemplateLine;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Remembers which failures one console has shown whole, by a hash of their types and frames. All consoles share one table
 * of a fixed size, which takes no lock. A failure that has lost its place in it is just shown whole again.
 */
final class RecentFailures {

    /**
     * @param shownAt when it was shown whole, in milliseconds since the epoch
     * @param message the hash of the root cause's message then
     * @param context the hash of what a wrapper added to that
     */
    record Seen(long key, long shownAt, long lastAt, int count, String place, long message, long context) {}

    /** After so long without it, a failure is whole again. */
    private static final long QUIET_MILLIS = 60_000;

    private static final int LONGEST_PLACE = 200;
    private static final AtomicReferenceArray<@Nullable Seen> TABLE = new AtomicReferenceArray<>(1024);

    /** It keeps consoles apart, and a restarted application from the one before. */
    private final long seed = ThreadLocalRandom.current().nextLong();

    /** {@code hashCode} will not do: names as close as {@code Aa} and {@code BB} have the same. */
    long keyOf(ThrowableSnapshot thrown) {
        return mix(seed, thrown);
    }

    long hashOf(String text) {
        return mix(seed, text);
    }

    /** Counts the failure and returns its record, or null if it is to be shown whole. */
    @Nullable
    Seen countAgain(long key, long time) {
        for (int slot : slotsOf(key)) {
            Seen seen = TABLE.updateAndGet(
                    slot,
                    known -> known != null && isRecent(known, key, time)
                            ? new Seen(
                                    key,
                                    known.shownAt(),
                                    time,
                                    known.count() + 1,
                                    known.place(),
                                    known.message(),
                                    known.context())
                            : known);
            if (isRecent(seen, key, time)) {
                return seen;
            }
        }
        return null;
    }

    void remember(long key, long time, String place, String message, String context) {
        int[] slots = slotsOf(key);
        int slot = lastUse(slots[0], key) <= lastUse(slots[1], key) ? slots[0] : slots[1];
        TABLE.set(
                slot,
                new Seen(
                        key,
                        time,
                        time,
                        1,
                        place.substring(0, Math.min(place.length(), LONGEST_PLACE)),
                        hashOf(message),
                        hashOf(context)));
    }

    private static long lastUse(int slot, long key) {
        Seen seen = TABLE.get(slot);
        return seen == null || seen.key() == key ? Long.MIN_VALUE : seen.lastAt();
    }

    /** Two, so that two failures which take turns do not evict each other. */
    private static int[] slotsOf(long key) {
        int first = (int) (key >>> 54);
        return new int[] {first, first ^ 1};
    }

    private static boolean isRecent(@Nullable Seen seen, long key, long time) {
        return seen != null && seen.key() == key && Math.abs(time - seen.lastAt()) <= QUIET_MILLIS;
    }

    private static long mix(long start, ThrowableSnapshot thrown) {
        long hash = start;
        for (ThrowableSnapshot each : thrown.chain()) {
            hash = mix(mix(hash, each.className()), each.frames().size());
            for (StackTraceElement frame : each.frames()) {
                hash = mix(mix(mix(hash, frame.getClassName()), frame.getMethodName()), frame.getLineNumber());
            }
            // Any two lines of templates or scripts fail with the same frames.
            ShownException shown = Frameworks.interpret(each);
            TemplateLine template = shown.template();
            hash = template == null ? hash : mix(mix(hash, template.resource()), template.line());
            hash = shown.script() == null ? hash : mix(hash, String.valueOf(shown.script()));
            for (ThrowableSnapshot suppressed : each.suppressed()) {
                hash = mix(mix(hash, suppressed), -1);
            }
        }
        return hash;
    }

    private static long mix(long start, String text) {
        long hash = start;
        int i = 0;
        for (; i + 1 < text.length(); i += 2) {
            hash = mix(hash, text.charAt(i) << 16 | text.charAt(i + 1));
        }
        return mix(hash, i < text.length() ? text.charAt(i) : -1);
    }

    private static long mix(long hash, int value) {
        return (Long.rotateLeft(hash, 29) ^ value) * 0x9e3779b97f4a7c15L;
    }
}
