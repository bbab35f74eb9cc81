package dev.ansigate.logback.internal.line;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.logback.internal.settings.Destination;
import dev.ansigate.logback.internal.settings.LogOptions;
import dev.ansigate.logback.internal.settings.LogSettings;
import dev.ansigate.style.Style;

/**
 * What one layout does under one set of settings.
 *
 * @param decorates whether text gets colours that the pattern does not give it
 */
record Plan(LogSettings settings, LogOptions options, Destination destination, boolean decorates) {

    Capabilities capabilities() {
        return settings.capabilities(destination);
    }

    /** A theme role's style, if the layout adds any. */
    Style role(String name) {
        return decorates ? settings.theme().parse(name) : Style.NONE;
    }
}
