package dev.ansigate.logback.internal.pattern;

import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a printed stack trace names each of an event's throwables. A message may have lines that look like
 * frames or causes, so only the throwables themselves can tell where it ends.
 */
final class ThrowableHeaders {

    /** A throwable's type and message as they are printed. */
    record Header(String text, int typeLength, boolean rootCause) {}

    private final Map<String, List<Header>> byFirstLine = new HashMap<>();

    ThrowableHeaders(IThrowableProxy thrown) {
        IThrowableProxy root = thrown;
        while (root.getCause() != null && !root.getCause().isCyclic()) {
            root = root.getCause();
        }
        Set<String> seen = new HashSet<>();
        add(root, true, seen);
        Deque<IThrowableProxy> pending = new ArrayDeque<>(List.of(thrown));
        while (!pending.isEmpty()) {
            IThrowableProxy next = pending.pop();
            add(next, false, seen);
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
        for (Header header : byFirstLine.getOrDefault(firstLine(trace, start), List.of())) {
            if (trace.startsWith(header.text(), start)
                    && (longest == null
                            || header.text().length() > longest.text().length())) {
                longest = header;
            }
        }
        return longest;
    }

    private void add(IThrowableProxy throwable, boolean rootCause, Set<String> seen) {
        StringBuilder printed = new StringBuilder();
        ThrowableProxyUtil.subjoinFirstLine(printed, throwable);
        // Logback puts this label before a throwable that shares frames with another.
        String text = printed.substring(throwable.getCommonFrames() > 0 ? "Caused by: ".length() : 0);
        if (seen.add(text)) {
            int type = text.indexOf(throwable.getClassName());
            Header header = new Header(
                    text, type < 0 ? 0 : type + throwable.getClassName().length(), rootCause);
            byFirstLine
                    .computeIfAbsent(firstLine(text, 0), line -> new ArrayList<>())
                    .add(header);
        }
    }

    private static String firstLine(String text, int start) {
        int end = text.indexOf('\n', start);
        return text.substring(start, end < 0 ? text.length() : end).stripTrailing();
    }
}
