package dev.ansigate.logback.internal.settings;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.Overrides;
import dev.ansigate.capability.StandardStream;
import dev.ansigate.capability.internal.OffSwitch;
import dev.ansigate.internal.filter.SequenceCounts;
import dev.ansigate.style.Theme;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one piece of process-wide state: Logback starts before Spring, so its layouts cannot be given beans. */
public final class ActiveSettings {

    /** What the layouts have done to sequences in log events. */
    public static final SequenceCounts COUNTS = new SequenceCounts();

    private static volatile @Nullable LogSettings chosen;

    private static volatile boolean off = OffSwitch.isOffInThisProcess();

    private ActiveSettings() {}

    /** Whether {@code app.ansi.enabled} is false. */
    public static boolean isOff() {
        return off;
    }

    public static void setOff(boolean value) {
        off = value;
    }

    public static LogSettings get() {
        LogSettings settings = chosen;
        return settings != null ? settings : Detected.SETTINGS;
    }

    /** Null goes back to what the environment alone gives. */
    public static void set(@Nullable LogSettings settings) {
        chosen = settings;
        if (ConsoleWidths.areFollowed()
                || (settings != null && settings.options().console().layout() != LineLayout.STANDARD)) {
            ConsoleWidths.follow(get());
        }
    }

    /** For a layout that asks for compact lines by itself. */
    public static void followWidths() {
        if (!ConsoleWidths.areFollowed() && !off) {
            ConsoleWidths.follow(get());
        }
    }

    /** Whether the starter is present, and has not yet said which roles the theme has. */
    public static boolean awaitsSpring() {
        return chosen == null
                && ActiveSettings.class.getResource("/dev/ansigate/autoconfigure/AnsiAutoConfiguration.class") != null;
    }

    /** Known only if the JVM was started with a class name, and not with a jar. */
    private static List<String> mainPackage() {
        String main = System.getProperty("sun.java.command", "").split(" ", 2)[0];
        int dot = main.lastIndexOf('.');
        return dot < 0 || main.endsWith(".jar")
                ? List.of()
                : List.of(main.substring(main.lastIndexOf('/', dot) + 1, dot));
    }

    private static final class Detected {
        static final LogSettings SETTINGS = LogSettings.of(
                Capabilities.detect(),
                Capabilities.detect(StandardStream.STDERR, Overrides.none()),
                Theme.defaults(),
                LogOptions.defaults(mainPackage()));
    }
}
