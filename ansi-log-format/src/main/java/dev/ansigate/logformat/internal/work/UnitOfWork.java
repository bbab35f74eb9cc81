package dev.ansigate.logformat.internal.work;

import dev.ansigate.logformat.internal.notice.Reason;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A request, or any other piece of work that gets a line of its own. While a thread is in the unit's scope, the compact
 * console records here the SQL statements and failures that it prints on that thread. An event that another thread
 * prints, as behind an asynchronous appender, belongs to no unit.
 *
 * <p>A unit may pass from one thread to another, as an asynchronous request does.
 */
public class UnitOfWork {
    private static final ThreadLocal<UnitOfWork> CURRENT = new ThreadLocal<>();

    private final long startNanos = System.nanoTime();
    private final StatementCounts statements = new StatementCounts();
    private final LoggedFailures failures = new LoggedFailures();

    /** The time during which one thread works on a unit. Close it on the thread that has opened it. */
    public interface Scope extends AutoCloseable {
        @Override
        void close();
    }

    /** Returns the innermost unit whose scope is open on this thread, or null. */
    public static @Nullable UnitOfWork current() {
        return CURRENT.get();
    }

    /** Makes this the thread's current unit. Closing the result brings back the unit that was current before. */
    public Scope openScope() {
        UnitOfWork outer = CURRENT.get();
        CURRENT.set(this);
        return () -> {
            if (outer == null) {
                CURRENT.remove();
            } else {
                CURRENT.set(outer);
            }
        };
    }

    public final Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - startNanos);
    }

    /**
     * Returns the counts for the unit's line, and a row for each thing that it has repeated.
     *
     * @param partial whether other threads may have done more for the unit
     */
    public final Reason summary(boolean partial) {
        return statements.summary(partial);
    }

    public final StatementCounts statements() {
        return statements;
    }

    public final LoggedFailures loggedFailures() {
        return failures;
    }
}
