package dev.ansigate.autoconfigure.internal.startup;

import ch.qos.logback.classic.LoggerContext;
import dev.ansigate.autoconfigure.internal.settings.AnsiProperties;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.sanitize.SequenceCounts;
import dev.ansigate.logback.internal.appender.LogbackVersion;
import dev.ansigate.logback.internal.appender.WidthRefreshing;
import dev.ansigate.logback.internal.install.AnsiConfigurator;
import dev.ansigate.logback.internal.install.AppenderReport;
import dev.ansigate.logback.internal.install.LayoutInstaller;
import dev.ansigate.logformat.internal.settings.ActiveSettings;
import dev.ansigate.logformat.internal.settings.LineLayout;
import dev.ansigate.logformat.internal.settings.LogSettings;
import dev.ansigate.style.Theme;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.util.ClassUtils;

/**
 * Holds all of this module's calls into {@code ansi-logback}. If that module or Logback is missing, each method does
 * nothing.
 */
public final class LogbackBridge {

    static final boolean PRESENT =
            isPresent("dev.ansigate.logback.AnsiPatternLayout") && isPresent("ch.qos.logback.classic.LoggerContext");

    private static final AtomicBoolean WARNED_OF_OLD_LOGBACK = new AtomicBoolean();

    private LogbackBridge() {}

    static void applySettings(
            Capabilities stdout,
            Capabilities stderr,
            Theme theme,
            AnsiProperties properties,
            List<String> mainPackage,
            boolean provisional) {
        if (!PRESENT) {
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
            LayoutInstaller.reportUnformattedAppendersTo(BootAnsiOutput.INSTANCE);
        }
        setEnabled(properties.enabled());
    }

    static void release() {
        if (PRESENT) {
            ActiveSettings.set(null);
            setEnabled(!ActiveSettings.isOffInThisProcess());
        }
    }

    /**
     * Registers AnsiGate's hooks with a Logback in a parent class loader, as in a shared server. Any other Logback
     * finds the hooks by itself, as a service.
     */
    static void addHooksToSharedLogback() {
        if (isLogbackShared() && LoggerFactory.getILoggerFactory() instanceof LoggerContext context) {
            AnsiConfigurator.install(context);
        }
    }

    static void removeThreadAndSharedHooks() {
        if (PRESENT) {
            WidthRefreshing.stop();
        }
        if (isLogbackShared() && LoggerFactory.getILoggerFactory() instanceof LoggerContext context) {
            AnsiConfigurator.uninstall(context);
        }
    }

    public static List<SequenceCounts> counts() {
        return PRESENT ? List.of(ActiveSettings.COUNTS) : List.of();
    }

    static void installInAppenders() {
        if (PRESENT && !ActiveSettings.isOff() && LoggerFactory.getILoggerFactory() instanceof LoggerContext context) {
            LayoutInstaller.installInAll(context);
            if (!LogbackVersion.isSupported() && !WARNED_OF_OLD_LOGBACK.getAndSet(true)) {
                LoggerFactory.getLogger("dev.ansigate.autoconfigure.AnsiAutoConfiguration")
                        .warn(LogbackVersion.warning());
            }
        }
    }

    /** Returns, for each of Logback's appenders, its name, its destination, what AnsiGate does to it and why. */
    public static List<Map<String, String>> appenders() {
        List<Map<String, String>> all = new ArrayList<>();
        if (PRESENT && LoggerFactory.getILoggerFactory() instanceof LoggerContext context) {
            for (AppenderReport report : AppenderReport.of(context)) {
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
            WidthRefreshing.stop();
            if (LoggerFactory.getILoggerFactory() instanceof LoggerContext context) {
                AnsiConfigurator.install(context);
            }
        }
    }

    private static boolean isLogbackShared() {
        return PRESENT && !Objects.equals(LoggerContext.class.getClassLoader(), ActiveSettings.class.getClassLoader());
    }

    private static boolean isPresent(String className) {
        return ClassUtils.isPresent(className, LogbackBridge.class.getClassLoader());
    }
}
