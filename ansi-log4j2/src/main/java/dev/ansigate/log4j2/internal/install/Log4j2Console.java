package dev.ansigate.log4j2.internal.install;

import dev.ansigate.internal.settings.Settings;
import dev.ansigate.log4j2.internal.format.LayoutElement;
import dev.ansigate.log4j2.internal.layout.AnsiLayout;
import dev.ansigate.logformat.internal.console.CompactDecision;
import dev.ansigate.logformat.internal.console.Console;
import dev.ansigate.logformat.internal.console.InstalledConsole;
import dev.ansigate.logformat.internal.settings.LineTarget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.logging.log4j.core.Appender;
import org.apache.logging.log4j.core.appender.AsyncAppender;
import org.apache.logging.log4j.core.appender.ConsoleAppender;
import org.apache.logging.log4j.core.appender.FailoverAppender;
import org.apache.logging.log4j.core.appender.OutputStreamManager;
import org.apache.logging.log4j.core.appender.rewrite.RewriteAppender;
import org.apache.logging.log4j.core.appender.routing.RoutingAppender;
import org.apache.logging.log4j.core.config.Configuration;
import org.apache.logging.log4j.core.config.DefaultConfiguration;
import org.apache.logging.log4j.core.config.LoggerConfig;
import org.apache.logging.log4j.core.config.Node;
import org.jspecify.annotations.Nullable;

/** Adapts a Log4j2 console appender to the registry of consoles. */
record Log4j2Console(ConsoleAppender appender, Configuration configuration) implements InstalledConsole {

    /** Returns the consoles that get events. Notices go to the first that is compact, so those on stdout come first. */
    static List<Log4j2Console> attachedIn(Configuration configuration) {
        List<Log4j2Console> consoles = new ArrayList<>();
        for (Appender appender : configuration.getAppenders().values()) {
            if (appender instanceof ConsoleAppender console) {
                consoles.add(new Log4j2Console(console, configuration));
            }
        }
        consoles.removeIf(console -> !console.isAttached());
        consoles.sort(Comparator.comparing(console -> console.appender().getTarget()));
        return consoles;
    }

    @Override
    public @Nullable Console console() {
        return appender.isStarted() && isAttached() ? consoleOfAnsiLayout() : null;
    }

    /** Returns null if the appender's layout is not wrapped. */
    private @Nullable Console consoleOfAnsiLayout() {
        return appender.getLayout() instanceof AnsiLayout layout ? layout.console() : null;
    }

    /**
     * Whether a logger sends events to the appender, directly or through another appender. A configuration often
     * declares a console that only some profiles use.
     */
    private boolean isAttached() {
        return sendsEventsHere(configuration.getRootLogger())
                || configuration.getLoggers().values().stream().anyMatch(this::sendsEventsHere);
    }

    /** Appenders that rewrite, route or fail over do not tell their targets, so any console is taken to be one of them. */
    private boolean sendsEventsHere(LoggerConfig logger) {
        for (Appender attached : logger.getAppenders().values()) {
            if (attached.equals(appender)
                    || attached instanceof RewriteAppender
                    || attached instanceof RoutingAppender
                    || attached instanceof FailoverAppender
                    || (attached instanceof AsyncAppender async
                            && async.isStarted()
                            && async.getAppenders().contains(appender))) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether the console is compact, and otherwise why not and what the user can do about it. */
    CompactDecision decision() {
        Console wrapped = consoleOfAnsiLayout();
        if (wrapped != null) {
            return wrapped.decision();
        }
        if (BootDefaultsFactory.isBootsDefault(configuration)) {
            return refused(
                    "Log4j2 was set up without the layout property",
                    "Set app.ansi.logging.layout where logging reads it, as in application.properties.");
        }
        if (configuration instanceof DefaultConfiguration) {
            // On Spring Boot 3, LoggerContext.reconfigure() does not find Spring Boot's default file again.
            return refused(
                    "Log4j2 has found no configuration and fallen back to its own",
                    "Give it a log4j2.xml with <AnsiLayout>.");
        }
        return refused(
                "its layout is not wrapped in <AnsiLayout>",
                "In your Log4j2 configuration, write <AnsiLayout><PatternLayout .../></AnsiLayout>.");
    }

    /** Returns the decision for a console whose layout is not wrapped. */
    private CompactDecision refused(String refusal, String remedy) {
        LineTarget target = LineTarget.directlyTo(AnsiLayout.destinationOf(appender));
        CompactDecision unwrapped = new Console(target, Settings.none(), () -> refusal).decision();
        return unwrapped.wanted() ? new CompactDecision(/* wanted= */ true, refusal, remedy) : unwrapped;
    }

    /**
     * Whether the console may hide text that it is given. A layout that is neither wrapped nor Spring Boot's may, since it
     * has no getters for its masks.
     */
    boolean mayMask() {
        Console wrapped = consoleOfAnsiLayout();
        if (wrapped == null && !BootDefaultsFactory.isBootsDefault(configuration)) {
            return true;
        }
        Console console = wrapped != null
                ? wrapped
                : new Console(
                        LineTarget.directlyTo(AnsiLayout.destinationOf(appender)),
                        Settings.none(),
                        new LayoutElement(new Node(), configuration)
                                .formatOf(appender.getLayout(), /* inBootsDefaults= */ true));
        return console.reasonItMayMask() != null;
    }

    /** The manager writes whole texts under its own lock, and still has its stream after the appender has stopped. */
    @Override
    public void write(byte[] text) {
        OutputStreamManager manager = appender.getManager();
        manager.writeBytes(text, 0, text.length);
        manager.flush();
    }
}
