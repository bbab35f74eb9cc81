package dev.ansigate.logback.internal.pattern;

import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a printed stack trace names each of an event's throwables. A message may have lines that look like
 * frames or causes, so only the throwables themselves can tell where it ends.
 */
final class ThrowableHeaders {

    /** A throwable's type and message as they are printed. */
    record Header(String text, int typeLength, boolean rootCause) {}

    /** The headers as a tree of their lines, so that many with the same first line cost no more to find. */
    private static final class Lines {
        final Map<String, Lines> next = new HashMap<>();

        @Nullable
        Header endingHere;
    }

    private final Lines first = new Lines();

    ThrowableHeaders(IThrowableProxy thrown) {
        IThrowableProxy root = thrown;
        while (root.getCause() != null && !root.getCause().isCyclic()) {
            root = root.getCause();
        }

        add(root, true);
        Deque<IThrowableProxy> pending = new ArrayDeque<>(List.of(thrown));
        while (!pending.isEmpty()) {
            IThrowableProxy next = pending.pop();
            add(next, false);
            if (next.getCause() != null) {
                pending.push(next.getCause());
            }
            if (next.getSuppressed() != null) {
                pending.addAll(List.of(next.getSuppressed()));
            }
        }
    }

    /** The longest header that starts at the position, or null. */
    @Nullable
    Header at(String trace, int start) {
        Header longest = null;
        int from = start;
        for (Lines lines = first.next.get(line(trace, from));
                lines != null;
                lines = lines.next.get(line(trace, from))) {
            longest = lines.endingHere == null ? longest : lines.endingHere;
            from = trace.indexOf('\n', from) + 1;
            if (from == 0) {
                break;
            }
        }
        return longest != null && trace.startsWith(longest.text(), start) ? longest : null;
    }

    private void add(IThrowableProxy throwable, boolean rootCause) {
        StringBuilder printed = new StringBuilder();
        ThrowableProxyUtil.subjoinFirstLine(printed, throwable);
        // Logback puts this label before a throwable that shares frames with another.
        String text = printed.substring(throwable.getCommonFrames() > 0 ? "Caused by: ".length() : 0);
        Lines lines = first;
        int from = 0;
        do {
            lines = lines.next.computeIfAbsent(line(text, from), line -> new Lines());
            from = text.indexOf('\n', from) + 1;
        } while (from > 0);
        if (lines.endingHere == null) {
            int type = text.indexOf(throwable.getClassName());
            lines.endingHere = new Header(
                    text, type < 0 ? 0 : type + throwable.getClassName().length(), rootCause);
        }
    }

    /** Without a CR at its end, which may belong to the message or to the platform's line break. */
    private static String line(String text, int start) {
        int end = text.indexOf('\n', start);
        end = end < 0 ? text.length() : end;
        while (end > start && text.charAt(end - 1) == '\r') {
            end--;
        }
        return text.substring(start, end);
    }
}
