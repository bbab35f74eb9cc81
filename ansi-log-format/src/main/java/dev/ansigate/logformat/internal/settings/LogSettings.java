package dev.ansigate.logformat.internal.settings;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.Overrides;
import dev.ansigate.internal.ThemeSettings;
import dev.ansigate.internal.settings.Setting;
import dev.ansigate.internal.settings.Settings;
import dev.ansigate.logformat.internal.highlight.Highlighter;
import dev.ansigate.logformat.internal.source.RunningCode;
import dev.ansigate.style.Theme;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The logging settings that all layouts share.
 *
 * @param files the capabilities that decide whether a file's pattern keeps its colours
 * @param namedRoles the theme roles that a property sets, even if it sets them to their default
 * @param jsonMaskReason supplies the reason why Boot's JSON format may be hiding something, or null if it hides nothing
 * @param provisional whether a {@code Theme} bean may still add roles, so that it is too early to warn of unknown style
 *     words
 */
public record LogSettings(
        Capabilities stdout,
        Capabilities stderr,
        Capabilities files,
        Theme theme,
        Set<String> namedRoles,
        LogOptions options,
        List<Highlighter.Rule> rules,
        Supplier<@Nullable String> jsonMaskReason,
        CapturedOutput captured,
        RunningCode code,
        boolean provisional) {
    /** Reads {@code app.ansi.logging.*}. The main class's package is the default of the application's packages. */
    public static LogSettings read(
            Settings settings,
            Capabilities stdout,
            Capabilities stderr,
            Theme theme,
            List<String> mainPackage,
            boolean provisional) {
        Set<String> namedRoles = new HashSet<>();
        for (Map.Entry<String, Setting> role : ThemeSettings.roles(settings).entrySet()) {
            if (!role.getValue().value().isEmpty()) {
                namedRoles.add(role.getKey());
            }
        }
        return new LogSettings(
                stdout,
                stderr,
                filesGate(settings),
                theme,
                namedRoles,
                LogOptions.defaults(mainPackage).overriddenBy(settings),
                settings.isEmpty() ? List.of() : HighlightRules.read(settings, theme, provisional),
                () -> "its settings are not known",
                CapturedOutput.of(settings),
                RunningCode.ofThisThread(),
                provisional);
    }

    /**
     * A file is read elsewhere and later, so this process's terminal does not matter. Only {@code NO_COLOR} and Boot's
     * {@code never} still turn its colours off.
     */
    private static Capabilities filesGate(Settings settings) {
        if (!Boolean.TRUE.equals(settings.flag("app.ansi.logging.color-files"))) {
            return Capabilities.plain();
        }
        boolean never = settings.get("spring.output.ansi.enabled")
                .filter(mode -> mode.value().equalsIgnoreCase("never"))
                .isPresent();
        return Capabilities.probe(
                Map.of("NO_COLOR", System.getenv().getOrDefault("NO_COLOR", "")),
                false,
                Overrides.none()
                        .forceColor(true)
                        .springAnsiEnabled(never ? false : null)
                        .completedFrom(settings));
    }

    public LogSettings withJsonMaskReason(Supplier<@Nullable String> mask) {
        return new LogSettings(
                stdout, stderr, files, theme, namedRoles, options, rules, mask, captured, code, provisional);
    }

    /**
     * Returns the settings that apply while a test captures the output. Even with colour, the output is highlighted
     * only if {@code highlight} is set.
     */
    public LogSettings whileCaptured() {
        Settings plain = Settings.of(LogOptions.PREFIX + "highlight", "false");
        return new LogSettings(
                captured.gateFor(stdout),
                captured.gateFor(stderr),
                files,
                theme,
                namedRoles,
                options.highlight() == null ? options.overriddenBy(plain) : options,
                rules,
                jsonMaskReason,
                captured,
                code,
                provisional);
    }

    /** Whether text for the destination may end up on a screen. A stream that is not known could be either console. */
    public boolean mayBeATerminal(Destination destination) {
        return destination == Destination.OTHER
                ? mayBeATerminal(Destination.STDOUT) || mayBeATerminal(Destination.STDERR)
                : capabilities(destination).isTerminal()
                        || capabilities(destination).isWatched();
    }

    public Capabilities capabilities(Destination destination) {
        return switch (destination) {
            case STDOUT -> stdout;
            case STDERR -> stderr;
            case FILE -> files;
            case OTHER -> Capabilities.plain();
        };
    }

    /** Whether a property or a {@code Theme} bean has set the role's style. */
    public boolean isCustomized(String role) {
        return namedRoles.contains(role)
                || !theme.tryParse(role).equals(Theme.defaults().tryParse(role));
    }
}
