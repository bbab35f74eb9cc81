package dev.ansigate.autoconfigure.internal.startup;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.core.ConsoleAppender;
import dev.ansigate.logback.internal.appender.Appenders;
import dev.ansigate.logback.internal.appender.LogbackVersion;
import dev.ansigate.logback.internal.appender.WidthRefreshing;
import dev.ansigate.logback.internal.install.AnsiConfigurator;
import dev.ansigate.logback.internal.install.AppenderConsoles;
import dev.ansigate.logback.internal.install.LayoutInstaller;
import dev.ansigate.logback.internal.install.LogbackReports;
import dev.ansigate.logformat.internal.console.AppenderReport;
import dev.ansigate.logformat.internal.settings.ActiveSettings;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.LoggerFactory;

/** Holds all of this module's calls into {@code ansi-logback}. Load it only if that module and Logback are present. */
final class LogbackBridge implements LoggingLibrary {

    private final AtomicBoolean warnedOfOldLogback = new AtomicBoolean();

    @Override
    public void settingsApplied() {
        LayoutInstaller.reportUnformattedAppendersTo(BootAnsiOutput.INSTANCE);
    }

    @Override
    public void switchedOnOrOff() {
        WidthRefreshing.stop();
        if (LoggerFactory.getILoggerFactory() instanceof LoggerContext context) {
            AnsiConfigurator.install(context);
        }
    }

    /**
     * Registers AnsiGate's hooks with a Logback in a parent class loader, as in a shared server. Any other Logback
     * finds the hooks by itself, as a service.
     */
    @Override
    public void beforeLoggingStarts() {
        if (isLogbackShared() && LoggerFactory.getILoggerFactory() instanceof LoggerContext context) {
            AnsiConfigurator.install(context);
        }
    }

    @Override
    public void installInAppenders() {
        if (LoggerFactory.getILoggerFactory() instanceof LoggerContext context) {
            LayoutInstaller.installInAll(context);
            if (!LogbackVersion.isSupported() && !warnedOfOldLogback.getAndSet(true)) {
                LoggerFactory.getLogger("dev.ansigate.autoconfigure.AnsiAutoConfiguration")
                        .warn(LogbackVersion.warning());
            }
        }
    }

    @Override
    public void afterLastApplication() {
        WidthRefreshing.stop();
        if (isLogbackShared() && LoggerFactory.getILoggerFactory() instanceof LoggerContext context) {
            AnsiConfigurator.uninstall(context);
        }
    }

    @Override
    public boolean consoleMayMask() {
        return LoggerFactory.getILoggerFactory() instanceof LoggerContext context
                && Appenders.in(context).stream()
                        .anyMatch(each -> each instanceof ConsoleAppender
                                && AppenderConsoles.of(each).reasonItMayMask() != null);
    }

    @Override
    public List<AppenderReport> reports() {
        return LoggerFactory.getILoggerFactory() instanceof LoggerContext context
                ? LogbackReports.of(context)
                : List.of();
    }

    private static boolean isLogbackShared() {
        return !Objects.equals(LoggerContext.class.getClassLoader(), ActiveSettings.class.getClassLoader());
    }
}
