package dev.ansigate.autoconfigure.internal.observe.waits;

/** The start-up or the shutdown of an application, on the thread that runs it. */
public record LifecyclePhase(Kind kind, String name, Thread thread) implements WatchedWork {
    public static LifecyclePhase startUp() {
        return new LifecyclePhase(Kind.START_UP, "start-up", Thread.currentThread());
    }

    public static LifecyclePhase shutdown() {
        return new LifecyclePhase(Kind.SHUTDOWN, "shutdown", Thread.currentThread());
    }
}
