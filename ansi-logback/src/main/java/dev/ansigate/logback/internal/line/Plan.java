package dev.ansigate.logback.internal.line;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.filter.Sanitizer;
import dev.ansigate.internal.highlight.Highlighter;
import dev.ansigate.internal.render.Renderer;
import dev.ansigate.logback.internal.settings.ActiveSettings;
import dev.ansigate.logback.internal.settings.Destination;
import dev.ansigate.logback.internal.settings.LogOptions;
import dev.ansigate.logback.internal.settings.LogSettings;
import dev.ansigate.style.Style;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one layout does under one set of settings.
 *
 * @param highlights whether event text gets styles that the pattern does not give it
 * @param seenByUserCode whether a subclass of the layout, encoder or appender gets the line next. A mask there has to
 *     find what it finds without AnsiGate, so event text is only sanitized, and nothing is added to it.
 */
record Plan(
        LogSettings settings, LogOptions options, Destination destination, boolean highlights, boolean seenByUserCode) {
    Capabilities capabilities() {
        return settings.capabilities(destination);
    }

    /** A theme role's style, if the layout adds any. */
    Style role(String name) {
        return highlights ? settings.theme().parse(name) : Style.NONE;
    }

    boolean indents() {
        return !seenByUserCode && options.multiline() == LogOptions.Multiline.INDENT;
    }

    boolean foldsTraces() {
        return !seenByUserCode && destination.isConsole() && options.fold();
    }

    boolean addsKeyValues() {
        return !seenByUserCode && destination.isConsole() && options.keyValues();
    }

    /** A program, and a mask, get no sequence within a text of several lines. */
    Renderer.LineBreaks lineBreaks() {
        return seenByUserCode || !allowsHighlighting(options, capabilities())
                ? Renderer.LineBreaks.KEEP_STYLE
                : Renderer.LineBreaks.CLOSE_STYLE;
    }

    static boolean allowsHighlighting(LogOptions options, Capabilities capabilities) {
        return capabilities.shouldEmitAnsi()
                && Objects.requireNonNullElse(options.highlight(), capabilities.allowsHighlighting());
    }

    Sanitizer sanitizer() {
        return sanitizer(options.escapes(), "");
    }

    /** A user's converter may write a CR on purpose, to keep an event on one line for a collector. */
    Sanitizer sanitizerForUsersConverter(Sanitizer.Mode mode) {
        return sanitizer(mode, settings.mayBeATerminal(destination) ? "" : "\r");
    }

    Sanitizer sanitizer(Sanitizer.Mode mode, String alsoPassing) {
        return new Sanitizer(
                mode,
                destination.isConsole() ? capabilities() : Capabilities.plain(),
                role("escape"),
                (seenByUserCode ? Sanitizer.INERT : capabilities().isInteractive() ? "" : Sanitizer.SEPARATORS)
                        + alsoPassing,
                ActiveSettings.COUNTS);
    }

    /** The highlighter for text in a style, or null if there is to be none. */
    @Nullable
    Highlighter highlighter(Style style) {
        return highlights ? new Highlighter(style, name -> style.and(role(name)), settings.rules()) : null;
    }

    boolean wantsCompact() {
        return settings.wantsCompact(destination, options);
    }
}
