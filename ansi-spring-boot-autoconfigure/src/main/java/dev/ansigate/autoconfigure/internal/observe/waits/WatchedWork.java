package dev.ansigate.autoconfigure.internal.observe.waits;

import org.jspecify.annotations.Nullable;

/** Work whose waits are reported. The sampler's thread calls these methods while the work goes on. */
public interface WatchedWork {
    /** The kinds of work. Several of one kind at one place share a notice. */
    enum Kind {
        START_UP("start-ups"),
        SHUTDOWN("shutdowns"),
        REQUEST("requests"),
        JOB("jobs"),
        MESSAGE("messages");

        final String plural;

        Kind(String plural) {
            this.plural = plural;
        }
    }

    Kind kind();

    /** Returns a request's method, and otherwise an empty string. */
    default String method() {
        return "";
    }

    /** Returns a request's path, or the name of any other work. */
    String name();

    /** Returns the name of a request's handler or else the pattern of its route, if one is known. Requests without a thread share a notice if they have the same. */
    default String handlerName() {
        return "";
    }

    /** Returns the numbers of calls and queries up to now, which tell a loop from one long wait; or an empty string. */
    default String countsSoFar() {
        return "";
    }

    /** Returns the thread that does the work now, or null if none does. */
    @Nullable
    Thread thread();

    /** Whether the work is meant to last, as a response that has begun to stream is. From then on it is not watched. */
    default boolean isMeantToLast() {
        return false;
    }
}
