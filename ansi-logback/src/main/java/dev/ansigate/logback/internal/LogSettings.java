package dev.ansigate.logback.internal;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.StandardStream;
import dev.ansigate.style.Theme;
import org.jspecify.annotations.Nullable;

/**
 * What all layouts follow.
 *
 * @param provisional whether a theme with more roles may yet come, so that it is too early to warn of unknown words
 */
public record LogSettings(
        Capabilities stdout, Capabilities stderr, Theme theme, LogOptions options, boolean provisional) {

    /** The gate of a console stream, or a shut one for null. */
    public Capabilities capabilities(@Nullable StandardStream stream) {
        return stream == null ? Capabilities.plain() : stream == StandardStream.STDOUT ? stdout : stderr;
    }
}
