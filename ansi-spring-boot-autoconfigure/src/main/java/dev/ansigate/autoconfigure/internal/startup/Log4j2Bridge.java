package dev.ansigate.autoconfigure.internal.startup;

import dev.ansigate.log4j2.internal.install.ConsoleRegistration;
import dev.ansigate.log4j2.internal.install.Log4j2Reports;
import dev.ansigate.logformat.internal.console.AppenderReport;
import dev.ansigate.logformat.internal.settings.ActiveSettings;
import dev.ansigate.logformat.internal.settings.LineLayout;
import java.util.List;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.LoggerContext;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.logging.LoggingSystem;

/** Holds all of this module's calls into {@code ansi-log4j2}. Load it only if that module and Log4j2 are present. */
final class Log4j2Bridge implements LoggingLibrary {

    private @Nullable ConsoleRegistration registration;

    @Override
    public synchronized void installInAppenders() {
        if (registration == null && ActiveSettings.get().options().layout() != LineLayout.STANDARD) {
            LoggerContext context = contextOfSpringBoot();
            registration = context == null ? null : new ConsoleRegistration(context);
        }
        if (registration != null) {
            registration.update();
        }
    }

    @Override
    public void switchedOnOrOff() {
        afterLastApplication();
    }

    @Override
    public synchronized void afterLastApplication() {
        if (registration != null) {
            registration.close();
            registration = null;
        }
    }

    /** A failed run is reported after Spring Boot has taken its mark off the context, so any context counts here. */
    @Override
    public boolean consoleMayMask() {
        return LogManager.getContext(false) instanceof LoggerContext context && Log4j2Reports.consoleMayMask(context);
    }

    @Override
    public List<AppenderReport> reports() {
        LoggerContext context = contextOfSpringBoot();
        return context == null ? List.of() : Log4j2Reports.of(context);
    }

    /**
     * Returns the context that Spring Boot has set up and marked as its own. Returns null for an application that logs
     * through another library, and has Log4j2's jar only because some dependency brings it.
     */
    private static @Nullable LoggerContext contextOfSpringBoot() {
        return LogManager.getContext(false) instanceof LoggerContext context
                        && LoggingSystem.class.getName().equals(context.getExternalContext())
                ? context
                : null;
    }
}
