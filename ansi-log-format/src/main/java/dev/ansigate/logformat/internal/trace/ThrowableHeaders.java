package dev.ansigate.logformat.internal.trace;

import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import java.util.ArrayDeque;
import java.util.ArrayList;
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

    /** The headers as a tree of their lines, so that many with the same first line cost no more to find. */
    private static final class Lines {
        final Map<String, Lines> next = new HashMap<>();

        /** The throwables whose header ends with this line. Their headers differ only in the CRs before line breaks. */
        final List<ThrowableSnapshot> endingHere = new ArrayList<>(1);
    }

    private static final int MOST_TRIED = 8;

    private final Lines first = new Lines();

    /**
     * The budget of lines to compare, which keeps the time linear. After a mask has changed a message, many of its
     * lines may look like the start of a header, and each attempt would otherwise read all the following lines.
     */
    private long stepsLeft = 1000;

    ThrowableHeaders(ThrowableSnapshot thrown) {
        for (Deque<ThrowableSnapshot> pending = new ArrayDeque<>(List.of(thrown)); !pending.isEmpty(); ) {
            for (ThrowableSnapshot each : pending.pop().chain()) {
                add(each);
                pending.addAll(each.suppressed());
            }
        }
    }

    /** The throwable with the longest header that starts at the position, or null. */
    @Nullable
    ThrowableSnapshot at(String trace, int start) {
        if (!first.next.containsKey(line(trace, start))) {
            return null;
        }
        Deque<ThrowableSnapshot> longestFirst = new ArrayDeque<>();
        int from = start;
        for (Lines lines = first.next.get(line(trace, from));
                lines != null && stepsLeft-- > 0;
                lines = lines.next.get(line(trace, from))) {
            lines.endingHere.forEach(longestFirst::push);
            from = trace.indexOf('\n', from) + 1;
            if (from == 0) {
                break;
            }
        }
        return longestFirst.stream()
                .limit(MOST_TRIED)
                .filter(thrown -> trace.startsWith(thrown.header(), start))
                .findFirst()
                .orElse(null);
    }

    private void add(ThrowableSnapshot thrown) {
        String text = thrown.header();
        Lines lines = first;
        int from = 0;
        do {
            lines = lines.next.computeIfAbsent(line(text, from), line -> new Lines());
            from = text.indexOf('\n', from) + 1;
            stepsLeft += MOST_TRIED;
        } while (from > 0);
        if (lines.endingHere.size() < MOST_TRIED
                && lines.endingHere.stream().noneMatch(known -> known.header().equals(text))) {
            lines.endingHere.add(thrown);
        }
    }

    /**
     * Returns the line that starts at {@code start}, without CRs at its end, which may belong to the message or to the
     * platform's line break.
     */
    private static String line(String text, int start) {
        int end = text.indexOf('\n', start);
        end = end < 0 ? text.length() : end;
        while (end > start && text.charAt(end - 1) == '\r') {
            end--;
        }
        return text.substring(start, end);
    }
}
