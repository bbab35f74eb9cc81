package dev.ansigate.logformat.internal.highlight;

import dev.ansigate.internal.render.TextSink;
import dev.ansigate.internal.sanitize.Sanitizer;
import dev.ansigate.style.Style;
import dev.ansigate.style.Theme;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes text that comes from a log event, and so cannot be trusted. It escapes control characters and, depending on
 * the settings, highlights the text and marks its further lines. Safe to share.
 */
public final class EventTextWriter {
    private static final String CONTINUATION = "    | ";

    /** Whether the further lines of a text are marked, so that none can pass for a log entry. */
    public enum Multiline {
        KEEP,
        INDENT
    }

    private final Sanitizer sanitizer;
    private final @Nullable Theme theme;
    private final List<Highlighter.Rule> rules;
    private final Multiline multiline;
    private final Style muted;

    /** If the theme is null, the writer adds no style to any text. */
    public EventTextWriter(
            Sanitizer sanitizer, @Nullable Theme theme, List<Highlighter.Rule> rules, Multiline multiline) {
        this.sanitizer = sanitizer;
        this.theme = theme;
        this.rules = rules;
        this.multiline = multiline;
        this.muted = role("muted");
    }

    /** The style of a theme role, or no style if there is no theme. */
    public Style role(String name) {
        return theme == null ? Style.NONE : theme.parse(name);
    }

    /** Whether text in this style is highlighted. Text that a pattern has already coloured is not. */
    public boolean highlights(Style style) {
        return theme != null && style.foreground() == null && style.background() == null;
    }

    /**
     * Returns a highlighter for text in the style, or null if there is no theme. Making one looks up a dozen roles, so
     * callers should keep it.
     */
    public @Nullable Highlighter highlighter(Style style) {
        return theme == null ? null : new Highlighter(style, name -> style.and(role(name)), rules);
    }

    public void write(String text, Style style, TextSink out) {
        sanitizer.write(text, style, markingLines(out));
    }

    /**
     * Writes text that may end in the pattern's own line break. The line after that last break is not marked as a
     * continuation.
     */
    public void writeLines(String text, Style style, TextSink out) {
        if (multiline == Multiline.KEEP && Sanitizer.isClean(text)) {
            out.append(text, style);
            return;
        }
        int end = text.length() - (text.endsWith("\r\n") ? 2 : text.endsWith("\n") ? 1 : 0);
        write(text.substring(0, end), style, out);
        out.append(text, end, text.length(), style);
    }

    /**
     * Writes a log message. A message that holds escape sequences is either styled already or suspect, so it is not
     * highlighted.
     */
    public void writeMessage(String text, Style style, @Nullable Highlighter highlighter, TextSink out) {
        if (highlighter != null && Sanitizer.isClean(text)) {
            highlighter.writeMessage(text, markingLines(out));
        } else {
            write(text, style, out);
        }
    }

    /** As {@link #writeMessage}, for the message of a throwable. */
    public void writeThrowableMessage(String text, Style style, @Nullable Highlighter highlighter, TextSink out) {
        if (highlighter != null && Sanitizer.isClean(text)) {
            highlighter.writeThrowableMessage(text, markingLines(out));
        } else {
            write(text, style, out);
        }
    }

    /** Writes the mark of a continuation line, if {@link Multiline#INDENT} is set. Call it at the start of a line. */
    public void markContinuation(TextSink out) {
        if (multiline == Multiline.INDENT) {
            out.append(CONTINUATION, muted);
        }
    }

    private TextSink markingLines(TextSink out) {
        if (multiline == Multiline.KEEP) {
            return out;
        }
        return (text, start, end, style) -> {
            int from = start;
            for (int i = start; i < end; i++) {
                if (text.charAt(i) == '\n') {
                    out.append(text, from, i + 1, style);
                    markContinuation(out);
                    from = i + 1;
                }
            }
            out.append(text, from, end, style);
        };
    }
}
