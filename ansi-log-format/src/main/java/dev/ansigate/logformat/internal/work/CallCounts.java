package dev.ansigate.logformat.internal.work;

import dev.ansigate.logformat.internal.notice.Reason;
import dev.ansigate.logformat.internal.notice.WorkLine;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Counts the HTTP calls of one unit of work, to point out those that fail or repeat. A call may end on any thread. */
public final class CallCounts {
    private static final int MOST_REMEMBERED = 50;

    private record Failure(String target, String outcome) {}

    /** The calls to one target. */
    private static final class Calls {
        final Repeats started = new Repeats();
        int ended;
        Duration time = Duration.ZERO;
        boolean timeLacksBodies;

        /** It gives no time while a call is still running, since the sum would then be too small. */
        Reason.Row row(String target) {
            return started.row(
                    ended < started.count()
                            ? target
                            : target + "  " + WorkLine.durationText(time)
                                    + (timeLacksBodies ? " until the headers" : " in all"));
        }
    }

    private final Map<String, Calls> byTarget = new LinkedHashMap<>();
    private final Map<Failure, Integer> failures = new LinkedHashMap<>();
    private int total;
    private @Nullable UncountedCalls uncounted;

    /**
     * Counts a call. Call it on the thread that starts the call.
     *
     * @param target the method and the host
     * @param uncounted the application's calls that belong to no known unit
     */
    public synchronized void started(String target, UncountedCalls uncounted) {
        this.uncounted = uncounted;
        total++;
        if (byTarget.size() < MOST_REMEMBERED || byTarget.containsKey(target)) {
            byTarget.computeIfAbsent(target, first -> new Calls()).started.add();
        }
    }

    /**
     * Records how a call has ended.
     *
     * @param onlyUntilHeaders whether the time ends at the response's headers, and so leaves out its body
     * @param failure the status or the class of the exception, or null if the call has succeeded
     */
    public synchronized void ended(String target, Duration time, boolean onlyUntilHeaders, @Nullable String failure) {
        Calls calls = byTarget.get(target);
        if (calls != null) {
            calls.ended++;
            calls.time = calls.time.plus(time);
            calls.timeLacksBodies |= onlyUntilHeaders;
        }
        if (failure != null
                && (failures.size() < MOST_REMEMBERED || failures.containsKey(new Failure(target, failure)))) {
            failures.merge(new Failure(target, failure), 1, Integer::sum);
        }
    }

    synchronized boolean hasRepeats() {
        return byTarget.values().stream().anyMatch(calls -> calls.started.isOften());
    }

    /** Returns the number of calls, a row for each way in which calls have failed, and a row for each target that was called often. */
    synchronized Reason summary(long unitStartNanos) {
        if (total == 0) {
            return Reason.NONE;
        }
        List<Reason.Row> rows = new ArrayList<>();
        failures.forEach((failure, count) -> rows.add(
                new Reason.Row(failure.outcome(), failure.target() + (count == 1 ? "" : "  " + count + " times"))));
        byTarget.forEach((target, calls) -> {
            if (calls.started.isOften()) {
                rows.add(calls.row(target));
            }
        });
        boolean partial = uncounted != null && uncounted.anyStartedAfter(unitStartNanos);
        return new Reason("", (partial ? "at least " : "") + total + (total == 1 ? " call" : " calls"), rows, 0);
    }
}
