package dev.ansigate.logback.internal.settings;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.style.Theme;
import java.util.Set;

/**
 * What all layouts follow.
 *
 * @param files the gate for the colours of a file's pattern
 * @param namedRoles the roles that a property sets, be it to their default
 * @param provisional whether a theme with more roles may yet come, so that it is too early to warn of unknown words
 */
public record LogSettings(
        Capabilities stdout,
        Capabilities stderr,
        Capabilities files,
        Theme theme,
        Set<String> namedRoles,
        LogOptions options,
        boolean provisional) {

    /** With plain files, and a theme that is final. */
    public static LogSettings of(Capabilities stdout, Capabilities stderr, Theme theme, LogOptions options) {
        return new LogSettings(stdout, stderr, Capabilities.plain(), theme, Set.of(), options, false);
    }

    public Capabilities capabilities(Destination destination) {
        return switch (destination) {
            case STDOUT -> stdout;
            case STDERR -> stderr;
            case FILE -> files;
            case OTHER -> Capabilities.plain();
        };
    }

    /** Whether the user has had a say in the role. */
    public boolean isChosen(String role) {
        return namedRoles.contains(role)
                || !theme.tryParse(role).equals(Theme.defaults().tryParse(role));
    }

    /** Whether the settings that all layouts share ask for compact lines there. */
    public boolean wantsCompact(Destination destination) {
        return wantsCompact(destination, options);
    }

    /** The same for a layout that has options of its own. */
    public boolean wantsCompact(Destination destination, LogOptions own) {
        return destination.isConsole() && own.console().layout().isCompactOn(capabilities(destination));
    }
}
