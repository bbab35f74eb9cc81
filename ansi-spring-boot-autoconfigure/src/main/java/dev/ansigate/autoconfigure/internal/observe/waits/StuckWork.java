package dev.ansigate.autoconfigure.internal.observe.waits;

import dev.ansigate.logformat.internal.frameworks.FrameworkCalls;
import dev.ansigate.logformat.internal.notice.Reason;
import dev.ansigate.logformat.internal.notice.WaitNotice;
import dev.ansigate.logformat.internal.notice.WorkLine;
import dev.ansigate.logformat.internal.trace.CodePlaces;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decides when work that stays at one place gets a notice, and words it. Only the sampler's thread uses it. */
final class StuckWork {
    /** Notices for one place come after 1, 3, 9, 27 and so on times the threshold. */
    private static final int GROWTH = 3;
    /** Jobs and messages recur, so their places are remembered for this long after the last has left. */
    private static final long RECURRING_NANOS = Duration.ofMinutes(1).toNanos();

    /**
     * What the pieces of work that share a notice have in common.
     *
     * @param place a frame, or the name of a method, library or handler
     */
    private record Key(WatchedWork.Kind kind, Object place) {}

    private static final class Reported {
        long at;
        long interval;
        long forgottenAt;
    }

    private final long threshold;
    private final Map<Key, Reported> reported = new HashMap<>();

    StuckWork(Duration threshold) {
        this.threshold = threshold.toNanos();
    }

    boolean isStuck(Watch watch) {
        return watch.stayed() >= threshold;
    }

    /** Returns the notices that are due. */
    List<WaitNotice> notices(List<Watch> watches, long now, CodePlaces code) {
        Map<Key, List<Watch>> groups = new HashMap<>();
        for (Watch watch : watches) {
            Watch.Stay stay = watch.stay();
            if (stay != null) {
                groups.computeIfAbsent(keyOf(watch.work, stay), first -> new ArrayList<>())
                        .add(watch);
            }
        }
        reported.entrySet().removeIf(each -> !groups.containsKey(each.getKey()) && each.getValue().forgottenAt <= now);
        List<WaitNotice> due = new ArrayList<>();
        groups.forEach((key, group) -> {
            Watch longest = Collections.max(group, Comparator.comparingLong(Watch::stayed));
            if (isStuck(longest) && isDue(key, now)) {
                due.add(noticeOf(longest, group.size(), code));
            }
        });
        return due;
    }

    private static Key keyOf(WatchedWork work, Watch.Stay stay) {
        Place place = stay.place();
        // The line of a running thread changes from one sample to the next.
        return new Key(work.kind(), place == null ? work.handlerName() : stay.moving() ? place.group() : place.frame());
    }

    private boolean isDue(Key key, long now) {
        boolean recurring = key.kind() == WatchedWork.Kind.JOB || key.kind() == WatchedWork.Kind.MESSAGE;
        Reported last = reported.get(key);
        boolean due = last == null || now - last.at >= last.interval;
        if (last == null) {
            last = new Reported();
            last.interval = (GROWTH - 1) * threshold;
            reported.put(key, last);
        } else if (due) {
            last.interval *= GROWTH;
        }
        last.at = due ? now : last.at;
        last.forgottenAt = recurring ? now + RECURRING_NANOS : now;
        return due;
    }

    private static WaitNotice noticeOf(Watch longest, int count, CodePlaces code) {
        WatchedWork work = longest.work;
        Watch.Stay stay = Objects.requireNonNull(longest.stay());
        Place place = stay.place();
        Thread thread = work.thread();
        List<String> rows = new ArrayList<>();
        String text = "without an answer";
        boolean awaitsLifecycles = work.kind() == WatchedWork.Kind.SHUTDOWN
                && place != null
                && FrameworkCalls.awaitsLifecycles(place.frame());
        if (awaitsLifecycles) {
            text = "waiting for requests or other work to end";
        } else if (place != null) {
            Activity activity = stay.time().activity();
            LockOwner owner = activity == Activity.LOCK && thread != null ? ownerOfLock(thread, code) : null;
            text = "at one place" + (activity.words.isEmpty() ? "" : ": " + activity.words)
                    + (owner == null ? "" : " that " + owner.tag() + " holds");
            if (place.library() != null) {
                rows.add("in " + place.library());
            }
            rows.addAll(owner == null ? List.of() : owner.rows());
        }
        boolean alone = count == 1;
        String counts = alone ? work.countsSoFar() : "";
        String progress = counts.isEmpty() ? "" : counts + " so far";
        WorkLine line = new WorkLine(
                System.currentTimeMillis(),
                "WAIT",
                "level-warn",
                null,
                alone && thread != null ? thread.getName() : "main",
                alone ? work.method() : "",
                alone ? work.name() : count + " " + work.kind().plural,
                Duration.ofNanos(longest.stayed()),
                "",
                new Reason(text, place == null ? work.handlerName() : progress, List.of(), 0));
        return new WaitNotice(
                line, place == null || place.library() != null || awaitsLifecycles ? null : place.frame(), rows);
    }

    private static @Nullable LockOwner ownerOfLock(Thread thread, CodePlaces code) {
        try {
            return LockOwner.of(thread, code);
        } catch (LinkageError withoutTheManagementModule) {
            return null;
        }
    }
}
