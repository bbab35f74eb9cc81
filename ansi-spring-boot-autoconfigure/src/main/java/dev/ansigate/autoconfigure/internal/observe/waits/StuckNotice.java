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
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Words the notice for work that is stuck. */
final class StuckNotice {
    private StuckNotice() {}

    /** The group is work of one kind at one place, whose threads do the same. The time is that of the longest stay. */
    static WaitNotice of(List<Watch> group, CodePlaces code) {
        Watch longest = Collections.max(group, Comparator.comparingLong(Watch::stayed));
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
            Activity activity = stay.activity();
            LockOwner owner = activity == Activity.LOCK && thread != null ? ownerOfLock(thread, code) : null;
            boolean oneOwner = owner != null && group.stream().allMatch(each -> owner.isAwaitedBy(each.work.thread()));
            text = "at one place" + (activity.words.isEmpty() ? "" : ": " + activity.words)
                    + (owner != null && oneOwner ? " that " + owner.tag() + " holds" : "");
            if (place.library() != null) {
                rows.add("in " + place.library());
            }
            if (owner != null && !oneOwner) {
                rows.add(owner.waiterTag() + " waits for a lock that " + owner.tag() + " holds");
            }
            rows.addAll(owner == null ? List.of() : owner.rows());
        }
        boolean alone = group.size() == 1;
        String counts = alone ? work.countsSoFar() : "";
        String progress = counts.isEmpty() ? "" : counts + " so far";
        // The pattern of a functional route may be the same as the path.
        String handler = alone && work.handlerName().equals(work.name()) ? "" : work.handlerName();
        WorkLine line = new WorkLine(
                System.currentTimeMillis(),
                "WAIT",
                "level-warn",
                null,
                alone && thread != null ? thread.getName() : "main",
                alone ? work.method() : "",
                alone ? work.name() : group.size() + " " + work.kind().plural,
                Duration.ofNanos(longest.stayed()),
                "",
                new Reason(text, place == null ? handler : progress, List.of(), 0));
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
