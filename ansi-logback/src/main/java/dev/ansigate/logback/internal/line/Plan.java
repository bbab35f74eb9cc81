package dev.ansigate.logback.internal.line;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.filter.Sanitizer;
import dev.ansigate.internal.highlight.Highlighter;
import dev.ansigate.logback.internal.settings.ActiveSettings;
import dev.ansigate.logback.internal.settings.Destination;
import dev.ansigate.logback.internal.settings.LogOptions;
import dev.ansigate.logback.internal.settings.LogSettings;
import dev.ansigate.style.Style;
import org.jspecify.annotations.Nullable;

/**
 * What one layout does under one set of settings.
 *
 * @param decorates whether text gets colours that the pattern does not give it
 * @param beforeAMask whether a subclass gets the text next, whose mask may go by the controls between fields
 */
record Plan(LogSettings settings, LogOptions options, Destination destination, boolean decorates, boolean beforeAMask) {
    Plan(LogSettings settings, LogOptions options, Destination destination, boolean decorates) {
        this(settings, options, destination, decorates, false);
    }

    Capabilities capabilities() {
        return settings.capabilities(destination);
    }

    /** A theme role's style, if the layout adds any. */
    Style role(String name) {
        return decorates ? settings.theme().parse(name) : Style.NONE;
    }

    Sanitizer sanitizer() {
        return new Sanitizer(
                options.escapes(),
                destination.isConsole() ? capabilities() : Capabilities.plain(),
                role("escape"),
                beforeAMask ? Sanitizer.INERT : capabilities().isInteractive() ? "" : Sanitizer.SEPARATORS,
                ActiveSettings.COUNTS);
    }

    /** The highlighter for text in a style, or null if there is to be none. */
    @Nullable
    Highlighter highlighter(Style style) {
        return decorates && !Boolean.FALSE.equals(options.highlight())
                ? new Highlighter(
                        style, name -> style.and(role(name)), options.console().rules())
                : null;
    }

    boolean wantsCompact() {
        return settings.wantsCompact(destination, options);
    }
}
