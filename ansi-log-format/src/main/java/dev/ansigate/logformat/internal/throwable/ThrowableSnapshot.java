package dev.ansigate.logformat.internal.throwable;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A throwable as it was when it was logged or shown. It is the one model of a failure, whether that comes from a
 * {@code Throwable} or from Logback's {@code IThrowableProxy}.
 *
 * @param header the type and message as a stack trace prints them. A throwable may override {@code toString} to mask
 *     its message, so this counts and {@code getMessage} does not
 * @param message the header without the type; empty if there is no more to it
 * @param circular whether it has come up before, and so stands here without frames, cause or suppressed throwables
 */
public record ThrowableSnapshot(
        String className,
        String header,
        String message,
        List<StackTraceElement> frames,

        @Nullable ThrowableSnapshot cause,
        List<ThrowableSnapshot> suppressed,
        boolean circular) {
    private static final int DEEPEST_SUPPRESSED = 100;

    public static ThrowableSnapshot of(Throwable throwable) {
        return of(throwable, Collections.newSetFromMap(new IdentityHashMap<>()), 0);
    }

    /** Causes are followed in a loop, since there may be more of them than the stack could hold. */
    private static ThrowableSnapshot of(Throwable first, Set<Throwable> seen, int depth) {
        List<ThrowableSnapshot> chain = new ArrayList<>();

        Throwable each = first;
        while (each != null) {
            boolean circular = !seen.add(each);
            List<StackTraceElement> frames = circular ? List.of() : List.of(each.getStackTrace());
            List<ThrowableSnapshot> suppressed = new ArrayList<>();
            for (Throwable other : circular || depth >= DEEPEST_SUPPRESSED ? new Throwable[0] : each.getSuppressed()) {
                suppressed.add(of(other, seen, depth + 1));
            }

            String type = each.getClass().getName();
            String header = String.valueOf(each.toString());
            chain.add(new ThrowableSnapshot(type, header, messageIn(header, type), frames, null, suppressed, circular));

            each = circular ? null : each.getCause();
        }
        return linked(chain);
    }

    /** The first of the throwables, with each of the others as the cause of the one before it. */
    public static ThrowableSnapshot linked(List<ThrowableSnapshot> chain) {
        ThrowableSnapshot cause = null;
        for (int i = chain.size() - 1; i >= 0; i--) {
            ThrowableSnapshot each = chain.get(i);
            cause = new ThrowableSnapshot(
                    each.className, each.header, each.message, each.frames, cause, each.suppressed, each.circular);
        }
        return Objects.requireNonNull(cause);
    }

    /** This throwable and its causes, outermost first. */
    public List<ThrowableSnapshot> chain() {
        List<ThrowableSnapshot> chain = new ArrayList<>();
        for (ThrowableSnapshot each = this; each != null; each = each.cause) {
            chain.add(each);
        }
        return chain;
    }

    /** The last cause that is not a circular reference. */
    public ThrowableSnapshot rootCause() {
        ThrowableSnapshot root = this;
        while (root.cause != null && !root.cause.circular) {
            root = root.cause;
        }
        return root;
    }

    public static String messageIn(String header, String className) {
        return header.equals(className)
                ? ""
                : header.startsWith(className + ": ") ? header.substring(className.length() + 2) : header;
    }
}
