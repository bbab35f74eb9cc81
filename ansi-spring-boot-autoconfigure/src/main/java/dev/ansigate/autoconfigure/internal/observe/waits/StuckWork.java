package dev.ansigate.autoconfigure.internal.observe.waits;

import dev.ansigate.logformat.internal.notice.WaitNotice;
import dev.ansigate.logformat.internal.trace.CodePlaces;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Decides when work that stays at one place gets a notice, and which work shares one. Only the sampler's thread uses it. */
final class StuckWork {
    /** Notices for one place come after 1, 3, 9, 27 and so on times the threshold. */
    private static final int GROWTH = 3;

    /** Jobs and messages recur, so their places are remembered for this long after the last was stuck there. */
    private static final long RECURRING_NANOS = Duration.ofMinutes(1).toNanos();

    /**
     * What the pieces of work have in common whose notices come at the same growing intervals.
     *
     * @param name that of a job or a message's destination; empty for requests, which share notices whatever their paths
     * @param place a frame, or the name of a method, library or handler
     */
    private record Key(WatchedWork.Kind kind, String name, Object place) {}

    /** The notices that one place has had. */
    private static final class Reported {
        /** What the threads did that have had a notice since {@link #at}. On one line, some may hold what the others wait for. */
        final Set<Activity> activities = EnumSet.noneOf(Activity.class);

        long at;
        long interval;
        long forgottenAt;

        Reported(long at, long interval) {
            this.at = at;
            this.interval = interval;
        }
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
        Map<Key, Map<Activity, List<Watch>>> groups = new HashMap<>();
        for (Watch watch : watches) {
            Watch.Stay stay = watch.stay();
            // Requests that came together were first sampled one after the other, and are still to be counted together.
            if (stay != null && watch.mayHaveStayed(now) >= threshold - threshold / 5) {
                groups.computeIfAbsent(keyOf(watch.work, stay), first -> new EnumMap<>(Activity.class))
                        .computeIfAbsent(stay.activity(), first -> new ArrayList<>())
                        .add(watch);
            }
        }
        List<WaitNotice> due = new ArrayList<>();
        groups.forEach((key, byActivity) -> byActivity.forEach((activity, group) -> {
            if (group.stream().anyMatch(this::isStuck) && recordIfDue(key, activity, now)) {
                due.add(StuckNotice.of(group, code));
            }
        }));
        reported.values().removeIf(each -> each.forgottenAt <= now);
        return due;
    }

    private static Key keyOf(WatchedWork work, Watch.Stay stay) {
        Place place = stay.place();
        return new Key(
                work.kind(),
                recurs(work.kind()) ? work.name() : "",
                // The line of a running thread changes from one sample to the next.
                place == null ? work.handlerName() : stay.moving() ? place.group() : place.frame());
    }

    /** Notes that work is stuck at the place, and returns whether it is to get a notice now. */
    private boolean recordIfDue(Key key, Activity activity, long now) {
        Reported last = reported.computeIfAbsent(key, first -> new Reported(now, (GROWTH - 1) * threshold));
        if (now - last.at >= last.interval) {
            last.at = now;
            last.interval *= GROWTH;
            last.activities.clear();
        }
        last.forgottenAt = now + (recurs(key.kind()) ? Math.max(RECURRING_NANOS, threshold) : threshold);
        return last.activities.add(activity);
    }

    private static boolean recurs(WatchedWork.Kind kind) {
        return kind == WatchedWork.Kind.JOB || kind == WatchedWork.Kind.MESSAGE;
    }
}
