package dev.ansigate.autoconfigure.internal.startup;

import dev.ansigate.autoconfigure.internal.settings.AnsiProperties;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.sanitize.SequenceCounts;
import dev.ansigate.logformat.internal.console.AppenderReport;
import dev.ansigate.logformat.internal.settings.ActiveSettings;
import dev.ansigate.logformat.internal.settings.LineLayout;
import dev.ansigate.logformat.internal.settings.LogSettings;
import dev.ansigate.style.Theme;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.util.ClassUtils;

/**
 * Applies the log settings, and passes the application's life cycle on to each {@link LoggingLibrary} on the class path.
 * If there is none, each method does nothing.
 */
public final class LoggingLibraries {

    private static final List<LoggingLibrary> PRESENT = findLibraries();

    private LoggingLibraries() {}

    private static List<LoggingLibrary> findLibraries() {
        List<LoggingLibrary> found = new ArrayList<>();
        boolean hasLogback = isPresent("ch.qos.logback.classic.LoggerContext");
        if (hasLogback && isPresent("dev.ansigate.logback.AnsiPatternLayout")) {
            found.add(new LogbackBridge());
        }
        // Spring Boot prefers Logback unless this property says otherwise. Asking an unused Log4j2 would start it.
        if ((!hasLogback || System.getProperty(LoggingSystem.SYSTEM_PROPERTY) != null)
                && isPresent("org.apache.logging.log4j.core.LoggerContext")
                && isPresent("dev.ansigate.log4j2.internal.layout.AnsiLayout")) {
            found.add(new Log4j2Bridge());
        }
        return found;
    }

    static void applySettings(
            Capabilities stdout,
            Capabilities stderr,
            Theme theme,
            AnsiProperties properties,
            List<String> mainPackage,
            boolean provisional) {
        if (PRESENT.isEmpty()) {
            return;
        }
        if (properties.enabled()) {
            LogSettings settings =
                    LogSettings.read(properties.settings(), stdout, stderr, theme, mainPackage, provisional);
            Supplier<@Nullable String> jsonMaskReason =
                    () -> JsonFormatInspection.reasonItMayMask(properties.settings());
            if (settings.options().layout() != LineLayout.STANDARD) {
                // Find the reason now: the compact layout asks for it in a log call, which must not read files.
                String found = jsonMaskReason.get();
                jsonMaskReason = () -> found;
            }
            ActiveSettings.set(settings.withJsonMaskReason(jsonMaskReason));
            for (LoggingLibrary library : PRESENT) {
                library.settingsApplied();
            }
        }
        setEnabled(properties.enabled());
    }

    static void release() {
        if (!PRESENT.isEmpty()) {
            ActiveSettings.set(null);
            setEnabled(!ActiveSettings.isOffInThisProcess());
        }
    }

    static void beforeLoggingStarts() {
        for (LoggingLibrary library : PRESENT) {
            library.beforeLoggingStarts();
        }
    }

    static void installInAppenders() {
        for (LoggingLibrary library : PRESENT) {
            if (!ActiveSettings.isOff()) {
                library.installInAppenders();
            }
        }
    }

    static void afterLastApplication() {
        for (LoggingLibrary library : PRESENT) {
            library.afterLastApplication();
        }
    }

    /** Whether a console of any library may mask secrets, which a message that is printed past it would show. */
    public static boolean consoleMayMask() {
        return PRESENT.stream().anyMatch(LoggingLibrary::consoleMayMask);
    }

    public static List<SequenceCounts> counts() {
        return PRESENT.isEmpty() ? List.of() : List.of(ActiveSettings.COUNTS);
    }

    /** Returns, for each appender, its name, its destination, what AnsiGate does to it and why. */
    public static List<Map<String, String>> appenders() {
        List<Map<String, String>> all = new ArrayList<>();
        for (LoggingLibrary library : PRESENT) {
            for (AppenderReport report : library.reports()) {
                Map<String, String> facts = new LinkedHashMap<>();
                facts.put("name", report.name());
                facts.put("destination", report.destination());
                facts.put("treatment", report.treatment());
                facts.put("reason", report.reason());
                all.add(facts);
            }
        }
        return all;
    }

    private static void setEnabled(boolean enabled) {
        if (ActiveSettings.isOff() == enabled) {
            ActiveSettings.setOff(!enabled);
            for (LoggingLibrary library : PRESENT) {
                library.switchedOnOrOff();
            }
        }
    }

    private static boolean isPresent(String className) {
        return ClassUtils.isPresent(className, LoggingLibraries.class.getClassLoader());
    }
}
