package dev.ansigate.logformat.internal.compact;

import dev.ansigate.internal.controls.Controls;
import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.internal.unicode.Graphemes;
import dev.ansigate.internal.wrap.WordWrapper;
import dev.ansigate.style.Style;
import dev.ansigate.text.StyledText;
import java.time.Duration;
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
 * @param reason what the status does not say; empty if the request went as meant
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
        String reason) {
    /** In place of the status, if the client left before it got one. */
    public static final int NO_STATUS = 0;

    private static final int LONGEST_METHOD = 20;
    private static final int LONGEST_PATH = 200;

    /** Such as {@code ;jsessionid=…}, which is as secret as a cookie. */
    private static final Pattern PATH_PARAMETERS = Pattern.compile(";[^/]*");

    public RequestLine withoutTraceId() {
        return new RequestLine(time, status, null, thread, method, path, duration, handler, reason);
    }

    /** Writes whole lines. Only the path can be wider than the width. */
    public void write(Function<String, Style> roles, int width, TextSink out) {
        LinePrefix prefix = new LinePrefix(LinePrefix.Form.forWidth(width), roles);
        String code = status == NO_STATUS ? "---" : Integer.toString(status);
        int column = prefix.writeUpToLogger(time, code, roles.apply(statusRole()), traceId, thread, out);

        String shownMethod = ShortNames.ofUrl(method, LONGEST_METHOD);
        String shownPath = ShortNames.ofUrl(PATH_PARAMETERS.matcher(path).replaceAll(""), LONGEST_PATH);
        out.appendLine(shownMethod, roles.apply("method"));
        out.appendLine(" ", Style.NONE);
        out.appendLine(shownPath, roles.apply("path"));
        column += shownMethod.length() + 1 + shownPath.length();

        int indent = prefix.hang(width);
        // Padded, so that the handlers of successive lines start in one column.
        String took = "%6s".formatted(durationText());
        String name = StyledText.of(Controls.escape(handler))
                .truncate(Math.max(0, width - indent - took.length() - 2), "...")
                .text();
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
        if (!reason.isEmpty()) {
            SpanBuffer text = new SpanBuffer();
            text.append(name.isEmpty() ? "  " : ": ", Style.NONE);
            text.append(Controls.escape(reason), roles.apply(statusRole()));
            column += gap + took.length() + (name.isEmpty() ? 0 : 2 + Graphemes.widestLine(name));
            new WordWrapper(width, indent, "", Style.NONE).write(text, column, out);
        }
        out.append(System.lineSeparator(), Style.NONE);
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
