package dev.ansigate.autoconfigure.internal.startup;

import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.context.logging.LoggingApplicationListener;
import org.springframework.context.ApplicationListener;
import org.springframework.core.Ordered;

/** Installs AnsiGate in the appenders of Boot's default logging set-up, whose end Logback does not announce. */
final class LoggingStartedListener implements ApplicationListener<ApplicationEnvironmentPreparedEvent>, Ordered {

    /**
     * Returns an order two after Boot's logging listener. The gap is for a listener that has to change an appender's
     * stream first, as that of the command-line starter does.
     */
    @Override
    public int getOrder() {
        return LoggingApplicationListener.DEFAULT_ORDER + 2;
    }

    @Override
    public void onApplicationEvent(ApplicationEnvironmentPreparedEvent event) {
        LoggingLibraries.installInAppenders();
    }
}
