package dev.ansigate.autoconfigure.internal.startup;

import ch.qos.logback.classic.LoggerContext;
import dev.ansigate.autoconfigure.internal.settings.AnsiProperties;
import dev.ansigate.autoconfigure.internal.settings.Setting;
import dev.ansigate.autoconfigure.internal.settings.Settings;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.internal.OffSwitch;
import dev.ansigate.internal.filter.Sanitizer;
import dev.ansigate.internal.filter.SequenceCounts;
import dev.ansigate.logback.internal.install.Adoption;
import dev.ansigate.logback.internal.install.AnsiConfigurator;
import dev.ansigate.logback.internal.install.AppenderReport;
import dev.ansigate.logback.internal.settings.ActiveSettings;
import dev.ansigate.logback.internal.settings.LogOptions;
import dev.ansigate.logback.internal.settings.LogSettings;
import dev.ansigate.logback.internal.settings.LogbackVersion;
import dev.ansigate.style.Theme;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.LoggerFactory;
import org.springframework.util.ClassUtils;

/** All use of {@code ansi-logback}. Where it or Logback is missing, each method does nothing. */
public final class LogbackBridge {

    static final boolean PRESENT = isPresent("dev.ansigate.logback.internal.settings.LogOptions")
            && isPresent("ch.qos.logback.classic.LoggerContext");

    private static final AtomicBoolean WARNED = new AtomicBoolean();

    private LogbackBridge() {}

    static void follow(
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
            Settings settings = properties.settings();
            ActiveSettings.set(new LogSettings(
                    stdout,
                    stderr,
                    properties.filesGate(),
                    theme,
                    namedRoles(settings),
                    options(settings, mainPackage).with(ConsoleSettings.from(settings, theme, provisional)),
                    provisional));
        }
        switchTo(properties.enabled());
    }

    static void release() {
        if (PRESENT) {
            ActiveSettings.set(null);
            switchTo(!OffSwitch.isOffInThisProcess());
        }
    }

    /** Logback finds the hooks by itself, unless it is in a parent class loader, as in a shared server. */
    static void join() {
        if (isShared() && LoggerFactory.getILoggerFactory() instanceof LoggerContext context) {
            AnsiConfigurator.install(context);
        }
    }

    static void leave() {
        if (isShared() && LoggerFactory.getILoggerFactory() instanceof LoggerContext context) {
            AnsiConfigurator.uninstall(context);
        }
    }

    public static List<SequenceCounts> counts() {
        return PRESENT ? List.of(ActiveSettings.COUNTS) : List.of();
    }

    static void adoptAppenders() {
        if (PRESENT && !ActiveSettings.isOff() && LoggerFactory.getILoggerFactory() instanceof LoggerContext context) {
            Adoption.adoptAll(context);
            if (!LogbackVersion.isSupported() && !WARNED.getAndSet(true)) {
                LoggerFactory.getLogger("dev.ansigate.autoconfigure.AnsiAutoConfiguration")
                        .warn(LogbackVersion.warning());
            }
        }
    }

    /** The facts of each appender. */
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

    private static void switchTo(boolean enabled) {
        if (ActiveSettings.isOff() == enabled) {
            ActiveSettings.setOff(!enabled);
            if (LoggerFactory.getILoggerFactory() instanceof LoggerContext context) {
                AnsiConfigurator.install(context);
            }
        }
    }

    private static boolean isShared() {
        return PRESENT && !Objects.equals(LoggerContext.class.getClassLoader(), LogOptions.class.getClassLoader());
    }

    private static Set<String> namedRoles(Settings settings) {
        Map<String, Setting> roles = settings.below("app.ansi.theme");
        roles.values().removeIf(setting -> setting.value().isEmpty());
        return Set.copyOf(roles.keySet());
    }

    private static LogOptions options(Settings settings, List<String> mainPackage) {
        List<String> packages = settings.list("app.ansi.logging.stack-trace.application-packages");
        return LogOptions.defaults(mainPackage)
                .with(
                        settings.get("app.ansi.logging.escapes")
                                .map(setting -> setting.as(Sanitizer.Mode::named, "safe, strip, show or raw"))
                                .orElse(null),
                        settings.get("app.ansi.logging.multiline")
                                .map(setting -> setting.as(LogOptions::indentsFor, "keep or indent"))
                                .orElse(null),
                        settings.flag("app.ansi.logging.highlight"),
                        packages.isEmpty() ? null : packages,
                        settings.flag("app.ansi.logging.stack-trace.fold"),
                        settings.flag("app.ansi.logging.key-values"));
    }

    private static boolean isPresent(String className) {
        return ClassUtils.isPresent(className, LogbackBridge.class.getClassLoader());
    }
}
