package dev.ansigate.logback.internal.line;

import dev.ansigate.internal.Texts;
import dev.ansigate.internal.filter.Sanitizer;
import dev.ansigate.internal.highlight.Highlighter;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.internal.trace.StackTraces;
import dev.ansigate.style.Style;
import org.jspecify.annotations.Nullable;

/** Writes text that comes from an event, and so cannot be trusted. */
final class EventText implements StackTraces.Untrusted {

    private static final String CONTINUATION = "    | ";

    private final Sanitizer sanitizer;
    private final boolean indent;
    private final Style muted;
    private final boolean open;

    EventText(Plan plan, Sanitizer sanitizer) {
        this.sanitizer = sanitizer;
        this.indent = plan.indents();
        this.muted = plan.role("muted");
        this.open = plan.capabilities().shouldEmitAnsi();
    }

    Ink ink(Style style) {
        return (text, event, out) -> write(text, style, out);
    }

    Ink linesInk(Style style) {
        return (text, event, out) -> writeLines(text, style, out);
    }

    /** For what the pattern itself writes. Its sequences follow the gate, and its controls pass. */
    Ink trustedInk(Style style) {
        return (text, event, out) -> Texts.writeTrusted(text, open, style, out);
    }

    @Override
    public void write(String text, Style style, TextSink out) {
        sanitizer.write(text, style, marking(out));
    }

    /** For text that may hold the pattern's own last line break, which starts no continuation. */
    @Override
    public void writeLines(String text, Style style, TextSink out) {
        int end = text.length() - (text.endsWith("\r\n") ? 2 : text.endsWith("\n") ? 1 : 0);
        write(text.substring(0, end), style, out);
        out.append(text, end, text.length(), style);
    }

    @Override
    public void markContinuation(TextSink out) {
        if (indent) {
            out.append(CONTINUATION, muted);
        }
    }

    @Override
    public void writeMessage(String text, Style style, @Nullable Highlighter highlighter, TextSink out) {
        if (highlighter != null && Sanitizer.isClean(text)) {
            highlighter.writeFailure(text, marking(out));
        } else {
            write(text, style, out);
        }
    }

    /** A sink that marks the line after each line break, if that was asked for. */
    TextSink marking(TextSink out) {
        return !indent
                ? out
                : (text, start, end, style) -> {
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
