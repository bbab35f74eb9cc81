package dev.ansigate.logformat.internal.trace;

import dev.ansigate.internal.controls.Controls;
import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.unicode.Graphemes;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import dev.ansigate.logformat.internal.trace.HeaderWriter.Kind;
import dev.ansigate.text.StyledText;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/**
 * Writes throwables whose frames an earlier entry has shown: one row with the root cause and the time of that entry, and
 * every text that differs from that entry's. Safe to share.
 */
final class RepeatWriter {

    /**
     * The end of a chain of causes that an earlier entry has shown.
     *
     * @param firstCause the index in the chain at which the known throwables start
     * @param count how often the same failure has been logged; it is shown from 2 on
     */
    record Repeat(int firstCause, int count, RecentFailures.Shown earlier, FailureHashes hashes) {}

    private static final int SHORTEST_CUT_MESSAGE = 10;
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

    private final HeaderWriter headers;

    RepeatWriter(HeaderWriter headers) {
        this.headers = headers;
    }

    void write(CauseChain chain, Repeat repeat, int indent, TraceRows rows) {
        List<FailureText> texts = FailureText.allOf(chain);
        boolean[] hasNews = new boolean[chain.causes().size()];
        texts.forEach(text -> hasNews[text.cause()] |= isNew(text, repeat));
        boolean followsWrapper = repeat.firstCause() > 0;
        for (FailureText text : texts) {
            if (text.cause() < repeat.firstCause()) {
                continue;
            }
            String label = followsWrapper ? "Caused by " : "";
            if (!text.isMessage()) {
                if (isNew(text, repeat)) {
                    text.rows().forEach(row -> writeDetail(row, indent, rows));
                }
                continue;
            }
            ThrowableSnapshot thrown = chain.causes().get(text.cause()).shown().thrown();
            String message = text.rows().get(0).text();
            if (text.cause() == chain.root()) {
                writeRootCause(thrown, label, message, isNew(text, repeat), repeat, indent, rows);
            } else if (hasNews[text.cause()]) {
                // Often only a wrapper tells which order or address has failed this time.
                rows.add(headers.row(thrown, label, message, Kind.WRAPPER, 0), indent, indent + 4);
                followsWrapper = true;
            }
        }
    }

    private static boolean isNew(FailureText text, Repeat repeat) {
        return !repeat.earlier().textHashes().contains(repeat.hashes().of(text));
    }

    private void writeDetail(FailureText.Row row, int indent, TraceRows rows) {
        int column = Math.min(CompactTrace.DEEPEST_INDENT, indent + 2 * row.depth());
        rows.add(
                row.thrown() == null
                        ? headers.checkpoint(row.text())
                        : headers.row(row.thrown(), row.label(), row.text(), Kind.SUPPRESSED, 0),
                column,
                column + 4);
    }

    /** A message that the earlier entry has shown is cut to fit the row. A new one wraps. */
    private void writeRootCause(
            ThrowableSnapshot root,
            String label,
            String message,
            boolean isNew,
            Repeat repeat,
            int indent,
            TraceRows rows) {
        RecentFailures.Shown earlier = repeat.earlier();
        String reference = "as at "
                + CLOCK.format(Instant.ofEpochMilli(earlier.shownAt()).atZone(ZoneId.systemDefault()))
                + (repeat.count() < 2 ? "" : " (" + ordinal(repeat.count()) + " time)");
        int type = root.className().length() - root.className().lastIndexOf('.') + 1;
        int cells = rows.width() - indent - label.length() - type;
        String note = "   at " + Controls.escape(earlier.place()) + ", " + reference;
        if (!isNew && cells - Graphemes.widestLine(note) < Math.min(SHORTEST_CUT_MESSAGE, message.length())) {
            note = "   " + reference; // The earlier entry has the place, and this one is to stay on one row.
        }
        int room = cells - Graphemes.widestLine(note);
        SpanBuffer row = headers.row(root, label, isNew ? message : cut(message, room), Kind.ROOT_CAUSE, 0);
        row.append(note, headers.muted());
        rows.add(row, indent, indent + 4);
    }

    private static String cut(String message, int room) {
        String firstLine = message.strip().lines().findFirst().orElse("");
        return StyledText.of(firstLine + (firstLine.length() < message.strip().length() ? " ..." : ""))
                .truncate(Math.max(SHORTEST_CUT_MESSAGE, room), "...")
                .text();
    }

    private static String ordinal(int count) {
        return count
                + switch (count / 10 % 10 == 1 ? 0 : count % 10) {
                    case 1 -> "st";
                    case 2 -> "nd";
                    case 3 -> "rd";
                    default -> "th";
                };
    }
}
