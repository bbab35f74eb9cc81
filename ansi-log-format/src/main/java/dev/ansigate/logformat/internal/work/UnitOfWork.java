package dev.ansigate.logformat.internal.work;

import dev.ansigate.logformat.internal.notice.Reason;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A request, a job or a message. While a thread is in the unit's scope, the compact console records here the SQL
 * statements and failures that it prints on that thread. An event that another thread prints, as behind an asynchronous
 * appender, belongs to no unit.
 *
 * <p>A unit may pass from one thread to another, as an asynchronous request does. Several threads can be in its scope at
 * once, if the application propagates its observations to a pool.
 */
public class UnitOfWork {
    /** Only scopes that are never closed nest deeper. They are forgotten then, so that they cannot pile up. */
    private static final int DEEPEST_NESTING = 32;

    private static final ThreadLocal<OpenScope> CURRENT = new ThreadLocal<>();

    private record OpenScope(UnitOfWork unit, @Nullable OpenScope outer, int depth) {}

    private final long startNanos = System.nanoTime();
    private final StatementCounts statements = new StatementCounts();
    private final CallCounts calls = new CallCounts();
    private final LoggedFailures failures = new LoggedFailures();
    private final AtomicReference<@Nullable Thread> thread = new AtomicReference<>();

    /** Returns the innermost unit whose scope is open on this thread, or null. */
    public static @Nullable UnitOfWork current() {
        OpenScope scope = CURRENT.get();
        return scope == null ? null : scope.unit();
    }

    /**
     * Makes this the calling thread's current unit, until that thread calls {@link #closeScope}.
     *
     * @return whether the calling thread has now become the unit's {@link #thread}
     */
    public final boolean openScope() {
        OpenScope outer = CURRENT.get();
        CURRENT.set(
                outer == null || outer.depth() >= DEEPEST_NESTING
                        ? new OpenScope(this, null, 1)
                        : new OpenScope(this, outer, outer.depth() + 1));
        return thread.compareAndSet(null, Thread.currentThread());
    }

    /**
     * Brings back the unit that was current before this one, and forgets any inner scope that was left open.
     *
     * @return whether the calling thread has now ceased to be the unit's {@link #thread}
     */
    public final boolean closeScope() {
        OpenScope own = innermostScope(CURRENT.get());
        if (own == null) {
            return false;
        }
        if (own.outer() == null) {
            CURRENT.remove();
        } else {
            CURRENT.set(own.outer());
        }
        return innermostScope(own.outer()) == null && thread.compareAndSet(Thread.currentThread(), null);
    }

    private @Nullable OpenScope innermostScope(@Nullable OpenScope from) {
        OpenScope scope = from;
        while (scope != null && !equals(scope.unit())) {
            scope = scope.outer();
        }
        return scope;
    }

    /** Returns the thread that has entered the unit's scope while it had none, until that thread leaves. Any thread may ask. */
    public final @Nullable Thread thread() {
        return thread.get();
    }

    public final Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - startNanos);
    }

    /**
     * Returns the counts for the unit's line, and a row for each call that failed and each thing that it has repeated.
     *
     * @param partial whether other threads may have run more statements for the unit
     */
    public final Reason summary(boolean partial) {
        return calls.summary(startNanos).and(statements.summary(partial));
    }

    /** Returns the numbers of calls and queries up to now, or an empty string. Any thread may ask. */
    public final String countsSoFar() {
        return summary(/* partial= */ false).counts();
    }

    /** Whether the unit has run one query, or called one host, five times or more. */
    public final boolean hasRepeats() {
        return calls.hasRepeats()
                || !statements.summary(/* partial= */ false).rows().isEmpty();
    }

    public final StatementCounts statements() {
        return statements;
    }

    public final CallCounts calls() {
        return calls;
    }

    public final LoggedFailures loggedFailures() {
        return failures;
    }
}
