package dev.ansigate.logformat.internal.notice;

import java.time.Duration;

/**
 * A place at which work has spent much of its time.
 *
 * @param name the application's line, or the name of a library
 * @param activity what the thread did there, or empty if that is not clear
 */
public record SlowPlace(Duration time, String name, String activity) {
    /** Returns the place and the activity, as {@code Prices.fetch(Prices.java:31), sleeping}. */
    public String text() {
        return activity.isEmpty() ? name : name + ", " + activity;
    }

    /** Returns the row for the line of a slow unit of work. */
    public Reason.Row row() {
        return new Reason.Row("about " + WorkLine.durationText(time), name, activity, null);
    }
}
