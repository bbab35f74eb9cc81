package dev.ansigate.logformat.internal.throwable;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A throwable as it was when it was logged or shown. All code that writes failures works on this model, whether the
 * failure comes from a {@code Throwable} or from Logback's {@code IThrowableProxy}.
 *
 * @param header the type and message as a stack trace prints them. It comes from {@code toString} and not from
 *     {@code getMessage}, since a throwable may override {@code toString} to mask its message
 * @param message the header without the type; empty if the header is only the type
 * @param circular whether the same throwable occurs earlier in this failure. It then has no frames, cause or suppressed
 *     throwables here
 */
public record ThrowableSnapshot(
        String className,
        String header,
        String message,
        List<StackTraceElement> frames,

        @Nullable ThrowableSnapshot cause,
        List<ThrowableSnapshot> suppressed,
        boolean circular) {
    /** Code that walks a snapshot may recurse into suppressed throwables, so their nesting is bounded. */
    private static final int DEEPEST_SUPPRESSED = 32;

    /** Reads one kind of record of a throwable, such as the throwable itself or a logging library's copy. */
    public interface Reader<T> {
        /** Returns the throwable's snapshot without cause and suppressed throwables. */
        ThrowableSnapshot alone(T throwable);

        @Nullable
        T causeOf(T throwable);

        List<T> suppressedBy(T throwable);
    }

    public static ThrowableSnapshot of(Throwable throwable) {
        return withHeaders(throwable, Throwable::toString);
    }

    /** Takes a snapshot for a logging library that prints another first line for a throwable than its {@code toString}. */
    public static ThrowableSnapshot withHeaders(Throwable throwable, Function<Throwable, String> headerOf) {
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return of(throwable, new Reader<>() {
            @Override
            public ThrowableSnapshot alone(Throwable each) {
                boolean circular = !seen.add(each);
                String type = each.getClass().getName();
                String header = String.valueOf(headerOf.apply(each));
                List<StackTraceElement> frames = circular ? List.of() : List.of(each.getStackTrace());
                return new ThrowableSnapshot(type, header, messageIn(header, type), frames, null, List.of(), circular);
            }

            @Override
            public @Nullable Throwable causeOf(Throwable each) {
                return each.getCause();
            }

            @Override
            public List<Throwable> suppressedBy(Throwable each) {
                return List.of(each.getSuppressed());
            }
        });
    }

    /**
     * Takes a snapshot with a bounded depth of stack. A retry loop can nest suppressed throwables thousands deep; those
     * beyond the limit follow each other in one list, so that none is lost.
     */
    public static <T> ThrowableSnapshot of(T throwable, Reader<T> reader) {
        return of(throwable, reader, 0, new ArrayDeque<>(0));
    }

    /** @param tooDeep collects the suppressed throwables that are nested deeper than {@link #DEEPEST_SUPPRESSED} */
    private static <T> ThrowableSnapshot of(T first, Reader<T> reader, int depth, Deque<T> tooDeep) {
        List<ThrowableSnapshot> chain = new ArrayList<>();
        for (T each = first; each != null; ) {
            ThrowableSnapshot alone = reader.alone(each);
            List<ThrowableSnapshot> suppressed = new ArrayList<>();
            for (T other : alone.circular ? List.<T>of() : reader.suppressedBy(each)) {
                if (depth == DEEPEST_SUPPRESSED) {
                    tooDeep.add(other);
                    continue;
                }
                suppressed.add(of(other, reader, depth + 1, tooDeep));
                while (!tooDeep.isEmpty()) {
                    suppressed.add(of(tooDeep.remove(), reader, DEEPEST_SUPPRESSED, tooDeep));
                }
            }
            chain.add(new ThrowableSnapshot(
                    alone.className, alone.header, alone.message, alone.frames, null, suppressed, alone.circular));
            each = alone.circular ? null : reader.causeOf(each);
        }
        return linked(chain);
    }

    /** Returns the first of the throwables, with each of the others as the cause of the one before it. */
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

    /** Whether this throwable has neither a cause nor a suppressed throwable. */
    public boolean holdsNoOtherThrowable() {
        return cause == null && suppressed.isEmpty();
    }

    public static String messageIn(String header, String className) {
        return header.equals(className)
                ? ""
                : header.startsWith(className + ": ") ? header.substring(className.length() + 2) : header;
    }
}
