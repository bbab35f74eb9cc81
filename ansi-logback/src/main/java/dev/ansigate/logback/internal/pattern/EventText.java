package dev.ansigate.logback.internal.pattern;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.logback.internal.ActiveSettings;
import dev.ansigate.style.Style;
import dev.ansigate.style.Theme;
import dev.ansigate.text.internal.Sanitizer;
import dev.ansigate.text.internal.TextSink;

/** Writes text that comes from an event, which may hold sequences of its own. */
final class EventText {

    private final Sanitizer sanitizer;

    EventText(Capabilities capabilities, Theme theme) {
        this.sanitizer =
                new Sanitizer(Sanitizer.Mode.KEEP_STYLE, capabilities, theme.parse("escape"), ActiveSettings.COUNTS);
    }

    void write(String text, Style style, TextSink out) {
        sanitizer.write(text, style, out);
    }
}
