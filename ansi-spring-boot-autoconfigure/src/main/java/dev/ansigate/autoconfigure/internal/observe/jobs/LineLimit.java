package dev.ansigate.autoconfigure.internal.observe.jobs;

import dev.ansigate.autoconfigure.internal.observe.waits.WatchedWork;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Keeps work that recurs quiet: it lets through one line a minute for each name and outcome, and counts the others. */
final class LineLimit {
    private static final long INTERVAL_NANOS = Duration.ofMinutes(1).toNanos();
    /** The names of temporary queues could be any number. The one that was used longest ago is forgotten, and so shown again. */
    private static final int MOST_REMEMBERED = 1024;

    private record Key(WatchedWork.Kind kind, String name, String outcome) {}

    private record Shown(long at, long heldBack) {}

    private final Map<Key, Shown> shown = new LinkedHashMap<>(16, 0.75f, /* accessOrder= */ true);

    /**
     * Decides about the line of one run. A job that has gone well gets a line only at its first run.
     *
     * @param outcome what is remarkable about the run, or empty
     * @return the number of runs with this outcome since its last line, or empty if this run is to get no line
     */
    synchronized OptionalLong admit(WatchedWork.Kind kind, String name, String outcome, long nowNanos) {
        if (kind == WatchedWork.Kind.JOB) {
            boolean firstRun = remember(new Key(kind, name, ""), new Shown(nowNanos, 0)) == null;
            if (outcome.isEmpty()) {
                return firstRun ? OptionalLong.of(0) : OptionalLong.empty();
            }
        }
        Key key = new Key(kind, name, outcome);
        Shown last = shown.get(key);
        if (last != null && nowNanos - last.at() < INTERVAL_NANOS) {
            remember(key, new Shown(last.at(), last.heldBack() + 1));
            return OptionalLong.empty();
        }
        remember(key, new Shown(nowNanos, 0));
        return OptionalLong.of(last == null ? 0 : last.heldBack());
    }

    private @Nullable Shown remember(Key key, Shown value) {
        Shown before = shown.put(key, value);
        if (shown.size() > MOST_REMEMBERED) {
            shown.remove(shown.keySet().iterator().next());
        }
        return before;
    }
}
