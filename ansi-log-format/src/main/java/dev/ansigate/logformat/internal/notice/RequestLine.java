package dev.ansigate.logformat.internal.notice;

import dev.ansigate.internal.controls.Controls;
import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.internal.unicode.Graphemes;
import dev.ansigate.internal.wrap.WordWrapper;
import dev.ansigate.logformat.internal.compact.LinePrefix;
import dev.ansigate.logformat.internal.compact.ShortNames;
import dev.ansigate.style.Style;
import dev.ansigate.text.StyledText;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The line for a web request that has ended, in the columns of the compact layout. No log entry can pass for one, since
 * the status stands where an entry has its level.
 *
 * @param time of the end, in milliseconds since the epoch
 * @param status the one that the client got, or {@link #NO_STATUS}
 * @param path as the client sent it, without the query string
 * @param handler empty if there was none
 */
public record RequestLine(
        long time,
        int status,
        @Nullable String traceId,
        String thread,
        String method,
        String path,
        Duration duration,
        String handler,
        Reason reason)
        implements Notice {
    /** In place of the status, if the client got none. */
    public static final int NO_STATUS = 0;

    private static final int LONGEST_METHOD = 20;
    private static final int LONGEST_PATH = 200;
    private static final int LONGEST_REASON = 200;
    private static final int LONGEST_LABEL = 32;

    /** Such as {@code ;jsessionid=…}, which is as secret as a cookie. */
    private static final Pattern PATH_PARAMETERS = Pattern.compile(";[^/]*");

    public RequestLine {
        path = PATH_PARAMETERS.matcher(path).replaceAll("");
        // Many lines may wait for a paused terminal, so each keeps no more than it can show.
        path = path.substring(0, Math.min(path.length(), 10 * LONGEST_PATH));
        method = method.substring(0, Math.min(method.length(), 2 * LONGEST_METHOD));
    }

    /** Returns a copy with another handler and reason. */
    public RequestLine with(String handlerName, Reason why) {
        return new RequestLine(time, status, traceId, thread, method, path, duration, handlerName, why);
    }

    /** Only a path or URL can be wider than the width. */
    @Override
    public void write(NoticeFormat format, TextSink out) {
        Function<String, Style> roles = format.roles();
        int width = format.width();
        String trace = format.hiddenKeys().isHiddenByUser("traceId") ? null : traceId;
        LinePrefix prefix = new LinePrefix(LinePrefix.Form.forWidth(width), roles);
        String code = status == NO_STATUS ? "---" : Integer.toString(status);
        int column = prefix.writeUpToLogger(time, code, roles.apply(statusRole()), trace, thread, out);

        String shownMethod = ShortNames.ofUrl(method, LONGEST_METHOD);
        String shownPath = PathLetters.decode(ShortNames.ofUrl(path, 9 * LONGEST_PATH), LONGEST_PATH, format.charset());
        out.appendLine(shownMethod, roles.apply("method"));
        out.appendLine(" ", Style.NONE);
        out.appendLine(shownPath, roles.apply("path"));
        column += shownMethod.length() + 1 + Graphemes.widestLine(shownPath);

        int indent = prefix.hang(width);
        // Padded, so that the handlers of successive lines start in one column.
        String took = "%6s".formatted(durationText());
        String name = fit(handler, width - indent - took.length() - 2);
        int gap = column < prefix.cells() ? prefix.cells() - column : 2;
        if (column + gap + took.length() + (name.isEmpty() ? 0 : 2 + Graphemes.widestLine(name)) > width) {
            out.append(System.lineSeparator(), Style.NONE);
            column = 0;
            gap = indent;
        }
        out.appendLine(" ".repeat(gap), Style.NONE);
        out.appendLine(took, roles.apply("number"));
        if (!name.isEmpty()) {
            out.appendLine("  ", Style.NONE);
            out.appendLine(name, roles.apply("log-app-logger"));
        }
        SpanBuffer text = new SpanBuffer();
        text.append(reason.text().isEmpty() ? "" : name.isEmpty() ? "  " : ": ", Style.NONE);
        text.append(fit(reason.text(), LONGEST_REASON), roles.apply(status / 100 == 2 ? "warn" : statusRole()));
        text.append(reason.counts().isEmpty() ? "" : "  " + reason.counts(), roles.apply("muted"));
        column += gap + took.length() + (name.isEmpty() ? 0 : 2 + Graphemes.widestLine(name));
        new WordWrapper(width, indent, "", Style.NONE).write(text, column, out);
        out.append(System.lineSeparator(), Style.NONE);
        writeRows(
                roles,
                Graphemes.orAscii(format.charset(), "│", "|"),
                indent,
                Math.min(LONGEST_REASON, width - indent),
                out);
    }

    /** Each row of the reason is cut to one row of the terminal. */
    private void writeRows(Function<String, Style> roles, String bar, int indent, int room, TextSink out) {
        int all = reason.rows().size() + reason.omittedRows();
        List<Reason.Row> rows = reason.rows()
                .subList(0, Math.min(reason.rows().size(), all > Reason.MOST_ROWS ? Reason.MOST_ROWS - 1 : all));
        int labelCells = rows.stream()
                .mapToInt(row -> Graphemes.widestLine(fit(row.label(), Math.min(LONGEST_LABEL, room / 2))))
                .max()
                .orElse(0);
        for (int i = 0; i < Math.min(rows.size() + 1, all); i++) {
            out.appendLine(" ".repeat(indent - 2), Style.NONE);
            out.appendLine(bar + " ", roles.apply("muted"));
            if (i < rows.size()) {
                String label = fit(rows.get(i).label(), labelCells);
                out.appendLine(label, roles.apply("heading"));
                out.appendLine(
                        " ".repeat(labelCells - Graphemes.widestLine(label) + 2)
                                + fit(rows.get(i).text(), room - labelCells - 2),
                        Style.NONE);
            } else {
                out.appendLine(fit("... " + (all - i) + " more", room), roles.apply("muted"));
            }
            out.append(System.lineSeparator(), Style.NONE);
        }
    }

    private static String fit(String text, int cells) {
        String start = text.substring(0, Math.min(text.length(), 4 * LONGEST_REASON));
        return start.isEmpty()
                ? ""
                : StyledText.of(Controls.escape(start))
                        .truncate(Math.max(0, cells), "...")
                        .text();
    }

    private String statusRole() {
        return switch (status / 100) {
            case 1, 2 -> "status-ok";
            case 3 -> "status-redirect";
            case 0, 4 -> "status-client-error";
            default -> "status-server-error";
        };
    }

    private String durationText() {
        long millis = duration.toMillis();
        return millis < 10_000 ? millis + " ms" : millis / 1000 + "." + millis % 1000 / 100 + " s";
    }
}
