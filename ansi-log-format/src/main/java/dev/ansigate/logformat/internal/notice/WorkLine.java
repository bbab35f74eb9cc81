package dev.ansigate.logformat.internal.notice;

import dev.ansigate.internal.controls.Controls;
import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.internal.unicode.Graphemes;
import dev.ansigate.internal.wrap.WordWrapper;
import dev.ansigate.logformat.internal.compact.LinePrefix;
import dev.ansigate.logformat.internal.compact.ShortNames;
import dev.ansigate.logformat.internal.secrets.PathParameters;
import dev.ansigate.logformat.internal.trace.CodePlaces;
import dev.ansigate.style.Style;
import dev.ansigate.text.StyledText;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line about a unit of work, in the columns of the compact layout. No log entry can pass for one, since its label stands
 * where an entry has its level.
 *
 * @param time in milliseconds since the epoch
 * @param label such as a status or {@code JOB}
 * @param role the theme's role for the label
 * @param method a request's method, or empty
 * @param name a request's path as the client sent it, or the name of any other work
 * @param handler empty if there is none
 */
public record WorkLine(
        long time,
        String label,
        String role,
        @Nullable String traceId,
        String thread,
        String method,
        String name,
        Duration duration,
        String handler,
        Reason reason)
        implements Notice {
    private static final int LONGEST_METHOD = 20;
    private static final int LONGEST_PATH = 200;
    private static final int LONGEST_NAME = 60;
    private static final int LONGEST_REASON = 200;
    private static final int LONGEST_LABEL = 32;

    public WorkLine {
        name = method.isEmpty() ? name : PathParameters.removeFrom(name);
        // Many lines may wait for a paused terminal, so each keeps no more than it can show.
        name = name.substring(0, Math.min(name.length(), 10 * LONGEST_PATH));
        method = method.substring(0, Math.min(method.length(), 2 * LONGEST_METHOD));
    }

    /** Returns a copy with another handler and reason. */
    public WorkLine with(String handlerName, Reason why) {
        return new WorkLine(time, label, role, traceId, thread, method, name, duration, handlerName, why);
    }

    @Override
    public void write(NoticeFormat format, TextSink out) {
        write(format, durationText(duration), reason.text().isEmpty() ? "" : handler.isEmpty() ? "  " : ": ", out);
    }

    /**
     * Writes the line and its rows. Only a path can be wider than the width.
     *
     * @param separator stands between the duration or handler and the reason's text
     */
    void write(NoticeFormat format, String duration, String separator, TextSink out) {
        int width = format.width();
        String trace = format.hiddenKeys().isHiddenByUser("traceId") ? null : traceId;
        LinePrefix prefix = new LinePrefix(LinePrefix.Form.forWidth(width), format.roles());
        int column = prefix.writeUpToLogger(time, label, format.style(role), trace, thread, out);
        column += writeName(format, width - column, out);

        int indent = prefix.hang(width);
        // Padded, so that the handlers of successive lines start in one column.
        String took = "%6s".formatted(duration);
        String shownHandler = fit(handler, width - indent - took.length() - 2);
        int cells = took.length() + (shownHandler.isEmpty() ? 0 : 2 + Graphemes.widestLine(shownHandler));
        int gap = column < prefix.cells() ? prefix.cells() - column : 2;
        if (column + gap + cells > width) {
            out.append(System.lineSeparator(), Style.NONE);
            column = 0;
            gap = indent;
        }
        out.appendLine(" ".repeat(gap), Style.NONE);
        out.appendLine(took, format.style("number"));
        if (!shownHandler.isEmpty()) {
            out.appendLine("  ", Style.NONE);
            out.appendLine(shownHandler, format.style("log-app-logger"));
        }
        column += gap + cells;
        String why = fit(reason.text(), LONGEST_REASON);
        int whyCells = Graphemes.widestLine(why);
        SpanBuffer text = new SpanBuffer();
        // A reason that fits on a row of its own is not split. One that continues the duration's sentence has to stay.
        if (separator.length() > 1 && column < width && whyCells > width - column - 2 && whyCells <= width - indent) {
            out.appendLine(separator.strip(), Style.NONE);
            out.append(System.lineSeparator(), Style.NONE);
            out.appendLine(" ".repeat(indent), Style.NONE);
            column = indent;
        } else {
            text.append(separator, Style.NONE);
        }
        text.append(why, format.style(role.equals("status-ok") ? "warn" : role));
        text.append(reason.counts().isEmpty() ? "" : "  " + reason.counts(), format.style("muted"));
        new WordWrapper(width, indent, "", Style.NONE).write(text, column, out);
        out.append(System.lineSeparator(), Style.NONE);
        writeRows(format, indent, Math.min(LONGEST_REASON, width - indent), out);
    }

    /** Returns the cells that it has written. */
    private int writeName(NoticeFormat format, int room, TextSink out) {
        if (method.isEmpty()) {
            String shown = fit(name, Math.min(room, LONGEST_NAME));
            out.appendLine(shown, format.style("path"));
            return Graphemes.widestLine(shown);
        }
        String shownMethod = ShortNames.ofUrl(method, LONGEST_METHOD);
        String shownPath = PathLetters.decode(ShortNames.ofUrl(name, 9 * LONGEST_PATH), LONGEST_PATH, format.charset());
        out.appendLine(shownMethod, format.style("method"));
        out.appendLine(" ", Style.NONE);
        out.appendLine(shownPath, format.style("path"));
        return shownMethod.length() + 1 + Graphemes.widestLine(shownPath);
    }

    /** Each row of the reason is cut to one row of the terminal. */
    private void writeRows(NoticeFormat format, int indent, int room, TextSink out) {
        int all = reason.rows().size() + reason.omittedRows();
        List<Reason.Row> rows = reason.rows()
                .subList(0, Math.min(reason.rows().size(), all > Reason.MOST_ROWS ? Reason.MOST_ROWS - 1 : all));
        int labelCells = rows.stream()
                .mapToInt(row -> Graphemes.widestLine(fit(row.label(), Math.min(LONGEST_LABEL, room / 2))))
                .max()
                .orElse(0);
        for (Reason.Row row : rows) {
            String rowLabel = fit(row.label(), labelCells);
            writeBar(format, indent, out);
            out.appendLine(rowLabel, format.style("heading"));
            String whole = row.detail().isEmpty() ? row.text() : row.text() + ", " + row.detail();
            boolean detailFits = row.detail().isEmpty() || Graphemes.widestLine(whole) <= room - labelCells - 2;
            out.appendLine(
                    " ".repeat(labelCells - Graphemes.widestLine(rowLabel) + 2)
                            + fit(detailFits ? whole : row.text(), room - labelCells - 2),
                    Style.NONE);
            out.append(System.lineSeparator(), Style.NONE);
            StackTraceElement caller =
                    row.callSite() == null ? null : row.callSite().lineIn(format.places());
            if (caller != null || !detailFits) {
                writeBar(format, indent, out);
                out.appendLine(
                        fit(
                                " ".repeat(labelCells + 2)
                                        + (caller == null ? row.detail() : "from " + CodePlaces.shortNameOf(caller)),
                                room),
                        Style.NONE);
                out.append(System.lineSeparator(), Style.NONE);
            }
        }
        if (all > rows.size()) {
            writeBar(format, indent, out);
            out.appendLine(fit("... " + (all - rows.size()) + " more", room), format.style("muted"));
            out.append(System.lineSeparator(), Style.NONE);
        }
    }

    private static void writeBar(NoticeFormat format, int indent, TextSink out) {
        out.appendLine(" ".repeat(indent - 2), Style.NONE);
        out.appendLine(Graphemes.orAscii(format.charset(), "│", "|") + " ", format.style("muted"));
    }

    /** Escapes the text, and cuts it to the number of cells. */
    static String fit(String text, int cells) {
        String start = text.substring(0, Math.min(text.length(), 4 * LONGEST_REASON));
        return start.isEmpty()
                ? ""
                : StyledText.of(Controls.escape(start))
                        .truncate(Math.max(0, cells), "...")
                        .text();
    }

    /** Returns the duration as {@code 41 ms} or {@code 1.9 s}. */
    public static String durationText(Duration duration) {
        long millis = duration.toMillis();
        return millis < 1000 ? millis + " ms" : millis / 1000 + "." + millis % 1000 / 100 + " s";
    }
}
