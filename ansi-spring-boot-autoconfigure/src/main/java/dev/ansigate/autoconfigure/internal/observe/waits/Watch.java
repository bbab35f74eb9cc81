package dev.ansigate.autoconfigure.internal.observe.waits;

import dev.ansigate.logformat.internal.notice.Reason;
import dev.ansigate.logformat.internal.notice.SlowPlace;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the samples have shown of one piece of work. All times are those of {@link Waits}, which leave out pauses of the JVM. */
public final class Watch {
    /** The time after which a request, job or message counts as slow. */
    public static final Duration SLOW_WORK = Duration.ofSeconds(1);

    private static final int MOST_PLACES = 256;
    /** With fewer samples, a place may only have been passed through when they were taken. */
    private static final int FEWEST_SAMPLES = 3;

    /** Two seconds, less the tick by which sampling may fall short of the real time. */
    private static final Duration SLOW_PART_OF_START_UP = Duration.ofSeconds(2).minusNanos(Waits.TICK_NANOS);

    private static final int MOST_PARTS_OF_START_UP = 3;
    private static final long NOT_YET = -1;

    final WatchedWork work;
    private final Consumer<Watch> removal;
    private final Map<String, TimeSpent> timeByPlace = new HashMap<>();

    // Only the sampler's thread uses these.
    private long firstSeen = NOT_YET;
    private long lastSampled;
    private @Nullable Stay stay;

    /**
     * An unbroken series of samples at one place, or of ticks at which the work had no thread.
     *
     * @param place null while the work has no thread
     * @param moving whether the thread was running in each sample
     */
    record Stay(@Nullable Place place, long since, boolean moving, TimeSpent time) {
        Activity activity() {
            return place == null ? Activity.UNCLEAR : time.activity();
        }
    }

    Watch(WatchedWork work, Consumer<Watch> removal) {
        this.work = work;
        this.removal = removal;
    }

    /** Stops watching the work. */
    public void end() {
        removal.accept(this);
    }

    /** Returns the row for the place that has taken most of the time of work that took a second or more, if one has. */
    public Reason slowRow(Duration took) {
        if (took.compareTo(SLOW_WORK) < 0) {
            return Reason.NONE;
        }
        return Reason.of(
                "", slowest(took.dividedBy(2), 1).stream().map(SlowPlace::row).toList());
    }

    /** Returns the places that a slow start is to list. */
    public List<SlowPlace> slowestOfStartUp() {
        return slowest(SLOW_PART_OF_START_UP, MOST_PARTS_OF_START_UP);
    }

    private synchronized List<SlowPlace> slowest(Duration atLeast, int most) {
        List<TimeSpent> slow = new ArrayList<>();
        for (TimeSpent time : timeByPlace.values()) {
            if (time.nanos() >= atLeast.toNanos() && time.samples() >= FEWEST_SAMPLES) {
                slow.add(time);
            }
        }
        // Most starts have no slow place, and need not link the lambdas below.
        return slow.isEmpty()
                ? List.of()
                : slow.stream()
                        .sorted(Comparator.comparingLong(TimeSpent::nanos).reversed())
                        .limit(most)
                        .map(TimeSpent::asSlowPlace)
                        .toList();
    }

    /** Returns for how long the work has been watched. The first call starts that time. */
    long age(long now) {
        if (firstSeen == NOT_YET) {
            firstSeen = now;
            lastSampled = now;
        }
        return now - firstSeen;
    }

    long lastSampled() {
        return lastSampled;
    }

    @Nullable
    Stay stay() {
        return stay;
    }

    /** Returns for how long the work is known to have stayed where it is. */
    long stayed() {
        return stay == null ? 0 : lastSampled - stay.since();
    }

    /** Returns for how long the work has stayed where it is at most, which includes the time before and after its samples there. */
    long mayHaveStayed(long now) {
        return stay == null ? 0 : Math.max(stayed(), stay.time().nanos()) + now - lastSampled;
    }

    void recordNoThread(long now) {
        if (stay == null || stay.place() != null) {
            stay = new Stay(null, lastSampled, /* moving= */ false, new TimeSpent());
        }
        lastSampled = now;
    }

    /** Records a sample. The place is null if the thread was at none that counts. */
    void record(@Nullable Place found, Activity activity, long now) {
        long nanos = now - lastSampled;
        lastSampled = now;
        if (found == null) {
            stay = null;
            return;
        }
        Stay next = continued(found, activity, now);
        stay = next;
        Place place = Objects.requireNonNull(next.place());
        next.time().add(place, activity, nanos);
        synchronized (this) {
            if (timeByPlace.size() >= MOST_PLACES) {
                timeByPlace.values().removeIf(time -> time.samples() < FEWEST_SAMPLES);
            }
            if (timeByPlace.size() < MOST_PLACES || timeByPlace.containsKey(place.group())) {
                timeByPlace
                        .computeIfAbsent(place.group(), first -> new TimeSpent())
                        .add(place, activity, nanos);
            }
        }
    }

    private Stay continued(Place found, Activity activity, long now) {
        Place before = stay == null ? null : stay.place();
        if (stay != null && before != null) {
            boolean moving = stay.moving() && activity.mayBeMoving();
            Place same = before.frame().equals(found.frame()) ? found : moving ? before.sharedWith(found) : null;
            if (same != null) {
                return new Stay(same, stay.since(), moving, stay.time());
            }
        }
        return new Stay(found, now, activity.mayBeMoving(), new TimeSpent());
    }
}
