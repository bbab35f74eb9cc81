package dev.ansigate.logformat.internal.console;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.internal.settings.Settings;
import dev.ansigate.logformat.internal.settings.ActiveSettings;
import dev.ansigate.logformat.internal.settings.Destination;
import dev.ansigate.logformat.internal.settings.LineTarget;
import dev.ansigate.logformat.internal.settings.LogOptions;
import dev.ansigate.logformat.internal.settings.LogSettings;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import dev.ansigate.style.Theme;
import java.util.List;
import java.util.Map;

/** Makes compact consoles and their events without a logging library. A test that uses it has to reset the active settings. */
final class CompactConsoles {
    private CompactConsoles() {}

    static Console ofWidth(int width, Settings ownProperties) {
        activate("compact", Capabilities.of(ColorModel.BASIC_16).withSize(width, 24));
        return new Console(LineTarget.directlyTo(Destination.STDOUT), ownProperties, () -> null);
    }

    static void activate(String layout, Capabilities stdout) {
        ActiveSettings.set(LogSettings.read(
                Settings.of(LogOptions.PREFIX + "layout", layout),
                stdout,
                Capabilities.plain(),
                Theme.defaults(),
                List.of("com.acme"),
                false));
    }

    static LogEvent event(String logger, String message, Throwable thrown) {
        return new LogEvent(
                0,
                "WARN",
                "main",
                logger,
                message,
                List.of(),
                List.of(),
                Map.of(),
                List.of(),
                thrown == null ? null : ThrowableSnapshot.of(thrown));
    }
}
