package dev.ansigate.logformat.internal.console;

import dev.ansigate.internal.settings.Settings;
import dev.ansigate.logformat.internal.settings.Destination;
import dev.ansigate.logformat.internal.settings.LineTarget;
import dev.ansigate.logformat.internal.settings.LogOptions;
import java.util.List;
import java.util.Map;

/**
 * Formats one line on a console of its own, and discards it. That loads about a hundred classes, which the main thread
 * would otherwise load at its first log call. Run it on another thread while Spring Boot prepares the context.
 */
public final class ConsoleWarmUp implements Runnable {

    /** The logger's name is long enough to be cut, and the message to be wrapped. */
    private static final LogEvent SAMPLE = new LogEvent(
            0,
            "INFO",
            "main",
            "com.example.ApplicationWithAVeryLongName",
            "Starting the application using Java 17 with PID 1 in /srv/application. ".repeat(4),
            List.of(),
            List.of(),
            Map.of(),
            List.of(),
            null);

    @Override
    public void run() {
        Settings compactLayout = Settings.of(LogOptions.PREFIX + "layout", "compact");
        CompactConsole console =
                new Console(LineTarget.directlyTo(Destination.STDOUT), compactLayout, () -> null).compact();
        if (console != null) {
            console.render(SAMPLE);
        }
    }
}
