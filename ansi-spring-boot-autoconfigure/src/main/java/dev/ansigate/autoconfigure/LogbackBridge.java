package dev.ansigate.autoconfigure;

import ch.qos.logback.classic.LoggerContext;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.logback.internal.ActiveSettings;
import dev.ansigate.logback.internal.LogSettings;
import dev.ansigate.logback.internal.setup.Adoption;
import dev.ansigate.style.Theme;
import org.slf4j.LoggerFactory;
import org.springframework.util.ClassUtils;

/** All use of {@code ansi-logback}. Where it or Logback is missing, each method does nothing. */
final class LogbackBridge {

    static final boolean PRESENT =
            isPresent("dev.ansigate.logback.Destination") && isPresent("ch.qos.logback.classic.LoggerContext");

    private LogbackBridge() {}

    static void follow(
            Capabilities stdout, Capabilities stderr, Theme theme, AnsiProperties properties, boolean provisional) {
        if (PRESENT) {
            ActiveSettings.set(new LogSettings(stdout, stderr, theme, provisional));
        }
    }

    static void release() {
        if (PRESENT) {
            ActiveSettings.set(null);
        }
    }

    static void adoptAppenders() {
        if (PRESENT && LoggerFactory.getILoggerFactory() instanceof LoggerContext context) {
            Adoption.adoptAll(context);
        }
    }

    private static boolean isPresent(String className) {
        return ClassUtils.isPresent(className, LogbackBridge.class.getClassLoader());
    }
}
