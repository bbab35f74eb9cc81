package dev.ansigate.autoconfigure;

import ch.qos.logback.classic.LoggerContext;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.logback.internal.ActiveSettings;
import dev.ansigate.logback.internal.LogOptions;
import dev.ansigate.logback.internal.LogSettings;
import dev.ansigate.logback.internal.setup.Adoption;
import dev.ansigate.style.Theme;
import dev.ansigate.text.internal.Sanitizer;
import dev.ansigate.text.internal.SequenceCounts;
import java.util.List;
import org.slf4j.LoggerFactory;
import org.springframework.util.ClassUtils;

/** All use of {@code ansi-logback}. Where it or Logback is missing, each method does nothing. */
final class LogbackBridge {

    static final boolean PRESENT =
            isPresent("dev.ansigate.logback.internal.LogOptions") && isPresent("ch.qos.logback.classic.LoggerContext");

    private LogbackBridge() {}

    static void follow(
            Capabilities stdout,
            Capabilities stderr,
            Theme theme,
            Settings settings,
            List<String> mainPackage,
            boolean provisional) {
        if (PRESENT) {
            ActiveSettings.set(new LogSettings(stdout, stderr, theme, options(settings, mainPackage), provisional));
        }
    }

    static void release() {
        if (PRESENT) {
            ActiveSettings.set(null);
        }
    }

    static List<SequenceCounts> counts() {
        return PRESENT ? List.of(ActiveSettings.COUNTS) : List.of();
    }

    static void adoptAppenders() {
        if (PRESENT && LoggerFactory.getILoggerFactory() instanceof LoggerContext context) {
            Adoption.adoptAll(context);
        }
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
