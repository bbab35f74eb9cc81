package dev.ansigate.logformat.internal.work;

import dev.ansigate.logformat.internal.notice.Reason;
import dev.ansigate.logformat.internal.notice.WorkLine;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Counts the HTTP calls of one unit of work, to point out those that fail or repeat. A call may end on any thread. */
public final class CallCounts {
    private static final int MOST_REMEMBERED = 50;

    private record Failure(String target, String outcome) {}

    private final Map<String, Repeats> byTarget = new LinkedHashMap<>();
    private final Map<String, Duration> timeByTarget = new HashMap<>();
    private final Map<Failure, Integer> failures = new LinkedHashMap<>();
    private int total;
    private @Nullable BooleanSupplier mayHaveMore;

    /** Takes the test for whether the unit may have made calls that are not counted. The first test that is given stays. */
    public synchronized void suspectUncountedIf(BooleanSupplier test) {
        mayHaveMore = mayHaveMore == null ? test : mayHaveMore;
    }

    /**
     * Counts a call. Call it on the thread that starts the call.
     *
     * @param target the method and the host
     */
    public synchronized void started(String target) {
        total++;
        if (byTarget.size() < MOST_REMEMBERED || byTarget.containsKey(target)) {
            byTarget.computeIfAbsent(target, first -> new Repeats()).add();
        }
    }

    /**
     * Records how a call has ended.
     *
     * @param failure the status or the class of the exception, or null if the call has succeeded
     */
    public synchronized void ended(String target, Duration time, @Nullable String failure) {
        if (byTarget.containsKey(target)) {
            timeByTarget.merge(target, time, Duration::plus);
        }
        if (failure != null
                && (failures.size() < MOST_REMEMBERED || failures.containsKey(new Failure(target, failure)))) {
            failures.merge(new Failure(target, failure), 1, Integer::sum);
        }
    }

    synchronized boolean hasRepeats() {
        return byTarget.values().stream().anyMatch(Repeats::isOften);
    }

    /** Returns the number of calls, a row for each way in which calls have failed, and a row for each target that was called often. */
    synchronized Reason summary() {
        if (total == 0) {
            return Reason.NONE;
        }
        List<Reason.Row> rows = new ArrayList<>();
        failures.forEach((failure, count) -> rows.add(
                new Reason.Row(failure.outcome(), failure.target() + (count == 1 ? "" : "  " + count + " times"))));
        byTarget.forEach((target, runs) -> {
            if (runs.isOften()) {
                rows.add(runs.row(target + "  "
                        + WorkLine.durationText(timeByTarget.getOrDefault(target, Duration.ZERO)) + " in all"));
            }
        });
        boolean partial = mayHaveMore != null && mayHaveMore.getAsBoolean();
        return new Reason("", (partial ? "at least " : "") + total + (total == 1 ? " call" : " calls"), rows, 0);
    }
}
