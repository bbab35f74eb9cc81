package dev.ansigate.logformat.internal.settings;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.Overrides;
import dev.ansigate.capability.StandardStream;
import dev.ansigate.internal.ThemeSettings;
import dev.ansigate.internal.sanitize.SequenceCounts;
import dev.ansigate.internal.settings.Settings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds the settings that all layouts of the process follow. It is static because Logback starts before Spring, so its layouts cannot be given beans. */
public final class ActiveSettings {

    /** Counts the escape sequences in log events that the layouts have stripped, downgraded or escaped. */
    public static final SequenceCounts COUNTS = new SequenceCounts();

    private static volatile @Nullable LogSettings configured;

    private static volatile boolean off = isOffInThisProcess();

    private static volatile @Nullable Captured captured;

    private record Captured(LogSettings source, LogSettings settings) {}

    private ActiveSettings() {}

    /** Whether {@code app.ansi.enabled} is false. */
    public static boolean isOff() {
        return off;
    }

    /** Whether a system property or an environment variable turns AnsiGate off. */
    public static boolean isOffInThisProcess() {
        return Boolean.FALSE.equals(Settings.ofProcess().flag("app.ansi.enabled"));
    }

    public static void setOff(boolean value) {
        off = value;
    }

    /**
     * Returns the current settings. The object stays the same until a setting changes, so callers may compare by
     * identity.
     */
    @SuppressWarnings("ReferenceEquality")
    public static LogSettings get() {
        LogSettings settings = configured;
        settings = settings != null ? settings : Detected.SETTINGS;
        if (!CapturedOutput.isActive()) {
            return settings;
        }
        Captured known = captured;
        if (known == null || known.source() != settings) {
            known = new Captured(settings, settings.whileCaptured());
            captured = known;
        }
        return known.settings();
    }

    /** Replaces the settings. Pass null to go back to those from system properties and environment variables. */
    public static void set(@Nullable LogSettings settings) {
        configured = settings;
        if (settings != null && (settings.options().layout() != LineLayout.STANDARD || ConsoleWidths.areMeasured())) {
            ConsoleWidths.measureUnlessKnown(settings);
        }
    }

    /** Whether the starter is present, and has not yet said which roles the theme has. */
    public static boolean awaitsSpring() {
        return configured == null && Settings.isStarterPresent();
    }

    /**
     * Returns the main class's package, or an empty list if the JVM was started with a jar and not with a class name.
     */
    private static List<String> mainPackage() {
        String main = System.getProperty("sun.java.command", "").split(" ", 2)[0];
        int dot = main.lastIndexOf('.');
        return dot < 0 || main.endsWith(".jar")
                ? List.of()
                : List.of(main.substring(main.lastIndexOf('/', dot) + 1, dot));
    }

    private static final class Detected {
        static final LogSettings SETTINGS = detect();

        private static LogSettings detect() {
            Settings process = Settings.ofProcess();
            return LogSettings.read(
                    process,
                    Capabilities.detect(),
                    Capabilities.detect(StandardStream.STDERR, Overrides.none()),
                    ThemeSettings.read(process),
                    mainPackage(),
                    false);
        }
    }
}
