package dev.ansigate.logformat.internal.trace;

import dev.ansigate.internal.controls.Controls;
import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.internal.unicode.Graphemes;
import dev.ansigate.logformat.internal.frameworks.Frameworks;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import dev.ansigate.logformat.internal.trace.HeaderWriter.Kind;
import dev.ansigate.text.StyledText;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the failures of one compact console: whole and into the file at first, and as one row when they come again. Safe to share. */
public final class FailureWriter {

    private static final int INDENT = 2;
    private static final int SHORTEST_CUT_MESSAGE = 10;
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

    private final CompactTrace traces;
    private final CompactTrace.Frames frames;
    private final @Nullable TraceFile file;
    private final RecentFailures recent = new RecentFailures();

    /** Whoever asks for all frames gets them each time. */
    public FailureWriter(CompactTrace traces, CompactTrace.Frames frames, @Nullable TraceFile file) {
        this.traces = traces;
        this.frames = frames;
        this.file = file;
    }

    public CompactTrace traces() {
        return traces;
    }

    /** The time is that of the event, in milliseconds since the epoch. */
    public void write(ThrowableSnapshot thrown, long time, int width, TextSink out) {
        ThrowableSnapshot root = thrown.rootCause();
        // Without frames nothing says that it is the same failure, and a bundle has no one message.
        boolean mayRepeat = frames == CompactTrace.Frames.FOLDED
                && !root.frames().isEmpty()
                && !Frameworks.interpret(root).isBundle();
        long key = mayRepeat ? recent.keyOf(thrown) : 0;
        RecentFailures.Seen seen = mayRepeat ? recent.countAgain(key, time) : null;
        if (seen != null) {
            writeNewContext(thrown, seen, width, out);
            writeAgain(root, seen, width, out);
            return;
        }
        String place = traces.write(
                thrown, frames, file == null ? null : file.append(thrown, time), INDENT, traces.rows(width), out);
        if (mayRepeat) {
            recent.remember(key, time, place, root.message(), contextOf(thrown));
        }
    }

    /** Often only a wrapper tells which order or address has failed this time. */
    private void writeNewContext(ThrowableSnapshot thrown, RecentFailures.Seen seen, int width, TextSink out) {
        String context = contextOf(thrown);
        if (!context.isEmpty() && recent.hashOf(context) != seen.context()) {
            TraceRows rows = traces.rows(width);
            rows.add(traces.headers.row(thrown, "", context, Kind.WRAPPER, 0), INDENT, INDENT + 4);
            rows.writeTo(out);
        }
    }

    /** What the wrappers' messages add to that of the root cause. */
    private static String contextOf(ThrowableSnapshot thrown) {
        List<ThrowableSnapshot> chain = thrown.chain();
        return chain.subList(0, chain.size() - 1).stream()
                .map(wrapper -> Frameworks.interpret(wrapper).message())
                .filter(message -> !message.isEmpty())
                .collect(Collectors.joining(": "));
    }

    /** A message that was shown whole is cut to fit the row. Any other is news, and wraps. */
    private void writeAgain(ThrowableSnapshot root, RecentFailures.Seen seen, int width, TextSink out) {
        String note = "   at " + Controls.escape(seen.place()) + ", as at "
                + CLOCK.format(Instant.ofEpochMilli(seen.shownAt()).atZone(ZoneId.systemDefault())) + " ("
                + ordinal(seen.count()) + " time)";
        String message = Frameworks.interpret(root).message();
        if (recent.hashOf(root.message()) == seen.message()) {
            int type = root.className().length() - root.className().lastIndexOf('.') + 1;
            int room = Math.max(SHORTEST_CUT_MESSAGE, width - INDENT - type - Graphemes.widestLine(note));
            String firstLine = message.strip().lines().findFirst().orElse("");
            message = StyledText.of(
                            firstLine + (firstLine.length() < message.strip().length() ? " ..." : ""))
                    .truncate(room, "...")
                    .text();
        }
        SpanBuffer row = traces.headers.row(root, "", message, Kind.ROOT_CAUSE, 0);
        row.append(note, traces.muted);
        TraceRows rows = traces.rows(width);
        rows.add(row, INDENT, INDENT + 4);
        rows.writeTo(out);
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
