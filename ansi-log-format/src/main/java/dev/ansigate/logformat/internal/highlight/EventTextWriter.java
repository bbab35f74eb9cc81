package dev.ansigate.logformat.internal.highlight;

import dev.ansigate.internal.render.TextSink;
import dev.ansigate.internal.sanitize.Sanitizer;
import dev.ansigate.style.Style;
import dev.ansigate.style.Theme;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes text that comes from a log event, and so cannot be trusted: escapes its controls, highlights it if that is
 * wanted, and marks its further lines if that is. Safe to share.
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

    /** Without a theme it adds no style to any text. */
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

    /** Whether text in this style gets roles. Text that a pattern has given a colour gets no other. */
    public boolean highlights(Style style) {
        return theme != null && style.foreground() == null && style.background() == null;
    }

    /** A highlighter for text in a style, or null if there is no theme. It is worth keeping. */
    public @Nullable Highlighter highlighter(Style style) {
        return theme == null ? null : new Highlighter(style, name -> style.and(role(name)), rules);
    }

    public void write(String text, Style style, TextSink out) {
        sanitizer.write(text, style, markingLines(out));
    }

    /** For text that may end in the pattern's own line break, which starts no continuation line. */
    public void writeLines(String text, Style style, TextSink out) {
        if (multiline == Multiline.KEEP && Sanitizer.isClean(text)) {
            out.append(text, style);
            return;
        }
        int end = text.length() - (text.endsWith("\r\n") ? 2 : text.endsWith("\n") ? 1 : 0);
        write(text.substring(0, end), style, out);
        out.append(text, end, text.length(), style);
    }

    /** A message with sequences of its own is either styled already or suspect, and is not highlighted. */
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

    /** Marks the line that starts here, if further lines are to be marked. */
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
