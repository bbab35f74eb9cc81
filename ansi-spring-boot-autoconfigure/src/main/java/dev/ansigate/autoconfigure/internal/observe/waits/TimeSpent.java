package dev.ansigate.autoconfigure.internal.observe.waits;

import dev.ansigate.logformat.internal.notice.SlowPlace;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Adds up the samples that have found one piece of work at one place. */
final class TimeSpent {
    private static final int MOST_LINES = 64;

    private final Map<String, Long> nanosByName = new HashMap<>();
    private final Map<Activity, Integer> samplesByActivity = new EnumMap<>(Activity.class);
    private long nanos;
    private int samples;

    void add(Place place, Activity activity, long moreNanos) {
        nanos += moreNanos;
        samples++;
        samplesByActivity.merge(activity, 1, Integer::sum);
        if (nanosByName.size() < MOST_LINES || nanosByName.containsKey(place.name())) {
            nanosByName.merge(place.name(), moreNanos, Long::sum);
        }
    }

    long nanos() {
        return nanos;
    }

    int samples() {
        return samples;
    }

    /** Returns what the thread did in two thirds of the samples or more. */
    Activity activity() {
        return Stream.of(Activity.values())
                .filter(each -> 3 * samplesByActivity.getOrDefault(each, 0) >= 2 * samples)
                .findFirst()
                .orElse(Activity.UNCLEAR);
    }

    /** Names the line of a method that has taken two thirds of its time or more, and else only the method. */
    SlowPlace asSlowPlace() {
        Map.Entry<String, Long> line = Collections.max(nanosByName.entrySet(), Map.Entry.comparingByValue());
        String name =
                3 * line.getValue() >= 2 * nanos ? line.getKey() : line.getKey().replaceFirst("\\(.*", "");
        return new SlowPlace(Duration.ofNanos(nanos), name, activity().words);
    }
}
