package dev.ansigate.logback.internal.pattern;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.logback.internal.LogOptions;
import dev.ansigate.style.Style;
import dev.ansigate.style.Theme;
import dev.ansigate.text.internal.Sanitizer;
import dev.ansigate.text.internal.SequenceCounts;
import dev.ansigate.text.internal.TextSink;

/** Writes text that comes from an event, and so cannot be trusted. */
final class EventText {

    private static final String CONTINUATION = "    | ";

    private final Sanitizer sanitizer;
    private final boolean indent;
    private final Style muted;

    EventText(Capabilities capabilities, Theme theme, LogOptions options, SequenceCounts counts) {
        this.sanitizer = new Sanitizer(options.escapes(), capabilities, theme.parse("escape"), counts);
        this.indent = options.indent();
        this.muted = theme.parse("muted");
    }

    void write(String text, Style style, TextSink out) {
        sanitizer.write(text, style, marking(out));
    }

    /** For text that may hold the pattern's own last line break, which starts no continuation. */
    void writeLines(String text, Style style, TextSink out) {
        int end = text.length() - (text.endsWith("\r\n") ? 2 : text.endsWith("\n") ? 1 : 0);
        write(text.substring(0, end), style, out);
        out.append(text, end, text.length(), style);
    }

    void markContinuation(TextSink out) {
        if (indent) {
            out.append(CONTINUATION, muted);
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
