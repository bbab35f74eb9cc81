package dev.ansigate.log4j2.internal.install;

import dev.ansigate.log4j2.internal.layout.AnsiLayout;
import dev.ansigate.logformat.internal.console.CompactDecision;
import dev.ansigate.logformat.internal.console.ConsoleWarmUp;
import dev.ansigate.logformat.internal.console.Consoles;
import dev.ansigate.logformat.internal.settings.ActiveSettings;
import dev.ansigate.logformat.internal.settings.ConsoleWidths;
import dev.ansigate.logformat.internal.settings.Destination;
import dev.ansigate.logformat.internal.settings.LineLayout;
import java.beans.PropertyChangeEvent;
import java.beans.PropertyChangeListener;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.logging.log4j.core.LoggerContext;

/**
 * Registers the console appenders of a logger context so that they get notices, and does so again after each
 * reconfiguration. Log events need no registration: {@link AnsiLayout} formats them from the first one on.
 */
public final class ConsoleRegistration implements PropertyChangeListener, AutoCloseable {

    private final LoggerContext context;

    /** Log4j2 also reports a change of level as a change of configuration, which must not repeat an announcement. */
    private final Set<String> announced = ConcurrentHashMap.newKeySet();

    /** Starts to follow the context's reconfigurations. */
    public ConsoleRegistration(LoggerContext context) {
        this.context = context;
        context.addPropertyChangeListener(this);
    }

    @Override
    public void propertyChange(PropertyChangeEvent event) {
        if (LoggerContext.PROPERTY_CONFIG.equals(event.getPropertyName())) {
            update();
        }
    }

    /**
     * Registers the consoles of the current configuration. If compact lines were asked for but are refused, prints the
     * reason for the person at the console. It may start a process to measure the terminal.
     */
    public void update() {
        if (ActiveSettings.isOff() || ActiveSettings.get().options().layout() == LineLayout.STANDARD) {
            return;
        }
        for (Log4j2Console console : Log4j2Console.attachedIn(context.getConfiguration())) {
            Consoles.register(console);
            CompactDecision decision = console.decision();
            if (decision.isCompact()) {
                ConsoleWidths.startRefreshing(new ConsoleWarmUp());
            }
            Destination destination = AnsiLayout.destinationOf(console.appender());
            decision.announce(console.appender().getName(), destination, announced::add);
        }
    }

    /** Stops following the context, and ends the thread that measures the terminal. */
    @Override
    public void close() {
        context.removePropertyChangeListener(this);
        ConsoleWidths.stopRefreshing();
    }
}
